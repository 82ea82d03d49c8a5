package org.mdsp.greedy.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.Flights;
import org.mdsp.testing.Cases;

class FastFillTest {
  private static void assertAgree(Instance instance) {
    Flights flights = new Flights(instance);
    Deadline none = new Deadline(Limits.defaults());
    assertThat(Lists.transform(FastFill.drones(flights, none), Ints::asList))
        .isEqualTo(Lists.transform(GreedySteps.fill(flights, none), Ints::asList));
  }

  @Property(seed = "1", tries = 1500)
  void itGivesTheDronesOfThePlainFillInTheSameOrder(@ForAll long seed) {
    assertAgree(Cases.small(seed, 40));
  }

  @ParameterizedTest
  @CsvSource({"3,100", "150,300", "2,100000"})
  void soItDoesOnLongFills(int drones, long battery) {
    assertAgree(Cases.sized(2, 2500, drones, battery));
  }

  @Test
  void aCancelledFillHoldsNothing() {
    assertThat(
            FastFill.drones(
                new Flights(Cases.sized(1, 60, 3, 100)), new Deadline(Cases.cancelledAfter(0))))
        .isEmpty();
  }
}
