package org.mdsp.route.internal.reading.columns;

import com.google.common.io.ByteSource;
import java.util.List;
import java.util.Set;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Header;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.io.internal.tables.Records;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.tables.TableSchema;

/** A flag is read as a column with one cell, so that it takes all that a file's times take. */
public enum TimeFlag implements Field {
  TIME;

  private static final TableSchema LAYOUT =
      new TableSchema("time", "times", 1, List.of(TIME), List.of());

  /** The table whose one cell is this time. */
  public static Rows rows(String time, ReadSettings choices) throws BadInput {
    ReadSettings plain =
        choices.dayFirst().map(ReadSettings.NONE::withDayFirst).orElse(ReadSettings.NONE);
    Records records =
        new Records(new Source("the time", ByteSource.empty()), LAYOUT, plain, List.of("time"));
    records.add(1, key -> new Records.Cell(time.isBlank() ? "?" : time, true));
    return records.rows();
  }

  @Override
  public boolean isRequired(Set<Field> present) {
    return true;
  }

  @Override
  public int rank(Header header) {
    return 1;
  }
}
