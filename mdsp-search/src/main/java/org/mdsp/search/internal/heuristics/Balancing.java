package org.mdsp.search.internal.heuristics;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.arrays.Order;
import org.mdsp.search.internal.problem.Problem;

/**
 * Shares the deliveries of the pooled flow out among real drones. They fit in time by construction.
 * Energy is then evened out by letting two drones swap the rest of their days wherever both are on
 * the truck.
 */
public final class Balancing {
  private static final int SWAPS_PER_DELIVERY = 2000;

  /** The annealing starts at this share of the battery. */
  private static final double HEAT = 0.3;

  private static final int MOST_SWAPS = 2_000_000;

  private final Problem problem;
  private final int[][] drones;
  private final long[] used;
  private final SplittableRandom random;

  private Balancing(Problem problem, int[] deliveries, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
    long[] free = new long[problem.drones];
    PriorityQueue<Integer> soonest =
        new PriorityQueue<>(Comparator.comparingLong(drone -> free[drone]));
    IntStream.range(0, problem.drones).forEach(soonest::add);
    List<IntStream.Builder> days =
        Stream.generate(IntStream::builder).limit(problem.drones).toList();
    for (int k : Order.rising(Order.gather(problem.launch, deliveries))) {
      int drone = soonest.remove();
      days.get(drone).add(deliveries[k]);
      free[drone] = problem.ready[deliveries[k]];
      soonest.add(drone);
    }
    drones = days.stream().map(day -> day.build().toArray()).toArray(int[][]::new);
    used = Arrays.stream(drones).mapToLong(drone -> Order.sum(problem.energy, drone)).toArray();
  }

  /** Drones without overlaps, some of which may still be over their battery. */
  public static List<int[]> of(
      Problem problem, int[] deliveries, SplittableRandom random, Deadline deadline) {
    Balancing balancing = new Balancing(problem, deliveries, random);
    long swaps =
        Math.min(
            MOST_SWAPS,
            (long) SWAPS_PER_DELIVERY * deliveries.length * Math.min(problem.drones - 1, 32) / 32);
    for (int step = 0; step < swaps && !deadline.expiredAt(step); step++) {
      balancing.trySwap(
          random.nextInt(problem.drones),
          random.nextInt(problem.drones),
          (double) problem.battery * HEAT * (1 - (double) step / (double) swaps));
    }
    return List.of(balancing.drones);
  }

  /**
   * Walks both days in time order, and swaps at the point that leaves the least over the batteries.
   */
  private void trySwap(int a, int b, double temperature) {
    int[] first = drones[a];
    int[] second = drones[b];
    double best =
        excess(used[a]) + excess(used[b]) - temperature * Math.log(1 - random.nextDouble());
    int bestI = -1;
    int bestJ = -1;
    long moved = 0;
    for (int i = 0, j = 0; a != b && (i < first.length || j < second.length); ) {
      if (i + j > 0 && fits(first, i, second, j) && fits(second, j, first, i)) {
        double excess =
            excess(used[b] + moved) + excess(used[a] - moved) + temperature * random.nextDouble();
        if (excess < best) {
          best = excess;
          bestI = i;
          bestJ = j;
        }
      }
      if (j == second.length || (i < first.length && first[i] < second[j])) {
        moved += problem.energy[first[i++]];
      } else {
        moved -= problem.energy[second[j++]];
      }
    }
    if (bestI >= 0) {
      replace(a, first, bestI, second, bestJ);
      replace(b, second, bestJ, first, bestI);
    }
  }

  private double excess(long energy) {
    return (double) Math.max(0, energy - problem.battery);
  }

  private boolean fits(int[] head, int cut, int[] tail, int from) {
    return cut == 0
        || from == tail.length
        || problem.ready[head[cut - 1]] <= problem.launch[tail[from]];
  }

  private void replace(int drone, int[] head, int cut, int[] tail, int from) {
    drones[drone] =
        Ints.concat(Arrays.copyOf(head, cut), Arrays.copyOfRange(tail, from, tail.length));
    used[drone] = Order.sum(problem.energy, drones[drone]);
  }
}
