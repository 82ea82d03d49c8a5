package org.mdsp.search.internal.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mdsp.dp.internal.DronePlanner;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.arrays.Order;
import org.mdsp.search.internal.bounds.ColumnGeneration;
import org.mdsp.search.internal.problem.Incumbent;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.problem.Restrictions;
import org.mdsp.search.internal.problem.Tuning;

/** Improves a plan by freeing a few drones and planning them again under the prices. */
public final class Neighbourhoods {
  private static final int REPAIR_CANDIDATES = 500;

  private final Problem problem;
  private final Incumbent incumbent;
  private final DronePlanner planner;
  private final ColumnGeneration generation;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final long[] value;
  private final int[] ranking;
  private List<int[]> current = new ArrayList<>();
  private long currentReward;
  private long adopted = -1;
  private long scanned;

  public Neighbourhoods(
      Problem problem,
      Incumbent incumbent,
      int[] ranking,
      SplittableRandom random,
      Deadline deadline,
      long bytes) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.random = random;
    this.ranking = ranking;
    this.deadline = deadline;
    planner = problem.planner(deadline, bytes);
    generation = new ColumnGeneration(problem, planner, incumbent.guide(), deadline, bytes);
    value = new long[problem.size];
  }

  public long work() {
    return generation.work() + scanned;
  }

  /** Plans the whole fleet afresh, drone by drone. */
  public void rebuild(double share) {
    incumbent.offer(refill(new Restrictions(problem), share, 0));
  }

  /**
   * Gives each drone, fullest first, its best schedule from its own deliveries and the unserved
   * ones.
   */
  public void repair(List<int[]> overfull) {
    boolean[] taken = new boolean[problem.size];
    overfull.forEach(drone -> Arrays.stream(drone).forEach(j -> taken[j] = true));
    List<int[]> plan = new ArrayList<>();
    for (int k :
        Order.rising(
            overfull.stream().mapToLong(drone -> -Order.sum(problem.energy, drone)).toArray())) {
      if (deadline.expired()) {
        return;
      }
      Arrays.fill(value, 0);
      IntStream.concat(
              Arrays.stream(overfull.get(k)),
              Arrays.stream(ranking).filter(j -> !taken[j]).limit(REPAIR_CANDIDATES))
          .forEach(j -> value[j] = problem.value[j]);
      int[] drone = planner.best(value);
      Arrays.stream(overfull.get(k)).forEach(j -> taken[j] = false);
      Arrays.stream(drone).forEach(j -> taken[j] = true);
      plan.add(drone);
    }
    incumbent.offer(plan);
  }

  /** Plans two to five drones again, one after the other. */
  public void refillSome() {
    Restrictions open = free(2 + random.nextInt(4));
    consider(
        refill(
            open, 1 - 0.5 * random.nextDouble() * random.nextDouble(), 0.03 * random.nextDouble()));
  }

  /** Plans three to twelve drones again together, by column generation and a dive. */
  public void resolveSome() {
    Restrictions open = free(3 + random.nextInt(10));
    List<int[]> kept = new ArrayList<>(open.settled);
    long keptReward = problem.rewardOf(kept);
    open.settled.clear();
    generation.master.reset(open.drones);
    generation.restrict(open, incumbent.guide(), Tuning.NEIGHBOURHOOD_SMOOTHING);
    generation.seed(current.subList(0, open.drones));
    kept.addAll(
        Diving.dive(generation, open, currentReward - keptReward - 1, 0.5, random, deadline));
    consider(kept);
  }

  /**
   * Moves the drones to free to the front of the current plan, settles the others, and leaves open
   * only the best-ranked of the unserved deliveries.
   */
  private Restrictions free(int wanted) {
    if (incumbent.reward() > adopted) {
      adopt(incumbent.plan());
      adopted = currentReward;
    }
    int count = Math.min(wanted, Math.max(Math.min(2, problem.drones), problem.drones - 1));
    for (int k = 0; k < count; k++) {
      Collections.swap(current, k, k + random.nextInt(current.size() - k));
    }
    Restrictions open = new Restrictions(problem);
    current.subList(count, current.size()).forEach(open::settle);
    boolean[] freed = new boolean[problem.size];
    current.subList(0, count).forEach(drone -> Arrays.stream(drone).forEach(j -> freed[j] = true));
    int places = 30 + random.nextInt(120);
    for (int j : ranking) {
      open.barred[j] = open.barred[j] || (!freed[j] && --places < 0);
    }
    scanned += problem.size;
    return open;
  }

  /**
   * Each drone pays a share of the prices, to leave the others what they need. The last pays
   * nothing.
   */
  private List<int[]> refill(Restrictions open, double share, double noise) {
    long[] price = incumbent.guide().delivery();
    while (open.drones > 0 && !deadline.expired()) {
      double paid = open.drones == 1 ? 0 : share;
      for (int j = 0; j < problem.size; j++) {
        double net = (double) problem.value[j] - paid * (double) price[j];
        value[j] =
            open.barred[j] ? 0 : (long) (paid == 0 ? net : net * (1 + noise * random.nextDouble()));
      }
      scanned += problem.size;
      open.settle(planner.best(value));
    }
    return open.settled;
  }

  private void consider(List<int[]> plan) {
    long reward = problem.rewardOf(plan);
    double temperature =
        Tuning.NEIGHBOURHOOD_HEAT * (double) (incumbent.bound() - incumbent.reward());
    if ((double) (currentReward - reward) <= -temperature * Math.log(1 - random.nextDouble())) {
      adopt(plan);
      if (incumbent.offer(plan)) {
        adopted = reward;
      }
    }
  }

  private void adopt(List<int[]> plan) {
    current = new ArrayList<>(plan);
    currentReward = problem.rewardOf(plan);
    while (current.size() < problem.drones) {
      current.add(new int[0]);
    }
  }
}
