package org.mdsp.route.internal.reading.plans;

import com.google.common.collect.Iterables;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.mdsp.route.Day;
import org.mdsp.route.internal.checking.StatedFlight;
import org.mdsp.route.internal.flights.OrderRules;
import org.mdsp.route.internal.world.Present;

/** Gives each flight of an edited table whose rendezvous is blank the earliest that holds. */
final class BlankRendezvous {
  /** The rendezvous of such a flight until then. */
  static final long BLANK = Long.MIN_VALUE;

  private final Day day;
  private final OrderRules rules;
  private final RangeSet<Long> padTaken = TreeRangeSet.create();

  private BlankRendezvous(Day day, Present present) {
    this.day = day;
    rules = new OrderRules(day, present);
  }

  /** Where no rendezvous holds, the flight gets one that the checker will object to. */
  static List<StatedFlight> filled(Day given, Present present, List<StatedFlight> flights) {
    if (flights.stream().noneMatch(flight -> flight.rendezvous() == BLANK)) {
      return flights;
    }
    BlankRendezvous blanks = new BlankRendezvous(present.applyTo(given), present);
    for (StatedFlight flight : flights) {
      blanks.padTaken.add(
          Range.closedOpen(flight.launch() - given.conditions().padLaunch(), flight.launch()));
      if (flight.rendezvous() != BLANK) {
        blanks.padTaken.add(blanks.recovery(flight.rendezvous()));
      }
    }
    return flights.stream()
        .sorted(Comparator.comparingLong(StatedFlight::launch))
        .map(
            flight ->
                flight.rendezvous() == BLANK
                    ? flight.withRendezvous(blanks.earliest(flight))
                    : flight)
        .toList();
  }

  private Range<Long> recovery(long rendezvous) {
    return Range.closedOpen(rendezvous, rendezvous + day.conditions().padRecovery());
  }

  private long earliest(StatedFlight flight) {
    int order =
        Iterables.indexOf(
            day.orders(), each -> each.id().equals(flight.id()) && each.place().isPresent());
    long rendezvous = Math.max(flight.launch() + 1, day.route().end());
    OptionalLong found =
        order < 0
            ? OptionalLong.empty()
            : rules.earliestRendezvous(order, flight.launch(), flight.launch());
    while (found.isPresent()) {
      rendezvous = found.getAsLong();
      if (!padTaken.intersects(recovery(rendezvous))) {
        break;
      }
      found = rules.earliestRendezvous(order, flight.launch(), rendezvous + 1);
    }
    padTaken.add(recovery(rendezvous));
    return rendezvous;
  }
}
