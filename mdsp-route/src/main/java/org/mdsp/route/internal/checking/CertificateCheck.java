package org.mdsp.route.internal.checking;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mdsp.io.internal.Text;
import org.mdsp.model.internal.Deadline;
import org.mdsp.route.Day;
import org.mdsp.route.Order;
import org.mdsp.route.internal.world.DayCertificate;
import org.mdsp.route.internal.world.Fleet;

/** Works out the bound that a {@link DayCertificate}'s prices prove, in exact decimals. */
final class CertificateCheck {
  /**
   * Floating point only passes over flights that fall short by more than this share of the sums.
   */
  private static final double DOUBT = 1e-11;

  private record Paying(EarliestFlights flights, BigDecimal pay, double roughPay) {}

  private final PossibleFlights possible;
  private final BigDecimal energyPrice;
  private final int turnaround;

  /**
   * For each second, the most that a drone which is ready then can still earn; and the same
   * roughly.
   */
  private final BigDecimal[] best;

  private final double[] rough;

  private CertificateCheck(PossibleFlights possible, BigDecimal pricePerWh) {
    this.possible = possible;
    energyPrice = pricePerWh.movePointLeft(Fleet.ENERGY_DECIMALS);
    int seconds = possible.truck.seconds;
    turnaround =
        possible
            .day
            .turnaround()
            .min(BigDecimal.valueOf(seconds))
            .setScale(0, RoundingMode.CEILING)
            .intValue();
    best = new BigDecimal[seconds + turnaround + 1];
    Arrays.fill(best, BigDecimal.ZERO);
    rough = new double[best.length];
  }

  /** Why the prices prove nothing, if that is so. Only the given orders may have a negative one. */
  static Optional<String> flaw(Day day, DayCertificate certificate, Set<String> mayBeNegative) {
    Set<String> ids = day.orders().stream().map(Order::id).collect(Collectors.toSet());
    for (Map.Entry<String, BigDecimal> price : certificate.prices().entrySet()) {
      if (!ids.contains(price.getKey())) {
        return Optional.of(
            "it prices " + Text.quote(price.getKey()) + ", which is not among the orders");
      } else if (price.getValue().signum() < 0 && !mayBeNegative.contains(price.getKey())) {
        return Optional.of(
            "the price of "
                + Text.quote(price.getKey())
                + " is negative, and it is not a required order that the plan serves");
      }
    }
    int sign = certificate.energyPrice().signum();
    return sign < 0
        ? Optional.of("the energy price is negative")
        : sign > 0 && Fleet.of(day).batteries().isEmpty()
            ? Optional.of("energy has a price, but the spares are unlimited")
            : Optional.empty();
  }

  /** The bound that prices without a flaw prove for these rewards; empty if time runs out. */
  static Optional<BigDecimal> provedBound(
      PossibleFlights possible,
      DayCertificate certificate,
      Function<Order, BigDecimal> reward,
      Deadline deadline) {
    Day day = possible.day;
    List<Paying> paying = new ArrayList<>();
    possible
        .flyable()
        .forEach(
            (order, flights) -> {
              BigDecimal pay =
                  reward
                      .apply(order)
                      .subtract(certificate.prices().getOrDefault(order.id(), BigDecimal.ZERO));
              if (pay.signum() > 0) {
                paying.add(new Paying(flights, pay, pay.doubleValue()));
              }
            });
    Fleet fleet = Fleet.of(day);
    BigDecimal fixed =
        certificate.prices().values().stream()
            .reduce(certificate.energyPrice().multiply(fleet.totalEnergyLeft()), BigDecimal::add);
    BigDecimal unit = commonDivisor(possible.flyable().keySet().stream().map(reward).toList());
    CertificateCheck sweep = new CertificateCheck(possible, certificate.energyPrice());
    if (!sweep.fill(paying, deadline)) {
      return Optional.empty();
    }
    BigDecimal bound = fixed;
    for (Map.Entry<Long, Integer> free : fleet.dronesByFirstFree().entrySet()) {
      BigDecimal most = sweep.best[(int) (free.getKey() - day.route().start())];
      bound = bound.add(most.multiply(BigDecimal.valueOf(free.getValue())));
    }
    return Optional.of(bound.divide(unit, 0, RoundingMode.FLOOR).multiply(unit));
  }

  private static BigDecimal commonDivisor(List<BigDecimal> rewards) {
    int decimals = rewards.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
    BigInteger divisor =
        rewards.stream()
            .map(each -> each.setScale(decimals).unscaledValue())
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    return new BigDecimal(divisor.max(BigInteger.ONE), decimals);
  }

  /** Works out the most that one drone earns, from the last second back. False if time runs out. */
  private boolean fill(List<Paying> orders, Deadline deadline) {
    double roughPrice = energyPrice.doubleValue();
    for (int launch = possible.truck.seconds - 1; launch >= 0; launch--) {
      if (deadline.expired()) {
        return false;
      }
      best[launch] = best[launch + 1];
      rough[launch] = rough[launch + 1];
      for (Paying order : orders) {
        double needed = rough[launch] - order.roughPay - DOUBT * (rough[launch] + order.roughPay);
        EarliestFlights.Found flight =
            order.flights.from(
                launch,
                (back, energy) ->
                    energy <= possible.battery
                        && rough[back + turnaround] - roughPrice * (double) energy >= needed);
        if (flight != null) {
          BigDecimal earned =
              order.pay.subtract(energyPrice.multiply(BigDecimal.valueOf(flight.energy())));
          best[launch] = best[launch].max(earned.add(best[flight.rendezvous() + turnaround]));
          rough[launch] = best[launch].doubleValue();
        }
      }
    }
    return true;
  }
}
