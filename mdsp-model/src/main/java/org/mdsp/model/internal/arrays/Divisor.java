package org.mdsp.model.internal.arrays;

import com.google.common.math.LongMath;

/** The unit that a list of quantities is counted in. */
public final class Divisor {
  private Divisor() {}

  /** The greatest common divisor, or 1 if all are 0. */
  public static long of(long[] values) {
    long divisor = 0;
    for (int i = 0; i < values.length && divisor != 1; i++) {
      divisor = LongMath.gcd(divisor, values[i]);
    }
    return Math.max(1, divisor);
  }
}
