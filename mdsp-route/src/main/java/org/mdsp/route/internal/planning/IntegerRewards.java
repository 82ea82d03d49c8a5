package org.mdsp.route.internal.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.mdsp.route.internal.bounds.Objective;

/**
 * What each order is worth to the search, in whole numbers. A required order is worth more than all
 * rewards together, so that it is served before any reward counts.
 */
final class IntegerRewards {
  /** Larger rewards are scaled down to this, so that no total overflows. */
  private static final BigDecimal LARGEST = BigDecimal.valueOf(1L << 33);

  private final long[] ofOrder;
  private final BigDecimal step;

  /** The value of the mean reward, in which prices count, and that of the median. */
  final double mean;

  final double usual;

  IntegerRewards(Objective objective) {
    BigDecimal largest =
        Arrays.stream(objective.orders)
            .mapToObj(order -> objective.reward[order])
            .reduce(objective.unit, BigDecimal::max);
    step = objective.unit.max(largest.divide(LARGEST, MathContext.DECIMAL128));
    ofOrder = new long[objective.reward.length];
    for (int order : objective.orders) {
      ofOrder[order] =
          objective.reward[order].divide(step, 0, RoundingMode.CEILING).longValueExact();
    }
    long total = Math.max(1, Arrays.stream(ofOrder).sum());
    for (int order : objective.orders) {
      ofOrder[order] += objective.required[order] ? 2 * total : 0;
    }
    mean = (double) total / Math.max(1, objective.orders.length);
    usual = mean * objective.usualReward();
  }

  /** The value of so much reward, rounded down. */
  long ofReward(BigDecimal reward) {
    return reward
        .divide(step, 0, RoundingMode.FLOOR)
        .min(BigDecimal.valueOf(Long.MAX_VALUE / 4))
        .longValue();
  }

  long of(int order) {
    return ofOrder[order];
  }
}
