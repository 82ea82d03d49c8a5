package org.mdsp.io.internal.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One column of a file, as written. A million cells take little more room than their characters.
 */
public final class Cells {
  /** The column's header, or its JSON key. Empty while the file has shown no such column. */
  public String header = "";

  /** How well the header suited its field; see {@link Field#rank}. */
  public int rank = 1;

  private final StringBuilder text = new StringBuilder();
  private final BitSet typed = new BitSet();
  private int[] ends = new int[64];
  private int size;

  /** Appends a cell. A typed one was a number in JSON or xlsx, so its point is a decimal point. */
  public void add(String cell, boolean isTyped) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
    }
    typed.set(size, isTyped);
    ends[size++] = text.append(cell).length();
  }

  public String get(int row) {
    return text.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
  }

  public boolean isEmpty(int row) {
    return ends[row] == (row == 0 ? 0 : ends[row - 1]);
  }

  public boolean isTyped(int row) {
    return typed.get(row);
  }

  /** Whether two cells that are not empty differ. */
  public boolean varies() {
    return filled().distinct().limit(2).count() > 1;
  }

  /** The cells that are not empty. */
  public Stream<String> filled() {
    return IntStream.range(0, size).mapToObj(this::get).filter(cell -> !cell.isEmpty());
  }

  public int size() {
    return size;
  }
}
