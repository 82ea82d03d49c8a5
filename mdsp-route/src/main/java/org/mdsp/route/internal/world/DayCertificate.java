package org.mdsp.route.internal.world;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * Lagrangian prices that prove a bound for a whole day. With m drones and b batteries of B Wh, no
 * plan earns more than Σλ + μbB + Σν + mS. S is the most that one drone earns from any flights one
 * after another, when each pays its reward less λ, less μ for each Wh and less ν for each second on
 * the pad, and an order may be flown again.
 *
 * @param prices λ by the order's id; a missing one is 0
 * @param energyPrice μ, for one Wh
 * @param padPrices ν, which is 0 at every other second
 */
public record DayCertificate(
    BigDecimal bound,
    Map<String, BigDecimal> prices,
    BigDecimal energyPrice,
    List<PadPrice> padPrices) {
  /** Whether the bound is only for the plans that serve certain required orders. */
  public boolean hasNegativePrice() {
    return prices.values().stream().anyMatch(price -> price.signum() < 0);
  }

  /** The price of each second on the pad, from one of the route's seconds up to another. */
  public record PadPrice(long from, long to, BigDecimal price) {
    public BigDecimal total() {
      return price.multiply(BigDecimal.valueOf(to - from));
    }
  }
}
