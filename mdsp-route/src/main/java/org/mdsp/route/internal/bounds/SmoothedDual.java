package org.mdsp.route.internal.bounds;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mdsp.route.internal.flights.FlightNetwork;

/**
 * The Lagrangian bound as a smooth function of the prices. The longest path is replaced by the
 * log-sum-exp of all paths at a temperature, so one backward and one forward pass give the value
 * and the whole gradient. As the temperature falls, the function tends to the bound.
 *
 * <p>A point holds the price of each of the objective's orders, and then that of energy. A price
 * that must not be negative has no constraint here; its cost levels off just below 0 instead.
 */
final class SmoothedDual implements Lbfgs.Differentiable {
  /** A path that is worse by so many temperatures has no weight worth computing. */
  private static final double NEGLIGIBLE = 25;

  /** Above this a weight is moved into its base, so that it cannot overflow. */
  private static final double HEAVIEST = 1e6;

  private final Objective objective;
  private final BitSet enforced;
  private final FlightNetwork network;
  private final double temperature;

  /** The paths from each flight on have the log-sum-exp base + temperature × log(weight). */
  private final double[] base;

  private final double[] weight;

  /** The chance that a drone which has come to a flight flies it. */
  private final double[] chance;

  private final double[] arriving;
  private final double[] rewards;
  private final double usualEnergy;
  private final double energyScale;

  SmoothedDual(Objective objective, BitSet enforced, FlightNetwork network, double temperature) {
    this.objective = objective;
    this.enforced = enforced;
    this.network = network;
    this.temperature = temperature;
    base = new double[network.size + 1];
    weight = new double[network.size + 1];
    chance = new double[network.size];
    arriving = new double[network.size + 1];
    rewards =
        IntStream.range(0, objective.reward.length)
            .mapToDouble(objective::relativeReward)
            .toArray();
    usualEnergy = objective.usualEnergy();
    // The price of energy acts on every flight, so it is stretched to be about as stiff as the
    // rest.
    energyScale = usualEnergy * Math.sqrt(objective.orders.length);
  }

  double[] point(DayPrices prices) {
    return DoubleStream.concat(
            Arrays.stream(objective.orders).mapToDouble(order -> prices.ofOrder()[order]),
            DoubleStream.of(prices.ofEnergy() * energyScale))
        .toArray();
  }

  /** The prices of a point, raised to 0 where they must not be negative. */
  DayPrices prices(double[] point) {
    double[] ofOrder = new double[rewards.length];
    for (int k = 0; k < objective.orders.length; k++) {
      ofOrder[objective.orders[k]] = isFree(k) ? point[k] : Math.max(0, point[k]);
    }
    return new DayPrices(ofOrder, Math.max(0, point[point.length - 1] / energyScale));
  }

  private boolean isFree(int k) {
    return enforced.get(objective.orders[k]);
  }

  @Override
  public double valueAt(double[] point, double[] gradient) {
    int last = objective.orders.length;
    double[] pay = rewards.clone();
    for (int k = 0; k < last; k++) {
      pay[objective.orders[k]] -= point[k];
    }
    double energyPrice = point[last] / energyScale;
    double value = objective.drones() * softLongestPath(pay, energyPrice);
    double[] flown = new double[rewards.length];
    double energy = flow(flown);
    for (int k = 0; k < last; k++) {
      value += isFree(k) ? point[k] : ramp(point[k], temperature);
      gradient[k] = (isFree(k) ? 1 : slope(point[k], temperature)) - flown[objective.orders[k]];
    }
    if (objective.limitsEnergy()) {
      double capacity = objective.totalEnergy();
      double width = temperature / usualEnergy * Math.max(1, capacity / usualEnergy / last);
      value += capacity * ramp(energyPrice, width);
      gradient[last] = (capacity * slope(energyPrice, width) - energy) / energyScale;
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

  private double softLongestPath(double[] pay, double energyPrice) {
    double coldness = 1 / temperature;
    double bestBase = 0;
    double bestWeight = 1;
    weight[network.size] = 1;
    for (int flight = network.size - 1; flight >= 0; flight--) {
      double flownBase = network.earned(flight, pay, energyPrice) + base[network.next[flight]];
      double lead = (flownBase - bestBase) * coldness;
      double flownWeight = weight[network.next[flight]];
      if (lead > 0) {
        bestWeight *= StrictMath.exp(-lead);
        bestBase = flownBase;
      } else {
        flownWeight = lead < -NEGLIGIBLE ? 0 : flownWeight * StrictMath.exp(lead);
      }
      bestWeight += flownWeight;
      chance[flight] = flownWeight / bestWeight;
      if (bestWeight > HEAVIEST) {
        bestBase += temperature * StrictMath.log(bestWeight);
        bestWeight = 1;
      }
      base[flight] = bestBase;
      weight[flight] = bestWeight;
    }
    return bestBase + temperature * StrictMath.log(bestWeight);
  }

  /**
   * Adds how often the drones are expected to fly each order, and returns their expected energy.
   */
  private double flow(double[] flown) {
    Arrays.fill(arriving, 0);
    double waiting = objective.drones();
    double energy = 0;
    for (int flight = 0; flight < network.size; flight++) {
      waiting += arriving[flight];
      double leaving = waiting * chance[flight];
      // Dropping what is next to nothing keeps the arithmetic clear of slow subnormal numbers.
      if (leaving > 1e-12) {
        waiting -= leaving;
        arriving[network.next[flight]] += leaving;
        flown[network.order[flight]] += leaving;
        energy += leaving * (double) network.energy[flight];
      }
    }
    return energy;
  }
}
