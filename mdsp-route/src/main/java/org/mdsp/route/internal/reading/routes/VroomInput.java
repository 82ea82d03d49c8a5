package org.mdsp.route.internal.reading.routes;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.Place;
import org.mdsp.route.internal.cleaning.Fix;
import org.mdsp.route.internal.reading.formats.JsonTree;
import org.mdsp.route.internal.world.Geodesy;

/**
 * Reads one vehicle of a VROOM solution. Between two steps the truck follows the solution's {@code
 * geometry} at a steady speed, or a straight line where there is none.
 */
final class VroomInput {
  /**
   * How far a step may be from where its distance puts it on the geometry, as a share of the whole.
   */
  private static final double SLACK = 0.01;

  private final Source source;
  private final List<JsonTree> steps;
  private final List<Place> road;
  private final double[] odometer;
  private final PlannedFixes points;

  private VroomInput(Source source, JsonTree route) throws BadInput {
    this.source = source;
    points = new PlannedFixes(source);
    steps = route.get("steps").list(source, "\"steps\", as a VROOM solution has them");
    road = Polyline.decode(source, route.get("geometry"), 1e5);
    odometer = Geodesy.odometer(road);
  }

  static List<Fix> read(Source source, JsonTree root, Optional<String> vehicle) throws BadInput {
    List<JsonTree> routes = root.get("routes").elements();
    List<String> names = routes.stream().map(route -> route.get("vehicle").text()).toList();
    if (routes.isEmpty()) {
      throw source.error(
          "has no \"routes\""
              + (root.get("vehicles").isNull()
                  ? ""
                  : "; this is a VROOM problem, so give its solution"));
    } else if (routes.size() > 1 && vehicle.isEmpty()) {
      throw source.error(
          "has the vehicles " + Vehicles.listed(names) + "; choose one with --vehicle");
    }
    int chosen =
        vehicle.isEmpty() ? 0 : Vehicles.choose(source, names, vehicle.get(), false).get(0);
    return new VroomInput(source, routes.get(chosen)).fixes();
  }

  private List<Fix> fixes() throws BadInput {
    int last = -1;
    int vertex = 0;
    for (int k = 0; k < steps.size(); k++) {
      if (isPlacelessBreak(steps.get(k))) {
        continue;
      }
      Place place = place(steps.get(k));
      int next = last < 0 ? 0 : vertexOf(steps.get(k), place, vertex);
      if (last >= 0) {
        List<Place> leg = Lists.newArrayList(place(steps.get(last)));
        leg.addAll(road.subList(Math.min(vertex + 1, next), next));
        leg.add(place);
        drive(last, k, leg);
      }
      // Breaks before the first place are taken there.
      for (JsonTree step : steps.subList(last < 0 ? 0 : k, k + 1)) {
        add(step, place, arrival(step), departure(step));
      }
      last = k;
      vertex = next;
    }
    for (JsonTree step : last < 0 ? List.<JsonTree>of() : steps.subList(last + 1, steps.size())) {
      add(step, place(steps.get(last)), arrival(step), departure(step));
    }
    return points.fixes;
  }

  /**
   * Adds what lies between two steps with places. A break is taken wherever the truck has got to.
   */
  private void drive(int from, int to, List<Place> leg) throws BadInput {
    double[] metres = Geodesy.odometer(leg);
    double driving = 0;
    for (int k = from; k < to; k++) {
      driving += Math.max(0, arrival(steps.get(k + 1)) - departure(steps.get(k)));
    }
    double pace = driving / Math.max(Double.MIN_NORMAL, metres[metres.length - 1]);
    double driven = 0;
    int vertex = 1;
    for (int k = from; k < to; k++) {
      JsonTree next = steps.get(k + 1);
      double leaves = departure(steps.get(k)) - driven;
      driven += Math.max(0, arrival(next) - departure(steps.get(k)));
      for (; vertex < leg.size() - 1 && metres[vertex] * pace < driven; vertex++) {
        double time =
            Math.min(
                arrival(next), Math.max(departure(steps.get(k)), leaves + metres[vertex] * pace));
        add(next, leg.get(vertex), time, time);
      }
      if (k + 1 < to) {
        double span = (metres[vertex] - metres[vertex - 1]) * pace;
        add(
            next,
            Geodesy.towards(
                leg.get(vertex - 1),
                leg.get(vertex),
                span > 0 ? (driven - metres[vertex - 1] * pace) / span : 0),
            arrival(next),
            departure(next));
      }
    }
  }

  /**
   * The vertex nearest to a step, among those at about its distance, since a road may be driven
   * twice.
   */
  private int vertexOf(JsonTree step, Place place, int from) throws BadInput {
    if (road.isEmpty()) {
      return 0;
    }
    double length = odometer[odometer.length - 1];
    double expected =
        length
            * step.get("distance").number(source, "distance")
            / Math.max(1, steps.get(steps.size() - 1).get("distance").number(source, "distance"));
    int best = from;
    double least = Double.POSITIVE_INFINITY;
    for (int vertex = from;
        vertex < road.size() && odometer[Math.max(from, vertex - 1)] <= expected + SLACK * length;
        vertex++) {
      if (odometer[Math.min(vertex + 1, road.size() - 1)] >= expected - SLACK * length) {
        // Of two passes through the place, the one at the right distance wins.
        double miss =
            Geodesy.metres(place, road.get(vertex)) + SLACK * Math.abs(odometer[vertex] - expected);
        best = miss < least ? vertex : best;
        least = Math.min(least, miss);
      }
    }
    return best;
  }

  private void add(JsonTree step, Place place, double arrival, double departure) throws BadInput {
    points.stand(step.line(), place, arrival, departure);
  }

  private static boolean isPlacelessBreak(JsonTree step) {
    return step.get("type").text().equals("break") && step.get("location").isNull();
  }

  private Place place(JsonTree step) throws BadInput {
    if (step.get("location").isNull()) {
      throw source.error(
          step.line(),
          "this step has no \"location\"; give VROOM the coordinates as well as a matrix");
    }
    return step.get("location").place(source);
  }

  private double arrival(JsonTree step) throws BadInput {
    return step.get("arrival").number(source, "arrival");
  }

  private double departure(JsonTree step) throws BadInput {
    double time = arrival(step);
    for (String key : List.of("waiting_time", "setup", "service")) {
      time += step.get(key).isNull() ? 0 : step.get(key).number(source, key);
    }
    return time;
  }
}
