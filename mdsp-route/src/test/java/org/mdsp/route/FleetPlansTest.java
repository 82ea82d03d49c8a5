package org.mdsp.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdsp.route.PlanForgeryTest.A;
import static org.mdsp.route.PlanForgeryTest.B;
import static org.mdsp.route.PlanForgeryTest.C;
import static org.mdsp.route.PlanForgeryTest.DAY;
import static org.mdsp.route.PlanForgeryTest.DEPOT;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The truck stands for the length of one flight, so each drone serves one order of 5, 4 or 3. */
class FleetPlansTest {
  /**
   * A flight takes 200 s, so in a route of 330 s only one of them gets its two minutes on the pad.
   */
  @Test
  void whereThePadHasNoRoomForAllTheFewestServeTheMost() {
    Day day =
        PlanForgeryTest.DAY.toBuilder()
            .route(Route.builder().stop(PlanForgeryTest.DEPOT, 0, 330).build())
            .conditions(Conditions.ideal().withPadLaunch(60).withPadRecovery(60))
            .build();

    FleetPlans fleet = Days.fleet(day, 5);

    assertThat(fleet.fewest().flights()).hasSize(1);
    assertThat(fleet.fewest().day().drones()).isEqualTo(1);
    assertThat(fleet.lowerBound()).isGreaterThan(day.orders().size());
  }

  private static FleetPlans fleet(Order... orders) {
    Route brief = Route.builder().stop(DEPOT, 0, 200).build();
    return Days.fleet(DAY.toBuilder().route(brief).orders(List.of(orders)).build(), 9);
  }

  @Test
  void itProvesThatEachOrderNeedsADrone() {
    FleetPlans fleet = fleet(A, B, C);
    assertThat(fleet.plans()).map(plan -> plan.reward().intValueExact()).containsExactly(5, 9, 12);
    assertThat(fleet.fewest().day().drones()).isEqualTo(3);
    assertThat(fleet.lowerBound()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "3, 2", "4.5, 1", "5, 0"})
  void theSmallestOfTheMostProfitableSizesIsAdvised(BigDecimal droneCost, int drones) {
    assertThat(fleet(A, B, C).mostProfitable(droneCost)).isEqualTo(drones);
  }

  /** One drone would make the most profit, but it leaves a required order. */
  @Test
  void aSizeThatLeavesARequiredOrderIsNotAdvised() {
    assertThat(fleet(A.required(), C.required()).mostProfitable(new BigDecimal("3.5")))
        .isEqualTo(2);
  }

  @Test
  void aRequiredOrderComesBeforeARicherOneAndThatIsProved() {
    Plan one = fleet(A, C.required()).plans().get(0);
    assertThat(one).hasToString("reward 3, optimal");
  }
}
