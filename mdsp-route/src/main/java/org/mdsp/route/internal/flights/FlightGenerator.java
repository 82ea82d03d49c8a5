package org.mdsp.route.internal.flights;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mdsp.route.Day;

/**
 * Gives the flights of one order. For a given launch the earliest rendezvous is also the cheapest,
 * so there is one flight to consider for each second, unless it must wait for the pad.
 *
 * <p>Every flight is exactly that of the {@link FlightModel} on geodesics. Those are slow, so each
 * decision is first tried with a lower and an upper estimate of the distance, and the geodesic is
 * computed only where the two disagree. Not safe to share between threads.
 */
public final class FlightGenerator {
  private static final double ROUNDING_SECONDS = TruckPositions.ROUNDING_SECONDS;

  private final TruckPositions truck;
  private final FlightModel model;
  private final int order;
  private final int turnaround;

  private final List<FlightRule> rules;
  private final boolean forbidden;
  private final double opens;
  private final double closes;

  /** The seconds whose legs were put to the rules, and those of them that were refused. */
  private final BitSet asked = new BitSet();

  private final BitSet refused = new BitSet();

  /** A drone that leaves the customer no earlier than the last one cannot be back any earlier. */
  private double lastLeaving = Double.POSITIVE_INFINITY;

  private int lastReturn;

  /** Where each leg is shortest. They are sought only when they are needed. */
  private final Supplier<NearestApproach> nearestOut;

  private final Supplier<NearestApproach> nearestBack;

  FlightGenerator(Day day, TruckPositions truck, int order, List<FlightRule> rules) {
    this.truck = truck;
    this.order = order;
    this.rules = rules;
    turnaround = truck.pad.turnaround();
    model = new FlightModel(day, day.orders().get(order));
    nearestOut = Suppliers.memoize(() -> new NearestApproach(truck, model.out));
    nearestBack =
        day.conditions().windSpeed() == 0
            ? nearestOut
            : Suppliers.memoize(() -> new NearestApproach(truck, model.back));
    forbidden = rules.stream().anyMatch(FlightRule::forbidsAll);
    opens =
        rules.stream()
                .mapToDouble(rule -> rule.handover().opens())
                .reduce(Double.NEGATIVE_INFINITY, Math::max)
            - (double) truck.start;
    closes =
        rules.stream()
                .mapToDouble(rule -> rule.handover().closes())
                .reduce(Double.POSITIVE_INFINITY, Math::min)
            - (double) truck.start;
  }

  /** The flight that leaves at this second, or null if there is none. It may exceed the battery. */
  public @Nullable CandidateFlight leavingAt(int launch) {
    return leavingAt(launch, 0);
  }

  /** The same, for a drone that hovers until a second if it is back before. */
  public @Nullable CandidateFlight leavingAt(int launch, int earliestRendezvous) {
    if (forbidden || !truck.launches.has(launch)) {
      return null;
    }
    double low = loaded(launch, model.out.atLeast(truck.point(launch)));
    double high = loaded(launch, model.out.atMost(truck.point(launch)));
    if (low > closes - launch
        || (high > closes - launch && exactlyLoaded(launch) > closes - launch)
        || !allowsLeg(launch)) {
      return null;
    }
    double leaves = leaving(launch, low);
    lastReturn = allowedReturn(leaves, leaves >= lastLeaving ? lastReturn : 0);
    lastLeaving = leaves;
    int back =
        lastReturn >= earliestRendezvous ? lastReturn : allowedReturn(leaves, earliestRendezvous);
    while (back < truck.size && (back <= launch || !isInTime(launch, high, back))) {
      back = allowedReturn(leaves, back + 1);
    }
    if (back >= truck.size) {
      return null;
    }
    long energy = model.energy(low, back - launch);
    if (energy != model.energy(high, back - launch)) {
      energy = model.energy(exactlyLoaded(launch), back - launch);
    }
    return new CandidateFlight(order, launch, back + turnaround, energy);
  }

