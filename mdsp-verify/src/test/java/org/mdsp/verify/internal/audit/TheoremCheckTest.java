package org.mdsp.verify.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsp.greedy.Greedy;
import org.mdsp.greedy.ModifiedGreedy;
import org.mdsp.greedy.MrM;
import org.mdsp.model.Instance;
import org.mdsp.model.Ratio;
import org.mdsp.model.Schedule;
import org.mdsp.testing.Cases;
import org.mdsp.verify.Judgement;

class TheoremCheckTest {
  /** Δ = 1. The fill gives {d0, d2}, which is critical, and {d1}. The knapsack bound is 19. */
  private static final Instance THREE =
      Cases.of(1, 10, 0, 2, 4, 9, 1, 3, 4, 8, 3, 4, 7, 7, 5, 6, 10, 1);

  private static Schedule drones(String spec) {
    return Schedule.of(
        Splitter.on(' ')
            .omitEmptyStrings()
            .splitToStream(spec)
            .map(
                drone ->
                    drone.chars().mapToObj(digit -> THREE.deliveries().get(digit - '0')).toList())
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "true,  02 1,  0 1 2,   0, 24, 9, ''",
    "false, 02 1,  0 1,     0, 19, 9, ''",
    "false, 02 1,  2 1,     1, 19, 8, Theorem 1",
    "false, 02 1,  02 1,    1, 19, 8, Theorem 1",
    "false, 02 1,  0,       0, 19, 9, Theorem 1",
    "true,  02 1,  0 1 2,   0, 25, 9, Theorem 2",
    "true,  02 1,  0 1,     0, 19, 9, Theorem 4",
    "true,  02 1,  0 1 2,   2, 22, 7, Theorem 5",
    "false, 02 1,  0 1,     2, 22, 7, sharper",
    "true,  02 1,  0 1 2,   1, 19, 9, never earns less",
    "false, 0 1 2, 0 1 2,   0, 19, 9, line 7",
    "false, 0 1,   0 1,     0, 17, 9, line 7",
    "false, 03 1,  0 1,     0, 17, 9, line 7",
    "false, 012,   01,      0, 19, 9, line 7",
    "false, 02 13, 0 1,     0, 19, 9, line 7"
  })
  void eachStatementFailsAloneOnStatesThatBreakIt(
      boolean split,
      String filled,
      String repaired,
      String chosen,
      long bound,
      long algorithmOne,
      String expected) {
    List<String> failures =
        new TheoremCheck(THREE, split, drones(filled), drones(repaired), drones(chosen))
            .failures(bound, algorithmOne);
    assertThat(failures)
        .hasSize(expected.isEmpty() ? 0 : 1)
        .allMatch(failure -> failure.contains(expected));
  }

  @Test
  void thePublishedRatioIsCheckedBesideTheSharperOne() {
    TheoremCheck theorems =
        new TheoremCheck(THREE, false, drones("02 1"), drones("0 1"), drones("3"));
    assertThat(theorems.failures(4, 1)).singleElement().asString().contains("sharper");
    assertThat(theorems.failures(5, 1)).hasSize(2).first().asString().contains("Theorem 3");
  }

  @Test
  void theTheoremsJoinTheJudgementOfTheGreedyAlgorithmsOnly() {
    Judgement fine = Judgement.builder().guarantee(Ratio.of(1, 4)).build();
    OptimumBounds impossible = new OptimumBounds(9, 100);
    assertThat(TheoremCheck.extend(fine, new Greedy(), THREE, impossible).toString())
        .contains("Theorem 2", "sharper");
    assertThat(TheoremCheck.extend(fine, new ModifiedGreedy(), THREE, impossible).toString())
        .contains("Theorem 5");
    assertThat(TheoremCheck.extend(fine, new MrM(), THREE, impossible)).isSameAs(fine);
  }
}
