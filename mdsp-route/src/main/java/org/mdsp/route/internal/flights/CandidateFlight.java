package org.mdsp.route.internal.flights;

import java.util.Comparator;

/**
 * A flight that an order could have.
 *
 * @param order the order's position in the day
 * @param ready when the drone and the battery may leave again: the rendezvous plus the turnaround
 * @param lane which of the drones that may fly has it, where they are told apart; otherwise 0
 */
public record CandidateFlight(int order, int launch, int ready, long energy, int lane) {
  public static final Comparator<CandidateFlight> BY_LAUNCH =
      Comparator.comparingInt(CandidateFlight::launch);

  public CandidateFlight(int order, int launch, int ready, long energy) {
    this(order, launch, ready, energy, 0);
  }

  /** How long it keeps its drone, the turnaround included. */
  public int seconds() {
    return ready - launch;
  }

  /** The same flight at another launch of its {@link FlightRun}. */
  public CandidateFlight shiftedTo(int otherLaunch) {
    return new CandidateFlight(order, otherLaunch, otherLaunch + seconds(), energy, lane);
  }

  public CandidateFlight inLane(int other) {
    return other == lane ? this : new CandidateFlight(order, launch, ready, energy, other);
  }
}