  /** The flight, with those after it that leave and meet the truck at the same standstill. */
  public FlightRun runFrom(CandidateFlight flight) {
    int launch = flight.launch();
    int slack =
        Math.min(
            truck.standsUntil(launch) - truck.pad.rendezvous(flight),
            truck.launches.last(launch) - launch);
    if (slack <= 0 || opens - launch > model.out.atLeast(truck.point(launch))) {
      // A drone that hovers for the window has a shorter flight with each second that it waits.
      return new FlightRun(flight, 0);
    }
    double beforeClosing =
        closes - launch - model.out.atMost(truck.point(launch)) - ROUNDING_SECONDS;
    return new FlightRun(flight, (int) Doubles.constrainToRange(beforeClosing, 0, slack));
  }

  /** Whether the truck stands at one place from the one second to the other. */
  public boolean stands(int first, int last) {
    return truck.standsUntil(first) >= last;
  }

  /**
   * A flight that is no longer and takes no more energy than any real one: both its legs are as
   * short as where the truck comes nearest. Its times say only how long it is.
   */
  CandidateFlight ideal() {
    double out = nearestOut.get().shortest;
    double seconds = Math.ceil(model.leastSeconds(out, nearestBack.get().shortest));
    int whole = (int) Math.min(truck.size, seconds);
    return new CandidateFlight(order, 0, whole + turnaround, model.energy(out, seconds));
  }

  /** A second at which the truck comes about as near to the customer as it ever does. */
  int nearestSecond() {
    return nearestOut.get().second();
  }

  /**
   * A flight that is no worse than any that leaves between two seconds: it leaves no earlier, is
   * ready no later and takes no more energy. It is null only if there is none within the energy.
   */
  public @Nullable CandidateFlight optimistic(int from, int last, long mostEnergy) {
    int first = truck.launches.next(from);
    if (forbidden || first > last) {
      return null;
    }
    double out =
        Math.max(
            nearestOut.get().shortest,
            truck.leastBetween(
                first,
                last,
                model.out.atLeast(truck.point(first)),
                model.out.atLeast(truck.point(last))));
    double loaded = loaded(last, out);
    double seconds = Math.ceil(model.leastSeconds(loaded, nearestBack.get().shortest));
    if (out > closes - first || model.energy(loaded, seconds) > mostEnergy) {
      return null;
    }
    int back = earliestReturn(leaving(first, loaded(first, out)), first + 1);
    long energy = model.energy(loaded, Math.max(back - last, seconds));
    return back >= truck.size || energy > mostEnergy
        ? null
        : new CandidateFlight(order, last, back + turnaround, energy);
  }

  /** How long the parcel is on board, given the time of the leg out. */
  private double loaded(int launch, double leg) {
    return Math.max(leg, opens - launch);
  }

  private double exactlyLoaded(int launch) {
    return loaded(launch, model.out.exact(truck.at(launch)));
  }

  /** A time just before the handover ends, which is safe as a lower estimate. */
  private double leaving(int launch, double loaded) {
    return launch + model.leastSeconds(loaded, 0) - ROUNDING_SECONDS;
  }

  private boolean isInTime(int launch, double loadedAtMost, int back) {
    return model.leastSeconds(loadedAtMost, model.back.atMost(truck.point(back))) <= back - launch
        || model.leastSeconds(exactlyLoaded(launch), model.back.exact(truck.at(back)))
            <= back - launch;
  }

  /** The same as {@link #earliestReturn}, on a leg that the rules allow. */
  private int allowedReturn(double leaves, int from) {
    int back = earliestReturn(leaves, from);
    while (back < truck.size && !allowsLeg(back)) {
      back = earliestReturn(leaves, refused.nextClearBit(back));
    }
    return back;
  }

  /**
   * The first second from the given one at which, by the lower estimates, a drone that leaves the
   * customer then can be on the truck. It is the size of the route if there is none.
   */
  private int earliestReturn(double leaves, int from) {
    int second = truck.landings.next(Math.max(from, leaves));
    while (second < truck.size) {
      double late = leaves + model.back.atLeast(truck.point(second)) - second;
      if (late <= 0) {
        break;
      }
      second = truck.landings.next(truck.catchUp(second, late));
    }
    return second;
  }

  private boolean allowsLeg(int second) {
    if (rules.isEmpty()) {
      return true;
    } else if (!asked.get(second)) {
      asked.set(second);
      for (FlightRule rule : rules) {
        if (!rule.allowsLeg(second)) {
          refused.set(second);
        }
      }
    }
    return !refused.get(second);
  }
}
