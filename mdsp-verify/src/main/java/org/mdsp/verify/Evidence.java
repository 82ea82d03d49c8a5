package org.mdsp.verify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.mdsp.model.Instance;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;

/**
 * What is known about an instance's optimum.
 *
 * @param known the reward of a schedule that was checked to be feasible
 * @param bound a reward that no schedule exceeds
 */
record Evidence(long known, long bound) {

  /** What the verifier can establish by itself from the answers. */
  static Evidence from(Instance instance, Collection<Answer> answers) {
    long known = 0;
    long bound = PlainBounds.knapsack(instance);
    for (Answer answer : answers) {
      known = Math.max(known, answer.result().map(Result::reward).orElse(0L));
      bound = Math.min(bound, answer.certified().orElse(bound));
    }
    return new Evidence(known, bound);
  }

  /** Adds an oracle's bound, unless something is known against its answer. */
  Evidence trusting(Answer oracle) {
    boolean sound = judge(oracle, Units.WHOLE).violations().isEmpty();
    return oracle
        .result()
        .filter(result -> sound)
        .map(result -> new Evidence(known, Math.min(bound, result.upperBound())))
        .orElse(this);
  }

  Judgement judge(Answer answer, Units units) {
    List<Violation> violations = new ArrayList<>(answer.violations());
    List<String> doubts = new ArrayList<>(answer.doubts());
    if (answer.result().isEmpty()) {
      return new Judgement(
          violations, doubts, Optional.empty(), Optional.empty(), OptionalLong.empty());
    }
    Result result = answer.result().get();
    String reward = "reward " + units.reward(result.reward());
    String claim =
        result.status() == Result.Status.OPTIMAL
            ? reward + " is called optimal"
            : "the upper bound is given as " + units.reward(result.upperBound());
    String range =
        "the optimum is only known to lie between "
            + units.reward(known)
            + " and "
            + units.reward(bound);
    if (result.upperBound() < known) {
      violations.add(
          new Violation(
              Violation.Kind.BOUND, claim + ", but a schedule earns " + units.reward(known)));
    } else if (result.upperBound() < bound) {
      doubts.add(claim + ", but " + range);
    }
    answer
        .guarantee()
        .ifPresent(
            ratio -> {
              if (!ratio.isMetBy(result.reward(), known)) {
                violations.add(
                    new Violation(
                        Violation.Kind.RATIO,
                        reward
                            + " is less than the guaranteed "
                            + ratio
                            + " of "
                            + units.reward(known)
                            + ", which a schedule earns"));
              } else if (!ratio.isMetBy(result.reward(), bound)) {
                doubts.add(
                    reward + " is said to be " + ratio + " of the optimum or more, but " + range);
              }
            });
    // No ratio is above 1, so an optimal schedule keeps even a promise that cannot be worked out.
    if (!answer.unknownPromise().isEmpty() && result.reward() < bound) {
      doubts.add(answer.unknownPromise());
    }
    answer
        .excused()
        .filter(ratio -> !ratio.isMetBy(result.reward(), bound))
        .ifPresent(
            ratio ->
                doubts.add(
                    "the run was stopped with "
                        + reward
                        + ", short of its guarantee of "
                        + ratio
                        + " of "
                        + units.reward(bound)));
    return new Judgement(
        violations,
        doubts,
        Optional.of(bound == 0 ? Ratio.ONE : Ratio.of(result.reward(), bound)),
        answer.guarantee(),
        answer.certified());
  }
}
