package org.mdsp.route.internal.reading.columns;

import com.google.common.io.ByteSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Header;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.io.internal.tables.Records;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.tables.TableSchema;
import org.mdsp.model.internal.TimeNotation;
import org.mdsp.route.internal.world.Clock;
import org.mdsp.route.internal.world.TimeWindow;
import org.mdsp.route.internal.world.Trajectory;

/**
 * Reads two columns of times in another file than the route's, and sets them against the route's
 * own.
 */
public final class RouteTimes {
  private final Rows rows;
  private final Trajectory route;
  private final Field first;
  private final Field second;

  public RouteTimes(Rows rows, Trajectory route, Field first, Field second) {
    this.rows = rows;
    this.route = route;
    this.first = first;
    this.second = second;
  }

  /** A flag is read as a column with one cell, so that it takes all that a file's times take. */
  public static Rows ofFlag(String time, ReadSettings choices) throws BadInput {
    ReadSettings plain =
        choices.dayFirst().map(ReadSettings.NONE::withDayFirst).orElse(ReadSettings.NONE);
    Records records =
        new Records(
            new Source("the time", ByteSource.empty()), Flag.LAYOUT, plain, List.of("time"));
    records.add(1, key -> new Records.Cell(time.isBlank() ? "?" : time, true));
    return records.rows();
  }

  /** The one field of {@link #ofFlag}. */
  public enum Flag implements Field {
    TIME;

    private static final TableSchema LAYOUT =
        new TableSchema("time", "times", 1, List.of(TIME), List.of());

    @Override
    public boolean isRequired(Set<Field> present) {
      return true;
    }

    @Override
    public int rank(Header header) {
      return 1;
    }
  }

  /**
   * The route's second of a flag's time. Throws {@link IllegalArgumentException} if it has none.
   */
  public static long second(String time, Trajectory route, ReadSettings choices) {
    try {
      RouteTimes times = new RouteTimes(ofFlag(time, choices), route, Flag.TIME, Flag.TIME);
      return (long) Math.ceil(times.read(Optional.empty(), false).get(0).opens());
    } catch (BadInput unclear) {
      throw new IllegalArgumentException(
          Text.quote(time) + " is not a time like those of the route, which runs " + route.span(),
          unclear);
    }
  }

  /**
   * For each row, its two times in the route's seconds, with an infinity for one that is missing.
   * The column of dates counts only if the route has dates too, and every row has one.
   *
   * @param ordered whether a pair that ends before it starts is refused, as a window is
   */
  public List<TimeWindow> read(Optional<Field> dates, boolean ordered) throws BadInput {
    List<Field> fields =
        Stream.of(first, second)
            .distinct()
            .filter(field -> rows.column(field).filled().findAny().isPresent())
            .toList();
    if (fields.isEmpty()) {
      return Collections.nCopies(rows.size(), TimeWindow.ALWAYS);
    }
    respellCompactClocks(fields);
    Optional<Field> joined =
        dates.filter(
            field ->
                route.clock.isDated()
                    && IntStream.range(0, rows.size()).allMatch(row -> rows.has(row, field)));
    TimeColumns columns = new TimeColumns(rows, fields, joined);
    rows.throwProblems();
    joined.filter(columns::hasRead).ifPresent(field -> rows.use(field, ""));
    double shift = shift(columns.kind(), fields.get(0));
    List<TimeWindow> spans = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      TimeWindow span =
          new TimeWindow(
              rows.has(row, first) ? columns.at(row, first) + shift : Double.NEGATIVE_INFINITY,
              rows.has(row, second) ? columns.at(row, second) + shift : Double.POSITIVE_INFINITY);
      if (ordered && span.closes() < span.opens()) {
        rows.reject(
            row,
            second,
            "the window ends before it starts, at "
                + Text.quote(rows.column(first).get(row))
                + (columns.kind() == TimeNotation.CLOCK
                    ? "; past midnight, count on past 24:00, as in 24:15"
                    : ""));
      }
      spans.add(span);
    }
    rows.throwProblems();
    return spans;
  }

  /** Beside a route with clock times, a time such as 0900 shows that all such are clock times. */
  private void respellCompactClocks(List<Field> fields) {
    if (route.clock.kind() != TimeNotation.NUMBER
        && fields.stream()
            .flatMap(field -> rows.column(field).filled())
            .anyMatch(cell -> cell.matches("0\\d{3}"))) {
      TimeColumns.addColons(rows, fields);
    }
  }

  /**
   * What turns times of this kind into the route's seconds. A time that says less than the route's
   * takes the rest from it.
   */
  private double shift(TimeNotation kind, Field field) throws BadInput {
    Clock clock = route.clock;
    if (kind == clock.kind()) {
      return 0;
    }
    long day = clock.localDay(route.start());
    boolean completable =
        (kind == TimeNotation.CLOCK && clock.isDated() && day == clock.localDay(route.end() - 1))
            || (kind == TimeNotation.LOCAL && clock.kind() == TimeNotation.OFFSET);
    if (!completable) {
      rows.reject(
          IntStream.range(0, rows.size())
              .filter(row -> rows.has(row, field))
              .findFirst()
              .orElseThrow(),
          field,
          "this cannot be set against the route, which runs "
              + route.span()
              + "; write it in that form, or give the route's start in this form with --start");
      rows.throwProblems();
    } else if (clock.kind() == TimeNotation.OFFSET) {
      rows.warn(
          "the times in "
              + Text.quote(rows.column(field).header)
              + " name no time zone, so they are taken to be in the route's, which starts at "
              + clock.spell(route.start())
              + "; if that is not local time, give the local start with --start");
    }
    return (double)
        ((kind == TimeNotation.CLOCK ? day * TimeNotation.DAY : 0) - clock.offset(route.start()));
  }
}
