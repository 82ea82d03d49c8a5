package org.mdsp.route.internal.reading.columns;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mdsp.io.internal.tables.Records;

/**
 * A latitude or a longitude as people write it: {@code -1.9}, {@code 1.9 W}, {@code N 52° 23.785'}
 * or {@code 52°23'47.1"N}.
 *
 * @param hemisphere N, S, E or W, or empty if it names none
 */
record Angle(BigDecimal degrees, String hemisphere) {
  static final Angle ZERO = new Angle(BigDecimal.ZERO, "");

  /** The most characters that an angle may have. */
  static final int LONGEST = 60;

  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d++)?)";
  private static final String LETTER = "((?i:north|south|east|west|[NSEW]))?";
  private static final Pattern WRITTEN =
      Pattern.compile(
          LETTER
              + "\\h*+([+−-])?"
              + NUMBER
              + "(?:\\h*+(?:[°º˚:]|deg|d)\\h*+|\\h++)?(?:(?<![\\d.,])"
              + NUMBER
              + "(?:\\h*+['′’:]\\h*+|\\h++)?(?:(?<![\\d.,])"
              + NUMBER
              + "\\h*+(?:[\"″”]|''|′′|’’)?)?)?\\h*+"
              + LETTER);

  /** Nine decimals of a degree are a tenth of a millimetre. */
  private static final int DECIMALS = 9;

  /** Empty if the text is no angle, or contradicts itself. */
  static Optional<Angle> of(String text) {
    Matcher parts = WRITTEN.matcher(text);
    if (text.length() > LONGEST
        || !parts.matches()
        || (parts.group(1) != null && parts.group(6) != null)) {
      return Optional.empty();
    }
    BigDecimal degrees = number(parts.group(3));
    BigDecimal last = degrees;
    for (int part = 4, per = 60; part <= 5 && parts.group(part) != null; part++, per *= 60) {
      // Only the last part may have a fraction.
      if (last.scale() > 0 || number(parts.group(part)).doubleValue() > 60) {
        return Optional.empty();
      }
      last = number(parts.group(part));
      degrees = degrees.add(last.divide(BigDecimal.valueOf(per), DECIMALS, RoundingMode.HALF_EVEN));
    }
    String word = Strings.nullToEmpty(parts.group(parts.group(1) != null ? 1 : 6));
    String hemisphere = word.isEmpty() ? "" : word.substring(0, 1).toUpperCase(Locale.ROOT);
    boolean minus = parts.group(2) != null && !parts.group(2).equals("+");
    return minus && hemisphere.matches("[NE]")
        ? Optional.empty()
        : Optional.of(
            new Angle(
                minus || hemisphere.matches("[SW]") ? degrees.negate() : degrees, hemisphere));
  }

  private static BigDecimal number(String text) {
    return new BigDecimal(text.replace(',', '.'));
  }

  /** Whether its hemisphere, if it has one, is among these letters. */
  boolean fits(String letters) {
    return letters.contains(hemisphere);
  }

  Records.Cell cell() {
    return new Records.Cell(degrees.toPlainString(), true);
  }
}
