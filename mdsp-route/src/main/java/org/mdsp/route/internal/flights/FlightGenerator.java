package org.mdsp.route.internal.flights;

import com.google.common.primitives.Doubles;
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

  /** The nearest approach is sought to within so many seconds of flight. */
  private static final double NEAREST_TOLERANCE = 0.5;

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

  /** No leg is shorter than this. */
  private final double shortestLeg;

  /** The shortest leg that was found, and its second. */
  private double nearest = Double.POSITIVE_INFINITY;

  private int nearestSecond;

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
    shortestLeg =
        Math.max(
            legs.shortest(),
            seekNearest(0, truck.size - 1, eitherWay(0), eitherWay(truck.size - 1)));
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

  /** The flight, with those after it that leave and meet the truck at the same standstill. */
  public FlightRun runFrom(CandidateFlight flight) {
    int launch = flight.launch();
    int slack = truck.standsUntil(launch) - (flight.ready() - turnaround);
    if (slack <= 0 || opens - launch > legs.atLeast(truck.point(launch), target)) {
      // A drone that hovers for the window has a shorter flight with each second that it waits.
      return new FlightRun(flight, 0);
    }
    double beforeClosing =
        closes - launch - legs.atMost(truck.point(launch), target) - ROUNDING_SECONDS;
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
    double seconds = Math.ceil(model.leastSeconds(shortestLeg, shortestLeg));
    int whole = (int) Math.min(truck.size, seconds);
    return new CandidateFlight(order, 0, whole + turnaround, model.energy(shortestLeg, seconds));
  }

  /** A second at which the truck comes about as near to the customer as it ever does. */
  int nearestSecond() {
    return nearestSecond;
  }

  /**
   * Looks for a shorter leg between two seconds, whose own legs are given, and returns a lower
   * bound on all there.
   */
  private double seekNearest(int first, int last, double atFirst, double atLast) {
    if (Math.min(atFirst, atLast) < nearest) {
      nearest = Math.min(atFirst, atLast);
      nearestSecond = atFirst <= atLast ? first : last;
    }
    double least = (atFirst + atLast - truck.mostChange(first, last)) / 2 - ROUNDING_SECONDS;
    if (last - first <= 1) {
      return Math.min(atFirst, atLast);
    } else if (least >= nearest - NEAREST_TOLERANCE) {
      return least;
    }
    int middle = (first + last) >>> 1;
    double atMiddle = eitherWay(middle);
    return atFirst <= atLast
        ? Math.min(
            seekNearest(first, middle, atFirst, atMiddle),
            seekNearest(middle, last, atMiddle, atLast))
        : Math.min(
            seekNearest(middle, last, atMiddle, atLast),
            seekNearest(first, middle, atFirst, atMiddle));
  }

  private double eitherWay(int second) {
    return Math.min(
        legs.atLeast(truck.point(second), target), legs.atLeast(target, truck.point(second)));
  }

  /**
   * A flight that is no worse than any that leaves between two seconds: it leaves no earlier, is
   * ready no later and takes no more energy. It is null only if there is none within the energy.
   */
  public @Nullable CandidateFlight optimistic(int from, int last, long mostEnergy) {
    int first = truck.nextOpen(from);
    if (forbidden || first > last) {
      return null;
    }
    double out =
        Math.max(
            shortestLeg,
            (legs.atLeast(truck.point(first), target)
                        + legs.atLeast(truck.point(last), target)
                        - truck.mostChange(first, last))
                    / 2
                - ROUNDING_SECONDS);
    double loaded = loaded(last, out);
    double seconds = Math.ceil(model.leastSeconds(loaded, shortestLeg));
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
