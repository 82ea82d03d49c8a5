package org.mdsp.verify;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mdsp.ilp.IlpSolver;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Solver;

/** Judges the answers of several solvers to one instance, against each other and the oracles. */
final class Hearing {
  /** Up to this many deliveries a second oracle costs next to nothing. */
  private static final int CHEAP = 12;

  private static final Solver EXHAUSTIVE = new ExhaustiveSolver();

  private final Instance instance;
  private final Units units;
  private final Map<Solver, Answer> answers = new LinkedHashMap<>();
  private final List<Solver> oracles = new ArrayList<>();
  private final Evidence evidence;

  /** Runs the subjects and oracles that apply. A solver that is both runs once. */
  Hearing(
      Instance instance,
      List<? extends Solver> subjects,
      Solver oracle,
      Limits limits,
      Units units) {
    this.instance = instance;
    this.units = units;
    oracles.add(oracle);
    if (isCheap(instance)) {
      oracles.add(oracle instanceof ExhaustiveSolver ? new IlpSolver() : EXHAUSTIVE);
    }
    for (Solver solver : Iterables.concat(subjects, oracles)) {
      if (!answers.containsKey(solver) && solver.objection(instance).isEmpty()) {
        answers.put(solver, Answer.from(solver, instance, limits, units));
      }
    }
    oracles.retainAll(answers.keySet());
    Evidence all = Evidence.from(instance, answers.values());
    for (Solver trusted : oracles) {
      all = all.trusting(requireNonNull(answers.get(trusted)));
    }
    evidence = all;
  }

  static boolean isCheap(Instance instance) {
    return PlainBounds.flyable(instance).size() <= CHEAP;
  }

  List<Solver> oracles() {
    return oracles;
  }

  /** Empty when the solver did not run here. */
  Optional<Judgement> judgement(Solver solver) {
    return Optional.ofNullable(answers.get(solver))
        .map(answer -> Theorems.extend(evidence.judge(answer, units), solver, instance, evidence));
  }
}
