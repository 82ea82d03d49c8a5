package org.mdsp.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mdsp.ilp.IlpSolver;
import org.mdsp.model.Instance;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.verify.internal.cases.Known;

/** Judges the answers of several solvers to one instance, against each other and the oracles. */
final class Hearing {
  /** Up to this many deliveries a second oracle costs next to nothing. */
  private static final int CHEAP = 12;

  private static final Solver EXHAUSTIVE = new ExhaustiveSolver();

  private final Instance instance;
  private final Court court;
  private final Map<Solver, Answer> answers = new LinkedHashMap<>();
  private final List<Solver> oracles = new ArrayList<>();
  private final Answer planted;
  private final Testimony testimony;
  private Evidence evidence;

  /**
   * Runs the subjects that apply, and no oracle yet. The schedule given with the instance is
   * checked like any other.
   */
  Hearing(Known known, List<? extends Solver> subjects, Court court) {
    instance = known.instance();
    this.court = court;
    testimony = new Testimony(court.oracle());
    planted =
        Answer.of(
            Attempt.stored(
                Result.builder(instance, known.best()).upperBound(Long.MAX_VALUE).build()),
            instance,
            court.units());
    subjects.forEach(subject -> hear(subject, court.askSubject(witness(subject), instance)));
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
    oracles.add(court.oracle());
    if (PlainBounds.flyable(instance).size() <= CHEAP) {
      oracles.add(court.oracle() instanceof ExhaustiveSolver ? new IlpSolver() : EXHAUSTIVE);
    }
    for (Solver oracle : oracles) {
      if (!answers.containsKey(oracle)) {
        hear(oracle, court.askOracle(witness(oracle), instance));
      }
    }
    oracles.retainAll(answers.keySet());
    long boundKnown = Evidence.from(instance, all()).bound();
    answers.computeIfPresent(
        court.oracle(),
        (oracle, answer) -> testimony.examine(answer, instance, boundKnown, court.limits()));
    evidence = weigh();
  }

  private Solver witness(Solver solver) {
    return solver.equals(court.oracle()) ? testimony : solver;
  }

  List<Solver> oracles() {
    return oracles;
  }

  /** The instance with the best feasible schedule that anything gave. */
  Known known() {
    return new Known(
        instance,
        Collections.max(all(), Comparator.comparingLong(Hearing::reward))
            .result()
            .map(Result::schedule)
            .orElseGet(() -> Schedule.of(List.of())));
  }

  boolean ranOutOfMemory() {
    return answers.values().stream()
        .anyMatch(answer -> answer.ending() == Attempt.Ending.OUT_OF_MEMORY);
  }

  /** Empty when the solver did not run here. */
  Optional<Ruling> ruling(Solver solver) {
    return Optional.ofNullable(answers.get(solver))
        .map(
            answer ->
                Ruling.of(
                    answer,
                    Theorems.extend(
                        evidence.judge(answer, court.units()), solver, instance, evidence),
                    this::known));
  }

  private void hear(Solver solver, Answer answer) {
    if (answer.ending() != Attempt.Ending.OBJECTED) {
      answers.put(solver, answer);
    }
  }

  private Evidence weigh() {
    Evidence weighed = Evidence.from(instance, all());
    for (Solver trusted : oracles) {
      weighed = weighed.trusting(requireNonNull(answers.get(trusted)));
    }
    return weighed;
  }

  private List<Answer> all() {
    return Stream.concat(answers.values().stream(), Stream.of(planted)).toList();
  }

  private static long reward(Answer answer) {
    return answer.result().map(Result::reward).orElse(0L);
  }
}
