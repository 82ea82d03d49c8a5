package org.mdsp.io.internal.values;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mdsp.model.internal.TimeNotation;

/** A time taken apart. The seconds count from midnight, in UTC if there is an offset. */
public record ParsedTime(TimeNotation kind, String date, BigDecimal seconds) {
  private static final int LONGEST = 80;
  private static final int ISO_DATE = "yyyy-mm-dd".length();
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?<date>.{6,}?)(?:T|,?\\h+(?:at\\h+)?))??(?<hour>\\d{1,3})(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?<fraction>[.,]\\d{1,9})?)?)?\\h*(?:(?<half>[ap])\\.?\\h?m\\.?)?\\h*(?<offset>Z|UTC|GMT|(?:UTC|GMT)?[+-]\\d\\d(?::?\\d\\d)?)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern OFFSET = Pattern.compile("[+-]\\d\\d(?::?\\d\\d)?$");

  private static final Pattern DAYS = Pattern.compile("(\\d{1,5}) days?,? (.+)");
  private static final Pattern FRENCH =
      Pattern.compile("(?i)(?<![\\d.,])(\\d\\d?)\\h?h(?:\\h?(\\d\\d))?$");
  private static final Pattern ZONED = Pattern.compile("(.+)\\[([\\w/+-]+)\\]");

  /** The time that a text spells, or null. */
  public static @Nullable ParsedTime of(String text) {
    ParsedTime usual = text.contains(" day") ? null : split(text);
    if (usual != null || text.length() > LONGEST) {
      return usual;
    }
    Matcher days = DAYS.matcher(text);
    Matcher zoned = ZONED.matcher(text);
    try {
      if (days.matches()) {
        ParsedTime rest = split(days.group(2));
        return rest == null || rest.kind() != TimeNotation.CLOCK
            ? null
            : new ParsedTime(
                TimeNotation.CLOCK,
                "",
                rest.seconds()
                    .add(BigDecimal.valueOf(TimeNotation.DAY * Long.parseLong(days.group(1)))));
      } else if (text.startsWith("P") && !text.contains("-")) {
        return new ParsedTime(
            TimeNotation.CLOCK,
            "",
            BigDecimal.valueOf(Duration.parse(text).toNanos(), 9).stripTrailingZeros());
      } else if (zoned.matches()) {
        return inZone(zoned.group(1), zoned.group(2));
      }
    } catch (DateTimeException | ArithmeticException malformed) {
      return null;
    }
    return split(
        FRENCH
            .matcher(text)
            .replaceFirst(
                time -> time.group(1) + ":" + Objects.requireNonNullElse(time.group(2), "00")));
  }

  /**
   * An offset says it all. Without one, a time that the zone's clocks skip or repeat has no
   * meaning.
   */
  private static @Nullable ParsedTime inZone(String time, String zone) {
    ParsedTime stated = split(time);
    if (stated == null || stated.kind() == TimeNotation.OFFSET) {
      return stated;
    }
    List<ZoneOffset> offsets =
        ZoneId.of(zone).getRules().getValidOffsets(LocalDateTime.parse(time.replace(' ', 'T')));
    return offsets.size() == 1 ? split(time + offsets.get(0)) : null;
  }

  /** The offset from UTC that ends a time. */
  public static int offsetSeconds(String time) {
    Matcher zoned = ZONED.matcher(time);
    Matcher offset = OFFSET.matcher(zoned.matches() ? zoned.group(1) : time);
    return offset.find() ? ZoneOffset.of(offset.group()).getTotalSeconds() : 0;
  }

  private static @Nullable ParsedTime split(String text) {
    ParsedTime common = splitIso(text);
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
    return new ParsedTime(
        date == null
            ? TimeNotation.CLOCK
            : offset == null ? TimeNotation.LOCAL : TimeNotation.OFFSET,
        date == null ? "" : date,
        seconds);
  }

  /**
   * The forms that programs write by the million, without a regex: hh:mm:ss after an optional date,
   * perhaps with a fraction, and after a date perhaps with a Z.
   */
  private static @Nullable ParsedTime splitIso(String text) {
    boolean dated =
        text.length() > ISO_DATE
            && "T ".indexOf(text.charAt(ISO_DATE)) >= 0
            && text.charAt(4) == '-';
    boolean utc = dated && text.endsWith("Z");
    int from = dated ? ISO_DATE + 1 : 0;
    int point = from + "hh:mm:ss".length();
    int end = text.length() - (utc ? 1 : 0);
    int decimals = Math.max(0, end - point - 1);
    if (end < point
        || text.charAt(from + 2) != ':'
        || text.charAt(from + 5) != ':'
        || (end > point && (text.charAt(point) != '.' || decimals < 1 || decimals > 9))) {
      return null;
    }
    int hour = digits(text, from, from + 2);
    int minute = digits(text, from + 3, from + 5);
    int second = digits(text, from + 6, point);
    int fraction = digits(text, end - decimals, end);
    if (Ints.min(hour, minute, second, fraction) < 0 || hour > 23 || minute > 59 || second > 59) {
      return null;
    }
    long whole = 3600L * hour + 60L * minute + second;
    TimeNotation ofDate = utc ? TimeNotation.OFFSET : TimeNotation.LOCAL;
    return new ParsedTime(
        dated ? ofDate : TimeNotation.CLOCK,
        dated ? text.substring(0, ISO_DATE) : "",
        BigDecimal.valueOf(whole * LongMath.pow(10, decimals) + fraction, decimals));
  }

  /** The number in a part of the text, or -1 if that holds anything but digits. */
  private static int digits(String text, int from, int to) {
    int number = 0;
    for (int at = from; at < to; at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      number = 10 * number + digit;
    }
    return number;
  }
}
