package org.mdsp.dp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mdsp.model.TooLargeException;

class FleetStatesTest {
  @Test
  void aStateIsFoundAgainAfterTheTableGrows() {
    FleetStates states = new FleetStates(2, 1 << 20);
    for (int state = 0; state < 100; state++) {
      assertThat(states.offer(new long[] {state % 10, state / 10}, 5, state)).isEqualTo(state);
    }
    for (int state = 0; state < 100; state++) {
      assertThat(states.offer(new long[] {state % 10, state / 10}, 5, 0)).isEqualTo(-1);
    }
    assertThat(states.best()).isZero();
    assertThat(states.offer(new long[] {2, 4}, 6, 0)).isEqualTo(42).isEqualTo(states.best());
  }

  @Test
  void itHoldsAsManyStatesAsItsMemoryAllows() {
    // A state of two drones takes 44 bytes.
    FleetStates states = new FleetStates(2, 8 * 44);
    IntStream.range(0, 8).forEach(state -> states.offer(new long[] {state, 0}, 1, 0));
    assertThatThrownBy(() -> states.offer(new long[] {8, 0}, 1, 0))
        .isInstanceOf(TooLargeException.class);
  }
}
