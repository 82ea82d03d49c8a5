package org.mdsp.search.internal.bounds;

import com.google.common.math.LongMath;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.Flights;
import org.mdsp.model.internal.arrays.Order;
import org.mdsp.search.internal.problem.Incumbent;
import org.mdsp.search.internal.problem.Prices;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.problem.Tuning;

/**
 * The cheap bound. It pools the fleet: at most m deliveries under way at once, and m·B energy in
 * all. For a fixed energy price that is a {@link TimeLineFlow}, whose duals are the delivery
 * prices.
 *
 * <p>Where deliveries are many, the flow sees only a core of them. Its duals still price them all,
 * and those that pay join the core.
 */
public final class PooledBound {
  private static final int MOST_STEPS = 25;

  /** After so many steps down that leave energy spare, it is tried for free. */
  private static final int MOST_FALLS = 4;

  /** Covers the error of a product of doubles, so that a charge can be rounded to the safe side. */
  private static final double SLACK = 0x1p-49;

  /** The search for the energy price ends when the bound can fall by no more than this share. */
  private static final double CLOSE = 1e-6;

  /** The core is complete when what lies outside it adds no more than this share to the bound. */
  private static final double COMPLETE = 1e-4;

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
  private double[] surplus = new double[0];
  private long lowestBound = Long.MAX_VALUE;
  private double bestPrice;
  private int[] affordable = new int[0];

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
    prove(charge(density), new long[problem.size + 1]);
  }

  /**
   * Looks for the best energy price by intersecting a line that overspends with one that does not.
   * Each flow's deliveries go to the listener.
   */
  public void tighten(Deadline deadline, Consumer<int[]> listener) {
    boolean[] inCore = firstCore();
    int falls = 0;
    Line light = null;
    Line heavy = null;
    double price = bestPrice;
    for (int step = 0; step < MOST_STEPS && !incumbent.isSettled(); step++) {
      BigDecimal exactPrice = charge(price);
      TimeLineFlow flow = new TimeLineFlow(problem, gain, inCore);
      if (!flow.send(problem.drones, deadline)) {
        return;
      }
      double[] net = prove(exactPrice, flow.potentials());
      int[] chosen = flow.chosen();
      listener.accept(chosen);
      Line line =
          new Line(
              (double) Order.sum(problem.value, chosen),
              pooledEnergy - (double) Order.sum(problem.energy, chosen));
      if (line.spareEnergy() >= 0) {
        affordable = chosen;
      }
      boolean complete = grow(inCore, net, chosen.length) <= COMPLETE * line.at(price);
      double lowest = heavy == null || light == null ? 0 : heavy.at(price);
      if (complete
          && (line.at(price) <= lowest * (1 + CLOSE) || (price == 0 && line.spareEnergy() >= 0))) {
        return;
      }
      // A line of a smaller core lies too low, and would hold the price where it is.
      if (line.spareEnergy() >= 0) {
        light = line;
        heavy = complete ? heavy : null;
      } else {
        heavy = line;
        light = complete ? light : null;
      }
      if (light != null && heavy != null) {
        price =
            Math.max(
                0, (heavy.value() - light.value()) / (light.spareEnergy() - heavy.spareEnergy()));
      } else if (heavy == null && complete && ++falls > MOST_FALLS) {
        price = 0;
      } else if (price == 0 && heavy != null) {
        price = heavy.value() / (pooledEnergy - heavy.spareEnergy());
      } else {
        price *=
            Doubles.constrainToRange(
                Math.pow(1 - line.spareEnergy() / Math.max(1, pooledEnergy), 1.5), 0.6, 1.5);
      }
    }
  }

  /** The last flow's deliveries that fit the pooled energy. */
  public int[] affordable() {
    return affordable;
  }

  /** The value of a unit of energy under the best prices. */
  public double energyPrice() {
    return bestPrice;
  }

  /**
   * The deliveries that the best flow wants most, those first: enough for the heuristics to choose
   * from.
   */
  public int[] favoured() {
    double[] wanted = surplus.clone();
    for (int j : affordable) {
      wanted[j] = Math.max(wanted[j], Double.MIN_VALUE);
    }
    return Order.highest(wanted, coreSize(affordable.length));
  }

  private static int coreSize(int served) {
    return Math.max(Tuning.LEAST_CORE, Tuning.CORE_FACTOR * served);
  }

  /** The deliveries that pay most for their share of a drone's battery and day together. */
  private boolean[] firstCore() {
    boolean[] inCore = new boolean[problem.size];
    if (problem.size <= Tuning.LEAST_CORE) {
      Arrays.fill(inCore, true);
      return inCore;
    }
    double day = (double) (problem.ready[problem.size - 1] - Longs.min(problem.launch));
    IntToDoubleFunction share =
        j ->
            (double) problem.energy[j] / Math.max(1, (double) problem.battery)
                + (double) (problem.ready[j] - problem.launch[j]) / day;
    double[] worth = new double[problem.size];
    Arrays.setAll(worth, j -> (double) problem.value[j] / share.applyAsDouble(j));
    double meanShare =
        Arrays.stream(Order.highest(worth, Tuning.LEAST_CORE))
            .mapToDouble(share)
            .average()
            .orElseThrow();
    for (int j :
        Order.highest(worth, coreSize((int) Math.min(problem.size, problem.drones / meanShare)))) {
      inCore[j] = true;
    }
    return inCore;
  }

  /**
   * Adds the outsiders that pay most at the flow's prices, and returns what all of them pay
   * together.
   */
  private double grow(boolean[] inCore, double[] net, int served) {
    int[] paying = IntStream.range(0, problem.size).filter(j -> !inCore[j] && net[j] > 0).toArray();
    double[] pay = Arrays.stream(paying).mapToDouble(j -> net[j]).toArray();
    for (int k : Order.highest(pay, coreSize(served) / Tuning.CORE_FACTOR)) {
      inCore[paying[k]] = true;
    }
    return Arrays.stream(pay).sum();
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
   * scratch. Returns those differences.
   */
  private double[] prove(BigDecimal energyPrice, long[] potential) {
    long[] price = new long[problem.size];
    long[] best = new long[problem.size + 1];
    double[] net = new double[problem.size];
    long total = 0;
    for (int j = 0; j < problem.size; j++) {
      int from = problem.predecessors[j];
      long left = gain[j] - (potential[j + 1] - potential[from]);
      net[j] = (double) left;
      price[j] = Math.max(0, left);
      total += price[j];
      best[j + 1] = Math.max(best[j], best[from] + gain[j] - price[j]);
    }
    long drone =
        best[problem.size]
            + (long) Math.ceil(energyPrice.doubleValue() * (1 + SLACK) * (double) problem.battery);
    long bound = LongMath.saturatedAdd(total, LongMath.saturatedMultiply(problem.drones, drone));
    if (bound <= lowestBound) {
      lowestBound = bound;
      surplus = net;
      bestPrice = energyPrice.doubleValue();
    }
    incumbent.prove(
        new Prices(price, new long[problem.tiers.length], drone, Optional.of(energyPrice), bound));
    return net;
  }
}
