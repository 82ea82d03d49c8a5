package org.mdsp.search.internal.problem;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * Prices, and the bound that they prove. The arrays are never written to.
 *
 * @param delivery λ for each delivery; negative only for one that a branch forces to be served
 * @param count for each tier, a price on every delivery of it that is flown, which only a branch on
 *     their number makes use of
 * @param drone no single drone's schedule is worth more than this after prices
 * @param energy the price of a unit of energy, if that is what shows {@code drone} to be enough
 * @param bound a value that no schedule exceeds
 */
public record Prices(
    long[] delivery, long[] count, long drone, Optional<BigDecimal> energy, long bound) {
  /**
   * No prices at all, which leave a lone drone's own program to show that it earns at most this
   * reward.
   */
  public static Prices none(Problem problem, long most) {
    return new Prices(
        new long[problem.size],
        new long[problem.tiers.length],
        problem.toValue(most),
        Optional.empty(),
        problem.toValue(most));
  }
}
