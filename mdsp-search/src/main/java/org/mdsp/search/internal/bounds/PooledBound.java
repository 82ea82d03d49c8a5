package org.mdsp.search.internal.bounds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.Flights;
import org.mdsp.model.internal.arrays.Order;
import org.mdsp.search.internal.problem.Incumbent;
import org.mdsp.search.internal.problem.Prices;
import org.mdsp.search.internal.problem.Problem;

/**
 * The cheap bound. It pools the fleet: at most m deliveries under way at once, and m·B energy in
 * all. For a fixed energy price that is a {@link TimeLineFlow}, whose duals are the delivery
 * prices.
 */
public final class PooledBound {
  private static final int MOST_STEPS = 25;

  /** Covers the error of a product of doubles, so that a charge can be rounded to the safe side. */
  private static final double SLACK = 0x1p-49;

  /** The bound as a line in the energy price, for the deliveries that one flow chose. */
  private record Line(double value, double spareEnergy) {
    double at(double price) {
      return value + price * spareEnergy;
    }
  }

  private final Problem problem;
  private final Incumbent incumbent;
  private final long[] gain;
  private final double pooledEnergy;
  private final double criticalDensity;
  private volatile long[] surplus = new long[0];
  private long lowestBound = Long.MAX_VALUE;
  private volatile int[] affordable = new int[0];

  /** Proves the fractional knapsack bound at once. */
  public PooledBound(Problem problem, Flights flights, Incumbent incumbent) {
    this.problem = problem;
    this.incumbent = incumbent;
    gain = new long[problem.size];
    pooledEnergy = (double) problem.drones * (double) problem.battery;
    double room = pooledEnergy;
    double density = 0;
    for (int j : flights.byDensity()) {
      room -= (double) flights.energy[j];
      if (room < 0) {
        density =
            (double) problem.toValue(flights.reward[j] / problem.divisor)
                / (double) flights.energy[j];
        break;
      }
    }
    criticalDensity = density;
    BigDecimal price = charge(density);
    prove(price, new long[problem.size + 1]);
  }

  /**
   * Looks for the best energy price by intersecting a line that overspends with one that does not.
   */
  public void tighten(Deadline deadline) {
    Line light = new Line(0, pooledEnergy);
    Line heavy = null;
    double price = criticalDensity;
    for (int step = 0; step < MOST_STEPS && !incumbent.isSettled(); step++) {
      BigDecimal exactPrice = charge(price);
      TimeLineFlow flow = new TimeLineFlow(problem, gain);
      if (!flow.send(problem.drones, deadline)) {
        return;
      }
      prove(exactPrice, flow.potentials());
      int[] chosen = flow.chosen();
      Line line =
          new Line(
              (double) Order.sum(problem.value, chosen),
              pooledEnergy - (double) Order.sum(problem.energy, chosen));
      if (line.spareEnergy() >= 0) {
        affordable = chosen;
      }
      double lowest = heavy == null ? 0 : heavy.at(price);
      if (line.at(price) <= lowest * (1 + 1e-6) || (price == 0 && line.spareEnergy() >= 0)) {
        return;
      } else if (line.spareEnergy() >= 0) {
        light = line;
      } else {
        heavy = line;
      }
      price =
          heavy == null
              ? (step < 4 ? 0.6 * price : 0)
              : Math.max(
                  0, (heavy.value() - light.value()) / (light.spareEnergy() - heavy.spareEnergy()));
    }
  }

  /** The last flow's deliveries that fit the pooled energy. */
  public int[] affordable() {
    return affordable;
  }

  /** The deliveries by how much the best flow wants them, most first. */
  public int[] ranking() {
    return Order.rising(Arrays.stream(surplus).map(each -> -each).toArray());
  }

  /**
   * Sets each gain to no less than value minus the price of its energy. Returns the price as used.
   */
  private BigDecimal charge(double roughPrice) {
    double highest =
        (double) problem.priceCap * problem.size / Math.max(1, (double) problem.battery);
    BigDecimal price = new BigDecimal(Math.min(roughPrice, highest), new MathContext(13));
    double low = price.doubleValue() * (1 - SLACK);
    for (int j = 0; j < problem.size; j++) {
      gain[j] = problem.value[j] - (long) (low * (double) problem.energy[j]);
    }
    return price;
  }

  /**
   * Prices each delivery at its gain less the potential that it spans, and evaluates that from
   * scratch.
   */
  private void prove(BigDecimal energyPrice, long[] potential) {
    long[] price = new long[problem.size];
    long[] best = new long[problem.size + 1];
    long[] net = new long[problem.size];
    long total = 0;
    for (int j = 0; j < problem.size; j++) {
      int from = problem.predecessors[j];
      net[j] = gain[j] - (potential[j + 1] - potential[from]);
      price[j] = Math.max(0, net[j]);
      total += price[j];
      best[j + 1] = Math.max(best[j], best[from] + gain[j] - price[j]);
    }
    long drone =
        best[problem.size]
            + (long) Math.ceil(energyPrice.doubleValue() * (1 + SLACK) * (double) problem.battery);
    long bound = total + problem.drones * drone;
    if (bound < lowestBound) {
      lowestBound = bound;
      surplus = net;
    }
    incumbent.prove(new Prices(price, 0, drone, bound), Optional.of(energyPrice));
  }
}
