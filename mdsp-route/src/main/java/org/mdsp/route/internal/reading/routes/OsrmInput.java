package org.mdsp.route.internal.reading.routes;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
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
final class OsrmInput {
  /** The keys under which the route, trip and match services list their routes. */
  static final ImmutableList<String> LISTS = ImmutableList.of("routes", "trips", "matchings");

  /** A part of the route, with the router's own length and time for it. */
  private record Stretch(double metres, double seconds) {}

  private final Source source;
  private final JsonTree root;
  private final List<String> warnings;
  private final PlannedFixes points;

  /** When the truck comes to the last of the points so far. */
  private double time;

  private OsrmInput(Source source, JsonTree root, List<String> warnings) {
    this.source = source;
    this.root = root;
    this.warnings = warnings;
    points = new PlannedFixes(source);
  }

  /**
   * Of several alternatives the first is taken, and several matchings are pieces of one drive. In
   * both cases {@code --vehicle} picks one by its number.
   */
  static List<Fix> read(
      Source source, JsonTree root, Optional<String> vehicle, List<String> warnings)
      throws BadInput {
    List<JsonTree> routes =
        LISTS.stream().flatMap(key -> root.get(key).elements().stream()).toList();
    OsrmInput input = new OsrmInput(source, root, warnings);
    if (routes.isEmpty()) {
      throw source.error("has no \"routes\"");
    } else if (vehicle.isPresent()) {
      input.add(
          routes.get(
              Vehicles.choose(source, Collections.nCopies(routes.size(), ""), vehicle.get(), true)
                  .get(0)));
    } else if (routes.size() > 1 && !root.get("matchings").isNull()) {
      input.warn(
          "its "
              + routes.size()
              + " matchings are driven one after another; the answer has no times between them, so"
              + " the truck is taken to cross each break at its mean speed, and later times may be"
              + " off");
      for (JsonTree piece : routes) {
        input.add(piece);
      }
    } else {
      if (routes.size() > 1) {
        input.warn(
            "the first of its "
                + routes.size()
                + " routes is taken; for another, give its number with --vehicle");
      }
      input.add(routes.get(0));
    }
    return input.points.fixes;
  }

  private void warn(String warning) {
    if (!warnings.contains(source.name() + ": " + warning)) {
      warnings.add(source.name() + ": " + warning);
    }
  }

  private void add(JsonTree route) throws BadInput {
    OsrmLines lines = new OsrmLines(source, root, route);
    List<JsonTree> legs = route.get("legs").elements();
    // The steps have the whole shape of the road, where the overview is simplified by default.
    boolean bySteps =
        !legs.isEmpty()
            && legs.stream()
                .map(leg -> leg.get("steps").elements())
                .allMatch(
                    steps ->
                        !steps.isEmpty()
                            && steps.stream().noneMatch(step -> step.get("geometry").isNull()));
    crossBreakTo(lines.of(bySteps ? legs.get(0).get("steps").element(0) : route).get(0));
    if (!bySteps) {
      addOverview(route, lines.of(route), legs.isEmpty() ? List.of(route) : legs);
      return;
    }
    for (JsonTree leg : legs) {
      addSteps(leg, lines);
    }
  }

  private void crossBreakTo(Place next) {
    if (!points.fixes.isEmpty()) {
      List<Place> driven = Lists.transform(points.fixes, Fix::place);
      time +=
          time
              * Geodesy.metres(driven.get(driven.size() - 1), next)
              / Math.max(1, Geodesy.odometer(driven)[driven.size() - 1]);
    }
  }

  private void addOverview(JsonTree route, List<Place> line, List<JsonTree> legs) throws BadInput {
    int segments = legs.stream().mapToInt(leg -> annotated(leg, "duration").size()).sum();
    Iterator<Double> measured =
        segments == line.size() - 1 ? lengths(line).iterator() : Collections.emptyIterator();
    List<Stretch> stretches = new ArrayList<>();
    for (JsonTree leg : legs) {
      List<Double> metres =
          ImmutableList.copyOf(Iterators.limit(measured, annotated(leg, "duration").size()));
      List<Stretch> fine = annotation(leg, metres);
      stretches.addAll(fine.isEmpty() ? List.of(whole(leg)) : lasting(fine, seconds(leg)));
    }
    drive(route.line(), line, stretches);
  }

