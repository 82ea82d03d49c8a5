package org.mdsp.route.internal.bounds;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The Lagrangian bound as a smooth function of the prices, with {@link SoftPaths} in place of the
 * longest paths. As the temperature falls, the function tends to the bound.
 *
 * <p>A point holds the price of each of the objective's orders, then that of energy, and then that
 * of each block of the pad. A price that must not be negative has no constraint here; its cost
 * levels off just below 0 instead.
 */
final class SmoothedDual implements Lbfgs.Differentiable {
  private final Objective objective;
  private final BitSet enforced;
  private final FlightNetwork network;
  private final SoftPaths paths;
  private final double temperature;
  private final double usualEnergy;

  /** A point's prices are stretched by these factors, to be about as stiff as an order's. */
  private final double energyScale;

  private final double padScale;

  /** The position of the energy's price in a point. */
  private final int energyAt;

  SmoothedDual(Objective objective, BitSet enforced, FlightNetwork network, double temperature) {
    this.objective = objective;
    this.enforced = enforced;
    this.network = network;
    this.temperature = temperature;
    paths = new SoftPaths(network, temperature);
    usualEnergy = objective.usualEnergy();
    energyAt = objective.orders.length;
    energyScale = usualEnergy * Math.sqrt(objective.orders.length);
    padScale = objective.padBlocks.length;
  }

  double[] point(DayPrices prices) {
    return Doubles.concat(
        Arrays.stream(objective.orders).mapToDouble(order -> prices.ofOrder()[order]).toArray(),
        new double[] {prices.ofEnergy() * energyScale},
        Arrays.stream(prices.ofPad()).map(price -> price * padScale).toArray());
  }

  /** The prices of a point, raised to 0 where they must not be negative. */
  DayPrices prices(double[] point) {
    double[] raised = point.clone();
    Arrays.setAll(raised, k -> isFree(k) ? point[k] : Math.max(0, point[k]));
    return pricesAsTheyAre(raised);
  }

  private DayPrices pricesAsTheyAre(double[] point) {
    double[] ofOrder = new double[objective.reward.length];
    for (int k = 0; k < energyAt; k++) {
      ofOrder[objective.orders[k]] = point[k];
    }
    return new DayPrices(
        ofOrder,
        point[energyAt] / energyScale,
        Arrays.stream(point, energyAt + 1, point.length).map(price -> price / padScale).toArray());
  }

  private boolean isFree(int k) {
    return k < energyAt && enforced.get(objective.orders[k]);
  }

  @Override
  public double valueAt(double[] point, double[] gradient) {
    DayPrices prices = pricesAsTheyAre(point);
    return paths.solve(network.weights(prices))
        + ofOrders(point, gradient)
        + (objective.limitsEnergy() ? ofEnergy(prices.ofEnergy(), gradient) : 0)
        + (objective.pricesPad() ? ofPad(prices.ofPad(), gradient) : 0);
  }

  /** Each of these three returns one term of the bound, and sets its part of the gradient. */
  private double ofOrders(double[] point, double[] gradient) {
    double[] flown = new double[objective.reward.length];
    for (int node = 0; node < network.size; node++) {
      if (network.order[node] != FlightNetwork.LANDING) {
        flown[network.order[node]] += paths.arriving[node] * paths.chance[node];
      }
    }
    double value = 0;
    for (int k = 0; k < energyAt; k++) {
      value += isFree(k) ? point[k] : ramp(point[k], temperature);
      gradient[k] = (isFree(k) ? 1 : slope(point[k], temperature)) - flown[objective.orders[k]];
    }
    return value;
  }

  private double ofEnergy(double price, double[] gradient) {
    double used = 0;
    for (int node = 0; node < network.size; node++) {
      double chance = paths.chance[node];
      used +=
          paths.arriving[node]
              * (chance * (double) network.energy[node] + (1 - chance) * network.hovering(node));
    }
    double capacity = objective.totalEnergy();
    double width = temperature / usualEnergy * Math.max(1, capacity / usualEnergy / energyAt);
    gradient[energyAt] = (capacity * slope(price, width) - used) / energyScale;
    return capacity * ramp(price, width);
  }

  private double ofPad(double[] prices, double[] gradient) {
    double[] growth = new double[objective.candidates.seconds];
    for (int node = 0; node < network.size; node++) {
      double taking = paths.arriving[node] * paths.chance[node];
      growth[network.padFrom(node)] += taking;
      growth[network.padTo(node)] -= taking;
    }
    double[] used = objective.padBlocks.used(growth);
    double width = temperature / padScale;
    double value = 0;
    for (int block = 0; block < prices.length; block++) {
      int capacity = objective.padBlocks.seconds(block);
      value += capacity * ramp(prices[block], width);
      gradient[energyAt + 1 + block] =
          (capacity * slope(prices[block], width) - used[block]) / padScale;
    }
    return value;
  }

  /** The price itself from 0 on, and constant below minus the width, with a parabola between. */
  private static double ramp(double price, double width) {
    double bent = Math.max(-width, price);
    return price >= 0 ? price : bent + bent * bent / (2 * width);
  }

  private static double slope(double price, double width) {
    return Doubles.constrainToRange(1 + price / width, 0, 1);
  }
}
