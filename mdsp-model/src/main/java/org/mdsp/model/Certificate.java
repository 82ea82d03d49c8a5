package org.mdsp.model;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;

/**
 * Prices that prove an upper bound to anyone who repeats one small calculation.
 *
 * <p>With a price λ for each delivery, no schedule earns more than Σλ + m·S, where S is the most
 * that one drone can earn when each delivery pays its reward less its price. With an energy price μ
 * as well, S is μB plus the most that non-overlapping deliveries earn when each also pays μ for
 * every unit of its energy. The sum is rounded down to a multiple of the greatest common divisor of
 * the flyable rewards.
 */
public final class Certificate {
  private final long bound;
  private final ImmutableMap<String, BigDecimal> prices;
  private final Optional<BigDecimal> energyPrice;

  private Certificate(
      long bound, Map<String, BigDecimal> prices, Optional<BigDecimal> energyPrice) {
    this.bound = bound;
    this.prices = ImmutableMap.copyOf(prices);
    this.energyPrice = energyPrice;
  }

  /** Returns the strong form, which takes one single-drone solve to check. */
  public static Certificate of(long bound, Map<String, BigDecimal> prices) {
    return new Certificate(bound, prices, Optional.empty());
  }

  /** Returns the cheap form, which takes O(n log n) to check. */
  public static Certificate of(long bound, Map<String, BigDecimal> prices, BigDecimal energyPrice) {
    return new Certificate(bound, prices, Optional.of(energyPrice));
  }

  /** The bound that the prices are said to prove. */
  public long bound() {
    return bound;
  }

  /** The price of each delivery by id. A missing price is 0. */
  public ImmutableMap<String, BigDecimal> prices() {
    return prices;
  }

  /** The price of a unit of energy, present only in the cheap form. */
  public Optional<BigDecimal> energyPrice() {
    return energyPrice;
  }

  @Override
  public String toString() {
    return "bound "
        + bound
        + " from "
        + prices.size()
        + " prices"
        + energyPrice.map(price -> " and energy price " + price).orElse("");
  }
}
