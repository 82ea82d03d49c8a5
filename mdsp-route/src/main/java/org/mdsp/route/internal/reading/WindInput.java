package org.mdsp.route.internal.reading;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.route.Conditions;
import org.mdsp.route.internal.world.Compass;
import org.mdsp.route.internal.world.Speeds;

/** Reads a wind and its margin, as a forecast or a METAR gives them. */
final class WindInput {
  private static final Pattern METAR =
      Pattern.compile("(\\d{3}|VRB)(\\d{2,3})(?:G(\\d{2,3}))?(KT|MPS|KMH)");

  private static final Pattern DEGREES = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?)\\s*(?:°|deg)?");

  private WindInput() {}

  /** Sets the wind, and the margin too if a METAR has a gust or no steady direction. */
  static Conditions withWind(Conditions conditions, String text) throws BadInput {
    try {
      Matcher metar = METAR.matcher(text.strip().toUpperCase(Locale.ROOT));
      if (metar.matches()) {
        return withMetar(conditions, metar);
      }
      List<String> parts = Splitter.on('@').limit(2).trimResults().splitToList(text);
      double speed = speed(parts.get(0), "5m/s@270, or a METAR's 27010KT");
      checkArgument(
          parts.size() == 2 || speed == 0,
          "%s has no direction; add where the wind comes from, as in 5m/s@270 or 5m/s@W",
          Text.quote(text));
      return conditions.withWind(speed, parts.size() == 2 ? direction(parts.get(1)) : 0);
    } catch (IllegalArgumentException fault) {
      throw new BadInput("--wind: " + fault.getMessage());
    }
  }

  static Conditions withMargin(Conditions conditions, String text) throws BadInput {
    try {
      return conditions.withWindMargin(speed(text, "2m/s"));
    } catch (IllegalArgumentException fault) {
      throw new BadInput("--wind-margin: " + fault.getMessage());
    }
  }

  private static Conditions withMetar(Conditions conditions, Matcher metar) {
    double unit = Speeds.read("1" + metar.group(4)).orElseThrow();
    double steady = unit * Integer.parseInt(metar.group(2));
    double gust = metar.group(3) == null ? steady : unit * Integer.parseInt(metar.group(3));
    checkArgument(gust >= steady, "the gust of %s is weaker than its wind", metar.group());
    if (metar.group(1).equals("VRB")) {
      return conditions.withWind(0, 0).withWindMargin(gust);
    }
    Conditions windy = conditions.withWind(steady, Integer.parseInt(metar.group(1)));
    return gust > steady ? windy.withWindMargin(gust - steady) : windy;
  }

  private static double speed(String text, String example) {
    return Speeds.read(text)
        .or(() -> Optional.of(0.0).filter(zero -> text.strip().equals("0")))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s is not a speed with a unit (%s); write it as in %s"
                        .formatted(Text.quote(text), Speeds.UNITS, example)));
  }

  private static double direction(String text) {
    Matcher degrees = DEGREES.matcher(text);
    return degrees.matches()
        ? Double.parseDouble(degrees.group(1))
        : Compass.degrees(text)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Text.quote(text)
                            + " is not a direction; give the degrees that the wind comes from, or a"
                            + " point such as W or WSW"));
  }
}
