package org.mdsp.verify.internal.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mdsp.model.Instance;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.verify.Judgement;
import org.mdsp.verify.internal.cases.SolvedInstance;

/** Judges the answers of several solvers to one instance, against each other and the oracles. */
final class InstanceAudit {
  /** Up to this many deliveries a second oracle costs next to nothing. */
  private static final int CHEAP = 12;

  private final Instance instance;
  private final AuditContext context;
  private final Map<Solver, CheckedAnswer> answers = new LinkedHashMap<>();
  private final Map<Solver, String> objections = new HashMap<>();
  private final List<? extends Solver> subjects;
  private final List<Solver> oracles = new ArrayList<>();
  private final CheckedAnswer planted;
  private final ProofRecorder recorder;
  private OptimumBounds evidence;

  /**
   * Runs the subjects that apply, and no oracle yet. The schedule given with the instance is
   * checked like any other.
   */
  InstanceAudit(SolvedInstance known, List<? extends Solver> subjects, AuditContext context) {
    instance = known.instance();
    this.context = context;
    this.subjects = subjects;
    recorder = new ProofRecorder(context.oracle());
    planted =
        CheckedAnswer.of(
            GuardedRun.stored(
                Result.builder(instance, known.best()).upperBound(Long.MAX_VALUE).build()),
            instance,
            context.units());
    subjects.forEach(subject -> keep(subject, context.askSubject(recorded(subject), instance)));
    evidence = weigh();
  }

  /**
   * Runs the oracles, unless there is nothing to judge or the optimum was planted, and checks the
   * first one's proof. A subject that is an oracle too runs once.
   */
  void consultOracles() {
    if (answers.isEmpty() || (reward(planted) > 0 && reward(planted) == evidence.bound())) {
      return;
    }
    oracles.add(context.oracle());
    if (PlainBounds.flyable(instance).size() <= CHEAP) {
      oracles.add(context.secondOracle());
    }
    for (Solver oracle : oracles) {
      if (!answers.containsKey(oracle)) {
        keep(oracle, context.askOracle(recorded(oracle), instance));
      }
    }
    oracles.retainAll(answers.keySet());
    long boundKnown = OptimumBounds.from(instance, all()).bound();
    answers.computeIfPresent(
        context.oracle(),
        (oracle, answer) -> recorder.examine(answer, instance, boundKnown, context.limits()));
    evidence = weigh();
  }

  private Solver recorded(Solver solver) {
    return solver.equals(context.oracle()) ? recorder : solver;
  }

  List<Solver> oracles() {
    return oracles;
  }

  /** The instance with the best feasible schedule that anything gave. */
  SolvedInstance known() {
    return new SolvedInstance(
        instance,
        Collections.max(all(), Comparator.comparingLong(InstanceAudit::reward))
            .result()
            .map(Result::schedule)
            .orElseGet(() -> Schedule.of(List.of())));
  }

  boolean ranOutOfMemory() {
    return answers.values().stream()
        .anyMatch(answer -> answer.ending() == GuardedRun.Ending.OUT_OF_MEMORY);
  }

  /** Empty when the solver did not run here. */
  Optional<JudgedRun> judged(Solver solver) {
    CheckedAnswer answer = answers.get(solver);
    if (answer == null) {
      return Optional.empty();
    } else if (context.sampling().isPresent() && subjects.contains(solver)) {
      return Optional.of(
          new SampledRuns(context, evidence, answer).judge(solver, instance, this::known));
    }
    Judgement judgement = evidence.judge(answer, context.units());
    return Optional.of(
        JudgedRun.of(
            answer, TheoremCheck.extend(judgement, solver, instance, evidence), this::known));
  }

  /** Why the solver declined this instance, if it did. */
  Optional<String> objection(Solver solver) {
    return Optional.ofNullable(objections.get(solver));
  }

  private void keep(Solver solver, CheckedAnswer answer) {
    if (answer.ending() == GuardedRun.Ending.OBJECTED) {
      objections.put(solver, answer.problem());
    } else {
      answers.put(solver, answer);
    }
  }

  private OptimumBounds weigh() {
    OptimumBounds weighed = OptimumBounds.from(instance, all());
    for (Solver trusted : oracles) {
      weighed = weighed.trusting(requireNonNull(answers.get(trusted)));
    }
    return weighed;
  }

  private List<CheckedAnswer> all() {
    return Stream.concat(answers.values().stream(), Stream.of(planted)).toList();
  }

  private static long reward(CheckedAnswer answer) {
    return answer.result().map(Result::reward).orElse(0L);
  }
}
