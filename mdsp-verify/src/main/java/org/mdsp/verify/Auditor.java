package org.mdsp.verify;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.mdsp.ilp.IlpSolver;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.ProvingSolver;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;
import org.mdsp.verify.internal.audit.AuditContext;
import org.mdsp.verify.internal.audit.AuditRun;
import org.mdsp.verify.internal.audit.BoundCheck;
import org.mdsp.verify.internal.audit.CheckedAnswer;
import org.mdsp.verify.internal.audit.DecimalUnits;
import org.mdsp.verify.internal.audit.GuardedRun;
import org.mdsp.verify.internal.audit.OptimumBounds;
import org.mdsp.verify.internal.audit.ProofRecorder;
import org.mdsp.verify.internal.audit.RoundedJudgement;
import org.mdsp.verify.internal.audit.SampledRuns;
import org.mdsp.verify.internal.audit.Sampling;

/**
 * Audits solvers against an oracle: {@code Auditor.against(new IlpSolver()).audit(mine,
 * Instances.random(1, 500))}. {@link Instances#standard} is the default audit, whose larger cases
 * want {@code auto} as the oracle.
 *
 * <p>Each answer is checked for feasibility, and its guarantee, bound, status and certificate are
 * held against the best schedule and the best bound known. The proof of a {@link ProvingSolver}
 * oracle is checked; any other oracle's bound is trusted unless a schedule refutes it. On instances
 * of up to 12 deliveries a second oracle runs too. An auditor is immutable, and its report does not
 * depend on the number of threads.
 *
 * <p>A solver that throws, runs out of memory, or is not back after twice its time limit and 2
 * seconds, is a finding.
 */
public final class Auditor {

  private final Solver oracle;
  private final Limits limits;
  private final IntConsumer listener;
  private final DecimalUnits units;
  private final boolean oneAtATime;
  private final boolean expected;
  private final int searchIterations;

  private Auditor(
      Solver oracle,
      Limits limits,
      IntConsumer listener,
      DecimalUnits units,
      boolean oneAtATime,
      boolean expected,
      int searchIterations) {
    this.oracle = requireNonNull(oracle);
    this.limits = limits;
    this.listener = listener;
    this.units = units;
    this.oneAtATime = oneAtATime;
    this.expected = expected;
    this.searchIterations = searchIterations;
  }

  /** Returns an auditor that gives each run 10 seconds, and works on every core. */
  public static Auditor against(Solver oracle) {
    return new Auditor(
        oracle,
        Limits.defaults().withTimeLimit(Duration.ofSeconds(10)),
        done -> {},
        DecimalUnits.WHOLE,
        false,
        false,
        0);
  }

  /** Hands these limits to each run. Their threads work on separate instances, one thread a run. */
  public Auditor withLimits(Limits limits) {
    return new Auditor(oracle, limits, listener, units, oneAtATime, expected, searchIterations);
  }

  /** Reports the number of instances done, on the calling thread. */
  public Auditor withProgressListener(IntConsumer listener) {
    return new Auditor(oracle, limits, listener, units, oneAtATime, expected, searchIterations);
  }

  /** Makes messages show energies and rewards as if they had so many decimals. */
  public Auditor withDecimals(int energyDecimals, int rewardDecimals) {
    return new Auditor(
        oracle,
        limits,
        listener,
        new DecimalUnits(energyDecimals, rewardDecimals),
        oneAtATime,
        expected,
        searchIterations);
  }

  /**
   * Never runs a subject on two instances at once, for one that is not thread-safe. The oracles
   * still use every thread.
   */
  public Auditor withOneRunAtATime() {
    return new Auditor(oracle, limits, listener, units, true, expected, searchIterations);
  }

  /**
   * Takes each guarantee to be about the mean reward over the solver's own random choices. Each
   * case is run many times, with another {@link Limits#seed} each time, and every run is checked
   * for feasibility and against its own bound.
   *
   * <p>A verdict on the mean is statistical. A case holds once its mean is shown to be within 0.05
   * of the optimum of its claim, or within half of a smaller claim. The chance that any verdict of
   * the audit is wrong is at most 0.001. The auditor's own seed fixes those of the runs.
   */
  public Auditor withExpectedRatio() {
    return new Auditor(oracle, limits, listener, units, oneAtATime, true, searchIterations);
  }

  /**
   * Ends an audit with a search for a case that breaks the guarantee, for each subject that has
   * kept one so far. It starts from the small cases that came closest, tries up to so many
   * instances, and repeats exactly. A few thousand take a second or less, beside the solver's own
   * time.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public Auditor withWorstCaseSearch(int iterations) {
    checkArgument(iterations >= 0, "iterations %s is negative", iterations);
    return new Auditor(oracle, limits, listener, units, oneAtATime, expected, iterations);
  }

  /**
   * Judges a stored result. The oracle runs only if the result does not prove its own claims, and
   * only until they are settled. The bound of a {@link ProvingSolver} counts only once its proof is
   * checked.
   */
  public Judgement check(Instance instance, Result result) {

    CheckedAnswer answer = CheckedAnswer.of(GuardedRun.stored(result), instance, units);
    OptimumBounds alone = OptimumBounds.from(instance, List.of(answer));
    Judgement judgement = alone.judge(answer, units);
    if (judgement.verdict() != Verdict.UNDECIDED) {
      return judgement;
    }
    ProofRecorder recorder = new ProofRecorder(oracle);
    CheckedAnswer reference =
        context(limits, untilSettled(result), Optional.empty()).askOracle(recorder, instance);
    OptimumBounds both = OptimumBounds.from(instance, List.of(answer, reference));
    if (!(oracle instanceof ProvingSolver)) {
      return both.trusting(reference).judge(answer, units);
    }
    judgement = both.judge(answer, units);
    return judgement.verdict() != Verdict.UNDECIDED
        ? judgement
        : OptimumBounds.from(
                instance,
                List.of(answer, recorder.examine(reference, instance, both.bound(), limits)))
            .judge(answer, units);
  }

