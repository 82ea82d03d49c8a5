package org.mdsp.route.internal.bounds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.mdsp.route.internal.flights.CandidateFlight;
import org.mdsp.route.internal.world.DayCertificate;

/**
 * Prices from a relaxation that ignores when flights take place. It is a fractional knapsack of one
 * flight for each order, limited by the drones' total time and the batteries' total energy. It
 * takes no time to solve. Beside a parked truck, or with far more orders than can be flown, it is
 * also nearly as good as the full bound.
 */
public final class KnapsackPrices {
  private static final int STEPS = 28;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final MathContext PRECISION = new MathContext(7);

  /** Orders that must be served can drive a price up to so many times what all the rewards pay. */
  private static final double DEAREST = 4;

  private final Objective objective;
  private final BitSet enforced;
  private final List<CandidateFlight> flights;
  private final double[] reward;
  private final double[] seconds;
  private final double[] energy;
  private final double[] leastPrice;
  private final long allSeconds;
  private final double allEnergy;
  private final double ofEnergy;
  private final double ofTime;

  private KnapsackPrices(
      Objective objective, BitSet enforced, IntFunction<CandidateFlight> flightOf) {
    this.objective = objective;
    this.enforced = enforced;
    flights = Arrays.stream(objective.orders).mapToObj(flightOf).toList();
    reward = Arrays.stream(objective.orders).mapToDouble(objective::relativeReward).toArray();
    seconds = flights.stream().mapToDouble(CandidateFlight::seconds).toArray();
    energy = flights.stream().mapToDouble(flight -> (double) flight.energy()).toArray();
    leastPrice =
        Arrays.stream(objective.orders)
            .mapToDouble(order -> enforced.get(order) ? Double.NEGATIVE_INFINITY : 0)
            .toArray();
    allSeconds = objective.totalSeconds();
    allEnergy = objective.limitsEnergy() ? objective.totalEnergy() : 0;
    ofEnergy =
        objective.limitsEnergy()
            ? argMin(
                price -> bound(bestTimePrice(price), price),
                DEAREST * reward.length / Math.max(1, allEnergy))
            : 0;
    ofTime = bestTimePrice(ofEnergy);
  }

  /** The prices if each order flies its cheapest flight, which is where a search starts from. */
  public static KnapsackPrices ofCheapest(Objective objective) {
    return new KnapsackPrices(objective, new BitSet(), objective.candidates::cheapest);
  }

  /**
   * A certificate that needs no sweep. No flight is shorter or cheaper than its order's ideal one,
   * so at these prices none pays more than its time costs, and no drone earns more than its whole
   * day does.
   *
   * @param enforced the orders that a plan must serve for the bound to hold of it
   */
  public static DayCertificate certificate(Objective objective, BitSet enforced) {
    return new KnapsackPrices(objective, enforced, objective.candidates::ideal).exactly();
  }

  public ResourcePrices ofResources() {
    return new ResourcePrices(
        objective.candidates.pad, second -> ofTime * second, second -> 0, ofEnergy, false);
  }

  DayPrices ofOrders() {
    double[] ofOrder = new double[objective.reward.length];
    for (int k = 0; k < reward.length; k++) {
      ofOrder[objective.orders[k]] = surplus(k, ofTime, ofEnergy);
    }
    return new DayPrices(ofOrder, ofEnergy, new double[objective.padBlocks.count()]);
  }

  private DayCertificate exactly() {
    BigDecimal perSecond = new BigDecimal(ofTime * objective.scale, PRECISION);
    BigDecimal perUnit = new BigDecimal(ofEnergy * objective.scale, PRECISION);
    Map<String, BigDecimal> prices = new LinkedHashMap<>();
    int decimals = objective.priceDecimals();
    for (CandidateFlight flight : flights) {
      BigDecimal surplus =
          objective
              .reward[flight.order()]
              .subtract(perSecond.multiply(BigDecimal.valueOf(flight.seconds())))
              .subtract(perUnit.multiply(BigDecimal.valueOf(flight.energy())))
              .setScale(decimals, RoundingMode.CEILING);
      if (surplus.signum() > 0 || enforced.get(flight.order())) {
        prices.put(objective.day.orders().get(flight.order()).id(), surplus);
      }
    }
    return objective.certificate(
        prices, perUnit, List.of(), perSecond.multiply(BigDecimal.valueOf(allSeconds)));
  }

  private double bestTimePrice(double energyPrice) {
    return argMin(
        price -> bound(price, energyPrice),
        DEAREST * reward.length / (double) Math.max(1, allSeconds));
  }

  private double bound(double timePrice, double energyPrice) {
    double bound = timePrice * (double) allSeconds + energyPrice * allEnergy;
    for (int k = 0; k < reward.length; k++) {
      bound += surplus(k, timePrice, energyPrice);
    }
    return bound;
  }

  private double surplus(int k, double timePrice, double energyPrice) {
    double surplus = reward[k] - timePrice * seconds[k] - energyPrice * energy[k];
    return surplus > leastPrice[k] ? surplus : leastPrice[k];
  }

  /** Finds where a convex function is least from 0 to the most, by golden-section search. */
  private static double argMin(DoubleUnaryOperator function, double most) {
    double low = 0;
    double high = most;
    double inner = GOLDEN * most;
    double atInner = function.applyAsDouble(inner);
    for (int step = 0; step < STEPS; step++) {
      double other = low + high - inner;
      double atOther = function.applyAsDouble(other);
      boolean lower = atOther < atInner || (atOther == atInner && other < inner);
      double worse = lower ? inner : other;
      inner = lower ? other : inner;
      atInner = Math.min(atInner, atOther);
      low = worse < inner ? worse : low;
      high = worse < inner ? high : worse;
    }
    return low;
  }
}
