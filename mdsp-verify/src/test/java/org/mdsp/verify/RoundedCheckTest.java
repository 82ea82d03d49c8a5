package org.mdsp.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdsp.model.Instance;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.testing.Cases;

/** Verdicts on a problem whose numbers had to be rounded both ways. */
class RoundedCheckTest {
  /** Rounded up, the two energies overfill the battery. Rounded down, they fit. */
  private static final Instance STRICT = Cases.of(1, 3, 0, 1, 2, 1, 1, 2, 2, 5);

  private static final Instance GENEROUS = Cases.of(1, 3, 0, 1, 1, 1, 1, 2, 1, 5);
  private static final Auditor AUDITOR = Auditor.against(new ExhaustiveSolver());

  private static Result.Builder flying(Instance instance, int delivery, long bound) {
    return Result.builder(
            instance, Schedule.of(List.of(List.of(instance.deliveries().get(delivery)))))
        .upperBound(bound);
  }

  private static Judgement check(int delivery, long bound, Ratio guarantee) {
    return AUDITOR.checkRounded(
        STRICT,
        flying(STRICT, delivery, bound).guarantee(guarantee).build(),
        GENEROUS,
        flying(GENEROUS, delivery, bound).guarantee(guarantee).build());
  }

  @Test
  void aClaimThatAFeasibleScheduleRefutesIsAViolation() {
    Judgement judgement = check(0, 1, Ratio.of(1, 10));
    assertThat(judgement.violations())
        .extracting(Violation::kind)
        .containsExactly(Violation.Kind.BOUND);
    assertThat(judgement.statements())
        .extracting(Statement::subject, Statement::verdict)
        .contains(tuple(Statement.Subject.OPTIMAL, Verdict.VIOLATION));
    assertThat(check(0, 6, Ratio.of(1, 2)).violations())
        .extracting(Violation::kind)
        .containsExactly(Violation.Kind.RATIO);
  }

  @Test
  void aClaimThatOnlyTheGenerousRoundingRefutesIsUndecided() {
    Judgement judgement = check(1, 5, Ratio.of(1, 10));
    assertThat(judgement.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(judgement.statements())
        .extracting(Statement::subject, Statement::verdict)
        .containsExactly(
            tuple(Statement.Subject.FEASIBLE, Verdict.HOLDS),
            tuple(Statement.Subject.OPTIMAL, Verdict.UNDECIDED),
            tuple(Statement.Subject.GUARANTEE, Verdict.HOLDS));
    assertThat(check(1, 6, Ratio.of(9, 10)).verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aRewardThatMeetsItsBoundOnlyWhenRoundedUpIsNotCalledOptimal() {
    Instance down = Cases.of(1, 3, 0, 1, 2, 4);
    Instance up = Cases.of(1, 3, 0, 1, 2, 5);
    assertThat(
            AUDITOR
                .checkRounded(down, flying(down, 0, 5).build(), up, flying(up, 0, 5).build())
                .statements())
        .extracting(Statement::subject, Statement::verdict)
        .containsExactly(
            tuple(Statement.Subject.FEASIBLE, Verdict.HOLDS),
            tuple(Statement.Subject.UPPER_BOUND, Verdict.HOLDS));
  }
}
