package org.mdsp.verify;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.mdsp.greedy.MrM;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.testing.Cases;
import org.mdsp.verify.internal.cases.Simplifications;
import org.mdsp.verify.internal.cases.SolvedInstance;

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
        .containsExactly(1, 1L, 0L);
    assertThat(finding.smallest().deliveries())
        .hasSize(2)
        .allMatch(d -> d.rendezvous() <= 3 && d.energy() == 1 && d.reward() == 1);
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
        .isEqualTo(Cases.of(1, 333, 2, 3, 700, 1, 0, 1, 1, 37));
  }

  private static Finding shrunk(Auditor auditor, Solver solver, Instance instance) {
    return auditor.audit(solver, List.of(instance)).summaries().get(0).findings().get(0);
  }

  /** Throws where the test says so, and notes each instance that it is given. */
  private static Solver failing(Predicate<Instance> when, List<Instance> tried) {
    return (instance, limits) -> {
      tried.add(instance);
      checkState(!when.test(instance), "boom");
      return new MrM().solve(instance);
    };
  }

  @Test
  void aFaultOfSizeIsBisectedAndThenTriedWithoutEachChunk() {
    List<Instance> tried = new ArrayList<>();
    shrunk(
        Auditor.against(new MrM()),
        failing(i -> i.deliveries().size() >= 5, tried),
        Cases.sized(1, 40, 1, 100));
    assertThat(Lists.transform(tried, i -> i.deliveries().size()))
        .startsWith(40, 19, 9, 4, 6, 5, 1, 4, 3, 3, 4, 4, 4, 4, 4, 4);
  }

  @Test
  void onlyTheDeliveriesAtFaultStayAndTheyKeepAnIdThatMatters() {
    Predicate<Instance> both =
        i -> i.deliveries().stream().filter(d -> d.id().matches("parcel d(3|17)")).count() == 2;
    Instance large =
        Cases.map(
            Cases.sized(1, 20, 1, 100),
            d ->
                Delivery.named("parcel " + d.id())
                    .between(d.launch(), d.rendezvous())
                    .energy(1)
                    .reward(1));
    assertThat(shrunk(AUDITOR, failing(both, new ArrayList<>()), large).smallest().deliveries())
        .extracting(Delivery::id)
        .containsExactly("parcel d3", "parcel d17");
    assertThat(
            shrunk(AUDITOR, failing(i -> i.deliveries().size() > 1, new ArrayList<>()), large)
                .smallest()
                .deliveries())
        .extracting(Delivery::id)
        .containsExactly("d1", "d2");
  }

  @Test
  void aFaultOfAnotherKindIsNotFollowed() {
    Solver twoFaults =
        (instance, limits) -> {
          checkState(instance.deliveries().size() < 3, "boom");
          return Result.builder(instance, Schedule.of(List.of(instance.deliveries()))).build();
        };
    Finding finding = shrunk(AUDITOR, twoFaults, Cases.sized(1, 8, 1, 1));
    assertThat(finding.smallest().deliveries()).hasSize(3);
    assertThat(finding.judgement().violations())
        .extracting(Violation::kind)
        .containsExactly(Violation.Kind.FAILURE);
  }

  @Test
  void theOracleIsAskedInAHurryAndOnlyForAFaultThatNeedsABetterSchedule() {
    List<Duration> allowed = new ArrayList<>();
    Auditor auditor =
        Auditor.against(
            (instance, limits) -> {
              allowed.add(limits.timeLimit().orElseThrow());
              return new MrM().solve(instance);
            });
    Instance instance = Cases.of(1, 9, 0, 1, 2, 5, 1, 2, 3, 7);
    shrunk(auditor, failing(i -> true, new ArrayList<>()), instance);
    assertThat(allowed).containsExactly(Duration.ofSeconds(10));
    Solver boasting =
        (tried, limits) -> Result.builder(tried, Schedule.of(List.of())).upperBound(0).build();
    Solver idle =
        Claim.of("1/2")
            .about((tried, limits) -> Result.builder(tried, Schedule.of(List.of())).build());
    for (Solver solver : List.of(boasting, idle)) {
      allowed.clear();
      assertThat(shrunk(auditor, solver, instance).smallest().deliveries())
          .singleElement()
          .extracting(Delivery::energy, Delivery::reward)
          .containsExactly(1L, 1L);
      assertThat(allowed).containsOnly(Duration.ofSeconds(10), Duration.ofMillis(500));
    }
  }

  @Test
  void shrinkingEndsAfterFiveHangsOrWhenCancelled() {
    List<Instance> tried = new ArrayList<>();
    Instance large = Cases.sized(1, 200, 1, 100);
    // A failure after the time limit counts as a hang.
    shrunk(
        Auditor.against(new MrM()).withLimits(Limits.defaults().withTimeLimit(Duration.ZERO)),
        failing(i -> true, tried),
        large);
    assertThat(tried).hasSize(1 + 5);
    tried.clear();
    Finding finding =
        shrunk(
            Auditor.against(new MrM())
                .withLimits(Limits.defaults().withCancellation(() -> tried.size() == 3)),
            failing(i -> true, tried),
            large);
    assertThat(tried).hasSize(3).endsWith(finding.smallest());
  }

  @Test
  void aDroneGoesWithItsDeliveriesAndTheScheduleIsCarriedAlong() {
    Instance three = Cases.of(2, 9, 0, 1, 1, 1, 0, 1, 2, 2, 1, 2, 3, 3);
    List<Delivery> all = three.deliveries();
    Schedule best = Schedule.of(List.of(List.of(all.get(0), all.get(2)), List.of(all.get(1))));
    assertThat(Simplifications.withoutADrone(new SolvedInstance(three, best)))
        .extracting(Supplier::get)
        .containsExactly(
            three.toBuilder().drones(1).deliveries(List.of(all.get(1))).build(),
            three.toBuilder().drones(1).deliveries(List.of(all.get(0), all.get(2))).build());
    assertThat(Simplifications.carry(best, Simplifications.without(three, 0, 1)).best().reward())
        .isEqualTo(5);
  }

  @Test
  void eachNumberCanFallToOneAThousandthAHalfSevenEighthsOrOneLess() {
    Instance one = Cases.of(8000, 8000, 0, 1, 8000, 8000).toBuilder().turnaround(8000).build();
    List<Instance> steps = Lists.transform(Simplifications.numbers(one), Supplier::get);
    List<ToLongFunction<Instance>> numbers =
        List.of(
            Instance::drones,
            Instance::battery,
            i -> i.deliveries().get(0).energy(),
            i -> i.deliveries().get(0).reward());
    for (ToLongFunction<Instance> number : numbers) {
      assertThat(steps.stream().mapToLong(number).distinct())
          .containsExactly(8000L, 1L, 7L, 4000L, 7000L, 7999L);
    }
    assertThat(steps.stream().mapToLong(Instance::turnaround).distinct())
        .containsExactly(8000L, 0L, 1L, 7L, 4000L, 7000L, 7999L);
  }

  @Test
  void deliveriesAreShrunkOneByOneOnlyWhenThereAreTwentyOrFewer() {
    for (int size : new int[] {20, 21}) {
      Instance instance = Cases.withEnergy(Cases.sized(1, size, 1, 100), 50);
      assertThat(
              Simplifications.numbers(instance).stream()
                  .anyMatch(
                      step ->
                          Sets.difference(
                                      Set.copyOf(step.get().deliveries()),
                                      Set.copyOf(instance.deliveries()))
                                  .size()
                              == 1))
          .isEqualTo(size == 20);
    }
  }

  @Test
  void aZeroStaysOnlyWhereTheFaultNeedsIt() {
    Solver dividing =
        (instance, limits) -> {
          checkState(instance.deliveries().stream().allMatch(d -> d.energy() > 0), "/ by zero");
          return new MrM().solve(instance);
        };
    Instance zeros = Cases.of(0, 0, 0, 1, 0, 0);
    assertThat(shrunk(AUDITOR, dividing, zeros).smallest()).isEqualTo(Cases.of(1, 1, 0, 1, 0, 1));
  }
}
