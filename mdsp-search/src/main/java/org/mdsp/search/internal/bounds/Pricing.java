package org.mdsp.search.internal.bounds;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.mdsp.dp.internal.DronePlanner;
import org.mdsp.model.TooLargeException;
import org.mdsp.model.internal.arrays.Order;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.problem.Restrictions;

/**
 * Finds the most valuable single-drone schedules under prices and restrictions.
 *
 * <p>The dynamic program knows nothing of pairs. Deliveries that must fly together are therefore
 * merged into the last of them, which leaves only pairs that must stay apart. A depth-first search
 * enforces those, with the program's table as its bound. Without pairs it just walks the table
 * back.
 */
final class Pricing {
  private static final int MOST_STEPS = 100_000;

  /** The schedules above the floor, best first, and a value that no allowed schedule exceeds. */
  record Offer(List<int[]> schedules, long bound) {}

  private final Problem problem;
  private final DronePlanner planner;
  private final int[] leader;
  private final boolean[] barred;
  private final long[] energy;
  private final long[] value;
  private final int[][] apart;
  private final int[] blocked;
  private final int[] path;
  private int[] followers = new int[0];
  private int[] found = new int[0];
  private long threshold;
  private long steps;
  private long lastStep;

  Pricing(Problem problem, DronePlanner planner) {
    this.problem = problem;
    this.planner = planner;
    leader = new int[problem.size];
    barred = new boolean[problem.size];
    energy = new long[problem.size];
    value = new long[problem.size];
    apart = new int[problem.size][];
    blocked = new int[problem.size];
    path = new int[problem.size];
  }

  void restrict(Restrictions restrictions) {
    Arrays.setAll(leader, j -> j);
    for (Restrictions.Pair pair : restrictions.pairs) {
      if (pair.together()) {
        int low = Math.min(leader[pair.first()], leader[pair.second()]);
        int high = Math.max(leader[pair.first()], leader[pair.second()]);
        Arrays.setAll(leader, j -> leader[j] == low ? high : leader[j]);
      }
    }
    followers = IntStream.range(0, problem.size).filter(j -> leader[j] != j).toArray();
    System.arraycopy(restrictions.barred, 0, barred, 0, problem.size);
    System.arraycopy(problem.energy, 0, energy, 0, problem.size);
    Map<Integer, Set<Integer>> foes = new TreeMap<>();
    for (int j : followers) {
      barred[leader[j]] |= barred[j];
      barred[j] = true;
      energy[leader[j]] += problem.energy[j];
      for (int other = 0; other < problem.size; other++) {
        if (other != j && problem.conflict(j, other)) {
          keepApart(foes, j, other);
        }
      }
    }
    restrictions.pairs.stream()
        .filter(pair -> !pair.together())
        .forEach(pair -> keepApart(foes, pair.first(), pair.second()));
    Arrays.fill(apart, new int[0]);
    foes.forEach((j, others) -> apart[j] = Ints.toArray(others));
    planner.setEnergies(energy);
  }

  /** A pair is listed under its later leader, which the search meets first. */
  private void keepApart(Map<Integer, Set<Integer>> foes, int a, int b) {
    foes.computeIfAbsent(Math.max(leader[a], leader[b]), unused -> new TreeSet<>())
        .add(Math.min(leader[a], leader[b]));
  }

  /** Up to so many schedules, each with another last delivery. Empty if time ran out. */
  Optional<Offer> price(long[] price, long countPrice, long floor, int wanted) {
    for (int j = 0; j < problem.size; j++) {
      value[j] = barred[j] ? 0 : problem.value[j] - price[j] - countPrice;
    }
    for (int j : followers) {
      value[leader[j]] += barred[leader[j]] ? 0 : problem.value[j] - price[j] - countPrice;
    }
    long ceiling = planner.load(value);
    for (long raised = floor; raised < ceiling; raised += (ceiling - raised + 1) / 2) {
      try {
        long used = raised;
        return planner.tabulate(used).map(table -> collect(table, used, wanted));
      } catch (TooLargeException outgrown) {
        // A higher floor leaves fewer states. It costs only a weaker bound when nothing clears it.
      }
    }
    return Optional.of(new Offer(List.of(), Math.max(floor, ceiling)));
  }

  long work() {
    return planner.work() + 4 * steps;
  }

  private Offer collect(DronePlanner.Completions table, long floor, int wanted) {
    long[] loss = new long[table.size()];
    Arrays.setAll(loss, position -> -promise(table, position, problem.battery));
    List<int[]> schedules = new ArrayList<>();
    long best = floor;
    lastStep = steps + MOST_STEPS;
    for (int position : Order.rising(loss)) {
      long promised = -loss[position];
      if (promised <= (schedules.size() < wanted ? floor : best)) {
        break;
      }
      if (startFrom(table, position, promised - 1)
          || (promised > best && startFrom(table, position, best))) {
        schedules.add(threshold > best ? 0 : schedules.size(), withFollowers(found));
        best = Math.max(best, threshold);
      }
      if (steps > lastStep) {
        return new Offer(schedules, Math.max(best, promised));
      }
    }
    return new Offer(schedules, best);
  }

  private boolean startFrom(DronePlanner.Completions table, int position, long floor) {
    threshold = floor;
    take(table, position, problem.battery, 0, 0);
    return threshold > floor;
  }

  /** The most that the delivery at a position and its predecessors can add, or -1. */
  private long promise(DronePlanner.Completions table, int position, long room) {
    int j = table.delivery(position);
    long before =
        energy[j] > room ? -1 : table.bestWithin(table.predecessors(position), room - energy[j]);
    return before < 0 ? -1 : before + value[j];
  }

  private void take(
      DronePlanner.Completions table, int position, long roomBefore, long earnedBefore, int depth) {
    int j = table.delivery(position);
    long room = roomBefore - energy[j];
    long earned = earnedBefore + value[j];
    path[depth] = j;
    if (earned > threshold) {
      threshold = earned;
      found = Arrays.copyOf(path, depth + 1);
    }
    for (int other : apart[j]) {
      blocked[other]++;
    }
    for (int next = table.predecessors(position) - 1;
        next >= 0 && ++steps <= lastStep && earned + table.bestWithin(next + 1, room) > threshold;
        next--) {
      if (blocked[table.delivery(next)] == 0 && earned + promise(table, next, room) > threshold) {
        take(table, next, room, earned, depth + 1);
      }
    }
    for (int other : apart[j]) {
      blocked[other]--;
    }
  }

  private int[] withFollowers(int[] leaders) {
    int[] all = Arrays.copyOf(leaders, leaders.length + followers.length);
    int count = leaders.length;
    for (int j : followers) {
      if (Ints.contains(leaders, leader[j])) {
        all[count++] = j;
      }
    }
    Arrays.sort(all, 0, count);
    return Arrays.copyOf(all, count);
  }
}
