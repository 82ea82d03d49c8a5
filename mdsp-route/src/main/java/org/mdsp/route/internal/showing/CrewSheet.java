package org.mdsp.route.internal.showing;

import com.google.common.collect.Iterables;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.writing.Table;
import org.mdsp.route.Flight;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Solution;
import org.mdsp.route.internal.world.Trajectory;

/** What the crew does, in time order: each launch with its parcel and battery, and each landing. */
final class CrewSheet {
  private record Event(long time, boolean launch, Flight flight) {}

  private CrewSheet() {}

  static Table table(Solution plan) {
    Trajectory route = Trajectory.of(plan.day());
    Set<String> swaps = plan.swaps();
    Table table = new Table("<time", "<task", "drone", "<parcel", "kg", "<battery", "<truck");
    plan.flights().stream()
        .flatMap(
            flight ->
                Stream.of(
                    new Event(flight.launch(), true, flight),
                    new Event(flight.rendezvous(), false, flight)))
        // In the same second, a drone lands before it leaves again.
        .sorted(Comparator.comparingLong(Event::time).thenComparing(Event::launch))
        .forEach(
            event ->
                table.add(
                    route.timeOfDay(event.time),
                    event.launch ? "launch" : "landing",
                    event.flight.drone(),
                    event.flight.order().id(),
                    event.launch
                        ? Text.number(
                            event.flight.order().weight().setScale(2, RoundingMode.CEILING))
                        : "",
                    !event.launch
                        ? ""
                        : (swaps.contains(event.flight.order().id()) ? "swap to " : "")
                            + event.flight.battery(),
                    truck(route, event.time)));
    return table;
  }

  private static String truck(Trajectory route, long time) {
    int next = Iterables.indexOf(route.stops(), stop -> stop.departure() >= (double) time);
    if (next >= 0 && route.stops().get(next).arrival() <= (double) time) {
      return "at " + route.stopName(next);
    }
    Place place = route.at((double) time);
    return String.format(
        Locale.ROOT,
        "driving%s (%.4f, %.4f)",
        next < 0 ? "" : " to " + route.stopName(next),
        place.latitude(),
        place.longitude());
  }
}
