package org.mdsp.route.internal.planning;

import org.mdsp.route.internal.flights.CandidateFlight;

/** A flight of a plan, and what the search takes its time and energy to be worth. */
record PlannedFlight(CandidateFlight flight, double cost) {
  int order() {
    return flight.order();
  }
}
