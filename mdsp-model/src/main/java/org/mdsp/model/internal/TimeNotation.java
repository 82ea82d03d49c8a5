package org.mdsp.model.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.ZoneOffset;

/**
 * How a file writes its times. The readers of instances and a day's route both remember it, so that
 * output can be written as the input was. Clock times count seconds from midnight, and dates count
 * them from 1970.
 */
public enum TimeNotation {
  NUMBER("a number"),
  CLOCK("a clock time such as 9:05, 09:05:30 or 1:00 PM"),
  LOCAL("a date and time without an offset"),
  OFFSET("a date and time with an offset");

  public static final long DAY = 86_400;

  /** What a message says was expected. */
  public final String description;

  TimeNotation(String description) {
    this.description = description;
  }

  /** A time as text, with so many seconds of offset if the notation has one. */
  public String spell(BigDecimal time, int offset) {
    if (this == NUMBER) {
      return time.stripTrailingZeros().toPlainString();
    }
    BigDecimal whole = time.setScale(0, RoundingMode.FLOOR);
    long seconds = whole.longValue() + (this == OFFSET ? offset : 0);
    long ofDay = this == CLOCK ? seconds : Math.floorMod(seconds, DAY);
    String fraction = NUMBER.spell(time.subtract(whole), 0).substring(1);
    String clock =
        two(ofDay / 3600) + ":" + two(ofDay / 60 % 60) + ":" + two(ofDay % 60) + fraction;
    return this == CLOCK
        ? clock
        : LocalDate.ofEpochDay(Math.floorDiv(seconds, DAY))
            + (this == LOCAL ? " " + clock : "T" + clock + ZoneOffset.ofTotalSeconds(offset));
  }

  private static String two(long number) {
    return number < 10 ? "0" + number : String.valueOf(number);
  }
}
