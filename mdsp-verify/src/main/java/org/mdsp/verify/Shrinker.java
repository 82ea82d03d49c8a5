package org.mdsp.verify;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Solver;

/**
 * Reduces a failing instance, one simplification at a time, for as long as it fails in the same
 * way.
 */
final class Shrinker {
  /**
   * No new trial starts after this long on one finding, since an outside solver may be slow or
   * hang.
   */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  /** Numbers are shrunk one by one only once the instance has this few deliveries. */
  private static final int FEW = 20;

  private final Solver oracle;
  private final Limits limits;
  private final Units units;

  Shrinker(Solver oracle, Limits limits, Units units) {
    this.oracle = oracle;
    this.limits = limits;
    this.units = units;
  }

  Finding shrink(Solver solver, Finding finding, Violation.Kind kind) {
    long start = System.nanoTime();
    Finding best = finding;
    // A pass goes on from the step that worked, and passes repeat until none does.
    int step = 0;
    boolean progressed = false;
    List<Supplier<Instance>> steps = simplifications(best.smallest());
    while ((step < steps.size() || progressed)
        && System.nanoTime() - start < PATIENCE.toNanos()
        && !limits.isCancelled()) {
      if (step >= steps.size()) {
        step = 0;
        progressed = false;
        continue;
      }
      Instance simpler = steps.get(step).get();
      Optional<Judgement> failure =
          simpler.equals(best.smallest()) ? Optional.empty() : failure(solver, simpler, kind);
      if (failure.isPresent()) {
        best = new Finding(finding.original(), simpler, failure.get());
        steps = simplifications(simpler);
        progressed = true;
      } else {
        step++;
      }
    }
    return best;
  }

  private Optional<Judgement> failure(Solver solver, Instance instance, Violation.Kind kind) {
    return new Hearing(instance, List.of(solver), oracle, limits, units)
        .judgement(solver)
        .filter(
            judgement ->
                judgement.violations().stream().anyMatch(violation -> violation.kind() == kind));
  }

  /**
   * Each step makes some number smaller and none larger, so shrinking ends. The boldest come first.
   */
  private static List<Supplier<Instance>> simplifications(Instance instance) {
    List<Supplier<Instance>> steps = new ArrayList<>();
    List<Delivery> all = instance.deliveries();
    for (int chunk = all.size(); chunk > 0; chunk /= 2) {
      for (int from = 0; from < all.size(); from += chunk) {
        Iterable<Delivery> rest =
            Iterables.concat(
                all.subList(0, from), all.subList(Math.min(all.size(), from + chunk), all.size()));
        steps.add(() -> instance.toBuilder().deliveries(rest).build());
      }
    }
    steps.add(() -> closeTimeGaps(instance));
    for (LongUnaryOperator less :
        List.<LongUnaryOperator>of(
            x -> Math.min(x, 1),
            x -> x / 1024,
            x -> x / 2,
            x -> x - (x + 7) / 8,
            x -> Math.max(0, x - 1))) {
      steps.add(
          () -> instance.toBuilder().drones((int) less.applyAsLong(instance.drones())).build());
      steps.add(
          () -> instance.toBuilder().turnaround(less.applyAsLong(instance.turnaround())).build());
      steps.add(
          () ->
              change(instance, all, less, x -> x)
                  .battery(less.applyAsLong(instance.battery()))
                  .build());
      steps.add(() -> change(instance, all, x -> x, less).build());
      steps.add(() -> instance.toBuilder().battery(less.applyAsLong(instance.battery())).build());
      for (Delivery one : all.size() <= FEW ? all : List.<Delivery>of()) {
        steps.add(() -> change(instance, List.of(one), less, x -> x).build());
        steps.add(() -> change(instance, List.of(one), x -> x, less).build());
      }
    }
    return steps;
  }

  private static Instance.Builder change(
      Instance instance, List<Delivery> which, LongUnaryOperator energy, LongUnaryOperator reward) {
    Set<Delivery> changed = new HashSet<>(which);
    return instance.toBuilder()
        .deliveries(
            instance.deliveries().stream()
                .map(
                    d ->
                        changed.contains(d)
                            ? Delivery.named(d.id())
                                .between(d.launch(), d.rendezvous())
                                .energy(energy.applyAsLong(d.energy()))
                                .reward(reward.applyAsLong(d.reward()))
                            : d)
                .toList());
  }

  /** Replaces each time by its rank. */
  private static Instance closeTimeGaps(Instance instance) {
    long[] times =
        instance.deliveries().stream()
            .flatMapToLong(d -> LongStream.of(d.launch(), d.rendezvous()))
            .sorted()
            .distinct()
            .toArray();
    return instance.toBuilder()
        .deliveries(
            instance.deliveries().stream()
                .map(
                    d ->
                        Delivery.named(d.id())
                            .between(
                                Arrays.binarySearch(times, d.launch()),
                                Arrays.binarySearch(times, d.rendezvous()))
                            .energy(d.energy())
                            .reward(d.reward()))
                .toList())
        .build();
  }
}
