package org.mdsp.route.internal.flights;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Drops the flights of an order that another one makes needless. */
final class Dominance {
  private Dominance() {}

  /** The runs of one order by launch, with no launch in two of them. */
  static List<FlightRun> distinct(List<FlightRun> runs) {
    List<FlightRun> sorted = new ArrayList<>(runs);
    sorted.sort(Comparator.comparing(FlightRun::first, CandidateFlight.BY_LAUNCH));
    List<FlightRun> kept = new ArrayList<>();
    for (FlightRun run : sorted) {
      if (kept.isEmpty() || kept.get(kept.size() - 1).lastLaunch() < run.first().launch()) {
        kept.add(run);
      }
    }
    return kept;
  }

  /**
   * Those of the {@link #distinct} runs that no other dominates. A flight is dominated by one that
   * leaves no earlier, is ready no later and takes no more energy. A later launch is not always
   * cheaper, since the truck may have driven away from the customer.
   */
  static List<FlightRun> undominated(List<FlightRun> runs) {
    List<FlightRun> kept = new ArrayList<>();
    for (FlightRun run : distinct(runs)) {
      while (!kept.isEmpty() && dominates(run.first(), kept.get(kept.size() - 1).first())) {
        kept.remove(kept.size() - 1);
      }
      kept.add(run);
    }
    return kept;
  }

  private static boolean dominates(CandidateFlight later, CandidateFlight earlier) {
    return later.ready() <= earlier.ready() && later.energy() <= earlier.energy();
  }
}
