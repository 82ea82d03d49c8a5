package org.mdsp.route.internal.reading.routes;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.Place;
import org.mdsp.route.internal.reading.formats.JsonTree;
import org.mdsp.route.internal.world.Geodesy;

/**
 * Decodes the geometries of one route of OSRM, which may have five decimals or six without saying
 * so.
 */
final class OsrmLines {
  private final Source source;
  private final double perDegree;

  OsrmLines(Source source, JsonTree root, JsonTree route) throws BadInput {
    this.source = source;
    List<JsonTree> steps =
        route.get("legs").elements().stream()
            .flatMap(leg -> leg.get("steps").elements().stream())
            .toList();
    Optional<JsonTree> longest =
        Stream.concat(Stream.of(route), steps.stream())
            .filter(part -> !part.get("geometry").text().isEmpty())
            .max(Comparator.comparingInt(part -> part.get("geometry").text().length()));
    perDegree = longest.isPresent() && hasSixDecimals(root, longest.get()) ? 1e6 : 1e5;
  }

  /**
   * Only the right precision lies near a waypoint, or without those has the length that is stated.
   */
  private boolean hasSixDecimals(JsonTree root, JsonTree part) throws BadInput {
    List<Place> line = Polyline.decode(source, part.get("geometry"), 1e6);
    if (line.stream()
        .anyMatch(place -> !Geodesy.isPlace(10 * place.latitude(), 10 * place.longitude()))) {
      return true;
    }
    List<Place> tenfold = Polyline.decode(source, part.get("geometry"), 1e5);
    for (JsonTree waypoint :
        Iterables.concat(root.get("waypoints").elements(), root.get("tracepoints").elements())) {
      if (!waypoint.get("location").isNull()) {
        Place place = waypoint.get("location").place(source);
        return Geodesy.roughMetres(place, line.get(0)) < Geodesy.roughMetres(place, tenfold.get(0));
      }
    }
    double stated =
        part.get("distance").isNull() ? 0 : part.get("distance").number(source, "distance");
    return stated > 0 && stated * stated < metres(line) * metres(tenfold);
  }

  private static double metres(List<Place> line) {
    return Geodesy.odometer(line)[line.size() - 1];
  }

  /** The points of a route's or a step's geometry. */
  List<Place> of(JsonTree part) throws BadInput {
    JsonTree geometry = part.get("geometry");
    List<Place> line = new ArrayList<>();
    for (JsonTree position : geometry.get("coordinates").elements()) {
      line.add(position.place(source));
    }
    if (!geometry.text().isEmpty()) {
      return Polyline.decode(source, geometry, perDegree);
    } else if (line.isEmpty()) {
      throw source.error(
          geometry.line(),
          "this route has no \"geometry\"; ask the router for it with overview=full");
    }
    return line;
  }
}
