package org.mdsp.verify;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;

/**
 * Audits solvers against an oracle: {@code Auditor.against(new IlpSolver()).audit(mine,
 * Instances.random(1, 500))}.
 *
 * <p>Each answer is checked for feasibility, and its guarantee, bound, status and certificate are
 * held against the best schedule and the best bound known. The oracle's bound is trusted unless a
 * schedule refutes it. On instances of up to 12 deliveries a second oracle runs too. An auditor is
 * immutable, and its report does not depend on the number of threads.
 */
public final class Auditor {
  /** A solver that has hung this often is not run again, so that the audit ends. */
  private static final int MOST_HANGS = 3;

  private static final int BATCH_PER_THREAD = 64;

  private final Solver oracle;
  private final Limits limits;
  private final IntConsumer listener;
  private final Units units;

  private Auditor(Solver oracle, Limits limits, IntConsumer listener, Units units) {
    this.oracle = requireNonNull(oracle);
    this.limits = limits;
    this.listener = listener;
    this.units = units;
  }

  /** Returns an auditor that gives each run 10 seconds, and works on every core. */
  public static Auditor against(Solver oracle) {
    return new Auditor(
        oracle, Limits.defaults().withTimeLimit(Duration.ofSeconds(10)), done -> {}, Units.WHOLE);
  }

  /** Hands these limits to each run. Their threads work on separate instances, one thread a run. */
  public Auditor withLimits(Limits limits) {
    return new Auditor(oracle, limits, listener, units);
  }

  /** Reports the number of instances done, on the calling thread. */
  public Auditor withProgressListener(IntConsumer listener) {
    return new Auditor(oracle, limits, listener, units);
  }

  /** Makes messages show energies and rewards as if they had so many decimals. */
  public Auditor withDecimals(int energyDecimals, int rewardDecimals) {
    return new Auditor(oracle, limits, listener, new Units(energyDecimals, rewardDecimals));
  }

  /** Judges a stored result. The oracle runs only if the result does not prove its own claims. */
  public Judgement check(Instance instance, Result result) {
    Answer answer = Answer.of(result, Optional.empty(), instance, units);
    Judgement alone = Evidence.from(instance, List.of(answer)).judge(answer, units);
    if (alone.verdict() != Verdict.UNDECIDED || oracle.objection(instance).isPresent()) {
      return alone;
    }
    Answer reference = Answer.from(oracle, instance, limits, units);
    return Evidence.from(instance, List.of(answer, reference))
        .trusting(reference)
        .judge(answer, units);
  }

  /** Audits one solver on the instances that it applies to. */
  public AuditReport audit(Solver subject, List<Instance> instances) {
    return audit(List.of(subject), instances);
  }

  /**
   * Audits several solvers, each on the instances that it applies to. The oracle runs once an
   * instance.
   */
  public AuditReport audit(List<? extends Solver> subjects, List<Instance> instances) {
    Map<Solver, Tally> tallies = new LinkedHashMap<>();
    subjects.forEach(subject -> tallies.put(subject, new Tally(subject, subject.name())));
    Map<String, Tally> faultyOracles = new LinkedHashMap<>();
    Map<Solver, Integer> hangs = new ConcurrentHashMap<>();
    ExecutorService pool = Executors.newFixedThreadPool(limits.threads());
    try {
      Deque<CompletableFuture<Outcome>> running = new ArrayDeque<>();
      int submitted = 0;
      for (int done = 0; done < instances.size(); done++) {
        for (;
            submitted < instances.size()
                && running.size() < (long) BATCH_PER_THREAD * limits.threads();
            submitted++) {
          Instance instance = instances.get(submitted);
          running.add(CompletableFuture.supplyAsync(() -> hear(instance, subjects, hangs), pool));
        }
        Outcome outcome = running.remove().join();
        outcome
            .subjects()
            .forEach(
                (subject, judgement) ->
                    requireNonNull(tallies.get(subject)).add(outcome.instance(), judgement));
        outcome
            .oracles()
            .forEach(
                (faulty, judgement) ->
                    faultyOracles
                        .computeIfAbsent(
                            faulty.name() + " (oracle)", name -> new Tally(faulty, name))
                        .add(outcome.instance(), judgement));
        listener.accept(done + 1);
      }
    } finally {
      pool.shutdownNow();
    }
    Shrinker shrinker = new Shrinker(oracle, limits.withThreads(1), units);
    return new AuditReport(
        Stream.concat(tallies.values().stream(), faultyOracles.values().stream())
            .map(tally -> tally.summary(shrinker))
            .toList());
  }

  /** The judgements of one instance. Oracles appear only when they are at fault. */
  private record Outcome(
      Instance instance, Map<Solver, Judgement> subjects, Map<Solver, Judgement> oracles) {}

  private Outcome hear(
      Instance instance, List<? extends Solver> subjects, Map<Solver, Integer> hangs) {
    List<? extends Solver> awake =
        subjects.stream().filter(subject -> hangs.getOrDefault(subject, 0) < MOST_HANGS).toList();
    Outcome outcome = new Outcome(instance, new LinkedHashMap<>(), new LinkedHashMap<>());
    for (Solver subject : subjects) {
      if (!awake.contains(subject)) {
        outcome
            .subjects()
            .put(subject, Judgement.doubted("not run, after " + MOST_HANGS + " hangs"));
      }
    }
    if (awake.isEmpty()) {
      return outcome;
    }
    Hearing hearing = new Hearing(instance, awake, oracle, limits.withThreads(1), units);
    for (Solver subject : awake) {
      hearing
          .judgement(subject)
          .ifPresent(
              judgement -> {
                outcome.subjects().put(subject, judgement);
                if (judgement.violations().stream()
                    .anyMatch(violation -> violation.kind() == Violation.Kind.HANG)) {
                  hangs.merge(subject, 1, Integer::sum);
                }
              });
    }
    for (Solver consulted : hearing.oracles()) {
      hearing
          .judgement(consulted)
          .filter(
              judgement ->
                  judgement.verdict() == Verdict.VIOLATION && !subjects.contains(consulted))
          .ifPresent(judgement -> outcome.oracles().put(consulted, judgement));
    }
    return outcome;
  }
}
