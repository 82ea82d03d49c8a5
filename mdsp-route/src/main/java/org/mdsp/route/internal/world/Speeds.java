package org.mdsp.route.internal.world;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes a speed with its unit. */
public final class Speeds {
  /** The units as a message lists them. */
  public static final String UNITS = "m/s, km/h, mph or kt";

  public static final double KNOT = 1852 / 3600.0;
  private static final double KM_PER_HOUR = 1 / 3.6;
  private static final double MILE_PER_HOUR = 0.44704;

  private static final Pattern SPEED = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*([a-z/]+)");

  private Speeds() {}

  /** The m/s of a number and a unit, as in {@code 18km/h}; empty if the text is not that. */
  public static Optional<Double> read(String text) {
    Matcher parts = SPEED.matcher(text.strip().toLowerCase(Locale.ROOT));
    return parts.matches()
        ? unit(parts.group(2)).map(size -> size * Double.parseDouble(parts.group(1)))
        : Optional.empty();
  }

  private static Optional<Double> unit(String name) {
    return switch (name) {
      case "m/s", "mps" -> Optional.of(1.0);
      case "km/h", "kmh", "kph" -> Optional.of(KM_PER_HOUR);
      case "mph" -> Optional.of(MILE_PER_HOUR);
      case "kt", "kts", "kn", "knot", "knots" -> Optional.of(KNOT);
      default -> Optional.empty();
    };
  }

  /** In m/s, to three digits. */
  public static String spell(double metresPerSecond) {
    BigDecimal rounded = new BigDecimal(metresPerSecond, new MathContext(3));
    return rounded.stripTrailingZeros().toPlainString() + " m/s";
  }
}
