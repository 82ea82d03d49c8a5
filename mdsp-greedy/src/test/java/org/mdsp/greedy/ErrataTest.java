package org.mdsp.greedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.testing.Cases;

class ErrataTest {
  @Test
  void lineNineAsPrintedMissesTheRatio() {
    Instance instance = Cases.of(1, 10, 0, 1, 1, 6, 1, 2, 5, 6, 2, 3, 4, 4);
    List<List<Delivery>> filled = Literal.fill(instance, 0, true, Literal.LOWEST_NUMBER);
    assertThat(Literal.best(Literal.repair(filled, drone -> true, true), 1).reward()).isEqualTo(6);
    assertThat(new ModifiedGreedy().solve(instance).reward())
        .isEqualTo(16)
        .isEqualTo(Cases.optimum(instance));
  }

  @Test
  void omegaExtraDronesAreTooFew() {
    Instance instance =
        Cases.of(
            1, 100, 0, 1, 1, 8, 3, 5, 1, 7, 6, 8, 1, 6, 10, 11, 1, 5, 0, 3, 1, 4, 8, 11, 1, 3, 5, 9,
            1, 2, 2, 6, 1, 1);
    assertThat(instance.maxAirborne()).isEqualTo(2);
    assertThatThrownBy(() -> Literal.fill(instance, 2, false, Literal.LOWEST_NUMBER))
        .hasMessage("no drone for d7");
    assertThat(new ModifiedGreedy().trace(instance).filled().unserved(instance)).isEmpty();
  }

  @Test
  void aThirdNeedsDeltaNotOmegaAtMostM() {
    Instance.Builder builder = Cases.of(2, 100, 0, 7, 100, 1).toBuilder();
    for (int k = 0; k < 7; k++) {
      builder.add(Delivery.named("k" + k).between(k, k + 1).energy(1).reward(10));
    }
    Instance instance = builder.build();
    assertThat(instance.maxAirborne()).isEqualTo(2);
    List<List<Delivery>> leastLoaded =
        Literal.fill(
            instance, instance.maxConflicts(), false, Comparator.comparingLong(Literal::energy));
    assertThat(Literal.best(leastLoaded, 2).reward()).isEqualTo(20);
    assertThat(new ModifiedGreedy().solve(instance).reward())
        .isEqualTo(71)
        .isEqualTo(Cases.optimum(instance));
  }

  @Test
  void theSplitUsesReservedDronesAndOverwritesNothing() {
    Instance instance = Cases.of(1, 10, 0, 2, 4, 9, 1, 3, 4, 8, 3, 4, 7, 7);
    GreedyTrace trace = new ModifiedGreedy().trace(instance);
    assertThat(trace.filled()).hasToString("[[d0, d2], [d1]]");
    assertThat(trace.repaired()).hasToString("[[d0], [d1], [d2]]");
  }
}
