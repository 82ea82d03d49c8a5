package org.mdsp.search.internal.problem;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.mdsp.dp.internal.DronePlanner;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.Flights;
import org.mdsp.model.internal.arrays.Divisor;
import org.mdsp.model.internal.arrays.Order;

/**
 * The deliveries that can earn anything, in order of ready time, with rewards in two scales.
 *
 * <p>A reward counts multiples of the rewards' greatest common divisor. A value is a reward in
 * fixed point, rounded up; prices and unrounded bounds are in the same scale.
 */
public final class Problem {
  private static final int MOST_DECIMALS = 9;

  public final int size;
  public final int drones;
  public final long battery;
  public final long[] launch;
  public final long[] ready;
  public final long[] energy;
  final long[] reward;
  public final long[] value;

  /** Each delivery's index in the flights. */
  public final int[] flight;

  /** How many deliveries are back in time for each. */
  public final int[] predecessors;

  public final long divisor;
  public final long totalReward;
  public final long largestValue;

  /** While no price is further from 0 than this, no bound can overflow. */
  public final long priceCap;

  /** A value counts 10^-decimals of a reward. Huge rewards make this negative. */
  final int decimals;

  private final long power;

  public Problem(Flights flights) {
    flight = Arrays.stream(flights.byReady()).filter(j -> flights.reward[j] > 0).toArray();
    size = flight.length;
    drones = Math.min(flights.drones, size);
    battery = flights.battery;
    launch = Order.gather(flights.launch, flight);
    ready = Order.gather(flights.ready, flight);
    energy = Order.gather(flights.energy, flight);
    reward = Order.gather(flights.reward, flight);
    divisor = Divisor.of(reward);
    predecessors = new int[size];
    long largest = 1;
    long total = 0;
    for (int j = 0; j < size; j++) {
      reward[j] /= divisor;
      total += reward[j];
      largest = Math.max(largest, reward[j]);
      predecessors[j] = Order.countAtMost(ready, j, launch[j]);
    }
    totalReward = total;
    priceCap = (1L << 60) / (size + 1) / (drones + 1);
    decimals =
        Math.min(
            MOST_DECIMALS,
            (int) Math.floor(Math.log10((double) priceCap / 256 / (double) largest)));
    power = LongMath.pow(10, Math.abs(decimals));
    value = new long[size];
    Arrays.setAll(value, j -> toValue(reward[j]));
    largestValue = toValue(largest);
  }

  public long toValue(long earned) {
    return decimals >= 0 ? earned * power : LongMath.divide(earned, power, RoundingMode.CEILING);
  }

  /** The highest whole reward within a bound. */
  public long toReward(long bound) {
    return decimals >= 0 ? Math.floorDiv(bound, power) : LongMath.saturatedMultiply(bound, power);
  }

  public long rewardOf(List<int[]> plan) {
    long total = 0;
    for (int[] drone : plan) {
      total += Order.sum(reward, drone);
    }
    return total;
  }

  public boolean conflict(int a, int b) {
    return launch[a] < ready[b] && launch[b] < ready[a];
  }

  public DronePlanner planner(Deadline deadline, long bytes) {
    return new DronePlanner(launch, ready, energy, battery, deadline, bytes);
  }
}
