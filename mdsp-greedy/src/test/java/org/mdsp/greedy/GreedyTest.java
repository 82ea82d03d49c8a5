package org.mdsp.greedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.testing.Cases;

class GreedyTest {
  private static final List<Solver> FLEET_SOLVERS =
      List.of(new Greedy(), new ModifiedGreedy(), new MrM(), new McM());

  private static void assertFollowsThePaper(Instance instance) {
    List<List<Delivery>> filled = Literal.fill(instance);
    for (boolean split : new boolean[] {false, true}) {
      GreedyTrace trace =
          split ? new ModifiedGreedy().trace(instance) : new Greedy().trace(instance);
      List<List<Delivery>> repaired =
          Literal.repair(filled, drone -> Literal.energy(drone) > instance.battery(), split);
      assertThat(trace.densityOrder()).isEqualTo(Literal.byDensity(instance));
      assertThat(trace.filled()).isEqualTo(Schedule.of(filled));
      assertThat(trace.repaired()).isEqualTo(Schedule.of(repaired));
      assertThat(trace.chosen())
          .isEqualTo(Literal.best(repaired, instance.drones()))
          .isEqualTo((split ? new ModifiedGreedy() : new Greedy()).solve(instance).schedule());
    }
  }

  @Property(seed = "1", tries = 1500)
  void everyStepMatchesThePseudocode(@ForAll long seed) {
    assertFollowsThePaper(Cases.small(seed, 40));
  }

  @ParameterizedTest
  @CsvSource({"3,100", "150,300", "2,100000"})
  void longFillsMatchThePseudocode(int drones, long battery) {
    assertFollowsThePaper(Cases.sized(1, 1500, drones, battery));
  }

  @Property(seed = "2", tries = 500)
  void everyAnswerIsFeasibleAndKeepsItsGuarantee(@ForAll long seed) {
    Instance instance = Cases.small(seed, 8);
    long optimum = Cases.optimum(instance);
    for (Solver solver : FLEET_SOLVERS) {
      Result result = solver.solve(instance);
      Cases.assertFeasible(instance, result.schedule());
      assertThat(optimum).isBetween(result.reward(), result.upperBound());
      assertThat(result.guarantee()).isEqualTo(solver.guarantee(instance));
      result
          .guarantee()
          .ifPresent(ratio -> assertThat(ratio.isMetBy(result.reward(), optimum)).isTrue());
    }
  }

  @Test
  void theGuaranteesAreThePublishedOnes() {
    Instance threeAtOnce = Cases.of(2, 1, 0, 1, 1, 1, 0, 1, 1, 1, 0, 1, 1, 1);
    assertThat(new Greedy().guarantee(threeAtOnce)).contains(Ratio.of(1, 4));
    assertThat(new ModifiedGreedy().guarantee(threeAtOnce)).contains(Ratio.of(1, 3));
    assertThat(FLEET_SOLVERS)
        .extracting(Solver::name)
        .containsExactly("greedy", "modified-greedy", "mr-m", "mc-m");
  }

  @Property(seed = "3", tries = 500)
  void mrMTakesWhatFitsDroneByDrone(@ForAll long seed) {
    Instance instance = seed % 2 == 0 ? Cases.small(seed, 40) : Cases.sized(seed, 150, 3, 1500);
    assertThat(new MrM().solve(instance).schedule()).isEqualTo(Literal.mrM(instance));
    Instance single = instance.toBuilder().drones(1).build();
    assertThat(new MrS().solve(single).schedule()).isEqualTo(Literal.mrM(single));
  }

  @Test
  void mrSNamesMrMForAFleet() {
    assertThatThrownBy(() -> new MrS().solve(Cases.of(2, 1)))
        .hasMessage("mr-s plans one drone, not 2; use mr-m");
    assertThat(new MrS().name()).isEqualTo("mr-s");
  }

  @Test
  void mcMCutsColourClassesAndRepeats() {
    // The classes are {d0, d3} and {d1, d2}. The battery cuts d2, which a second round gives to
    // drone 3.
    Instance instance = Cases.of(3, 5, 0, 3, 2, 5, 1, 2, 4, 9, 2, 5, 4, 8, 4, 6, 3, 1);
    assertThat(new McM().solve(instance).schedule()).hasToString("[[d1], [d0, d3], [d2]]");
    assertThat(new McM().solve(instance.toBuilder().drones(1).build()).schedule())
        .hasToString("[[d1]]");
  }

  @Property(seed = "4", tries = 200)
  void mcMServesAllWithOmegaDronesWhenEnergyIsFree(@ForAll long seed) {
    Instance free = Cases.withEnergy(Cases.small(seed, 40), 0);
    Instance instance = free.toBuilder().drones(free.maxAirborne()).build();
    assertThat(new McM().solve(instance).schedule().unserved(instance)).isEmpty();
  }

  @Test
  void anEnormousFleetCostsNothing() {
    for (Solver solver : FLEET_SOLVERS) {
      assertThat(solver.solve(Cases.of(Integer.MAX_VALUE, 5, 0, 2, 5, 3, 1, 3, 5, 4)).reward())
          .isEqualTo(7);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 5})
  void aCancelledRunIsFeasibleAndClaimsNothing(int polls) {
    Instance instance = Cases.sized(1, 60, 30, 100);
    for (Solver solver : List.of(new Greedy(), new ModifiedGreedy(), new MrM())) {
      Result result = solver.solve(instance, Cases.cancelledAfter(polls));
      Cases.assertFeasible(instance, result.schedule());
      assertThat(result.stopped()).isTrue();
      assertThat(result.guarantee()).isEmpty();
      assertThat(result.reward() > 0).isEqualTo(polls > 0);
    }
    assertThat(new McM().solve(instance, Cases.cancelledAfter(0)).stopped()).isTrue();
  }
}
