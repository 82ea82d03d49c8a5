package org.mdsp.route.internal.flights;

import java.util.ArrayList;
import java.util.List;

/**
 * Some flights of each flyable order, by the order's position and in time order. Prices and plans
 * are sought among them.
 */
public record FlightSample(List<List<FlightRun>> runs, int seconds) {
  /**
   * The flights of some orders, for a network, which needs each launch apart. A long run gives
   * evenly spaced ones, so that the runs of one order give about so many in all.
   */
  public List<CandidateFlight> flights(int[] orders, int shiftsPerOrder) {
    List<CandidateFlight> flights = new ArrayList<>();
    for (int order : orders) {
      int step = 1 + runs.get(order).stream().mapToInt(FlightRun::slack).sum() / shiftsPerOrder;
      for (FlightRun run : runs.get(order)) {
        flights.add(run.first());
        // Different orders start at different seconds, so that together they leave none out.
        for (int shift = 1 + order % step; shift <= run.slack(); shift += step) {
          flights.add(run.first().shiftedTo(run.first().launch() + shift));
        }
      }
    }
    return flights;
  }
}
