package org.mdsp.search;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.mdsp.model.TooLargeException;
import org.mdsp.model.internal.Deadline;
import org.mdsp.search.internal.bounds.ColumnGeneration;
import org.mdsp.search.internal.bounds.PooledBound;
import org.mdsp.search.internal.heuristics.Balancing;
import org.mdsp.search.internal.heuristics.Diving;
import org.mdsp.search.internal.heuristics.Neighbourhoods;
import org.mdsp.search.internal.problem.Incumbent;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.problem.Restrictions;
import org.mdsp.search.internal.problem.Tuning;
import org.mdsp.search.internal.tree.Branching;
import org.mdsp.search.internal.tree.Tree;

/**
 * One thread of the search. It shares its effort among proving, diving and the neighbourhoods.
 * Effort is counted in work, never in time, so that a single thread always takes the same steps.
 */
final class Worker {

  /** One kind of step, and the effort spent on it over its share. */
  private static final class Activity {
    final Runnable step;
    final LongSupplier work;
    final double share;
    double spent;

    Activity(Runnable step, LongSupplier work, double share) {
      this.step = step;
      this.work = work;
      this.share = share;
    }
  }

  private final Problem problem;
  private final Incumbent incumbent;
  private final Tree tree;
  private final PooledBound pooled;
  private final Deadline deadline;
  private final SplittableRandom random;
  private final ColumnGeneration generation;
  private final Branching branching;
  private final Neighbourhoods neighbourhoods;

  Worker(
      Problem problem,
      Incumbent incumbent,
      Tree tree,
      PooledBound pooled,
      Deadline deadline,
      long seed,
      long bytes) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.tree = tree;
    this.pooled = pooled;
    this.deadline = deadline;
    random = new SplittableRandom(seed);
    generation =
        new ColumnGeneration(
            problem, problem.planner(deadline, bytes), incumbent.guide(), deadline, bytes);
    branching = new Branching(problem, incumbent, tree, generation, deadline);
    neighbourhoods =
        new Neighbourhoods(problem, incumbent, pooled.ranking(), random, deadline, bytes);
  }

  /**
   * Works until the deadline, which also strikes when the problem is settled.
   *
   * @param leads whether this worker solves the root of the tree
   * @param builds whether it first builds whole plans from the prices
   */
  void run(boolean leads, boolean builds) {
    if (leads) {
      fitsMemory(
          () ->
              neighbourhoods.repair(Balancing.of(problem, pooled.affordable(), random, deadline)));
    }
    if (builds && problem.size <= Tuning.MOST_TO_REBUILD) {
      fitsMemory(() -> neighbourhoods.rebuild(Tuning.REBUILD_PRICE_SHARE));
    }
    int served = incumbent.plan().stream().mapToInt(drone -> drone.length).sum();
    List<Activity> activities =
        Lists.newArrayList(
            new Activity(
                neighbourhoods::refillSome,
                neighbourhoods::work,
                Tuning.Effort.REFILL.share(served)),
            new Activity(
                neighbourhoods::resolveSome,
                neighbourhoods::work,
                Tuning.Effort.RESOLVE.share(served)),
            new Activity(() -> dive(1), generation::work, Tuning.Effort.DIVE.share(served)));
    if (leads) {
      activities.add(
          0, new Activity(this::lead, generation::work, Tuning.Effort.LEAD.share(served)));
      generation.restrict(new Restrictions(problem), incumbent.guide(), Tuning.ROOT_SMOOTHING);
      fitsMemory(() -> generation.seed(incumbent.plan()));
    } else {
      activities.add(
          new Activity(branching::step, generation::work, Tuning.Effort.BRANCH.share(served)));
    }
    while (!deadline.expired() && !activities.isEmpty()) {
      Activity next =
          Collections.min(activities, Comparator.comparingDouble(activity -> activity.spent));
      long before = next.work.getAsLong();
      if (!fitsMemory(next.step)) {
        activities.remove(next);
      }
      next.spent += (double) (next.work.getAsLong() - before + Tuning.LEAST_WORK) / next.share;
    }
  }

  private static boolean fitsMemory(Runnable step) {
    try {
      step.run();
      return true;
    } catch (TooLargeException outgrown) {
      return false;
    }
  }

  /** One round at the root until that is solved, and from then on one node. */
  private void lead() {
    if (tree.isPlanted()) {
      branching.step();
      return;
    }
    boolean more = generation.round();
    incumbent.prove(generation.prices(), Optional.empty());
    if (!more) {
      tree.plant(generation.prices());
      dive(0);
    }
  }

  private void dive(double noise) {
    if (tree.isPlanted()) {
      Restrictions open = new Restrictions(problem);
      generation.restrict(open, incumbent.guide(), Tuning.ROOT_SMOOTHING);
      incumbent.offer(Diving.dive(generation, open, incumbent.reward(), noise, random, deadline));
    }
  }
}
