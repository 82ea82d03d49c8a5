package org.mdsp.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsp.greedy.ModifiedGreedy;
import org.mdsp.greedy.MrM;
import org.mdsp.model.Instance;
import org.mdsp.testing.Cases;

class ClaimTest {
  /** m = 2, n = 5, Δ = 3 and ω = 2. */
  private static final Instance STAR =
      Cases.of(2, 9, 0, 3, 1, 1, 0, 1, 1, 1, 1, 2, 1, 1, 2, 3, 1, 1, 5, 6, 1, 1);

  @ParameterizedTest
  @CsvSource({
    "m/(2*m+D),2/7",
    "m / (2 × (m + Δ)),1/5",
    "1 − (1-1/m)^m,3/4",
    "w/n,2/5",
    "1/ω/2,1/4",
    "1-1/4-1/4,1/2",
    "2^-n,1/32",
    "2^2^0/3,2/3",
    "1+-m^2/8,1/2",
    ".25,1/4",
    "1e-3,1/1000",
    "0^(m-2)/3,1/3",
    "n,1",
    "1-n,0"
  })
  void aFormulaIsWorkedOutExactly(String formula, String value) {
    assertThat(Claim.of(formula).about(new MrM()).guarantee(STAR).orElseThrow()).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource({
    "2m,at character 2",
    "m/(2,closing bracket at the end",
    "x,'one of m, n, D, w'",
    "'',at the end",
    "3/2,at most 1",
    "-1,0 or more",
    "1/0,divides by zero",
    "2^0.5,not whole",
    "9^-9^9^9,too large"
  })
  void aBadFormulaIsRefusedWithItsPlace(String formula, String message) {
    assertThatThrownBy(() -> Claim.of(formula))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCaseWithoutAValueIsUndecidedUnlessTheScheduleIsOptimal() {
    AuditReport report =
        Auditor.against(new MrM())
            .audit(
                Claim.of("(1 - (1-1/m)^m) / D").about(new MrM()),
                List.of(
                    Cases.of(1, 4, 0, 1, 1, 2, 1, 2, 4, 4),
                    Cases.of(1_000_000, 1, 0, 1, 1, 1),
                    Cases.of(0, 1, 0, 1, 1, 1)));
    assertThat(report.summaries().get(0).judgements())
        .extracting(Judgement::verdict)
        .containsExactly(Verdict.UNDECIDED, Verdict.HOLDS, Verdict.HOLDS);
    assertThat(report.toString())
        .contains("has no value at m = 1, n = 2, D = 0, w = 1: it divides by zero");
  }

  @Test
  void algorithmTwoKeepsItsFormulaAndNotOneThatIsHalfAPercentHigherForAFleet() {
    Auditor auditor = Auditor.against(new MrM());
    assertThat(
            auditor
                .audit(Claim.of("m/(2*m+D)").about(new ModifiedGreedy()), Instances.climb())
                .verdict())
        .isEqualTo(Verdict.HOLDS);
    Finding finding =
        auditor
            .audit(
                Claim.of("m/(2*m+D) * (1.005 - 0.005*0^(m-1))").about(new ModifiedGreedy()),
                RegressionSuite.instances().stream()
                    .filter(i -> i.name().startsWith("tight"))
                    .toList())
            .summaries()
            .get(0)
            .findings()
            .get(0);
    assertThat(finding.smallest().drones()).isEqualTo(2);
  }
}
