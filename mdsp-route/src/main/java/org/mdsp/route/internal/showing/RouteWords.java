package org.mdsp.route.internal.showing;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mdsp.model.internal.TimeNotation;
import org.mdsp.route.Day;
import org.mdsp.route.Place;
import org.mdsp.route.Stop;
import org.mdsp.route.internal.world.Geodesy;
import org.mdsp.route.internal.world.Trajectory;

/**
 * How a route's times and places are put to a reader.
 *
 * @param forCrew whether times are spelt to be read at a glance, and not as the route's file has
 *     them
 */
public record RouteWords(Trajectory route, boolean forCrew) {
  private static final double SAME_PLACE_METRES = 1;

  /** For a terminal or a program, where a time must match those of the files. */
  public static RouteWords plain(Day day) {
    return new RouteWords(Trajectory.of(day), false);
  }

  public static RouteWords forCrew(Day day) {
    return new RouteWords(Trajectory.of(day), true);
  }

  /**
   * For the crew, plain seconds show as the time since the start, and 24:13 as 00:13 on the next
   * day.
   */
  public String time(long time) {
    if (!forCrew || route.clock.isDated()) {
      return route.timeOfDay(time);
    } else if (route.clock.kind() == TimeNotation.NUMBER) {
      long elapsed = Math.abs(time - route.start());
      return String.format(
          Locale.ROOT,
          "%s%dh%02dm%02ds",
          time < route.start() ? "-" : "+",
          elapsed / 3600,
          elapsed / 60 % 60,
          elapsed % 60);
    }
    long days = route.clock.localDay(time) - route.clock.localDay(route.start());
    return route.timeOfDay(Math.floorMod(time, TimeNotation.DAY))
        + (days == 0 ? "" : (days > 0 ? "+" : "") + days + "d");
  }

  /** A stop goes by its name in the route's file, or else by its place. */
  public String stop(int position) {
    Stop stop = route.stops().get(position);
    if (stop.name().isEmpty()) {
      return "the stop at " + place(stop.place());
    }
    return stop.name().matches("\\d+") ? "stop " + stop.name() : stop.name();
  }

  /**
   * Where a flight leaves or meets the truck: at a stop, or on the road after one. A flight that
   * has left keeps its times when the route is moved, so its place alone tells.
   */
  public String truck(long time, Place place) {
    if (time < route.start()
        || Geodesy.roughMetres(route.at((double) time), place) > SAME_PLACE_METRES) {
      return IntStream.range(0, route.stops().size())
          .filter(
              k -> Geodesy.roughMetres(route.stops().get(k).place(), place) <= SAME_PLACE_METRES)
          .mapToObj(this::stop)
          .findFirst()
          .orElse("the road at " + place(place));
    }
    OptionalInt at = route.stopAt(time);
    int before = route.nextStop(time) - 1;
    return at.isPresent()
        ? stop(at.getAsInt())
        : "the road" + (before < 0 ? "" : " after " + stop(before));
  }

  /** To about ten metres. */
  public static String place(Place place) {
    return String.format(Locale.ROOT, "%.4f, %.4f", place.latitude(), place.longitude());
  }
}
