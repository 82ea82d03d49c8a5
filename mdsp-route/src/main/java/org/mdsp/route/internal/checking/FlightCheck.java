package org.mdsp.route.internal.checking;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.mdsp.io.internal.Text;
import org.mdsp.route.Day;
import org.mdsp.route.Order;
import org.mdsp.route.Place;
import org.mdsp.route.internal.checking.Findings.Subject;
import org.mdsp.route.internal.world.Geodesy;
import org.mdsp.route.internal.world.Trajectory;

/**
 * Works one flight out from the coordinates, and holds it against each rule that concerns it alone.
 */
record FlightCheck(Rules rules, Findings findings) {
  /** A plan writes places to about a centimetre. */
  private static final double PLACE_METRES = 1;

  /** How a message names a flight. */
  static String name(StatedFlight flight) {
    return "the flight to " + Text.quote(flight.id());
  }

  /** Returns the flight's energy in Wh, unless it has no place at one of its three points. */
  Optional<BigDecimal> check(StatedFlight flight, Order order) {
    Consumer<String> fault =
        what -> findings.violation(Subject.FEASIBLE, name(flight) + " " + what);
    Day day = rules.day();
    Trajectory route = Trajectory.of(day);
    MeetingTimes meetings = rules.landings();
    rules.launches().objection(flight.launch()).ifPresent(why -> fault.accept("launches " + why));
    meetings
        .objection(flight.rendezvous())
        .ifPresent(why -> fault.accept("meets the truck " + why));
    BigDecimal excess = order.weight().subtract(day.aircraft().maxKg());
    if (excess.signum() > 0) {
      fault.accept(
          "carries "
              + Text.number(order.weight())
              + " kg, which is "
              + Text.number(excess)
              + " kg too much");
    }
    if (order.place().isEmpty()) {
      fault.accept("is for an order that has no place");
      return Optional.empty();
    } else if (flight.rendezvous() <= flight.launch()) {
      fault.accept("has no rendezvous after its launch");
      return Optional.empty();
    } else if (!meetings.isOnRoute(flight.launch()) || !meetings.isOnRoute(flight.rendezvous())) {
      return Optional.empty();
    }
    Place customer = order.place().get();
    Place from = route.at((double) flight.launch());
    Place to = route.at((double) flight.rendezvous());
    Travel travel = new Travel(day, customer);
    RecomputedFlight real =
        RecomputedFlight.of(
            day.aircraft(),
            order,
            flight.launch(),
            flight.rendezvous(),
            travel.seconds(Travel.Way.OUT, from),
            travel.seconds(Travel.Way.BACK, to));
    if (real.late() > 0) {
      fault.accept(
          "misses the truck by "
              + seconds(real.late())
              + " at "
              + route.clock.spell(flight.rendezvous()));
    }
    double afterWindow = real.loaded() - (rules.closes(order) - (double) flight.launch());
    if (afterWindow > 0) {
      fault.accept(
          "begins its handover "
              + seconds(afterWindow)
              + " after its window ends"
              + (day.conditions().delayMargin() > 0
                  ? ", if the truck uses up its delay margin"
                  : ""));
    }
    intrusion(customer, from).ifPresent(where -> fault.accept(where + " on its way out"));
    intrusion(customer, to).ifPresent(where -> fault.accept(where + " on its way back"));
    compare(
        flight, real, Map.of("launchPlace", from, "orderPlace", customer, "rendezvousPlace", to));
    return Optional.of(real.wattHours());
  }

  private Optional<String> intrusion(Place customer, Place truck) {
    return rules
        .airspace()
        .intrusion(customer, truck)
        .map(
            found ->
                "flies "
                    + (long)
                        Math.ceil(found.share().getAsDouble() * Geodesy.metres(truck, customer))
                    + " m in zone "
                    + Text.quote(found.zone().zone().name()));
  }

  private void compare(StatedFlight flight, RecomputedFlight real, Map<String, Place> places) {
    List<String> wrong = new ArrayList<>();
    long handover = flight.launch() + (long) Math.ceil(real.loaded());
    flight
        .energy()
        .filter(stated -> stated.compareTo(real.wattHours()) != 0)
        .ifPresent(
            stated ->
                wrong.add(
                    "takes " + Text.number(real.wattHours()) + " Wh, not " + Text.number(stated)));
    flight
        .handover()
        .filter(stated -> stated.compareTo(BigDecimal.valueOf(handover)) != 0)
        .ifPresent(
            stated ->
                wrong.add("has its handover at " + handover + ", not " + Text.number(stated)));
    Map<String, Long> times =
        Map.of(
            "launchTime",
            flight.launch(),
            "handoverTime",
            handover,
            "rendezvousTime",
            flight.rendezvous());
    new TreeMap<>(flight.times())
        .forEach(
            (key, stated) -> {
              String spelt = Trajectory.of(rules.day()).clock.spell(requireNonNull(times.get(key)));
              if (!spelt.equals(stated)) {
                wrong.add("has the " + key + " " + spelt + ", not " + Text.quote(stated));
              }
            });
    new TreeMap<>(flight.places())
        .forEach(
            (key, stated) -> {
              double metres = Geodesy.metres(stated, requireNonNull(places.get(key)));
              if (!(metres <= PLACE_METRES)) {
                wrong.add(
                    "has its " + key + " " + Math.round(metres) + " m from where the plan says");
              }
            });
    if (!wrong.isEmpty()) {
      findings.violation(Subject.TOTALS, name(flight) + " " + String.join("; it ", wrong));
    }
  }

  /** Rounded up, so that a miss never shows as 0. */
  private static String seconds(double seconds) {
    return Text.number(BigDecimal.valueOf(seconds).setScale(1, RoundingMode.CEILING)) + " s";
  }
}
