package org.mdsp.route.internal.flights;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

/** Drops the flights of an order that another one makes needless. */
public final class Dominance {
  private Dominance() {}

  /**
   * Those flights of one order that no other dominates, by launch. A flight is dominated by one
   * that leaves no earlier, is ready no later and takes no more energy. A later launch is not
   * always cheaper, since the truck may have driven away from the customer meanwhile.
   */
  public static List<CandidateFlight> undominated(List<CandidateFlight> flights) {
    List<CandidateFlight> kept = new ArrayList<>();
    for (CandidateFlight flight :
        ImmutableList.sortedCopyOf(CandidateFlight.BY_LAUNCH, flights).reverse()) {
      CandidateFlight later = Iterables.getLast(kept, null);
      if (later == null || flight.ready() < later.ready() || flight.energy() < later.energy()) {
        kept.add(flight);
      }
    }
    return Lists.reverse(kept);
  }
}
