package org.mdsp.verify.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void theClockIsReadAtTheFirstStepAndThenSeldom() throws Budget.Spent {
    AtomicInteger looks = new AtomicInteger();
    Budget budget = new Budget(1 << 17, () -> looks.incrementAndGet() < 0);
    for (int step = 0; step < 1 << 17; step++) {
      budget.spend(1);
    }
    assertThat(looks).hasValue(2);
    assertThatThrownBy(() -> budget.spend(1)).hasMessageContaining("too large");
  }

  @Test
  void theStatesTakeAnEighthOfTheHeapAtMost() {
    assertThat(new Budget(1, () -> false).states * 2 * Long.BYTES)
        .isBetween(1L << 20, Runtime.getRuntime().maxMemory() / 8);
  }
}
