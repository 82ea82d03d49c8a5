package org.mdsp.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import com.google.common.base.Joiner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsp.greedy.MrM;
import org.mdsp.model.Certificate;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Progress;
import org.mdsp.model.ProvingSolver;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.testing.Cases;
import org.mdsp.testing.Checkers;

/** What settles each statement of a result, and when an oracle's word or proof is taken. */
class GroundsTest {
  /**
   * Too many for the second oracle. One drone flies one of 13, so the optimum is 5 and the knapsack
   * bound 50.
   */
  private static final Instance THIRTEEN =
      Cases.of(
          1, 10, LongStream.range(0, 13).flatMap(unused -> LongStream.of(0, 1, 1, 5)).toArray());

  private static final String HEAD = "{\"version\":1,\"deliveries\":[]}\n";
  private static final String PROOF = HEAD + "{\"node\":0,\"leaf\":\"prices\"}\n";

  private static Result.Builder flying(int deliveries) {
    return Result.builder(
        THIRTEEN, Schedule.of(List.of(THIRTEEN.deliveries().subList(0, deliveries))));
  }

  private static Solver saying(Result.Builder result) {
    return (instance, limits) -> result.build();
  }

  /** An oracle for that instance alone, which finds the optimum and writes this proof. */
  private static ProvingSolver proving(String proof) throws IOException {
    ProvingSolver oracle = mock(ProvingSolver.class);
    when(oracle.name()).thenReturn("prover");
    when(oracle.objection(any()))
        .thenAnswer(call -> Optional.of("no").filter(no -> !THIRTEEN.equals(call.getArgument(0))));
    when(oracle.solve(any(), any(), any()))
        .thenAnswer(
            call -> {
              call.<OutputStream>getArgument(2).write(Checkers.gzip(proof));
              return flying(1).upperBound(5).build();
            });
    return oracle;
  }

  private static String statements(Judgement judgement) {
    return Joiner.on("; ").join(judgement.statements());
  }

  private static String checked(Solver oracle, Result.Builder result) {
    return statements(Auditor.against(oracle).check(THIRTEEN, result.build()));
  }

  @Test
  void aResultThatProvesItselfCallsNoOracle() {
    Solver oracle = mock(Solver.class);
    assertThat(checked(oracle, flying(2))).isEqualTo("feasible: violation by recomputation");
    assertThat(checked(oracle, flying(1).upperBound(Long.MAX_VALUE)))
        .isEqualTo("feasible: holds by recomputation");
    assertThat(checked(oracle, flying(1).upperBound(50).guarantee(Ratio.of(1, 10))))
        .endsWith("; upper_bound: holds by knapsack; guarantee: holds by knapsack");
    Judgement certified =
        Auditor.against(oracle)
            .check(
                THIRTEEN, flying(1).upperBound(5).certificate(Certificate.of(5, Map.of())).build());
    assertThat(certified.statements())
        .extracting(Statement::subject, Statement::verdict, Statement::ground)
        .containsExactly(
            tuple(Statement.Subject.FEASIBLE, Verdict.HOLDS, Statement.Ground.RECOMPUTATION),
            tuple(Statement.Subject.CERTIFICATE, Verdict.HOLDS, Statement.Ground.RECOMPUTATION),
            tuple(Statement.Subject.OPTIMAL, Verdict.HOLDS, Statement.Ground.CERTIFICATE));
    assertThat(certified.certifiedBound()).hasValue(5);
    verifyNoInteractions(oracle);
  }

  @Test
  void aPlainOracleIsTakenAtItsWordButOneThatCanProveMustDoSo() throws IOException {
    Result.Builder optimal = flying(1).upperBound(5);
    assertThat(checked(saying(optimal), optimal)).endsWith("optimal: holds by oracle");
    assertThat(checked(proving(PROOF), optimal)).endsWith("optimal: holds by proof");
    for (String worthless : List.of(HEAD, PROOF.replace(":1,", ":2,"))) {
      assertThat(checked(proving(worthless), optimal)).endsWith("optimal: undecided by nothing");
    }
    assertThat(checked(proving(HEAD), flying(0).upperBound(0)))
        .endsWith("optimal: violation by schedule");
  }

  @Test
  void aStoredProofSettlesTheBoundOfAFeasibleScheduleOnly() throws IOException {
    Auditor auditor = Auditor.against(mock(Solver.class));
    Result optimal = flying(1).upperBound(5).build();
    assertThat(
            statements(
                auditor.check(THIRTEEN, optimal, new ByteArrayInputStream(Checkers.gzip(PROOF)))))
        .endsWith("; proof: holds by recomputation; optimal: holds by proof");
    assertThat(
            statements(
                auditor.check(
                    THIRTEEN, flying(2).build(), new ByteArrayInputStream(Checkers.gzip(PROOF)))))
        .isEqualTo("feasible: violation by recomputation");
    assertThat(
            statements(
                auditor
                    .withLimits(Cases.cancelledAfter(0))
                    .check(THIRTEEN, optimal, new ByteArrayInputStream(Checkers.gzip(PROOF)))))
        .endsWith("; proof: undecided by nothing; optimal: undecided by nothing");
  }

