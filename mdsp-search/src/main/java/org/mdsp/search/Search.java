package org.mdsp.search;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.mdsp.dp.internal.DroneByDrone;
import org.mdsp.dp.internal.DronePlanner;
import org.mdsp.greedy.internal.DensityScan;
import org.mdsp.greedy.internal.GreedySteps;
import org.mdsp.model.Limits;
import org.mdsp.model.TooLargeException;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.Flights;
import org.mdsp.search.internal.bounds.PooledBound;
import org.mdsp.search.internal.problem.Incumbent;
import org.mdsp.search.internal.problem.Prices;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.tree.Tree;

/**
 * One run of {@link AutoSolver}: the starts, the first bounds, and the threads that take over from
 * them.
 */
final class Search {
  /** Below this many deliveries the pooled prices come soon enough to wait for. */
  private static final int QUICK_FLOW = 20_000;

  /** A few seconds' work. Past it, sequential-dp is given up so that the search gets its turn. */
  private static final long MOST_START_WORK = 400_000_000;

  /** A problem this small is solved before a thread would have started. */
  private static final int TINY = 16;

  /** The search goes one call deeper for each delivery of a drone. */
  private static final long STACK_BYTES = 256L << 20;

  private final Problem problem;
  private final Flights flights;
  private final int fleet;
  private final Incumbent incumbent;

  private final Limits limits;
  private final int threads;

  /** The workers' clock, which also expires once the problem is settled. */
  private final Deadline deadline;

  /** What each of a worker's four large tables may use. */
  private final long bytes;

  private final Tree tree;
  private final PooledBound pooled;
  private final CountDownLatch priced = new CountDownLatch(1);

  Search(
      Problem problem,
      Flights flights,
      int fleet,
      Incumbent incumbent,
      Deadline caller,
      Limits limits) {
    this.problem = problem;
    this.flights = flights;
    this.fleet = fleet;
    this.incumbent = incumbent;

    this.limits = limits;
    long heap = Math.min(Runtime.getRuntime().maxMemory(), 8L << 30);
    threads =
        problem.size <= TINY
            ? 1
            : (int)
                Math.max(
                    1,
                    Math.min(
                        Math.min(limits.threads(), 256),
                        heap / (2000L * problem.size + (16 << 20))));
    bytes = heap / 10 / threads;
    deadline =
        new Deadline(
            Limits.defaults().withCancellation(() -> incumbent.isSettled() || caller.expired()));
    tree = new Tree(problem, incumbent, heap / 10);
    pooled = new PooledBound(problem, flights, incumbent);
  }

  /**
   * Returns when the problem is settled or time is up, without waiting for a worker's current step.
   */
  void run() {
    try {
      incumbent.limit(flights.knapsackBound() / problem.divisor);
      if (problem.size <= TINY) {
        work(0);
      } else if (!deadline.expired()) {
        await(IntStream.range(0, threads).mapToObj(this::start).toList());
      }
    } finally {
      incumbent.close();
    }
  }

  private FutureTask<Boolean> start(int number) {
    FutureTask<Boolean> task = new FutureTask<>(() -> work(number), true);
    Thread thread = new Thread(null, task, "mdsp-auto-" + number, STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private void await(List<FutureTask<Boolean>> tasks) {
    for (int turn = 0; !deadline.expired() && !tasks.stream().allMatch(Future::isDone); turn++) {
      rethrow(tasks.get(turn % tasks.size()), 2);
    }
    tasks.forEach(task -> rethrow(task, 0));
  }

  private static void rethrow(Future<Boolean> task, long millis) {
    try {
      Uninterruptibles.getUninterruptibly(task, millis, TimeUnit.MILLISECONDS);
    } catch (TimeoutException stillRunning) {
      return;
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  /** The first thread works on bounds and the second on schedules; a lone thread does both. */
  private void work(int number) {
    boolean builds = number == Math.min(1, threads - 1);
    if (builds) {
      starts();
    }
    if (number == 0) {
      try {
        pooled.tighten(deadline);
      } finally {
        priced.countDown();
      }
    } else if (number > 1 || problem.size < QUICK_FLOW) {
      Uninterruptibles.awaitUninterruptibly(priced);
    }
    if (!deadline.expired()) {
      new Worker(problem, incumbent, tree, pooled, deadline, limits.seed() * 1009 + number, bytes)
          .run(number == 0, builds);
    }
  }

  private void starts() {
    int[] index = new int[flights.size];
    for (int j = 0; j < problem.size; j++) {
      index[problem.flight[j]] = j;
    }
    Consumer<List<int[]>> offer =
        drones ->
            incumbent.offer(
                Lists.transform(
                    drones,
                    drone ->
                        Arrays.stream(drone)
                            .filter(j -> flights.reward[j] > 0)
                            .map(j -> index[j])
                            .toArray()));
    offer.accept(DensityScan.eachDrone(flights, deadline));
    offer.accept(new GreedySteps(flights, GreedySteps.Repair.SPLIT, deadline).chosen());
    if (deadline.expired()) {
      return;
    }
    incumbent.earn(GreedySteps.ratio(fleet, flights.maxConflicts()));
    List<int[]> drones = new ArrayList<>();
    try {
      AtomicReference<LongSupplier> work = new AtomicReference<>(() -> 0);
      Deadline budget =
          new Deadline(
              Limits.defaults()
                  .withCancellation(
                      () ->
                          deadline.expired()
                              || (fleet > 1
                                  && requireNonNull(work.get()).getAsLong() > MOST_START_WORK)));
      DronePlanner planner =
          new DronePlanner(
              flights.launch, flights.ready, flights.energy, flights.battery, budget, 2 * bytes);
      work.set(planner::work);
      int rounds = DroneByDrone.plan(planner, flights.reward, fleet, budget, drones);
      offer.accept(drones);
      incumbent.earn(DroneByDrone.ratio(fleet, rounds));
      if (fleet == 1 && rounds == 1) {
        long best = problem.toValue(incumbent.reward());
        incumbent.prove(new Prices(new long[problem.size], 0, best, best), Optional.empty());
        incumbent.limit(incumbent.reward());
      }
    } catch (TooLargeException outgrown) {
      offer.accept(drones);
    }
  }
}
