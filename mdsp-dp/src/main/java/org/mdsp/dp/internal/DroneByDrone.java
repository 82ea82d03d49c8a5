package org.mdsp.dp.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.mdsp.model.Ratio;
import org.mdsp.model.internal.Deadline;

/** Gives each drone in turn its best schedule among the deliveries that are left. */
public final class DroneByDrone {
  /**
   * Past this many drones the exact fraction grows long, and a 30-digit one just below it stands
   * in.
   */
  private static final int MOST_EXACT = 64;

  private DroneByDrone() {}

  /**
   * Appends the schedules to {@code drones}, and returns how many of the m rounds are done exactly.
   * No round starts once the planner has done {@code mostWork}.
   */
  public static int plan(
      DronePlanner planner,
      long[] value,
      int fleet,
      long mostWork,
      Deadline deadline,
      List<int[]> drones) {
    long[] left = value.clone();
    for (int round = 0; round < fleet; round++) {
      if (deadline.expired() || planner.work() > mostWork) {
        return round;
      }
      int[] drone = planner.best(left);
      drones.add(drone);
      if (deadline.struck()) {
        return round;
      } else if (drone.length == 0) {
        break;
      }
      for (int j : drone) {
        left[j] = 0;
      }
    }
    return fleet;
  }

  /** 1 − (1 − 1/m)^rounds, never overstated. */
  public static Ratio ratio(int fleet, int rounds) {
    if (fleet == 0) {
      return Ratio.ONE;
    } else if (fleet <= MOST_EXACT) {
      BigInteger whole = BigInteger.valueOf(fleet).pow(rounds);
      return Ratio.of(whole.subtract(BigInteger.valueOf(fleet - 1L).pow(rounds)), whole);
    }
    MathContext up = new MathContext(30, RoundingMode.CEILING);
    BigDecimal missing = BigDecimal.ONE;
    BigDecimal factor = BigDecimal.valueOf(fleet - 1L).divide(BigDecimal.valueOf(fleet), up);
    for (int power = rounds; power > 0; power /= 2) {
      missing = power % 2 == 1 ? missing.multiply(factor, up) : missing;
      factor = factor.multiply(factor, up);
    }
    return Ratio.of(BigDecimal.ONE.subtract(missing));
  }
}
