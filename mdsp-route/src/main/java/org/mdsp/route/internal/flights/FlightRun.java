package org.mdsp.route.internal.flights;

/**
 * Flights of one order that differ only by a shift in time, as they do beside a standing truck. The
 * first is the earliest, and each second of slack gives one more.
 */
public record FlightRun(CandidateFlight first, int slack) {
  public int lastLaunch() {
    return first.launch() + slack;
  }
}
