package org.mdsp.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdsp.greedy.ModifiedGreedy;
import org.mdsp.greedy.MrM;
import org.mdsp.greedy.MrS;
import org.mdsp.model.Limits;
import org.mdsp.model.Ratio;
import org.mdsp.model.Solver;
import org.mdsp.testing.Cases;

class WorstCaseTest {
  /** A reported worst case can be found again only while a seed means the same search. */
  @Test
  void aSeedFixesTheInstancesThatTheSearchTries() {
    List<String> tried = new ArrayList<>();
    Solver recording =
        (instance, limits) -> {
          // The runs from the tight instance have another battery, and a stream of their own.
          if (instance.battery() == 1000) {
            tried.add(instance.toString());
          }
          return new ModifiedGreedy().solve(instance);
        };
    WorstCase.search(
        recording,
        new MrM(),
        2,
        3,
        Limits.defaults()
            .withTimeLimit(Duration.ofHours(1))
            .withCancellation(() -> tried.size() >= 7000));
    assertThat(tried.hashCode()).isEqualTo(1_220_859_612);
  }

  @Test
  void theSearchFindsABadCaseForMrM() {
    WorstCase worst =
        WorstCase.search(
            new MrM(), 1, 0, Cases.cancelledAfter(60_000).withTimeLimit(Duration.ofHours(1)));
    assertThat(worst.ratio())
        .isLessThan(Ratio.of(1, 10))
        .isEqualTo(
            Ratio.of(new MrM().solve(worst.instance()).reward(), Cases.optimum(worst.instance())));
    assertThat(worst.instance().maxConflicts()).isZero();
    assertThat(worst.toString())
        .startsWith(worst.reward() + " of " + worst.optimum() + " on worst-case: drones 1");
  }

  @Test
  void theSearchNearsTheGuaranteeOfAlgorithmTwo() {
    WorstCase worst =
        WorstCase.search(
            new ModifiedGreedy(),
            1,
            1,
            Cases.cancelledAfter(150_000).withTimeLimit(Duration.ofHours(1)));
    assertThat(worst.ratio()).isBetween(Ratio.of(1, 3), Ratio.of(2, 5));
  }

  @Test
  void theSearchStartsFromTheTightInstance() {
    WorstCase worst =
        WorstCase.search(
            Claim.of("0.34").about(new ModifiedGreedy()),
            new MrM(),
            3,
            3,
            Cases.cancelledAfter(200));
    assertThat(worst.ratio()).isBetween(Ratio.of(1, 3), Ratio.of(334, 1000));
    assertThat(worst.instance().deliveries()).hasSizeGreaterThan(12);
    assertThat(worst.breaksGuarantee()).isTrue();
  }

  @Test
  void theSearchRefusesWhatItCannotMeasure() {
    assertThatThrownBy(() -> WorstCase.search(new MrS(), 2, 0, Limits.defaults()))
        .hasMessageContaining("use mr-m");
    assertThatThrownBy(() -> WorstCase.search(new MrS(), 0, 0, Limits.defaults()))
        .hasMessageContaining("not 0");
    assertThatThrownBy(() -> WorstCase.search(new MrS(), 1, -1, Limits.defaults()))
        .hasMessageContaining("-1");
    assertThatThrownBy(() -> WorstCase.search(WrongSolvers.all().get(3), 1, 3, Limits.defaults()))
        .hasMessageContaining("is infeasible on");
  }
}
