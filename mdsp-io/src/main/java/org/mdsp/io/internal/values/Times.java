package org.mdsp.io.internal.values;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mdsp.io.internal.InputLimits;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Cells;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.model.internal.TimeNotation;

/**
 * Reads columns of times: numbers, clock times or dates. The last two count seconds, and dates
 * count them from 1970.
 */
public final class Times {

  /** The votes of 25 cells in each column settle the kind. Empty cells have none. */
  private static final int ENOUGH_VOTES = 50;

  private static final Pattern MIDNIGHT =
      Pattern.compile("[T ](0?0:00(:00(\\.0+)?)?|12:00(:00)? AM)$");

  private final Map<Field, BigDecimal[]> columns = new HashMap<>();
  private final Rows rows;
  private final TimeNotation kind;

  /** Reads columns of a kind other than numbers. Each cell is first put through the respelling. */
  public Times(
      Rows rows, List<? extends Field> fields, TimeNotation kind, UnaryOperator<String> respelling)
      throws BadInput {
    this.rows = rows;
    this.kind = kind;
    Dates dates = new Dates();
    Map<Field, String[]> dateOf = new LinkedHashMap<>();
    for (Field field : fields) {
      String[] written = new String[rows.size()];
      dateOf.put(field, written);
      columns.put(field, timesOfDay(field, respelling, written, dates));
    }
    if (kind != TimeNotation.CLOCK) {
      dates.settleOrder(rows);
      dateOf.forEach((field, written) -> addDays(rows, field, column(field), written, dates));
    }
  }

  /** The seconds of each row. A bad cell was rejected, and counts as 0. */
  public BigDecimal[] column(Field field) {
    return requireNonNull(columns.get(field));
  }

  /** The kind of most of the first times, so that one slip is blamed and not all the others. */
  public static TimeNotation kindOf(Rows rows, List<? extends Field> fields) {
    int[] votes = new int[TimeNotation.values().length];
    for (int row = 0; row < rows.size() && Ints.max(votes) < ENOUGH_VOTES * fields.size(); row++) {
      for (Field field : fields) {
        String text = rows.column(field).get(row);
        ParsedTime moment = InputLimits.number(text) == null ? ParsedTime.of(text) : null;
        if (moment == null && (text.contains(":") || Dates.isDate(text))) {
          votes[
              (text.length() > "12:00:00 AM".length() || Dates.isDate(text)
                      ? TimeNotation.LOCAL
                      : TimeNotation.CLOCK)
                  .ordinal()]++;
        } else if (!text.isEmpty()) {
          votes[(moment == null ? TimeNotation.NUMBER : moment.kind()).ordinal()] += 2;
        }
      }
    }
    return TimeNotation.values()[Ints.indexOf(votes, Ints.max(votes))];
  }

  /** The date in a cell, without the midnight that spreadsheets put after it. */
  public static String date(String cell) {
    return cell.endsWith("0") || cell.endsWith("M")
        ? MIDNIGHT.matcher(cell).replaceFirst("")
        : cell;
  }

  /** Whether a column's first cell that is not empty holds a date. */
  public static boolean holdsDates(Cells cells) {
    return cells.filled().limit(1).anyMatch(cell -> Dates.isDate(date(cell)));
  }

  /** For each row the date in a column, or empty for an empty cell. A bad cell is rejected. */
  public static List<Optional<LocalDate>> dates(Rows rows, Field field) throws BadInput {
    Dates dates = new Dates();
    List<String> written =
        IntStream.range(0, rows.size()).mapToObj(row -> date(rows.column(field).get(row))).toList();
    for (int row = 0; row < rows.size(); row++) {
      if (Dates.isDate(written.get(row))) {
        dates.note(written.get(row), row, field);
      }
    }
    dates.settleOrder(rows);
    for (int row = 0; row < rows.size(); row++) {
      if (!written.get(row).isEmpty() && dates.resolve(written.get(row)).isEmpty()) {
        rows.reject(
            row, field, "expected a real date, written like the others, such as 2026-03-14");
      }
    }
    return written.stream().map(dates::resolve).toList();
  }

  /** Adds to each column of clock times the days of its column of dates. */
  public static void joinDates(
      Rows rows, List<? extends Field> dateFields, List<BigDecimal[]> seconds) throws BadInput {
    Dates dates = new Dates();
    List<String[]> written =
        dateFields.stream()
            .map(
                field ->
                    IntStream.range(0, rows.size())
                        .mapToObj(row -> dates.note(date(rows.column(field).get(row)), row, field))
                        .toArray(String[]::new))
            .toList();
    dates.settleOrder(rows);
    for (int k = 0; k < seconds.size(); k++) {
      addDays(rows, dateFields.get(k), seconds.get(k), written.get(k), dates);
    }
  }

  private BigDecimal[] timesOfDay(
      Field field, UnaryOperator<String> respelling, String[] dateOf, Dates dates) {
    BigDecimal[] seconds = new BigDecimal[rows.size()];
    for (int row = 0; row < seconds.length; row++) {
      String text = respelling.apply(rows.column(field).get(row));
      ParsedTime moment = ParsedTime.of(text);
      boolean good = moment != null && moment.kind() == kind;
      if (!good) {
        rows.reject(
            row,
            field,
            Dates.isDate(text)
                ? "expected a time of day too, as in 2026-03-14 09:05"
                : "expected "
                    + kind.description
                    + (rows.size() > 1 ? ", as in the other rows" : ""));
      }
      seconds[row] = moment != null && good ? moment.seconds() : BigDecimal.ZERO;
      dateOf[row] =
          moment != null && good && kind != TimeNotation.CLOCK
              ? dates.note(moment.date(), row, field)
              : "";
    }
    return seconds;
  }

  private static void addDays(
      Rows rows, Field field, BigDecimal[] seconds, String[] dateOf, Dates dates) {
    for (int row = 0; row < seconds.length; row++) {
      Optional<LocalDate> date = dates.resolve(dateOf[row]);
      if (date.isPresent()) {
        seconds[row] =
            seconds[row].add(BigDecimal.valueOf(TimeNotation.DAY * date.get().toEpochDay()));
      } else {
        rows.reject(
            row, field, "expected a real date, written like the others, such as 2026-03-14");
      }
    }
  }
}
