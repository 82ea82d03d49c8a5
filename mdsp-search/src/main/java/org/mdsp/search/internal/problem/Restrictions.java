package org.mdsp.search.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mdsp.model.internal.arrays.Order;

/** The part of the problem that a branch, a dive or a neighbourhood leaves open. */
public final class Restrictions {
  /** Two deliveries that must share a drone or both stay unserved; or that must not share one. */
  public record Pair(int first, int second, boolean together) {}

  public final boolean[] barred;
  public final boolean[] required;
  public final List<Pair> pairs = new ArrayList<>();

  /** Schedules that are settled. Their deliveries are barred to the other drones. */
  public final List<int[]> settled = new ArrayList<>();

  /** The drones that are not settled. */
  public int drones;

  /** Limits on the number of deliveries that those drones serve. */
  public int fewest;

  public int most;

  private final Problem problem;

  public Restrictions(Problem problem) {
    this.problem = problem;
    barred = new boolean[problem.size];
    required = new boolean[problem.size];
    drones = problem.drones;
    most = problem.size;
  }

  public void settle(int[] drone) {
    settled.add(drone);
    drones--;
    for (int j : drone) {
      barred[j] = true;
    }
  }

  /** Whether a drone may fly this schedule, whose deliveries are in rising order. */
  public boolean allow(int[] drone) {
    for (int j : drone) {
      if (barred[j]) {
        return false;
      }
    }
    for (Pair pair : pairs) {
      boolean first = Arrays.binarySearch(drone, pair.first()) >= 0;
      if (!first && !pair.together()) {
        continue;
      }
      boolean second = Arrays.binarySearch(drone, pair.second()) >= 0;
      if (pair.together() ? first != second : second) {
        return false;
      }
    }
    return true;
  }

  /** The reward if everything that is not barred were served. */
  public long wholeReward() {
    long total = problem.rewardOf(settled);
    for (int j = 0; j < problem.size; j++) {
      total += barred[j] ? 0 : problem.reward[j];
    }
    return total;
  }

  /**
   * The Lagrangian bound of prices under which no allowed schedule is worth more than {@code
   * drone}.
   */
  public Prices evaluate(long[] delivery, long count, long drone) {
    long bound = drones * drone + count * (count > 0 ? most : fewest);
    for (int[] flown : settled) {
      bound += Order.sum(problem.value, flown);
    }
    for (int j = 0; j < problem.size; j++) {
      bound += barred[j] ? 0 : delivery[j];
    }
    return new Prices(delivery, count, drone, bound);
  }
}
