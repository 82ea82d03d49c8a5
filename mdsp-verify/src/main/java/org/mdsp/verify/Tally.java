package org.mdsp.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.mdsp.model.Instance;
import org.mdsp.model.Solver;

/**
 * Gathers one solver's judgements, in the order of the instances, and knows when to run it no more.
 */
final class Tally {
  private static final int UNDECIDED_SHOWN = 3;

  /**
   * A solver that has hung or run out of memory this often is not run again, so that the audit
   * ends.
   */
  private static final int MOST_STRIKES = 3;

  final Solver solver;
  private final String name;
  private final List<Judgement> judgements = new ArrayList<>();
  private final List<String> cases = new ArrayList<>();
  private final Map<Violation.Kind, Ruling> firstOfKind = new LinkedHashMap<>();
  private final List<Finding> undecided = new ArrayList<>();
  private final AtomicInteger strikes = new AtomicInteger();
  private volatile boolean winded;
  private Optional<Instance> tooSlowFor = Optional.empty();
  private int mostDeliveries;
  private int late;

  Tally(Solver solver, String name) {
    this.solver = solver;
    this.name = name;
  }

  /** Takes note of a run as soon as it ends, on any thread. */
  void notice(Ruling ruling, boolean climbing) {
    if (climbing && ruling.outOfTime()) {
      winded = true;
    } else if (ruling.ending() == Attempt.Ending.HUNG
        || ruling.ending() == Attempt.Ending.OUT_OF_MEMORY) {
      strikes.incrementAndGet();
    }
  }

  /** Whether the solver was too slow for a case of the climb, and so is spared the rest. */
  boolean isWinded() {
    return winded;
  }

  /** Why the solver is not run again, if it is not. */
  Optional<String> ban() {
    return strikes.get() < MOST_STRIKES
        ? Optional.empty()
        : Optional.of("after " + MOST_STRIKES + " hangs or exhausted heaps");
  }

  /** Adds the next case. From where the climb ends, only faults count. */
  void add(Instance instance, Ruling ruling, boolean climbing) {
    late += ruling.ending() == Attempt.Ending.LATE ? 1 : 0;
    if (climbing && ruling.outOfTime() && tooSlowFor.isEmpty()) {
      tooSlowFor = Optional.of(instance);
    }
    if (climbing && tooSlowFor.isPresent() && !ruling.showsFault()) {
      return;
    }
    Judgement judgement = ruling.judgement();
    judgements.add(judgement);
    cases.add(instance.name());
    if (judgement.verdict() != Verdict.UNDECIDED) {
      mostDeliveries = Math.max(mostDeliveries, instance.deliveries().size());
    }
    if (judgement.verdict() == Verdict.VIOLATION) {
      firstOfKind.putIfAbsent(judgement.violations().get(0).kind(), ruling);
    } else if (judgement.verdict() == Verdict.UNDECIDED && undecided.size() < UNDECIDED_SHOWN) {
      undecided.add(new Finding(instance, instance, judgement));
    }
  }

  AuditReport.Summary summary(Court court) {
    List<Finding> findings = new ArrayList<>();
    firstOfKind.forEach(
        (kind, ruling) -> findings.add(new Shrinker(court, solver, kind, ruling).shrink()));
    findings.addAll(undecided);
    return new AuditReport.Summary(
        name, cases, judgements, findings, mostDeliveries, tooSlowFor, late);
  }
}
