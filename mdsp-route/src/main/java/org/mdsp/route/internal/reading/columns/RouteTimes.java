package org.mdsp.route.internal.reading.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Rows;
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

  /**
   * For each row, its two times in the route's seconds, with an infinity for one that is missing.
   * The column of dates counts only if the route has dates too, and every row has one.
   *
   * @param ordered whether a pair that ends before it starts is refused, as a window is
   */
  public List<TimeWindow> read(Optional<Field> dates, boolean ordered) throws BadInput {
    List<Field> fields =
        Stream.of(first, second)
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
