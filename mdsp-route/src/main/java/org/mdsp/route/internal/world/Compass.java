package org.mdsp.route.internal.world;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sixteen points of the compass. */
public final class Compass {
  private static final ImmutableList<String> POINTS =
      ImmutableList.copyOf(
          Splitter.on(' ').split("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW"));

  private static final double STEP = 22.5;

  private Compass() {}

  /** The degrees of a point such as WSW or west; empty if there is no such point. */
  public static Optional<Double> degrees(String name) {
    return IntStream.range(0, POINTS.size())
        .filter(
            k ->
                POINTS.get(k).equalsIgnoreCase(name)
                    || inWords(k).replace("-", "").equalsIgnoreCase(name.replaceAll("[- ]", "")))
        .mapToObj(k -> k * STEP)
        .findFirst();
  }

  /** A direction from 0 to under 360, as in "the west" or "250 degrees". */
  public static String spell(double degrees) {
    return degrees % STEP == 0
        ? "the " + inWords((int) (degrees / STEP))
        : BigDecimal.valueOf(degrees).stripTrailingZeros().toPlainString() + " degrees";
  }

  private static String inWords(int point) {
    return POINTS
        .get(point)
        .chars()
        .mapToObj(
            letter ->
                switch (letter) {
                  case 'N' -> "north";
                  case 'E' -> "east";
                  case 'S' -> "south";
                  default -> "west";
                })
        .collect(Collectors.joining("-"));
  }
}
