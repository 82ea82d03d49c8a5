package org.mdsp.route.internal.reading.routes;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.Place;
import org.mdsp.route.internal.cleaning.Fix;
import org.mdsp.route.internal.reading.formats.JsonTree;
import org.mdsp.route.internal.world.Geodesy;
import org.mdsp.route.internal.world.Trajectory;

/**
 * Reads the answer of OSRM or of Mapbox's Directions. The truck follows its geometry, at the pace
 * of its finest durations.
 */
record OsrmInput(Source source, JsonTree root) {
  /** The keys under which the route, trip and match services list their routes. */
  static final ImmutableList<String> LISTS = ImmutableList.of("routes", "trips", "matchings");

  /** A part of the route, with the router's own length and time for it. */
  private record Stretch(double metres, double seconds) {}

  /**
   * Of several alternatives the first is taken, unless {@code --vehicle} gives another's number.
   */
  static List<Fix> read(
      Source source, JsonTree root, Optional<String> vehicle, List<String> warnings)
      throws BadInput {
    List<JsonTree> routes =
        LISTS.stream().flatMap(key -> root.get(key).elements().stream()).toList();
    if (routes.isEmpty()) {
      throw source.error("has no \"routes\"");
    } else if (routes.size() > 1 && vehicle.isEmpty()) {
      warnings.add(
          source.name()
              + ": the first of its "
              + routes.size()
              + " routes is taken; for another, give its number with --vehicle");
    }
    int chosen =
        vehicle.isEmpty()
            ? 0
            : Vehicles.choose(source, Collections.nCopies(routes.size(), ""), vehicle.get(), true)
                .get(0);
    return new OsrmInput(source, root).fixes(routes.get(chosen));
  }

  private List<Fix> fixes(JsonTree route) throws BadInput {
    List<JsonTree> legs = route.get("legs").elements();
    List<JsonTree> steps =
        legs.stream().flatMap(leg -> leg.get("steps").elements().stream()).toList();
    // The steps have the whole shape of the road, where the overview is simplified by default.
    List<JsonTree> parts =
        !steps.isEmpty() && steps.stream().noneMatch(step -> step.get("geometry").isNull())
            ? steps
            : List.of(route);
    PlannedFixes points = new PlannedFixes(source);
    double start = 0;
    for (JsonTree part : parts) {
      List<Stretch> stretches = new ArrayList<>();
      for (JsonTree each : parts.size() == 1 && !legs.isEmpty() ? legs : List.of(part)) {
        stretches.addAll(stretches(each));
      }
      start = drive(part.line(), line(part.get("geometry")), stretches, start, points);
    }
    return points.fixes;
  }

  private List<Stretch> stretches(JsonTree part) throws BadInput {
    List<JsonTree> metres = part.get("annotation").get("distance").elements();
    List<JsonTree> seconds = part.get("annotation").get("duration").elements();
    double whole = amount(part.get("duration"), "duration");
    if (metres.isEmpty() || metres.size() != seconds.size()) {
      return List.of(new Stretch(amount(part.get("distance"), "distance"), whole));
    }
    List<Stretch> stretches = new ArrayList<>();
    for (int k = 0; k < metres.size(); k++) {
      stretches.add(
          new Stretch(amount(metres.get(k), "distance"), amount(seconds.get(k), "duration")));
    }
    // The annotations leave out the time spent at turns.
    double factor = whole / Math.max(1e-9, stretches.stream().mapToDouble(Stretch::seconds).sum());
    return stretches.stream().map(each -> new Stretch(each.metres, each.seconds * factor)).toList();
  }

  private double amount(JsonTree value, String what) throws BadInput {
    double number = value.number(source, what);
    if (number < 0 || number >= Trajectory.TOO_LATE) {
      throw source.error(
          value.line(), "the " + what + " " + value.text() + " is negative or too large");
    }
    return number;
  }

  /** Adds the line's points, and one where each stretch ends. Returns the time at its end. */
  private static double drive(
      int fileLine, List<Place> line, List<Stretch> stretches, double start, PlannedFixes points)
      throws BadInput {
    double[] odometer = Geodesy.odometer(line);
    double scale =
        odometer[line.size() - 1]
            / Math.max(1e-9, stretches.stream().mapToDouble(Stretch::metres).sum());
    double metres = 0;
    double time = start;
    int vertex = 0;
    for (Stretch stretch : stretches) {
      double length = stretch.metres * scale;
      for (; vertex < line.size() - 1 && odometer[vertex] <= metres + length; vertex++) {
        points.pass(
            fileLine,
            line.get(vertex),
            time
                + (length > 0
                    ? stretch.seconds * Math.max(0, odometer[vertex] - metres) / length
                    : 0));
      }
      metres += length;
      time += stretch.seconds;
      int before = Math.max(0, vertex - 1);
      double span = odometer[vertex] - odometer[before];
      points.pass(
          fileLine,
          Geodesy.towards(
              line.get(before),
              line.get(vertex),
              span > 0 ? Math.min(1, (metres - odometer[before]) / span) : 1),
          time);
    }
    return time;
  }

  private List<Place> line(JsonTree geometry) throws BadInput {
    List<Place> line = new ArrayList<>();
    for (JsonTree position : geometry.get("coordinates").elements()) {
      line.add(position.place(source));
    }
    if (!geometry.text().isEmpty()) {
      line.addAll(Polyline.decode(source, geometry, 1e6));
      if (!hasSixDecimals(line.get(0))) {
        return Polyline.decode(source, geometry, 1e5);
      }
    } else if (line.isEmpty()) {
      throw source.error(
          geometry.line(),
          "this route has no \"geometry\"; ask the router for it with overview=full");
    }
    return line;
  }

  /**
   * The answer does not say which precision it has, but only the right one starts near a waypoint.
   */
  private boolean hasSixDecimals(Place start) throws BadInput {
    if (!Geodesy.isPlace(10 * start.latitude(), 10 * start.longitude())) {
      return true;
    }
    Place tenfold = Place.of(10 * start.latitude(), 10 * start.longitude());
    for (JsonTree waypoint :
        Iterables.concat(root.get("waypoints").elements(), root.get("tracepoints").elements())) {
      if (!waypoint.get("location").isNull()) {
        Place place = waypoint.get("location").place(source);
        return Geodesy.roughMetres(place, start) < Geodesy.roughMetres(place, tenfold);
      }
    }
    return false;
  }
}
