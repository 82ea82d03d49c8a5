package org.mdsp.route.internal.flights;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Searches the launch seconds of one order by branch and bound. It halves the route's time, and
 * passes over each part whose optimistic flight is too dear.
 */
record LaunchSearch(TruckPositions truck, FlightGenerator flights) {
  /** A part with no more launches than this is tried launch by launch. */
  private static final int LEAF = 16;

  private static final int NEAREST_OFFSET = 16;
  private static final int FURTHEST_OFFSET = 600;

  /** Any flight that takes no more than this energy. */
  Optional<CandidateFlight> anyWithin(long energy) {
    return Optional.ofNullable(cheapest(0, truck.size - 1, energy, true));
  }

  Optional<CandidateFlight> cheapest() {
    Optional<CandidateFlight> known = nearApproach();
    long most = known.map(flight -> flight.energy() - 1).orElse(Long.MAX_VALUE);
    return Optional.ofNullable(cheapest(0, truck.size - 1, most, false)).or(() -> known);
  }

  /**
   * The cheapest flight around where the truck comes nearest. It is seldom far from the cheapest of
   * all.
   */
  Optional<CandidateFlight> nearApproach() {
    int nearest = flights.nearestSecond();
    int reach = flights.ideal().seconds();
    return Optional.ofNullable(
        cheapest(
            Math.max(0, nearest - 2 * reach),
            Math.min(truck.size - 1, nearest + reach),
            Long.MAX_VALUE,
            false));
  }

  private @Nullable CandidateFlight cheapest(int first, int last, long most, boolean anyWillDo) {
    CandidateFlight best = null;
    if (last - first < LEAF) {
      for (int launch = first; launch <= last; launch++) {
        CandidateFlight flight = flights.leavingAt(launch);
        if (flight != null && flight.energy() <= (best == null ? most : best.energy() - 1)) {
          best = flight;
        }
      }
      return best;
    }
    int middle = (first + last) >>> 1;
    CandidateFlight early = flights.optimistic(first, middle, most);
    CandidateFlight late = flights.optimistic(middle + 1, last, most);
    boolean earlyFirst = late == null || (early != null && early.energy() <= late.energy());
    for (boolean isEarly : new boolean[] {earlyFirst, !earlyFirst}) {
      CandidateFlight optimistic = isEarly ? early : late;
      long limit = best == null ? most : best.energy() - 1;
      if (optimistic != null && optimistic.energy() <= limit && !(anyWillDo && best != null)) {
        CandidateFlight found =
            cheapest(isEarly ? first : middle + 1, isEarly ? middle : last, limit, anyWillDo);
        best = found == null ? best : found;
      }
    }
    return best;
  }

  /**
   * The cheapest flight and a sample of the others that fit the battery, in time order.
   *
   * @param spacing the seconds between launches that cost about as little as the cheapest. Dearer
   *     ones lie further apart. With 0, every second is taken.
   */
  List<FlightRun> sample(CandidateFlight cheapest, long battery, double spacing) {
    List<FlightRun> found = new ArrayList<>();
    sample(0, truck.size - 1, cheapest.energy(), battery, spacing, found);
    found.add(flights.runFrom(cheapest));
    // However wide the spacing, there is some choice around the cheapest.
    for (int offset = NEAREST_OFFSET; offset < Math.min(spacing, FURTHEST_OFFSET); offset *= 2) {
      add(cheapest.launch() - offset, battery, found);
      add(cheapest.launch() + offset, battery, found);
    }
    // A flight that another dominates may still be the only one for which the pad is free.
    return truck.pad.takesTime() ? Dominance.distinct(found) : Dominance.undominated(found);
  }

  private void sample(
      int from, int last, long least, long battery, double spacing, List<FlightRun> found) {
    int first =
        found.isEmpty() ? from : Math.max(from, found.get(found.size() - 1).lastLaunch() + 1);
    CandidateFlight optimistic = first > last ? null : flights.optimistic(first, last, battery);
    if (optimistic == null) {
      return;
    }
    double ratio = Math.max(1, (double) optimistic.energy() / (double) (least + 1));
    int step = (int) Math.max(1, Math.min(truck.size, spacing * ratio * ratio * ratio));
    if (last - first >= Math.max(4 * LEAF, 4 * step)) {
      int middle = (first + last) >>> 1;
      sample(first, middle, least, battery, spacing, found);
      sample(middle + 1, last, least, battery, spacing, found);
      return;
    }
    for (int launch = truck.launches.next(first); launch <= last; ) {
      int done = add(launch, battery, found);
      // The last second of a stop is often the best, so no step jumps over it.
      launch =
          truck.launches.next(Math.min(done + step, Math.max(done + 1, truck.launches.last(done))));
    }
  }

  /** Adds the run from this launch, if there is one, and returns the last launch that it covers. */
  private int add(int launch, long battery, List<FlightRun> found) {
    CandidateFlight flight = launch >= 0 && launch < truck.size ? flights.leavingAt(launch) : null;
    if (flight == null || flight.energy() > battery) {
      return launch;
    }
    FlightRun run = flights.runFrom(flight);
    found.add(run);
    return run.lastLaunch();
  }
}
