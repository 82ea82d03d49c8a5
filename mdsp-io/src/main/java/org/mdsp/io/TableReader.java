package org.mdsp.io;

import java.nio.charset.Charset;

/**
 * A reader of tables, and the choices that settle a table that could be read in two ways. Each
 * method returns a copy.
 *
 * @param <R> the reader's own type
 */
public interface TableReader<R extends TableReader<R>> {
  /** Says which header or key holds a field. */
  R withColumn(String field, String header);

  /** Picks a workbook's sheet by name, or by number from 1. */
  R withSheet(String name);

  /** Sets the encoding of text that has no byte-order mark. */
  R withEncoding(Charset charset);

  /** Sets the decimal mark of numbers that are stored as text: a point or a comma. */
  R withDecimalMark(char mark);

  /** Says whether 03/04/2026 is the third of April, or the fourth of March. */
  R withDayFirst(boolean first);

  /**
   * Rounds every number to so many significant digits. With 15, the noise of floating point is
   * gone: 0.30000000000000004 is 0.3.
   */
  R withDigits(int digits);
}
