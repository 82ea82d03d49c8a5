package org.mdsp.route.internal.flights;

import java.util.Comparator;

/**
 * A flight that an order could have.
 *
 * @param order the order's position in the day
 * @param ready when the drone and the battery may leave again: the rendezvous plus the turnaround
 */
public record CandidateFlight(int order, int launch, int ready, long energy) {
  public static final Comparator<CandidateFlight> BY_LAUNCH =
      Comparator.comparingInt(CandidateFlight::launch);

  /** How long it keeps its drone, the turnaround included. */
  public int seconds() {
    return ready - launch;
  }

  /** The same flight at another launch of its {@link FlightRun}. */
  public CandidateFlight shiftedTo(int otherLaunch) {
    return new CandidateFlight(order, otherLaunch, otherLaunch + seconds(), energy);
  }
}
