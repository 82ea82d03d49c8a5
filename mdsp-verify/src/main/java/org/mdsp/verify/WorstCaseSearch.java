package org.mdsp.verify;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;

/**
 * Simulated annealing on the ratio, restarted with ever longer runs. The optimum is found by
 * enumeration.
 */
final class WorstCaseSearch {
  private static final int BATTERY = 1000;
  private static final int MOST_REWARD = 1000;
  private static final int MOST_DELIVERIES = 12;
  private static final int DAY = 24;
  private static final Solver ORACLE = new ExhaustiveSolver();

  private final long start = System.nanoTime();
  private final Solver solver;
  private final int drones;
  private final int maxConflicts;
  private final Limits limits;
  private final Random random;

  WorstCaseSearch(Solver solver, int drones, int maxConflicts, Limits limits) {
    this.solver = solver;
    this.drones = drones;
    this.maxConflicts = maxConflicts;
    this.limits = limits;
    random = Instances.scrambled(limits.seed());
  }

  WorstCase run() {
    Instance first = instance(List.of(new int[] {0, 1, BATTERY / 2, MOST_REWARD / 2}));
    WorstCase worst =
        measure(first)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        solver.objection(first).orElse("no time was allowed for the search")));
    for (int steps = 2000; !expired(); steps = Math.min(100_000, steps + steps / 4)) {
      List<int[]> current = List.of();
      double currentRatio = 1;
      for (int step = 0; step < steps && !expired(); step++) {
        List<int[]> next = mutate(current);
        Optional<WorstCase> measured = measure(instance(next));
        if (measured.isEmpty()) {
          continue;
        }
        WorstCase tried = measured.get();
        double ratio =
            tried.optimum() == 0 ? 1 : (double) tried.reward() / (double) tried.optimum();
        double temperature = 0.01 * StrictMath.pow(0.01, (double) step / steps);
        if (ratio <= currentRatio - temperature * StrictMath.log(random.nextDouble())) {
          current = next;
          currentRatio = ratio;
          worst = tried.ratio().compareTo(worst.ratio()) < 0 ? tried : worst;
        }
      }
    }
    return worst;
  }

  /** Deliveries are launch, duration, energy, reward. */
  private List<int[]> mutate(List<int[]> current) {
    List<int[]> next = new ArrayList<>(current);
    int move = random.nextInt(20);
    if (next.isEmpty() || (move == 0 && next.size() < MOST_DELIVERIES)) {
      next.add(
          new int[] {
            random.nextInt(DAY),
            1 + random.nextInt(3),
            random.nextInt(BATTERY + 1),
            random.nextInt(MOST_REWARD + 1)
          });
      return next;
    }
    int at = random.nextInt(next.size());
    int[] changed = next.get(at).clone();
    if (move == 1) {
      next.remove(at);
      return next;
    } else if (move < 6) {
      changed[0] = random.nextInt(DAY);
      changed[1] = 1 + random.nextInt(1 + random.nextInt(DAY / 2));
    } else if (move < 10) {
      changed[2] = Ints.constrainToRange(changed[2] + nudge(), 0, BATTERY);
    } else if (move < 14) {
      changed[3] = Ints.constrainToRange(changed[3] + nudge(), 0, MOST_REWARD);
    } else {
      // Keeping the density keeps the delivery's place in a greedy order.
      int energy = Ints.constrainToRange(changed[2] + nudge(), 1, BATTERY);
      changed[3] =
          Math.min(
              MOST_REWARD,
              (changed[3] * energy + random.nextInt(changed[2] + 1)) / Math.max(1, changed[2]));
      changed[2] = energy;
    }
    if (move == 2 && next.size() < MOST_DELIVERIES) {
      next.add(changed);
    } else {
      next.set(at, changed);
    }
    return next;
  }

  private int nudge() {
    return (1 + random.nextInt(1 << random.nextInt(10))) * (random.nextBoolean() ? 1 : -1);
  }

  private Instance instance(List<int[]> deliveries) {
    Instance.Builder builder =
        Instance.builder().name("worst-case").drones(drones).battery(BATTERY);
    int number = 0;
    for (int[] d : deliveries) {
      builder.add(
          Delivery.named("d" + ++number)
              .between(d[0], (long) d[0] + d[1])
              .energy(d[2])
              .reward(d[3]));
    }
    return builder.build();
  }

  private Optional<WorstCase> measure(Instance instance) {
    if (instance.maxConflicts() > maxConflicts || solver.objection(instance).isPresent()) {
      return Optional.empty();
    }
    Result result = solver.solve(instance, limits.withThreads(1));
    List<Violation> violations = Feasibility.violations(instance, result.schedule());
    checkState(
        violations.isEmpty(), "%s is infeasible on %s: %s", solver.name(), instance, violations);
    return result.stopped()
        ? Optional.empty()
        : Optional.of(new WorstCase(instance, result.reward(), ORACLE.solve(instance).reward()));
  }

  private boolean expired() {
    return limits.isCancelled()
        || Duration.ofNanos(System.nanoTime() - start)
                .compareTo(limits.timeLimit().orElse(Duration.ofSeconds(10)))
            >= 0;
  }
}
