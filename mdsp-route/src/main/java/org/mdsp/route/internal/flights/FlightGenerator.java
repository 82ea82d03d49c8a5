package org.mdsp.route.internal.flights;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsp.route.Day;
import org.mdsp.route.Order;
import org.mdsp.route.Place;

/**
 * Gives the flights of one order. For a given launch the earliest rendezvous is also the cheapest,
 * so there is one flight to consider for each second.
 *
 * <p>Every flight is exactly that of the {@link FlightModel} on geodesics. Those are slow, so each
 * decision is first tried with a lower and an upper estimate of the distance, and the geodesic is
 * computed only where the two disagree. Not safe to share between threads.
 */
public final class FlightGenerator {
  /** More than the rounding error of any time here. */
  private static final double ROUNDING_SECONDS = 1e-8;

  private final TruckPositions truck;
  private final FlightModel model;
  private final int order;
  private final int turnaround;
  private final Place customer;
  private final LegTimes legs;
  private final LegTimes.Point target;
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

  FlightGenerator(
      Day day, TruckPositions truck, int order, int turnaround, List<FlightRule> rules) {
    Order request = day.orders().get(order);
    this.truck = truck;
    this.order = order;
    this.turnaround = turnaround;
    this.rules = rules;
    model = new FlightModel(day.aircraft(), request);
    legs = new LegTimes(day.aircraft());
    customer = request.place().orElseThrow();
    target = LegTimes.Point.of(customer);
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
    if (forbidden || truck.nextOpen(launch) != launch) {
      return null;
    }
    double low = loaded(launch, legs.atLeast(truck.point(launch), target));
    double high = loaded(launch, legs.atMost(truck.point(launch), target));
    if (low > closes - launch
        || (high > closes - launch && exactlyLoaded(launch) > closes - launch)
        || !allowsLeg(launch)) {
      return null;
    }
    double leaves = leaving(launch, low);
    lastReturn = allowedReturn(leaves, leaves >= lastLeaving ? lastReturn : 0);
    lastLeaving = leaves;
    int back = lastReturn;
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

  /**
   * A flight that is no worse than any that leaves between two seconds: it leaves no earlier, is
   * ready no later and takes no more energy. It is null only if there is none.
   */
  public @Nullable CandidateFlight optimistic(int from, int last) {
    int first = truck.nextOpen(from);
    if (forbidden || first > last) {
      return null;
    }
    double shortestLeg = legs.shortest();
    double out =
        Math.max(
            shortestLeg,
            (legs.atLeast(truck.point(first), target)
                        + legs.atLeast(truck.point(last), target)
                        - truck.mostChange(first, last))
                    / 2
                - ROUNDING_SECONDS);
    int back =
        out > closes - first
            ? truck.size
            : earliestReturn(leaving(first, loaded(first, out)), first + 1);
    if (back >= truck.size) {
      return null;
    }
    double loaded = loaded(last, out);
    double seconds = Math.max(back - last, Math.ceil(model.leastSeconds(loaded, shortestLeg)));
    return new CandidateFlight(order, last, back + turnaround, model.energy(loaded, seconds));
  }

  /** How long the parcel is on board, given the time of the leg out. */
  private double loaded(int launch, double leg) {
    return Math.max(leg, opens - launch);
  }

  private double exactlyLoaded(int launch) {
    return loaded(launch, legs.exact(truck.at(launch), customer));
  }

  /** A time just before the handover ends, which is safe as a lower estimate. */
  private double leaving(int launch, double loaded) {
    return launch + model.leastSeconds(loaded, 0) - ROUNDING_SECONDS;
  }

  private boolean isInTime(int launch, double loadedAtMost, int back) {
    return model.leastSeconds(loadedAtMost, legs.atMost(target, truck.point(back))) <= back - launch
        || model.leastSeconds(exactlyLoaded(launch), legs.exact(customer, truck.at(back)))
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
    int second = truck.nextOpen(Math.max(from, leaves));
    while (second < truck.size) {
      double late = leaves + legs.atLeast(target, truck.point(second)) - second;
      if (late <= 0) {
        break;
      }
      second = truck.nextOpen(truck.catchUp(second, late));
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
