package org.mdsp.route.internal.planning;

import com.google.common.base.Stopwatch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.mdsp.model.Limits;
import org.mdsp.model.internal.Deadline;
import org.mdsp.route.internal.bounds.KnapsackPrices;
import org.mdsp.route.internal.bounds.Objective;
import org.mdsp.route.internal.bounds.PriceSearch;
import org.mdsp.route.internal.flights.Parallel;

/**
 * The search for one objective. It starts with a greedy plan and the knapsack's bound, and goes on
 * in rounds that grow longer. In each, every thread anneals from the best plan by {@link
 * PlanAnnealer}. In the first few, one thread makes a pass of the {@link PriceSearch} instead,
 * whose prices guide the rounds after it.
 *
 * <p>Under a limit on iterations nothing depends on the clock, and a longer search is a shorter one
 * continued.
 */
final class PlanSearch {
  /** The iterations of the first round, and the factor by which the rounds grow. */
  private static final int FIRST_ITERATIONS = 1000;

  private static final int GROWTH = 3;

  /**
   * The longest round, and the iterations in vain after which a search ends, for each pair of
   * orders.
   */
  private static final long LONGEST_ROUND = 100;

  private static final long PATIENCE = 500;

  /**
   * A round beside a pass for prices takes at most this share of the time, before it is repeated.
   */
  private static final double SHARE_BESIDE_PRICES = 0.1;

  /**
   * The iterations by which the finer prices may be put off, for each pair of orders and at most.
   */
  private static final long DELAY = 30;

  private static final long LONGEST_DELAY = 100_000;

  private final Objective objective;
  private final IntegerRewards values;
  private final BestPlan best;
  private final Limits limits;
  private final SplittableRandom random;
  private final PriceSearch prices;
  private final long pairs;
  private FlightChoices choices;
  private BitSet bounded = new BitSet();
  private long length = FIRST_ITERATIONS;
  private long iterations;
  private long iterationsInVain;
  private double secondsPerIteration;

  PlanSearch(Objective objective, BestPlan.Goal goal, BestPlan.Listener listener) {
    this.objective = objective;
    limits = goal.limits();
    pairs = (long) objective.orders.length * objective.orders.length;
    values = new IntegerRewards(objective);
    best = new BestPlan(objective, values, goal, listener);
    random = new SplittableRandom(limits.seed());
    prices = new PriceSearch(objective);
    choices = new FlightChoices(objective, values, prices.sample(), prices.resources());
    best.offer(KnapsackPrices.certificate(objective, bounded), bounded);
    offer(List.of());
  }

  BestPlan best() {
    return best;
  }

  /** Takes what it can of a plan from another search, and adds every order that still fits. */
  void offer(List<Duty> start) {
    if (objective.drones() > 0) {
      best.offer(new PlanAnnealer(objective, values, choices, start, random).filled());
      boundServed();
    }
  }

  /** A bound that need hold only for plans with the same required orders is often far lower. */
  private void boundServed() {
    if (!best.required().equals(bounded)) {
      bounded = best.required();
      best.offer(KnapsackPrices.certificate(objective, bounded), bounded);
    }
  }

  /** Whether the search has reached its goal, or has nothing more to try. */
  boolean isDone() {
    return best.isSettled()
        || objective.drones() == 0
        || (iterationsInVain >= PATIENCE * pairs && prices.isDone(best.required()));
  }

  long iterations() {
    return iterations;
  }

  /** Whether another round may be run. */
  boolean canGoOn(Deadline deadline) {
    return !isDone()
        && !deadline.expired()
        && iterations < limits.iterations().orElse(Long.MAX_VALUE);
  }

  void run(Deadline deadline) {
    while (canGoOn(deadline)) {
      round(deadline);
    }
  }

  /** Runs one round. If it is the last that the deadline has room for, it takes all the time. */
  void round(Deadline deadline) {
    long before = best.value();
    BitSet served = best.required();
    List<Duty> start = best.duties();
    boolean pricing = !prices.isDone(served) && !mayServeAll();
    if (mayServeAll()) {
      choices =
          new FlightChoices(
              objective, values, objective.candidates.fine(limits, deadline), prices.resources());
    }
    boolean counted = limits.iterations().isPresent();
    int threads = counted ? limits.threads() : Parallel.threads(limits);
    int chains = Math.max(1, pricing ? threads - 1 : threads);
    List<BestPlan> bests =
        Stream.generate(() -> counted ? best.copy() : best).limit(chains).toList();
    AtomicBoolean waiting = new AtomicBoolean(pricing && threads > 1 && !counted);
    List<Runnable> tasks = new ArrayList<>();
    for (BestPlan own : bests) {
      SplittableRandom split = random.split();
      tasks.add(
          () -> {
            anneal(start, own, split, pricing, deadline);
            while (waiting.get() && !own.isSettled() && !deadline.expired()) {
              anneal(own.duties(), own, split, true, deadline);
            }
          });
    }
    if (pricing) {
      tasks.add(
          () -> {
            try {
              prices
                  .pass(served, Duty.allFlights(start), limits, deadline)
                  .ifPresent(certificate -> best.offer(certificate, served));
            } finally {
              waiting.set(false);
            }
          });
    }
    Parallel.forEach(tasks.size(), limits, task -> tasks.get(task).run());
    bests.forEach(own -> best.offer(own.duties()));
    boundServed();
    if (pricing && !deadline.expired()) {
      choices = new FlightChoices(objective, values, prices.sample(), prices.resources());
    }

    iterations += length;
    iterationsInVain = best.value() > before ? 0 : iterationsInVain + length;
    length = Math.max(FIRST_ITERATIONS, Math.min(GROWTH * length, LONGEST_ROUND * pairs));
  }

  /**
   * Where the first prices leave room for every order, it pays to look for that plan before finer
   * prices.
   */
  private boolean mayServeAll() {
    return iterations > 0
        && iterations < Math.min(DELAY * pairs, LONGEST_DELAY)
        && best.certificate().bound().compareTo(objective.total()) >= 0;
  }

  private void anneal(
      List<Duty> start, BestPlan own, SplittableRandom split, boolean pricing, Deadline deadline) {
    long moves = length;
    AnnealingClock clock;
    if (limits.iterations().isPresent()) {
      clock =
          AnnealingClock.counted(length, limits.iterations().getAsLong() - iterations, deadline);
    } else if (pricing) {
      clock = AnnealingClock.timed(length, deadline.slice(SHARE_BESIDE_PRICES));
    } else {
      double affordable = (double) deadline.remaining().toNanos() / 1e9 / secondsPerIteration;
      boolean last = affordable < (1.0 + GROWTH) * (double) length;
      clock = AnnealingClock.timed(last ? Long.MAX_VALUE : length, deadline);
      moves = last ? (long) affordable : length;
    }
    Stopwatch watch = Stopwatch.createStarted();
    new PlanAnnealer(objective, values, choices, start, split).run(clock, moves, own);
    secondsPerIteration =
        (double) watch.elapsed().toNanos() / 1e9 / (double) Math.max(1, clock.made());
  }
}
