package org.mdsp.route.internal.reading.columns;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mdsp.io.internal.tables.Cells;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Records;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.values.Unit;

/** Some columns of times that may be clock times without their colons, such as 0900 or 085500. */
public final class CompactClocks {
  private static final Pattern MINUTES = Pattern.compile("([0-2]?\\d)([0-5]\\d)");
  private static final Pattern SECONDS =
      Pattern.compile("([0-2]?\\d)([0-5]\\d)([0-5]\\d(?:\\.\\d+)?)");

  private final Rows rows;
  private final List<Field> fields;
  private final Supplier<Stream<String>> cells;

  /** Only the chosen rows count. */
  public CompactClocks(Rows rows, List<Field> fields, int[] chosen) {
    this.rows = rows;
    this.fields = fields;
    cells =
        () ->
            fields.stream()
                .flatMap(field -> Arrays.stream(chosen).mapToObj(rows.column(field)::get))
                .filter(cell -> !cell.isEmpty());
  }

  /** Whether every cell could be such a time, and no header names a unit. */
  public boolean arePossible() {
    return !fields.isEmpty()
        && fields.stream()
            .allMatch(field -> Unit.ofHeader(rows.column(field).header, Unit.TIMES).isEmpty())
        && (all(MINUTES) || haveSeconds());
  }

  public boolean haveSeconds() {
    return all(SECONDS);
  }

  private boolean all(Pattern form) {
    return cells.get().allMatch(form.asMatchPredicate());
  }

  /** Whether they are such times for sure, since no number of seconds starts with a 0. */
  public boolean areSure() {
    return cells.get().anyMatch(cell -> cell.matches("0\\d{3}(\\d\\d(\\.\\d+)?)?"))
        && (arePossible() || cells.get().anyMatch(cell -> cell.contains(":")));
  }

  /** Whether some cell has two digits for its hour. */
  public boolean haveWholeHours() {
    return cells.get().anyMatch(cell -> cell.matches("\\d{4}(\\d\\d(\\.\\d+)?)?"));
  }

  public DoubleSummaryStatistics asNumbers() {
    return cells.get().mapToDouble(Double::parseDouble).summaryStatistics();
  }

  /** Puts the colons into every cell of the columns. */
  public void respell() {
    for (Field field : fields) {
      Cells written = rows.column(field);
      rows.replace(
          field, written.header, row -> new Records.Cell(withColons(written.get(row)), false));
    }
  }

  /** Turns 0900 into 09:00 and 085500 into 08:55:00, and leaves any other text as it is. */
  public static String withColons(String time) {
    Matcher minutes = MINUTES.matcher(time);
    Matcher seconds = SECONDS.matcher(time);
    return minutes.matches()
        ? minutes.replaceFirst("$1:$2")
        : seconds.matches() ? seconds.replaceFirst("$1:$2:$3") : time;
  }
}
