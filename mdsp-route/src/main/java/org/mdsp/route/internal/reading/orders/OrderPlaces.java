package org.mdsp.route.internal.reading.orders;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Geodesy;
import org.mdsp.route.internal.world.Trajectory;

/**
 * Holds the orders' places against the route. One odd place is warned of, and only a list that is
 * all wrong is refused.
 */
final class OrderPlaces {
  /** Nearer than this, orders may be meant even though no drone reaches them. */
  private static final double FAR_METRES = 100_000;

  /**
   * An order is also far if it lies so many metres from the route, and ten times as far as most.
   */
  private static final double ODD_METRES = 25_000;

  /** So many places of the route tell whether the orders belong to it. */
  private static final int SAMPLES = 200;

  private final List<Place> line = new ArrayList<>();

  private OrderPlaces(Trajectory route) {
    line.add(route.places.get(0));
    for (int k = 0; k <= SAMPLES; k++) {
      Place place =
          route.at((double) route.start() + (double) (route.end() - route.start()) * k / SAMPLES);
      if (Geodesy.metres(place, line.get(line.size() - 1)) > ODD_METRES / 10) {
        line.add(place);
      }
    }
  }

  /**
   * Returns the places, without those at 0,0, which is where a geocoder puts what it cannot find.
   */
  static List<Optional<Place>> checked(
      Rows rows, String[] ids, List<Optional<Place>> read, Trajectory route) throws BadInput {
    OrderPlaces near = new OrderPlaces(route);
    boolean zeroIsFar = near.distance(Geodesy.ZERO) > FAR_METRES;
    List<Optional<Place>> places =
        read.stream()
            .map(each -> each.filter(place -> !(zeroIsFar && Geodesy.isZero(place))))
            .toList();
    List<Place> given = places.stream().flatMap(Optional::stream).toList();
    if (given.isEmpty() && !places.isEmpty()) {
      throw rows.source.error(
          "no order has a place; mdsp needs coordinates, and does not look up addresses");
    } else if (given.isEmpty()) {
      return places;
    }
    double[] metres =
        places.stream()
            .mapToDouble(place -> place.map(near::distance).orElse(Double.NaN))
            .toArray();
    double[] sorted = Arrays.stream(metres).filter(Double::isFinite).sorted().toArray();
    if (sorted[0] >= FAR_METRES) {
      throw rows.source.error(
          "every order is far from the route, the first by "
              + Math.round(
                  near.line.stream()
                          .mapToDouble(point -> Geodesy.metres(given.get(0), point))
                          .min()
                          .orElseThrow()
                      / 1000)
              + " km; "
              + near.cause(given)
                  .map(cause -> cause + ", here or in the route")
                  .orElse("is it the route for these orders?"));
    }
    double far =
        Doubles.constrainToRange(10 * sorted[(sorted.length - 1) / 2], ODD_METRES, FAR_METRES);
    List<String> placeless = new ArrayList<>();
    List<String> distant = new ArrayList<>();
    for (int row = 0; row < ids.length; row++) {
      String name = Text.quote(ids[row]) + " on line " + rows.line(row);
      if (places.get(row).isEmpty()) {
        placeless.add(name + (read.get(row).isPresent() ? " (at 0,0)" : ""));
      } else if (metres[row] > far) {
        distant.add(
            name
                + " ("
                + Math.round(metres[row] / 1000)
                + " km"
                + near.cause(List.of(places.get(row).get())).map(cause -> "; " + cause).orElse("")
                + ")");
      }
    }
    if (!placeless.isEmpty()) {
      rows.warn("an order without a place is not served: " + Text.some(placeless));
    }
    if (!distant.isEmpty()) {
      rows.warn(
          "an order that lies far from the route and the other orders may have a wrong place: "
              + Text.some(distant));
    }
    return places;
  }

  /** A slip that would bring some of these places from afar to the route. */
  private Optional<String> cause(List<Place> places) {
    return ImmutableMap.<String, UnaryOperator<Place>>of(
            "latitude and longitude are swapped",
                place ->
                    Math.abs(place.longitude()) > 90
                        ? place
                        : Place.of(place.longitude(), place.latitude()),
            "the longitudes have the wrong sign (west is negative)",
                place -> Place.of(place.latitude(), -place.longitude()),
            "the latitudes have the wrong sign (south is negative)",
                place -> Place.of(-place.latitude(), place.longitude()))
        .entrySet()
        .stream()
        .filter(
            slip ->
                places.stream()
                    .anyMatch(
                        place ->
                            distance(slip.getValue().apply(place))
                                < Math.min(FAR_METRES, distance(place) / 2)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private double distance(Place place) {
    return line.stream()
        .mapToDouble(point -> Geodesy.roughMetres(place, point))
        .min()
        .orElseThrow();
  }
}
