package org.mdsp.route.internal.checking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mdsp.io.internal.Text;
import org.mdsp.route.Day;
import org.mdsp.route.internal.world.Fleet;

/**
 * Holds a plan's flights together against the pad, the drones and the batteries that the truck
 * carries.
 */
record FleetCheck(Day day, List<String> violations) {
  /** The energies are in Wh. A flight that could not be worked out has none. */
  void check(List<StatedFlight> flights, Map<StatedFlight, BigDecimal> energies) {
    Fleet fleet = Fleet.of(day);
    checkPad(flights);
    Map<Integer, List<StatedFlight>> byDrone = grouped(flights, StatedFlight::drone);
    byDrone.forEach(
        (drone, own) -> {
          if (drone > day.drones()) {
            violations.add(
                FlightCheck.name(own.get(0))
                    + " is given to drone "
                    + drone
                    + ", but the truck carries "
                    + day.drones());
          }
          long early = fleet.firstFree(drone - 1) - own.get(0).launch();
          // A launch before the route starts has been reported already.
          if (early > 0 && own.get(0).launch() >= day.route().start()) {
            violations.add(
                FlightCheck.name(own.get(0))
                    + " launches "
                    + early
                    + " s before drone "
                    + drone
                    + " is free");
          }
          checkTurnarounds("drone " + drone, own, (before, next) -> true);
        });
    if (fleet.batteries().isEmpty()) {
      flights.forEach(
          flight ->
              checkEnergy(
                  FlightCheck.name(flight) + " takes ",
                  List.of(flight),
                  energies,
                  fleet.fullEnergy()));
      return;
    }
    grouped(flights, StatedFlight::battery)
        .forEach(
            (battery, own) -> {
              if (battery > fleet.batteries().getAsLong()) {
                violations.add(
                    FlightCheck.name(own.get(0))
                        + " uses battery "
                        + battery
                        + ", but the truck carries "
                        + fleet.batteries().getAsLong());
              }
              // An overlap on one drone has been reported already.
              checkTurnarounds(
                  "battery " + battery, own, (before, next) -> before.drone() != next.drone());
              String ids = Text.some(own.stream().map(flight -> Text.quote(flight.id())).toList());
              checkEnergy(
                  "battery " + battery + " flies " + ids + " for ",
                  own,
                  energies,
                  fleet.energyLeft(battery - 1));
            });
  }

  private void checkPad(List<StatedFlight> flights) {
    record Use(StatedFlight flight, String task, long from, long to) {}
    List<Use> uses = new ArrayList<>();
    for (StatedFlight flight : flights) {
      long landed = flight.rendezvous() + day.conditions().padRecovery();
      uses.add(
          new Use(
              flight, "launch", flight.launch() - day.conditions().padLaunch(), flight.launch()));
      uses.add(new Use(flight, "recovery", flight.rendezvous(), landed));
    }
    uses.removeIf(use -> use.from == use.to);
    uses.sort(Comparator.comparingLong(Use::from));
    Use longest = null;
    for (Use use : uses) {
      if (longest != null && use.from < longest.to) {
        violations.add(
            "%s needs the pad for its %s %s s before the %s of %s ends"
                .formatted(
                    FlightCheck.name(use.flight),
                    use.task,
                    longest.to - use.from,
                    longest.task,
                    Text.quote(longest.flight.id())));
      }
      longest = longest == null || use.to > longest.to ? use : longest;
    }
  }

  private static Map<Integer, List<StatedFlight>> grouped(
      List<StatedFlight> flights, Function<StatedFlight, Integer> number) {
    return flights.stream()
        .sorted(Comparator.comparingLong(StatedFlight::launch))
        .collect(Collectors.groupingBy(number, TreeMap::new, Collectors.toList()));
  }

  private void checkTurnarounds(
      String owner, List<StatedFlight> own, BiPredicate<StatedFlight, StatedFlight> counts) {
    for (int k = 1; k < own.size(); k++) {
      StatedFlight before = own.get(k - 1);
      BigDecimal early =
          Fleet.of(day)
              .turnaround()
              .add(BigDecimal.valueOf(before.rendezvous() - own.get(k).launch()));
      if (early.signum() > 0 && counts.test(before, own.get(k))) {
        violations.add(
            FlightCheck.name(own.get(k))
                + " launches "
                + Text.number(early)
                + " s before "
                + owner
                + " is ready after "
                + Text.quote(before.id()));
      }
    }
  }

  private void checkEnergy(
      String lead,
      List<StatedFlight> own,
      Map<StatedFlight, BigDecimal> energies,
      BigDecimal usable) {
    BigDecimal used =
        own.stream()
            .map(flight -> energies.getOrDefault(flight, BigDecimal.ZERO))
            .reduce(BigDecimal.ZERO, BigDecimal::add);

    if (used.compareTo(usable) > 0) {
      violations.add(
          lead
              + Text.number(used)
              + " Wh, which is "
              + Text.number(used.subtract(usable))
              + " more than the "
              + Text.number(usable)
              + " that a battery may give");
    }
  }
}
