package org.mdsp.route.internal.checking;

import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdsp.route.Aircraft;
import org.mdsp.route.Day;
import org.mdsp.route.Order;
import org.mdsp.route.Place;

/**
 * For each launch second, the flight of one order that is back first. Seconds count from the
 * route's start. Quick lower estimates rule out most flights, and the rest are worked out exactly.
 */
final class EarliestFlights {
  /** Whether a flight that is back at this second for this energy would still be of use. */
  interface Wanted {
    /** If it is false, it must also be false for any later second and more energy. */
    boolean test(int rendezvous, long energy);
  }

  record Found(int rendezvous, long energy) {}

  private final Aircraft aircraft;
  private final Travel travel;
  private final long start;
  private final TruckPath truck;
  private final BitSet meetings;
  private final Predicate<Place> legIsBlocked;
  private final Order order;
  private final Place customer;
  private final double[] point;
  private final double kg;
  private final boolean inZone;
  private final BitSet tested = new BitSet();
  private final BitSet blocked = new BitSet();

  EarliestFlights(Day day, TruckPath truck, MeetingTimes meetings, Airspace airspace, Order order) {
    this.truck = truck;
    this.meetings = meetings.allowed;

    this.order = order;
    aircraft = day.aircraft();
    travel = new Travel(aircraft);
    start = day.route().start();
    customer = order.place().orElseThrow();
    point = TruckPath.inSpace(customer);
    kg = order.weight().doubleValue();
    legIsBlocked = airspace.blockedFrom(customer);
    inZone = airspace.intrusion(customer, customer).isPresent();
  }

  boolean hasAny(Wanted wanted) {
    return IntStream.range(0, inZone ? 0 : truck.seconds)
        .anyMatch(launch -> from(launch, wanted) != null);
  }

  /** The flight from this second, or null if there is none or it is not wanted. */
  @Nullable Found from(int launch, Wanted wanted) {
    if (inZone || !meetings.get(launch)) {
      return null;
    }
    double closes = order.windowEnd() - (double) (start + launch);
    double loaded =
        RecomputedFlight.loadedSeconds(
            order, start + launch, travel.secondsAtLeast(truck.points[launch], point));
    double leaves = loaded + aircraft.handoverSeconds();
    if (loaded > closes || launch + leaves > truck.seconds) {
      return null;
    }
    double out = Double.NaN;
    int back = launch + (int) Math.max(1, leaves + aircraft.verticalSeconds());
    while ((back = meetings.nextSetBit(back)) >= 0
        && wanted.test(back, RecomputedFlight.energy(aircraft, kg, loaded, back - launch))) {
      double late = leaves + travel.secondsAtLeast(point, truck.points[back]) - (back - launch);
      if (late > 0) {
        back = truck.nextChance(back, late);
      } else if (isBlocked(launch)) {
        return null;
      } else if (isBlocked(back)) {
        back = blocked.nextClearBit(back);
      } else {
        out = Double.isNaN(out) ? travel.seconds(truck.places[launch], customer) : out;
        RecomputedFlight real =
            RecomputedFlight.of(
                aircraft,
                order,
                start + launch,
                start + back,
                out,
                travel.seconds(customer, truck.places[back]));
        if (real.loaded() > closes || !wanted.test(back, real.energy())) {
          return null;
        } else if (real.late() <= 0) {
          return new Found(back, real.energy());
        }
        back++;
      }
    }
    return null;
  }

  private boolean isBlocked(int second) {
    if (!tested.get(second)) {
      tested.set(second);
      blocked.set(second, legIsBlocked.test(truck.places[second]));
    }
    return blocked.get(second);
  }
}
