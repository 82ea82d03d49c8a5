package org.mdsp.route.internal.flights;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Drops the flights of an order that another one makes needless. */
final class Dominance {
  private Dominance() {}

  /**
   * Those runs of one order that no other dominates, by launch, and with no launch in two of them.
   * A flight is dominated by one that leaves no earlier, is ready no later and takes no more
   * energy. A later launch is not always cheaper, since the truck may have driven away from the
   * customer.
   */
  static List<FlightRun> undominated(List<FlightRun> runs) {
    List<FlightRun> sorted = new ArrayList<>(runs);
    sorted.sort(Comparator.comparing(FlightRun::first, CandidateFlight.BY_LAUNCH));
    List<FlightRun> kept = new ArrayList<>();
    for (FlightRun run : sorted) {
      if (kept.isEmpty() || kept.get(kept.size() - 1).lastLaunch() < run.first().launch()) {
        while (!kept.isEmpty() && dominates(run.first(), kept.get(kept.size() - 1).first())) {
          kept.remove(kept.size() - 1);
        }
        kept.add(run);
      }
    }
    return kept;
  }

  private static boolean dominates(CandidateFlight later, CandidateFlight earlier) {
    return later.ready() <= earlier.ready() && later.energy() <= earlier.energy();
  }
}
