package org.mdsp.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mdsp.dp.UnitDp;
import org.mdsp.greedy.MrM;
import org.mdsp.model.Instance;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.testing.Cases;

class ExperimentTest {
  private static final Experiment EXPERIMENT = Experiment.against(new ExhaustiveSolver());

  /** The denser delivery earns 2, and the other 100. */
  private static final Instance CRUMB = Cases.of(1, 100, 0, 1, 1, 2, 1, 2, 100, 100);

  private static final Solver IDLE =
      (instance, limits) -> Result.builder(instance, Schedule.of(List.of())).build();

  @Test
  void sharesAreOfTheOptimumThoughNoSolverFindsIt() {
    List<Instance> instances =
        Sweep.of(List.of(Family.HEAVY))
            .withDeliveries(List.of(9))
            .withDrones(List.of(1, 2))
            .withSeeds(List.of(1L, 2L))
            .instances();
    List<Comparison> comparisons = EXPERIMENT.compare(List.of(IDLE), instances);
    assertThat(comparisons).allMatch(Comparison::isProved);
    assertThat(Lists.transform(comparisons, Comparison::bound))
        .isEqualTo(Lists.transform(instances, Cases::optimum));
  }

  @Test
  void solversWithoutANameAreKeptApartAndTimed() {
    Solver other =
        (instance, limits) ->
            Result.builder(instance, new MrM().solve(instance).schedule()).build();
    List<Comparison.Summary> summaries =
        Comparison.summarise(EXPERIMENT.compare(List.of(IDLE, other), List.of(CRUMB, CRUMB)));
    assertThat(summaries)
        .extracting(s -> s.algorithm() + ": " + s.shares())
        .containsExactly("unnamed: [0, 0]", "unnamed 2: [1/50, 1/50]");
    assertThat(summaries).allMatch(s -> !s.elapsed().isZero());
    assertThat(
            Comparison.summarise(
                List.of(Comparison.of(List.of(IDLE.solve(CRUMB), other.solve(CRUMB))))))
        .extracting(Comparison.Summary::algorithm)
        .containsExactly("unnamed", "unnamed 2");
  }

  @Test
  void aSolverIsWarmedUpOnceAndThenRunOnceAnInstance() {
    Multiset<Instance> runs = HashMultiset.create();
    Solver counting =
        (instance, limits) -> {
          runs.add(instance);
          return IDLE.solve(instance);
        };
    Instance second = Cases.of(1, 1);
    EXPERIMENT.compare(List.of(counting), List.of(CRUMB, second));
    assertThat(runs.count(CRUMB)).isGreaterThan(1);
    assertThat(runs.count(second)).isEqualTo(1);
  }

  @Test
  void aWrongAnswerGetsNoShareAndAFalseBoundDoesNotCount() {
    Solver overloading =
        (instance, limits) ->
            Result.builder(instance, Schedule.of(List.of(instance.deliveries())))
                .algorithm("x")
                .build();
    Solver boasting = (instance, limits) -> IDLE.solve(instance).toBuilder().upperBound(0).build();
    Comparison comparison =
        EXPERIMENT.compare(List.of(overloading, boasting, new UnitDp()), List.of(CRUMB)).get(0);
    assertThat(comparison.failures())
        .containsExactly(Map.entry("unnamed", "drone 1 uses 101 of a battery of 100"));
    assertThat(comparison.objections()).containsOnlyKeys("unit-dp");
    assertThat(comparison.results()).extracting(Result::algorithm).containsExactly("unnamed 2");
    assertThat(comparison.bound()).isEqualTo(100);
  }

  @Test
  void aSweepHasEveryCombinationOnce() {
    Sweep sweep =
        Sweep.of(List.of(Family.DENSE, Family.MATCHING))
            .withDeliveries(List.of(5, 6, 5))
            .withBatteries(List.of(10L, 20L))
            .withSeeds(List.of(3L, 4L));
    assertThat(sweep.instances()).hasSize(8 + 4).doesNotHaveDuplicates();
    assertThat(sweep.instances().get(7).deliveries())
        .isEqualTo(Family.DENSE.generate(6, 3, 4).deliveries());
    assertThat(sweep.instances().get(7).battery()).isEqualTo(20);
  }
}
