package org.mdsp.search.internal.problem;

import java.util.Arrays;

/**
 * Finds the levels at which people set rewards. A relaxation serves fractions of a delivery from
 * each, and a branch on a tier's count stops that for all its deliveries at once.
 */
final class Tiers {
  /** Each tier is a row of the master. */
  private static final int MOST = 32;

  private static final int SAMPLE = 2000;

  /**
   * A jump between neighbouring rewards starts a tier when it is this share of their whole range,
   * or more.
   */
  private static final double JUMP = 0.25;

  private Tiers() {}

  /**
   * The least reward of each tier: 1, and then each of a few distinct rewards. Of many, it takes
   * evenly spaced ones, and each that follows a jump.
   */
  static long[] of(long[] rewards) {
    long[] sorted = new long[Math.min(SAMPLE, rewards.length)];
    for (int k = 0; k < sorted.length; k++) {
      sorted[k] = rewards[(int) ((long) k * rewards.length / sorted.length)];
    }
    Arrays.sort(sorted);
    int distinct = 0;
    for (long reward : sorted) {
      if (distinct == 0 || reward != sorted[distinct - 1]) {
        sorted[distinct++] = reward;
      }
    }
    long[] tiers = new long[MOST];
    tiers[0] = 1;
    int count = 1;
    for (int k = distinct - 1; k > 0 && count < MOST; k--) {
      if (distinct <= MOST
          || k * (MOST - 2) / distinct != (k - 1) * (MOST - 2) / distinct
          || (double) (sorted[k] - sorted[k - 1])
              >= JUMP * (double) (sorted[distinct - 1] - sorted[0])) {
        tiers[count++] = sorted[k];
      }
    }
    Arrays.sort(tiers, 0, count);
    return Arrays.copyOf(tiers, count);
  }
}
