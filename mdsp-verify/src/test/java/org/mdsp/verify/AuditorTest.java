package org.mdsp.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdsp.dp.UnitDp;
import org.mdsp.greedy.MrM;
import org.mdsp.ilp.IlpSolver;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.model.TooLargeException;
import org.mdsp.testing.Cases;
import org.mdsp.verify.internal.audit.PlainBounds;

class AuditorTest {
  /**
   * d0 and d1 overlap, d0 and d2 overdraw, and the optimum is d1 with d3: 12. The knapsack bound is
   * 16.
   */
  private static final Instance FOUR =
      Cases.of(1, 10, 0, 2, 6, 4, 1, 3, 4, 9, 3, 4, 7, 5, 4, 5, 1, 3);

  /**
   * Too many for the second oracle. One drone flies one of 13, so the optimum is 5 and the knapsack
   * bound 50.
   */
  private static final Instance THIRTEEN =
      Cases.of(
          1,
          10,
          IntStream.range(0, 13)
              .mapToObj(unused -> LongStream.of(0, 1, 1, 5))
              .flatMapToLong(four -> four)
              .toArray());

  private static final Auditor AUDITOR = Auditor.against(new IlpSolver());

  private static Result.Builder flying(Instance instance, int... deliveries) {
    return Result.builder(
        instance,
        Schedule.of(
            List.of(Arrays.stream(deliveries).mapToObj(instance.deliveries()::get).toList())));
  }

  /** A solver that applies to the one instance, so that nothing is shrunk. */
  private static Solver answering(Instance instance, Result.Builder result) {
    Solver solver = mock(Solver.class);
    when(solver.name()).thenReturn("mock");
    when(solver.objection(any()))
        .thenAnswer(call -> Optional.of("no").filter(no -> !instance.equals(call.getArgument(0))));
    when(solver.solve(any(), any())).thenReturn(result.build());
    return solver;
  }

  private static Judgement judge(Auditor auditor, Solver solver, Instance instance) {
    return auditor.audit(solver, List.of(instance)).summaries().get(0).judgements().get(0);
  }

  @Test
  void overlapOverdraftAndRepeatAreCaught() {
    assertThat(judge(AUDITOR, answering(FOUR, flying(FOUR, 0, 1)), FOUR))
        .hasToString("violation: drone 1 launches d1 before it is back and ready after d0");
    assertThat(judge(AUDITOR.withDecimals(1, 0), answering(FOUR, flying(FOUR, 1, 2)), FOUR))
        .hasToString("violation: drone 1 uses 1.1 of a battery of 1.0");
    assertThat(judge(AUDITOR, answering(FOUR, flying(FOUR, 3, 3)), FOUR).violations())
        .extracting(Violation::message)
        .contains("drone 1 flies d3, which drone 1 already flies");
  }

  @Test
  void everyViolationIsListed() {
    Instance instance = Cases.of(1, 3, 0, 9, 1, 1, 1, 2, 1, 1, 3, 4, 2, 1);
    Schedule schedule =
        Schedule.of(
            List.of(
                instance.deliveries(),
                List.of(),
                List.of(FOUR.deliveries().get(3), instance.deliveries().get(1))));
    assertThat(Feasibility.violations(instance, schedule))
        .extracting(Violation::kind)
        .containsExactly(
            Violation.Kind.TOO_MANY_DRONES,
            Violation.Kind.OVERLAP,
            Violation.Kind.OVERLAP,
            Violation.Kind.BATTERY,
            Violation.Kind.REPEATED,
            Violation.Kind.UNKNOWN_DELIVERY);
  }

  @Property(seed = "1", tries = 500)
  void feasibilityAgreesWithThePairwiseRule(@ForAll long seed) {
    Instance instance = Cases.small(seed, 3).toBuilder().drones(1).build();
    assertThat(
            Feasibility.violations(instance, Schedule.of(List.of(instance.deliveries(), List.of())))
                .isEmpty())
        .isEqualTo(Cases.fitsOneDrone(instance, instance.deliveries()));
    assertThat(PlainBounds.knapsack(Cases.small(seed, 20)))
        .isEqualTo(Cases.small(seed, 20).knapsackBound());
  }

  @Test
  void aThrowOrANullIsAViolationButARefusalIsUndecided() {
    Solver solver = answering(FOUR, flying(FOUR));
    when(solver.solve(any(), any()))
        .thenThrow(new ArithmeticException("boom"))
        .thenReturn(null)
        .thenThrow(new TooLargeException("too big"));
    assertThat(judge(AUDITOR, solver, FOUR))
        .hasToString("violation: the solver failed: java.lang.ArithmeticException: boom");
    assertThat(judge(AUDITOR, solver, FOUR).toString()).contains("returned null");
    assertThat(judge(AUDITOR, solver, FOUR)).hasToString("undecided: no answer: too big");
  }

