package org.mdsp.route.internal.bounds;

import java.util.Arrays;

/**
 * The drones' longest paths through a network, each replaced by the log-sum-exp of all paths at a
 * temperature. One backward pass gives that value, and one forward pass how often each node is
 * taken.
 */
final class SoftPaths {
  /** A path that is worse by so many temperatures has no weight worth computing. */
  private static final double NEGLIGIBLE = 25;

  /** Above this a weight is moved into its base, so that it cannot overflow. */
  private static final double HEAVIEST = 1e6;

  /** Dropping a smaller flow keeps the arithmetic clear of slow subnormal numbers. */
  private static final double LEAST_FLOW = 1e-12;

  /** How many drones are expected to come to each node, and the chance that one then takes it. */
  final double[] arriving;

  final double[] chance;

  private final FlightNetwork network;
  private final double temperature;

  /** The paths from each node on have the log-sum-exp base + temperature × log(weight). */
  private final double[] base;

  private final double[] weight;

  SoftPaths(FlightNetwork network, double temperature) {
    this.network = network;
    this.temperature = temperature;
    base = new double[network.size + 2];
    weight = new double[network.size + 2];
    chance = new double[network.size];
    arriving = new double[network.size + 2];
    base[network.size + 1] = FlightNetwork.NEVER;
    weight[network.size] = 1;
    weight[network.size + 1] = 1;
  }

  /** Returns what the drones earn together, and sets {@link #arriving} and {@link #chance}. */
  double solve(FlightNetwork.Weights weights) {
    backward(weights.take(), weights.pass());
    Arrays.fill(arriving, 0);
    double earned = 0;
    for (int start : network.starts) {
      earned += base[start] + temperature * StrictMath.log(weight[start]);
      arriving[start]++;
    }
    for (int node = 0; node < network.size; node++) {
      if (arriving[node] > LEAST_FLOW) {
        double taking = arriving[node] * chance[node];
        arriving[network.taken[node]] += taking;
        arriving[network.passed[node]] += arriving[node] - taking;
      }
    }
    return earned;
  }

  private void backward(double[] take, double[] pass) {
    double coldness = 1 / temperature;
    for (int node = network.size - 1; node >= 0; node--) {
      double bestBase = base[network.passed[node]] - pass[node];
      double bestWeight = weight[network.passed[node]];
      double takenBase = take[node] + base[network.taken[node]];
      double takenWeight = weight[network.taken[node]];
      double lead = (takenBase - bestBase) * coldness;
      if (lead > 0) {
        bestWeight = lead > 2 * NEGLIGIBLE ? 0 : bestWeight * StrictMath.exp(-lead);
        bestBase = takenBase;
      } else {
        takenWeight = lead < -NEGLIGIBLE ? 0 : takenWeight * StrictMath.exp(lead);
      }
      bestWeight += takenWeight;
      chance[node] = takenWeight / bestWeight;
      if (bestWeight > HEAVIEST) {
        bestBase += temperature * StrictMath.log(bestWeight);
        bestWeight = 1;
      }
      base[node] = bestBase;
      weight[node] = bestWeight;
    }
  }
}
