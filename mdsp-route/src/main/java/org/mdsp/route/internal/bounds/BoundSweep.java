package org.mdsp.route.internal.bounds;

import com.google.common.math.LongMath;
import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mdsp.model.internal.Deadline;
import org.mdsp.route.Aircraft;
import org.mdsp.route.Day;
import org.mdsp.route.internal.flights.CandidateFlight;
import org.mdsp.route.internal.flights.Candidates;
import org.mdsp.route.internal.flights.FlightGenerator;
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
    int decimals =
        DIGITS - (int) Math.ceil(StrictMath.log10(Math.max(1, largest) * objective.scale));
    int priceDecimals = objective.priceDecimals();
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
    if (!sweep.solve(0, objective.candidates.seconds - 1, objective.orders, List.of())) {
      return Optional.empty();
    }
    Day day = objective.day;
    BigDecimal earned = BigDecimal.ZERO;
    for (Map.Entry<Long, Integer> free : Fleet.of(day).dronesByFirstFree().entrySet()) {
      long most = sweep.best[(int) (free.getKey() - day.route().start())];
      earned =
          earned.add(
              BigDecimal.valueOf(most, decimals).multiply(BigDecimal.valueOf(free.getValue())));
    }
    return Optional.of(objective.certificate(byId, perUnit, earned));
  }

  /**
   * Fills in the seconds of one part, once all later ones are known. It is false if time runs out.
   */
  private boolean solve(int first, int last, int[] orders, List<Steady> steadyBefore) {
    List<Steady> steady = new ArrayList<>(steadyBefore);
    int[] promising =
        Arrays.stream(orders)
            .filter(
                order -> mayImprove(order, first, last) && !addIfSteady(order, first, last, steady))
            .toArray();
    List<Steady> worthwhile =
        steady.size() > steadyBefore.size() ? undominated(steady) : steadyBefore;
    if (promising.length > 0 && last - first >= leaf) {
      int middle = (first + last) >>> 1;
      return !deadline.expired()
          && solve(middle + 1, last, promising, worthwhile)
          && solve(first, middle, promising, worthwhile);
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
      for (Steady flight : worthwhile) {
        long later = best[Math.min(second + flight.seconds, candidates.seconds)];
        best[second] = Math.max(best[second], flight.earned + later);
      }
    }
    return true;
  }

  /** A flight that is the same at every launch of a part, since the truck stands meanwhile. */
  private record Steady(int seconds, long earned) {}

  private boolean addIfSteady(int order, int first, int last, List<Steady> steady) {
    FlightGenerator generator = candidates.generator(order);
    CandidateFlight flight = generator.stands(first, last + 1) ? generator.leavingAt(first) : null;
    if (flight == null
        || flight.energy() > candidates.battery
        || generator.runFrom(flight).lastLaunch() < last) {
      return false;
    }
    return steady.add(new Steady(flight.seconds(), earned(flight)));
  }

  /** Those that earn more than any that is no longer. */
  private static List<Steady> undominated(List<Steady> flights) {
    flights.sort(Comparator.comparingInt(Steady::seconds));
    List<Steady> kept = new ArrayList<>();
    for (Steady flight : flights) {
      if (kept.isEmpty() || flight.earned > kept.get(kept.size() - 1).earned) {
        kept.add(flight);
      }
    }
    return kept;
  }

  private boolean mayImprove(int order, int first, int last) {
    CandidateFlight optimistic =
        pay[order] > 0
            ? candidates.generator(order).optimistic(first, last, affordable(order))
            : null;
    return optimistic != null
        && earned(optimistic) > 0
        && (optimistic.ready() <= last || earned(optimistic) + after(optimistic) > best[last + 1]);
  }

  /** A flight of the order that takes more energy than this cannot be flown, or earns nothing. */
  private long affordable(int order) {
    return energyPrice == 0
        ? candidates.battery
        : Math.min(candidates.battery, pay[order] / energyPrice);
  }

  private long earned(CandidateFlight flight) {
    return Math.max(0, pay[flight.order()])
        - LongMath.saturatedMultiply(energyPrice, flight.energy());
  }

  private long after(CandidateFlight flight) {
    return best[Math.min(flight.ready(), candidates.seconds)];
  }
}
