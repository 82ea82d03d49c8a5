package org.mdsp.verify;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;

/**
 * Audits solvers against an oracle: {@code Auditor.against(new IlpSolver()).audit(mine,
 * Instances.random(1, 500))}. {@link Instances#standard} is the default audit, whose larger cases
 * want {@code auto} as the oracle.
 *
 * <p>Each answer is checked for feasibility, and its guarantee, bound, status and certificate are
 * held against the best schedule and the best bound known. The oracle's bound is trusted unless a
 * schedule refutes it. On instances of up to 12 deliveries a second oracle runs too. An auditor is
 * immutable, and its report does not depend on the number of threads.
 *
 * <p>A solver that throws, runs out of memory, or is not back after twice its time limit and 2
 * seconds, is a finding.
 */
public final class Auditor {

  private final Solver oracle;
  private final Limits limits;
  private final IntConsumer listener;
  private final Units units;
  private final boolean oneAtATime;

  private Auditor(
      Solver oracle, Limits limits, IntConsumer listener, Units units, boolean oneAtATime) {
    this.oracle = requireNonNull(oracle);
    this.limits = limits;
    this.listener = listener;
    this.units = units;
    this.oneAtATime = oneAtATime;
  }

  /** Returns an auditor that gives each run 10 seconds, and works on every core. */
  public static Auditor against(Solver oracle) {
    return new Auditor(
        oracle,
        Limits.defaults().withTimeLimit(Duration.ofSeconds(10)),
        done -> {},
        Units.WHOLE,
        false);
  }

  /** Hands these limits to each run. Their threads work on separate instances, one thread a run. */
  public Auditor withLimits(Limits limits) {
    return new Auditor(oracle, limits, listener, units, oneAtATime);
  }

  /** Reports the number of instances done, on the calling thread. */
  public Auditor withProgressListener(IntConsumer listener) {
    return new Auditor(oracle, limits, listener, units, oneAtATime);
  }

  /** Makes messages show energies and rewards as if they had so many decimals. */
  public Auditor withDecimals(int energyDecimals, int rewardDecimals) {
    return new Auditor(
        oracle, limits, listener, new Units(energyDecimals, rewardDecimals), oneAtATime);
  }

  /**
   * Never runs a subject on two instances at once, for one that is not thread-safe. The oracles
   * still use every thread.
   */
  public Auditor withOneRunAtATime() {
    return new Auditor(oracle, limits, listener, units, true);
  }

  /** Judges a stored result. The oracle runs only if the result does not prove its own claims. */
  public Judgement check(Instance instance, Result result) {
    Answer answer = Answer.of(Attempt.stored(result), instance, units);
    Judgement alone = Evidence.from(instance, List.of(answer)).judge(answer, units);
    if (alone.verdict() != Verdict.UNDECIDED) {
      return alone;
    }
    Answer reference = court(limits).askOracle(oracle, instance);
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
   * instance. If the limits are cancelled or the thread is interrupted, the remaining cases are
   * undecided.
   */
  public AuditReport audit(List<? extends Solver> subjects, List<Instance> instances) {
    return new Audit(court(limits.withThreads(1)), subjects)
        .run(instances, limits.threads(), listener);
  }

  private Court court(Limits eachRun) {
    return new Court(
        oracle, eachRun, eachRun, units, new Semaphore(oneAtATime ? 1 : Integer.MAX_VALUE));
  }
}
