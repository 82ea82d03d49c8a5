package org.mdsp.route.internal.reading.routes;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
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
 * geometry} at a steady speed, or a straight line where there is none. A step's location is the
 * customer's, so the truck parks where the geometry comes nearest to it.
 */
final class VroomInput {
  /**
   * How far a step may be from where its distance puts it on the geometry, as a share of the whole.
   */
  private static final double SLACK = 0.01;

  /** A location this near to the geometry is on the road already. */
  private static final double ON_ROAD_METRES = 10;

  /** Where the truck parks: at a place, so many metres along the geometry. */
  private record Parking(Place place, double metres) {}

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
    Parking parked = new Parking(Geodesy.ZERO, 0);
    for (int k = 0; k < steps.size(); k++) {
      if (isPlacelessBreak(steps.get(k))) {
        continue;
      }
      Parking next = parking(steps.get(k), parked.metres);
      if (last >= 0) {
        List<Place> leg = Lists.newArrayList(parked.place);
        for (int vertex = vertexAfter(parked.metres);
            vertex < road.size() && odometer[vertex] < next.metres;
            vertex++) {
          leg.add(road.get(vertex));
        }
        leg.add(next.place);
        drive(last, k, leg);
      }
      // Breaks before the first place are taken there.
      for (JsonTree step : steps.subList(last < 0 ? 0 : k, k + 1)) {
        add(step, next.place, arrival(step), departure(step));
      }
      last = k;
      parked = next;
    }
    for (JsonTree step : last < 0 ? List.<JsonTree>of() : steps.subList(last + 1, steps.size())) {
      add(step, parked.place, arrival(step), departure(step));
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
   * The point of the geometry that is nearest to a step, among those at about its distance, since a
   * road may be driven twice.
   */
  private Parking parking(JsonTree step, double from) throws BadInput {
    Place location = place(step);
    if (road.size() < 2) {
      return new Parking(location, 0);
    }
    double length = odometer[odometer.length - 1];
    double expected =
        length
            * step.get("distance").number(source, "distance")
            / Math.max(1, steps.get(steps.size() - 1).get("distance").number(source, "distance"));
    double first = Doubles.constrainToRange(expected - SLACK * length, from, length);
    double last = Doubles.constrainToRange(expected + SLACK * length, first, length);
    List<Parking> near = new ArrayList<>();
    for (int end = Math.min(road.size() - 1, vertexAfter(first));
        end < road.size() && odometer[end - 1] <= last;
        end++) {
      double span = Math.max(Double.MIN_NORMAL, odometer[end] - odometer[end - 1]);
      double share = Geodesy.nearestShare(road.get(end - 1), road.get(end), location);
      double metres =
          Doubles.constrainToRange(
              odometer[end - 1] + Doubles.constrainToRange(share, 0, 1) * span, from, length);
      near.add(
          new Parking(
              Geodesy.towards(
                  road.get(end - 1),
                  road.get(end),
                  Math.min(1, (metres - odometer[end - 1]) / span)),
              metres));
    }
    // Of two passes by the place, the one at the right distance wins.
    Parking best =
        Collections.min(
            near,
            Comparator.comparingDouble(
                each ->
                    Geodesy.metres(location, each.place)
                        + SLACK * Math.abs(each.metres - expected)));
    if (Geodesy.metres(location, best.place) > ON_ROAD_METRES) {
      return best;
    }
    // The vertex at such a location stands for it, and is not driven through besides.
    int after = Math.min(road.size() - 1, vertexAfter(best.metres));
    double vertex =
        best.metres - odometer[after - 1] < odometer[after] - best.metres
            ? odometer[after - 1]
            : odometer[after];
    return new Parking(
        location,
        Math.abs(vertex - best.metres) <= ON_ROAD_METRES ? Math.max(from, vertex) : best.metres);
  }

  /** The first vertex that lies further along the geometry than so many metres. */
  private int vertexAfter(double metres) {
    int found = Arrays.binarySearch(odometer, Math.nextUp(metres));
    return found >= 0 ? found : -found - 1;
  }

  private void add(JsonTree step, Place place, double arrival, double departure) throws BadInput {
    String description = step.get("description").text();
    String name =
        description.isEmpty()
            ? (step.get("type").text() + " " + step.get("id").text()).strip()
            : description;
    points.stand(step.line(), place, arrival, departure, departure > arrival ? name : "");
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
