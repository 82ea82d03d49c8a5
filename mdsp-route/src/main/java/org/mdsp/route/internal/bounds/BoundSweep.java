package org.mdsp.route.internal.bounds;

import com.google.common.math.LongMath;
import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.mdsp.model.internal.Deadline;
import org.mdsp.route.Aircraft;
import org.mdsp.route.Day;
import org.mdsp.route.internal.flights.CandidateFlight;
import org.mdsp.route.internal.flights.Candidates;
import org.mdsp.route.internal.world.DayCertificate;
import org.mdsp.route.internal.world.Fleet;

/**
 * Turns prices into a certificate. It finds the most that one drone can earn over every launch
 * second, by a dynamic program from the end of the route to its start, in whole numbers.
 *
 * <p>The route's time is halved again and again. An order is dropped from a part when even its
 * optimistic flight there is no better than waiting, so few flights are ever worked out.
 */
public final class BoundSweep {
  /** The largest reward has about so many digits in the sweep's whole numbers. */
  private static final int DIGITS = 12;

  /** A price has no more digits than it needs to keep this share of the median reward. */
  private static final double PRICE_PRECISION = 1e-6;

  private static final MathContext ENERGY_PRICE_PRECISION = new MathContext(7);
  private static final int LONGEST_LEAF = 16;

  private final Candidates candidates;
  private final Deadline deadline;

  /** Each order's reward less its price, rounded up. */
  private final long[] pay;

  private final long energyPrice;

  /** For each second, the most that a drone which is ready then can still earn. */
  private final long[] best;

  /** No flight and turnaround are shorter than this, so none starts and ends within a leaf. */
  private final int leaf;

  private BoundSweep(Objective objective, long[] pay, long energyPrice, Deadline deadline) {
    this.pay = pay;
    this.energyPrice = energyPrice;
    this.deadline = deadline;
    candidates = objective.candidates;
    best = new long[candidates.seconds + 1];
    Aircraft aircraft = objective.day.aircraft();
    double shortest =
        2 * aircraft.verticalSeconds() + aircraft.handoverSeconds() + candidates.turnaround;
    leaf = (int) Doubles.constrainToRange(shortest, 1, LONGEST_LEAF);
  }

  /** The certificate of the prices, once they are rounded to decimals; empty if time runs out. */
  public static Optional<DayCertificate> certificate(
      Objective objective, DayPrices prices, Deadline deadline) {
    double largest =
        Arrays.stream(objective.orders)
            .mapToDouble(
                order -> objective.relativeReward(order) + Math.abs(prices.ofOrder()[order]))
            .max()
            .orElse(1);
    int decimals = DIGITS - (int) Math.ceil(Math.log10(Math.max(1, largest) * objective.scale));
    int priceDecimals =
        (int) Math.ceil(-Math.log10(PRICE_PRECISION * objective.usualReward() * objective.scale));
    Map<String, BigDecimal> byId = new LinkedHashMap<>();
    long[] pay = new long[objective.reward.length];
    for (int order : objective.orders) {
      BigDecimal price =
          new BigDecimal(prices.ofOrder()[order] * objective.scale)
              .setScale(priceDecimals, RoundingMode.HALF_EVEN);
      pay[order] =
          objective
              .reward[order]
              .subtract(price)
              .setScale(decimals, RoundingMode.CEILING)
              .unscaledValue()
              .longValueExact();
      if (price.signum() != 0) {
        byId.put(objective.day.orders().get(order).id(), price);
      }
    }
    BigDecimal perUnit =
        new BigDecimal(
                Math.min(prices.ofEnergy(), largest) * objective.scale, ENERGY_PRICE_PRECISION)
            .setScale(decimals, RoundingMode.FLOOR);
    BoundSweep sweep =
        new BoundSweep(objective, pay, perUnit.unscaledValue().longValueExact(), deadline);
    if (!sweep.solve(0, objective.candidates.seconds - 1, objective.orders)) {
      return Optional.empty();
    }
    Day day = objective.day;
    Fleet fleet = Fleet.of(day);
    BigDecimal perWh = perUnit.movePointRight(Fleet.ENERGY_DECIMALS);
    BigDecimal bound =
        byId.values().stream()
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .add(perWh.multiply(fleet.totalEnergyLeft()));
    for (Map.Entry<Long, Integer> free : fleet.dronesByFirstFree().entrySet()) {
      long most = sweep.best[(int) (free.getKey() - day.route().start())];
      bound =
          bound.add(
              BigDecimal.valueOf(most, decimals).multiply(BigDecimal.valueOf(free.getValue())));
    }
    return Optional.of(
        new DayCertificate(
            bound.divide(objective.unit, 0, RoundingMode.FLOOR).multiply(objective.unit),
            byId,
            perWh));
  }

  /**
   * Fills in the seconds of one part, once all later ones are known. It is false if time runs out.
   */
  private boolean solve(int first, int last, int[] orders) {
    int[] promising =
        Arrays.stream(orders).filter(order -> mayImprove(order, first, last)).toArray();
    if (promising.length > 0 && last - first >= leaf) {
      int middle = (first + last) >>> 1;
      return !deadline.expired()
          && solve(middle + 1, last, promising)
          && solve(first, middle, promising);
    }
    for (int order : promising) {
      for (int launch = first; launch <= last; launch++) {
        CandidateFlight flight = candidates.generator(order).leavingAt(launch);
        if (flight != null && flight.energy() <= candidates.battery) {
          best[launch] = Math.max(best[launch], earned(flight) + after(flight));
        }
      }
    }
    for (int second = last; second >= first; second--) {
      best[second] = Math.max(best[second], best[second + 1]);
    }
    return true;
  }

  private boolean mayImprove(int order, int first, int last) {
    CandidateFlight optimistic =
        pay[order] > 0 ? candidates.generator(order).optimistic(first, last) : null;
    return optimistic != null
        && optimistic.energy() <= candidates.battery
        && earned(optimistic) > 0
        && (optimistic.ready() <= last || earned(optimistic) + after(optimistic) > best[last + 1]);
  }

  private long earned(CandidateFlight flight) {
    return Math.max(0, pay[flight.order()])
        - LongMath.saturatedMultiply(energyPrice, flight.energy());
  }

  private long after(CandidateFlight flight) {
    return best[Math.min(flight.ready(), candidates.seconds)];
  }
}
