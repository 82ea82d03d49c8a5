package org.mdsp.verify;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdsp.greedy.MrM;
import org.mdsp.model.Instance;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.testing.Cases;

class ShrinkerTest {
  private static final Auditor AUDITOR = Auditor.against(new CatchingTest.SmallOracle());

  @Test
  void shrinkingEndsAtTheSimplestInstance() {
    Solver stacking =
        (instance, limits) ->
            Result.builder(instance, Schedule.of(List.of(instance.deliveries()))).build();
    Instance large =
        Family.DENSE.generate(60, 9, 1).toBuilder().battery(1_000_000).turnaround(50).build();
    Finding finding =
        Auditor.against(new MrM())
            .audit(stacking, List.of(large))
            .summaries()
            .get(0)
            .findings()
            .get(0);
    assertThat(finding.original()).isEqualTo(large);
    assertThat(finding.smallest())
        .extracting(Instance::drones, Instance::battery, Instance::turnaround)
        .containsExactly(0, 0L, 0L);
    assertThat(finding.smallest().deliveries())
        .hasSize(2)
        .allMatch(d -> d.rendezvous() <= 3 && d.energy() == 0 && d.reward() == 0);
  }

  @Test
  void numbersShrinkToTheThresholdOfTheFault() {
    Solver touchy =
        (instance, limits) -> {
          checkState(
              instance.battery() < 333
                  || instance.deliveries().stream().noneMatch(d -> d.energy() >= 700)
                  || instance.deliveries().stream()
                      .noneMatch(d -> d.energy() < 700 && d.reward() >= 37),
              "boom");
          return new MrM().solve(instance);
        };
    Instance large =
        Cases.of(3, 1L << 60, 50, 90, 1L << 59, 1L << 58, 10, 20, 600, 1L << 57, 0, 5, 1, 1);
    assertThat(
            AUDITOR.audit(touchy, List.of(large)).summaries().get(0).findings().get(0).smallest())
        .isEqualTo(Cases.of(0, 333, 2, 3, 700, 0, 0, 1, 0, 37));
  }
}