  @Test
  void aSolverThatKeepsHangingIsLeftUndecided() {
    Solver solver = answering(FOUR, flying(FOUR));
    when(solver.solve(any(), any())).thenThrow(new IllegalStateException("no answer"));
    AuditReport.Summary summary =
        AUDITOR
            .withLimits(Limits.defaults().withThreads(1).withTimeLimit(Duration.ZERO))
            .audit(solver, Collections.nCopies(10, FOUR))
            .summaries()
            .get(0);
    assertThat(
            List.of(
                summary.checked(),
                summary.violations(),
                summary.undecided(),
                summary.findings().size()))
        .containsExactly(10, 3, 7, 4);
    assertThat(summary.worstRatio()).isEmpty();
    assertThat(summary.toString())
        .contains("\n  violation: the solver failed: no answer, on drones 1");
  }

  @Test
  void missingTheRatioByOneUnitIsCaught() {
    Solver solver = answering(FOUR, flying(FOUR, 2, 3));
    when(solver.guarantee(any()))
        .thenReturn(Optional.of(Ratio.of(8, 12)))
        .thenReturn(Optional.of(Ratio.of(9, 12)));
    Judgement met = judge(AUDITOR, solver, FOUR);
    assertThat(met)
        .extracting(Judgement::verdict, Judgement::ratio, Judgement::guarantee)
        .containsExactly(Verdict.HOLDS, Optional.of(Ratio.of(2, 3)), Optional.of(Ratio.of(2, 3)));
    assertThat(judge(AUDITOR, solver, FOUR))
        .hasToString(
            "violation: reward 8 is less than the guaranteed 3/4 of 12, which a schedule earns");
  }

  @Test
  void aStoppedRunThatFallsShortOfThePromiseIsUndecided() {
    Solver solver = answering(FOUR, flying(FOUR, 3).stopped(true).guarantee(Ratio.of(1, 4)));
    when(solver.guarantee(any()))
        .thenReturn(Optional.of(Ratio.ONE))
        .thenReturn(Optional.of(Ratio.of(1, 4)));
    assertThat(judge(AUDITOR, solver, FOUR).verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(judge(AUDITOR, solver, FOUR).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void falseBoundsAndFalseOptimalityAreViolations() {
    assertThat(AUDITOR.check(FOUR, flying(FOUR, 1).upperBound(9).build()))
        .hasToString("violation: reward 9 is called optimal, but a schedule earns 12");
    assertThat(AUDITOR.withDecimals(0, 1).check(FOUR, flying(FOUR, 1).upperBound(11).build()))
        .hasToString("violation: the upper bound is given as 1.1, but a schedule earns 1.2");
    assertThat(AUDITOR.check(FOUR, flying(FOUR, 1).upperBound(12).build()).verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThat(AUDITOR.check(FOUR, flying(FOUR, 1).upperBound(8).build()).verdict())
        .isEqualTo(Verdict.VIOLATION);
    assertThat(
            Auditor.against(new UnitDp())
                .check(FOUR, flying(FOUR, 1).upperBound(12).build())
                .doubts())
        .containsExactly(
            "the upper bound is given as 12, but the optimum is only known to lie between 9 and"
                + " 15");
  }

  @Test
  void anOracleThatStopsEarlyLeavesTheCaseUndecided() {
    Auditor auditor = Auditor.against(answering(THIRTEEN, flying(THIRTEEN, 0).stopped(true)));
    AuditReport report =
        auditor.audit(
            answering(THIRTEEN, flying(THIRTEEN, 1).guarantee(Ratio.of(1, 2))), List.of(THIRTEEN));
    assertThat(report.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(report.toString()).contains("0 violations, 1 undecided", "between 5 and 50");
    assertThat(
            judge(
                    auditor,
                    answering(THIRTEEN, flying(THIRTEEN, 1).guarantee(Ratio.of(1, 10))),
                    THIRTEEN)
                .verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void anOracleThatAHeuristicBeatsIsBlamedAndNotBelieved() {
    AuditReport report =
        Auditor.against(answering(THIRTEEN, flying(THIRTEEN).upperBound(0)))
            .audit(new MrM(), List.of(THIRTEEN));
    assertThat(report.verdict()).isEqualTo(Verdict.VIOLATION);
    assertThat(report.summaries())
        .extracting(s -> s.algorithm() + " " + s.violations())
        .containsExactly("mr-m 0", "mock (oracle) 1");
    assertThat(report.summaries().get(0).worstRatio()).contains(Ratio.of(1, 10));
  }

  @Test
  void theSecondOracleExposesTheFirst() {
    Solver idle = answering(FOUR, flying(FOUR));
    assertThat(
            Auditor.against(answering(FOUR, flying(FOUR, 1).upperBound(9)))
                .audit(idle, List.of(FOUR))
                .toString())
        .contains("mock (oracle): 1 checked, 1 violations", "a schedule earns 12");
  }

  @Test
  void ratiosAreSummarisedAndAnEmptyAuditIsNoPass() {
    AuditReport.Summary summary =
        AUDITOR
            .audit(new MrM(), List.of(Cases.of(1, 4, 0, 1, 1, 2, 1, 2, 4, 4), Cases.of(1, 1)))
            .summaries()
            .get(0);
    assertThat(List.of(summary.worstRatio(), summary.meanRatio()))
        .containsExactly(Optional.of(Ratio.of(1, 2)), Optional.of(Ratio.of(3, 4)));
    assertThat(AUDITOR.audit(new UnitDp(), List.of(FOUR)).verdict()).isEqualTo(Verdict.UNDECIDED);
  }
}