  /**
   * Judges a stored result with the proof of its upper bound, as a {@link ProvingSolver} writes it.
   * No solver runs, not even the oracle. A proof that the time limit does not suffice for is
   * undecided. The stream is left open.
   *
   * @throws IOException if the proof cannot be read, is of another version, or is past a limit on
   *     size or depth
   */
  public Judgement check(Instance instance, Result result, InputStream proof) throws IOException {

    CheckedAnswer answer = CheckedAnswer.of(GuardedRun.stored(result), instance, units);
    if (answer.result().isPresent()) {
      answer = answer.withProof(BoundCheck.of(instance, result.upperBound(), proof, limits));
    }
    return OptimumBounds.from(instance, List.of(answer)).judge(answer, units);
  }

  /**
   * Judges a stored result for a problem whose numbers had to be rounded both ways. A claim holds
   * if it does on the relaxation, is a violation if a schedule of the instance refutes it, and is
   * otherwise undecided.
   *
   * @param instance rounded so that its schedules are feasible, as {@code InstanceFile.instance()}
   *     is
   * @param relaxation rounded so that its bounds hold, as {@code InstanceFile.relaxation()} is
   * @param relaxed the same result on the relaxation, as {@code StoredResult.relaxed()} is
   */
  public Judgement checkRounded(
      Instance instance, Result result, Instance relaxation, Result relaxed) {
    Judgement generous = check(relaxation, relaxed);
    boolean refuted =
        RoundedJudgement.hasBetterSchedule(generous)
            && RoundedJudgement.hasBetterSchedule(check(instance, result));
    return RoundedJudgement.of(generous, result, refuted);
  }

  /**
   * The same with a proof about the relaxation, and so with no solver.
   *
   * @throws IOException if the proof cannot be read, is of another version, or is past a limit
   */
  public Judgement checkRounded(
      Result result, Instance relaxation, Result relaxed, InputStream proof) throws IOException {
    return RoundedJudgement.of(check(relaxation, relaxed, proof), result, false);
  }

  /** Ends an oracle's search as soon as it has confirmed or refuted the result's claims. */
  private Limits untilSettled(Result result) {
    AtomicBoolean settled = new AtomicBoolean();
    return limits
        .withCancellation(() -> settled.get() || limits.isCancelled())
        .withProgressListener(
            progress -> {
              boolean confirmed =
                  progress.upperBound() <= result.upperBound()
                      && result
                          .guarantee()
                          .map(ratio -> ratio.isMetBy(result.reward(), progress.upperBound()))
                          .orElse(true);
              settled.compareAndSet(false, confirmed || progress.reward() > result.upperBound());
              limits.progressListener().accept(progress);
            });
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
    Limits eachRun = limits.withThreads(1);
    Optional<Sampling> sampling =
        expected ? Optional.of(Sampling.of(instances.size(), subjects.size())) : Optional.empty();
    AuditRun run = new AuditRun(context(eachRun, eachRun, sampling), subjects, SizeLadder::find);
    run.audit(instances, limits.threads(), listener);
    run.search(searchIterations, this::search);
    return new AuditReport(run.finish(), expected);
  }

  private AuditRun.Searched search(Solver subject, Instance start, int steps) {
    WorstCaseSearch search =
        WorstCaseSearch.of(subject).withDrones(start.drones()).withMaxConflicts(Integer.MAX_VALUE);
    // The time limit is that of each run, and must not end the search.
    return new WorstCaseAnnealing(
            expected ? search.withExpectedRatio() : search,
            limits,
            limits.withTimeLimit(ChronoUnit.CENTURIES.getDuration()))
        .findBrokenGuarantee(start, steps);
  }

  /** Judges the mean of a solver on an instance whose optimum is known. */
  Judgement judgeMean(Solver solver, Instance instance, long optimum) {
    AuditContext context = context(limits, limits, Optional.of(Sampling.of(1, 1)));
    return SampledRuns.judge(context, solver, instance, optimum);
  }

  private AuditContext context(Limits ofSubjects, Limits ofOracles, Optional<Sampling> sampling) {
    return new AuditContext(
        oracle,
        oracle instanceof ExhaustiveSolver ? new IlpSolver() : new ExhaustiveSolver(),
        ofSubjects,
        ofOracles,
        units,
        new Semaphore(oneAtATime ? 1 : Integer.MAX_VALUE),
        sampling);
  }
}