  @Test
  void anAuditCountsTheVerdictsThatRestOnAWord() throws IOException {
    Solver exact = Claim.of("1").about(saying(flying(1)));
    Solver modest = Claim.of("1/10").about(saying(flying(1)));
    Solver idle = Claim.of("1/10").about(saying(flying(0).upperBound(5)));
    List<Solver> solvers = List.of(exact, modest, idle);
    Map<Solver, List<Integer>> trusted =
        Map.of(
            saying(flying(1).upperBound(5)), List.of(1, 0, 0),
            proving(PROOF), List.of(0, 0, 0),
            proving("{\"version\":2}"), List.of(1, 0, 0));
    trusted.forEach(
        (oracle, expected) -> {
          AuditReport report = Auditor.against(oracle).audit(solvers, List.of(THIRTEEN));
          assertThat(report.summaries())
              .extracting(AuditReport.Summary::trusted)
              .isEqualTo(expected);
          assertThat(report.summaries())
              .extracting(AuditReport.Summary::violations)
              .containsExactly(0, 0, 1);
        });
  }

  @Test
  void anOracleWhoseProofIsRefusedIsBlamedOnceAndNotBelieved() throws IOException {
    Solver oracle = proving(HEAD);
    Auditor auditor = Auditor.against(oracle);
    assertThat(auditor.audit(Claim.of("1").about(new MrM()), List.of(THIRTEEN)).toString())
        .contains(
            "mr-m: 1 checked, 0 violations, 1 undecided",
            "prover (oracle): 1 checked, 1 violations",
            "the proof is refused: node 0 is missing");
    assertThat(auditor.audit(oracle, List.of(THIRTEEN)).summaries())
        .extracting(s -> s.algorithm() + " " + s.violations())
        .containsExactly("prover 1");
  }

  @Test
  void aProofThatTimeDoesNotAllowLeavesTheOraclesWord() throws IOException {
    AuditReport report =
        Auditor.against(proving(PROOF))
            .withLimits(Limits.defaults().withTimeLimit(Duration.ZERO))
            .audit(Claim.of("1").about(saying(flying(1))), List.of(THIRTEEN));
    assertThat(report.summaries()).extracting(AuditReport.Summary::trusted).containsExactly(1);
  }

  @Test
  void anOracleThatIsAuditedIsHeldToItsOwnGuarantee() throws IOException {
    Solver oracle = proving(PROOF);
    when(oracle.guarantee(any())).thenReturn(Optional.of(Ratio.of(2, 3)));
    assertThat(
            Auditor.against(oracle)
                .audit(oracle, List.of(THIRTEEN))
                .summaries()
                .get(0)
                .judgements()
                .get(0)
                .guarantee())
        .contains(Ratio.of(2, 3));
  }

  /** The result earns 5, and claims a bound of 20 and perhaps half of the optimum. */
  @ParameterizedTest
  @CsvSource({
    "5,21,false,false",
    "5,20,false,true",
    "20,50,false,false",
    "21,50,false,true",
    "5,11,true,false",
    "5,10,true,true"
  })
  void theOracleIsStoppedOnceTheClaimsAreSettled(
      long reward, long bound, boolean claimsHalf, boolean settled) {
    List<Boolean> cancelled = new ArrayList<>();
    List<Progress> heard = new ArrayList<>();
    Solver oracle =
        (instance, limits) -> {
          cancelled.add(limits.isCancelled());
          limits.progressListener().accept(Progress.of(Duration.ZERO, reward, bound));
          cancelled.add(limits.isCancelled());
          return flying(1).build();
        };
    Result.Builder result = flying(1).upperBound(20);
    Auditor.against(oracle)
        .withLimits(Limits.defaults().withProgressListener(heard::add))
        .check(THIRTEEN, (claimsHalf ? result.guarantee(Ratio.of(1, 2)) : result).build());
    assertThat(cancelled).containsExactly(false, settled);
    assertThat(heard).extracting(Progress::upperBound).containsExactly(bound);
  }

  @Test
  void aStoppedRunsPromiseIsConfirmedOrLeftOpenButNeverRefuted() {
    AuditReport report =
        Auditor.against(saying(flying(1).upperBound(5)))
            .audit(
                List.of(
                    Claim.of("1").about(saying(flying(1).stopped(true))),
                    Claim.of("1").about(saying(flying(0).stopped(true)))),
                List.of(THIRTEEN));
    assertThat(statements(report.summaries().get(0).judgements().get(0)))
        .endsWith("guarantee: holds by oracle");
    assertThat(statements(report.summaries().get(1).judgements().get(0)))
        .endsWith("guarantee: undecided by nothing");
  }
}