  /** Each step takes its own share of the leg's annotation, if the two have the same segments. */
  private void addSteps(JsonTree leg, OsrmLines lines) throws BadInput {
    List<JsonTree> steps = leg.get("steps").elements();
    List<List<Place>> shapes = new ArrayList<>();
    for (JsonTree step : steps) {
      shapes.add(lines.of(step));
    }
    // The step of arriving repeats the last point, and has no segment of its own.
    List<List<Double>> lengths =
        shapes.stream()
            .map(shape -> Set.copyOf(shape).size() == 1 ? List.<Double>of() : lengths(shape))
            .toList();
    List<Double> all = lengths.stream().flatMap(List::stream).toList();
    List<Stretch> fine = annotation(leg, all);
    if (!fine.isEmpty() && fine.size() != all.size()) {
      drive(
          leg.line(), shapes.stream().flatMap(List::stream).toList(), lasting(fine, seconds(leg)));
      return;
    }
    for (int k = 0, first = 0; k < steps.size(); first += lengths.get(k++).size()) {
      Stretch step = whole(steps.get(k));
      List<Stretch> own =
          fine.isEmpty() ? fine : fine.subList(first, first + lengths.get(k).size());
      drive(
          steps.get(k).line(),
          shapes.get(k),
          own.isEmpty() ? List.of(step) : lasting(own, step.seconds));
    }
  }

  private static List<Double> lengths(List<Place> line) {
    return IntStream.range(1, line.size())
        .mapToObj(k -> Geodesy.metres(line.get(k - 1), line.get(k)))
        .toList();
  }

  private static List<JsonTree> annotated(JsonTree leg, String key) {
    return leg.get("annotation").get(key).elements();
  }

  private Stretch whole(JsonTree part) throws BadInput {
    return new Stretch(amount(part.get("distance"), "distance"), seconds(part));
  }

  private double seconds(JsonTree part) throws BadInput {
    return amount(part.get("duration"), "duration");
  }

  /**
   * A leg's annotated segments, or none. Their lengths are the annotation's own, or else those that
   * were measured on the geometry, or else follow from the annotated speeds.
   */
  private List<Stretch> annotation(JsonTree leg, List<Double> measured) throws BadInput {
    List<JsonTree> seconds = annotated(leg, "duration");
    List<JsonTree> metres = annotated(leg, "distance");
    List<JsonTree> speeds = annotated(leg, "speed");
    List<Stretch> stretches = new ArrayList<>();
    for (int k = 0; k < seconds.size(); k++) {
      double duration = amount(seconds.get(k), "duration");
      if (metres.size() == seconds.size()) {
        stretches.add(new Stretch(amount(metres.get(k), "distance"), duration));
      } else if (measured.size() == seconds.size()) {
        stretches.add(new Stretch(measured.get(k), duration));
      } else if (speeds.size() == seconds.size()) {
        stretches.add(new Stretch(amount(speeds.get(k), "speed") * duration, duration));
      } else {
        warn(
            "its annotated durations do not fit its geometry, so the truck drives at a steadier"
                + " speed than the router says; ask for overview=full or"
                + " annotations=duration,distance");
        return List.of();
      }
    }
    return stretches;
  }

  /** The annotations leave out the time spent at turns, so they are stretched to the whole. */
  private static List<Stretch> lasting(List<Stretch> stretches, double seconds) {
    double sum = stretches.stream().mapToDouble(Stretch::seconds).sum();
    return stretches.stream()
        .map(
            each ->
                new Stretch(
                    each.metres,
                    sum > 0 ? each.seconds * (seconds / sum) : seconds / stretches.size()))
        .toList();
  }

  private double amount(JsonTree value, String what) throws BadInput {
    double number = value.number(source, what);
    if (number < 0 || number >= Trajectory.TOO_LATE) {
      throw source.error(
          value.line(), "the " + what + " " + value.text() + " is negative or too large");
    }
    return number;
  }

  /** Adds the line's points, and one where each stretch ends. */
  private void drive(int fileLine, List<Place> line, List<Stretch> stretches) throws BadInput {
    double[] odometer = Geodesy.odometer(line);
    double scale =
        odometer[line.size() - 1]
            / Math.max(1e-9, stretches.stream().mapToDouble(Stretch::metres).sum());
    double metres = 0;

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
  }
}
