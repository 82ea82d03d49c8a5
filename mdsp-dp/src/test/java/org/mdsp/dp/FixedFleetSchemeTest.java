package org.mdsp.dp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdsp.model.Instance;
import org.mdsp.model.Schedule;
import org.mdsp.testing.Cases;

class FixedFleetSchemeTest {
  @Test
  void itEarnsOneLessEpsilonOfTheOptimumThoughItRoundsAndDrops() {
    int rounded = 0;
    int dropped = 0;
    int fellShort = 0;
    for (int seed = 0; seed < 500; seed++) {
      int drones = 1 + seed % 2;
      int k = seed % 4 == 0 ? 3 : 2;
      Instance instance = Cases.sized(seed, drones == 1 ? 11 : 8, drones, drones == 1 ? 300 : 170);
      FixedFleetScheme scheme = new FixedFleetScheme(instance, k);
      Schedule schedule = scheme.solve();
      long optimum = Cases.optimum(instance);
      Cases.assertFeasible(instance, schedule);
      assertThat(scheme.mostBeforeDropping).isGreaterThanOrEqualTo(optimum);
      assertThat(k * schedule.reward()).isGreaterThanOrEqualTo((k - 1) * optimum);
      rounded += scheme.rounded ? 1 : 0;
      dropped += scheme.dropped ? 1 : 0;
      fellShort += schedule.reward() < optimum ? 1 : 0;
    }

    assertThat(List.of(rounded, dropped)).allMatch(count -> count >= 100);
    assertThat(fellShort).as("the dropping costs something").isPositive();
  }
}
