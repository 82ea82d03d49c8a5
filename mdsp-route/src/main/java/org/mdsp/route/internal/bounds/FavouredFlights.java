package org.mdsp.route.internal.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Picks the flights that prices favour: those of low reduced cost. */
final class FavouredFlights {
  private FavouredFlights() {}

  /**
   * The nodes of the flights whose reduced cost is within reach, and each order's best. If they are
   * more than about so many, each order keeps only every second, third or so.
   */
  static BitSet of(
      FlightNetwork network, Objective objective, DayPrices prices, double reach, int most) {
    double[] cost = network.reducedCosts(prices);
    int[] flights =
        IntStream.range(0, network.size)
            .filter(node -> network.order[node] != FlightNetwork.LANDING)
            .toArray();
    int[] best = new int[objective.reward.length];
    Arrays.fill(best, -1);
    for (int flight : flights) {
      int order = network.order[flight];
      if (best[order] < 0 || cost[flight] < cost[best[order]]) {
        best[order] = flight;
      }
    }
    BitSet kept = new BitSet();
    double[] limit = new double[best.length];
    Arrays.fill(limit, Double.NEGATIVE_INFINITY);
    for (int order : objective.orders) {
      kept.set(best[order]);
      // A required order needs a choice of flights, however little the prices like it.
      limit[order] = reach + (objective.required[order] ? cost[best[order]] : 0);
    }
    // A flight counts for less the dearer it is, and is kept whenever its order's count passes 1.
    double total = 0;
    for (int flight : flights) {
      total += merit(limit[network.order[flight]] - cost[flight], reach);
    }
    double density = most / total;
    double[] count = new double[best.length];
    for (int flight : flights) {
      int order = network.order[flight];
      count[order] += Math.min(1, density * merit(limit[order] - cost[flight], reach));
      if (count[order] >= 1) {
        count[order]--;
        kept.set(flight);
      }
    }
    return kept;
  }

  /** It is 1 for a flight of no reduced cost, falls steeply from there, and is 0 out of reach. */
  private static double merit(double room, double reach) {
    if (room < 0) {
      return 0;
    }
    double dearness = 1 + 6 * (1 - room / reach);
    return 1 / (dearness * dearness);
  }
}
