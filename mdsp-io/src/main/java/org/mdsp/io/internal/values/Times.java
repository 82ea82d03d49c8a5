package org.mdsp.io.internal.values;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mdsp.io.internal.Caps;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Rows;

/** Reads columns that hold clock times or dates. The unit is the second. */
public final class Times {
  /** How a file writes its times. All its columns of times must agree. */
  public enum Kind {
    NUMBER("a number"),
    CLOCK("a clock time such as 9:05, 09:05:30 or 1:00 PM"),
    LOCAL("a date and time without an offset"),
    OFFSET("a date and time with an offset");

    private final String description;

    Kind(String description) {
      this.description = description;
    }
  }

  private static final long DAY = 86_400;
  private static final int LONGEST = 80;
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?<date>.{6,}?)(?:T|,?\\h+(?:at\\h+)?))??(?<hour>\\d{1,3})(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?<fraction>[.,]\\d{1,9})?)?)?\\h*(?:(?<half>[ap])\\.?\\h?m\\.?)?\\h*(?<offset>Z|UTC|GMT|(?:UTC|GMT)?[+-]\\d\\d(?::?\\d\\d)?)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern OFFSET = Pattern.compile("[+-]\\d\\d(?::?\\d\\d)?$");
  private static final Pattern DURATION =
      Pattern.compile(
          "(.*?)\\h*(?:(s|secs?|seconds?)|(m|mins?|minutes?)|(h|hrs?|hours?))",
          Pattern.CASE_INSENSITIVE);

  /** A time taken apart. The seconds count from midnight, in UTC if there is an offset. */
  private record Parts(Kind kind, String date, BigDecimal seconds) {}

  private final Map<Field, BigDecimal[]> columns = new HashMap<>();

  private final Rows rows;
  private final Kind kind;

  public Times(Rows rows, List<Field> fields, Kind kind, Optional<Boolean> dayFirst)
      throws BadInput {
    this.rows = rows;
    this.kind = kind;
    Dates dates = new Dates();
    Map<Field, String[]> dateOf = new LinkedHashMap<>();
    for (Field field : fields) {
      String[] written = new String[rows.size()];
      dateOf.put(field, written);
      columns.put(field, timesOfDay(field, written, dates));
    }
    if (kind != Kind.CLOCK) {
      dates.settleOrder(dayFirst, rows);
      dateOf.forEach((field, written) -> addDays(field, column(field), written, dates));
    }
  }

  /** The seconds of each row. A bad cell was rejected, and counts as 0. */
  public BigDecimal[] column(Field field) {
    return requireNonNull(columns.get(field));
  }

  /** The kind of most of the first times, so that one slip is blamed and not all the others. */
  public static Kind kindOf(Rows rows, List<Field> fields) {
    int[] votes = new int[Kind.values().length];
    for (int row = 0; row < Math.min(25, rows.size()); row++) {
      for (Field field : fields) {
        String text = rows.column(field).get(row);
        Parts parts = Caps.number(text) == null ? split(text) : null;
        if (parts == null && text.contains(":")) {
          votes[(text.length() > "12:00:00 AM".length() ? Kind.LOCAL : Kind.CLOCK).ordinal()]++;
        } else if (!text.isEmpty()) {
          votes[(parts == null ? Kind.NUMBER : parts.kind()).ordinal()] += 2;
        }
      }
    }
    return Kind.values()[Ints.indexOf(votes, Ints.max(votes))];
  }

  /** The turnaround in the unit of the times. */
  public static BigDecimal turnaround(Rows.Setting setting, Kind kind, String headerUnit)
      throws BadInput {
    Matcher duration = DURATION.matcher(Text.trim(setting.text()));
    if (setting.text().length() > LONGEST || !duration.matches()) {
      BigDecimal bare = Numbers.setting(setting);
      if (kind != Kind.NUMBER && bare.signum() > 0) {
        throw setting.error(
            "clear beside clock times; give --turnaround with a unit, such as 90s or 2m");
      }
      return bare;
    }
    BigDecimal seconds =
        Numbers.setting(new Rows.Setting(duration.group(1), setting.where()))
            .multiply(
                BigDecimal.valueOf(
                    duration.group(2) != null ? 1 : duration.group(3) != null ? 60 : 3600));
    if (kind != Kind.NUMBER || headerUnit.equals("s")) {
      return seconds;
    }
    throw setting.error(
        "usable, since the times are plain numbers; give --turnaround as a number in their unit");
  }

  /** The offset from UTC that ends a time. */
  public static int offsetSeconds(String time) {
    Matcher offset = OFFSET.matcher(time);
    return offset.find() ? ZoneOffset.of(offset.group()).getTotalSeconds() : 0;
  }

  private BigDecimal[] timesOfDay(Field field, String[] dateOf, Dates dates) {
    BigDecimal[] seconds = new BigDecimal[rows.size()];
    for (int row = 0; row < seconds.length; row++) {
      Parts parts = split(rows.column(field).get(row));
      boolean good = parts != null && parts.kind() == kind;
      if (!good) {
        rows.reject(row, field, "expected " + kind.description + ", as in the other rows");
      }
      seconds[row] = parts != null && good ? parts.seconds() : BigDecimal.ZERO;
      dateOf[row] =
          parts != null && good && kind != Kind.CLOCK ? dates.note(parts.date(), row, field) : "";
    }
    return seconds;
  }

  private void addDays(Field field, BigDecimal[] seconds, String[] dateOf, Dates dates) {
    for (int row = 0; row < seconds.length; row++) {
      Optional<LocalDate> date = dates.resolve(dateOf[row]).filter(day -> day.getYear() > 1970);
      if (date.isPresent()) {
        seconds[row] = seconds[row].add(BigDecimal.valueOf(DAY * date.get().toEpochDay()));
      } else {
        rows.reject(
            row,
            field,
            "expected a real date after 1970, written like the others, such as 2026-03-14 09:05");
      }
    }
  }

  private static @Nullable Parts split(String text) {
    Parts common = splitIso(text);
    if (common != null) {
      return common;
    }
    Matcher time = TIME.matcher(text);
    if (text.length() > LONGEST
        || !time.matches()
        || (time.group("minute") == null && time.group("half") == null)) {
      return null;
    }
    String date = time.group("date");
    String half = time.group("half");
    String offset = time.group("offset");
    int hour = Integer.parseInt(time.group("hour"));
    int minute = Integer.parseInt(Objects.requireNonNullElse(time.group("minute"), "0"));
    int second = Integer.parseInt(Objects.requireNonNullElse(time.group("second"), "0"));
    if (minute > 59
        || second > 59
        || (half != null && (hour < 1 || hour > 12))
        || (date == null ? offset != null : hour > 24)) {
      return null;
    }
    long whole =
        3600L * (half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0))
            + 60L * minute
            + second;
    try {
      whole -= offset == null ? 0 : offsetSeconds(offset);
    } catch (DateTimeException noSuchOffset) {
      return null;
    }
    BigDecimal seconds =
        time.group("fraction") == null
            ? BigDecimal.valueOf(whole)
            : BigDecimal.valueOf(whole)
                .add(new BigDecimal(time.group("fraction").replace(',', '.')));
    return new Parts(
        date == null ? Kind.CLOCK : offset == null ? Kind.LOCAL : Kind.OFFSET,
        date == null ? "" : date,
        seconds);
  }

  /**
   * The forms that programs write by the million, hh:mm:ss after an optional date, without a regex.
   */
  private static @Nullable Parts splitIso(String text) {
    int from = text.length() - 8;
    if ((from != 0 && !(from == 11 && "T ".indexOf(text.charAt(10)) >= 0 && text.charAt(4) == '-'))
        || text.charAt(from + 2) != ':'
        || text.charAt(from + 5) != ':') {
      return null;
    }
    long seconds = 0;
    for (int at = from; at < text.length(); at += 3) {
      int tens = text.charAt(at) - '0';
      int ones = text.charAt(at + 1) - '0';
      if (tens < 0 || ones < 0 || ones > 9 || 10 * tens + ones > (at == from ? 23 : 59)) {
        return null;
      }
      seconds = 60 * seconds + 10L * tens + ones;
    }
    return new Parts(
        from == 0 ? Kind.CLOCK : Kind.LOCAL,
        from == 0 ? "" : text.substring(0, 10),
        BigDecimal.valueOf(seconds));
  }
}
