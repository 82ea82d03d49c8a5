package org.mdsp.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsp.testing.Cases;

class ValuesTest {
  private static final Delivery PHARMACY =
      Delivery.named("pharmacy").between(5, 30).energy(40).reward(9);
  private static final Instance THREE = Cases.of(2, 10, 4, 6, 3, 7, 0, 2, 5, 1, 0, 9, 11, 2);

  @ParameterizedTest
  @CsvSource({
    "-1,1,0,0,launch -1 is negative",
    "3,3,0,0,rendezvous 3 is not after launch 3",
    "0,1,-1,0,energy -1 is negative",
    "0,1,0,-1,reward -1 is negative"
  })
  void aBadDeliveryIsRefusedByName(
      long launch, long rendezvous, long energy, long reward, String why) {
    assertThatThrownBy(
            () -> Delivery.named("x").between(launch, rendezvous).energy(energy).reward(reward))
        .hasMessage("delivery x: " + why);
  }

  @Test
  void aBadInstanceIsRefused() {
    long max = Long.MAX_VALUE;
    assertThatThrownBy(() -> Cases.of(1, 1, 0, 1, max, 0, 0, 1, 1, 0))
        .hasMessageContaining("d1: the total energy");
    assertThatThrownBy(() -> Cases.of(1, 1, 0, 1, 0, max, 0, 1, 0, 1))
        .hasMessageContaining("d1: the total reward");
    assertThatThrownBy(() -> Cases.of(1, 1, 0, max, 0, 0).toBuilder().turnaround(1).build())
        .hasMessageContaining("d0: rendezvous plus turnaround");
    assertThatThrownBy(() -> THREE.toBuilder().add(PHARMACY).add(PHARMACY).build())
        .hasMessage("delivery pharmacy: the id is used twice");
    assertThatThrownBy(() -> Instance.builder().drones(-1)).hasMessage("drones -1 is negative");
    assertThatThrownBy(() -> Instance.builder().battery(-1)).hasMessage("battery -1 is negative");
    assertThatThrownBy(() -> Instance.builder().turnaround(-1))
        .hasMessage("turnaround -1 is negative");
    assertThatThrownBy(() -> Instance.builder().battery(1).build())
        .hasMessage("drones was not set");
    assertThatThrownBy(() -> Instance.builder().drones(1).build())
        .hasMessage("battery was not set");
    assertThatThrownBy(() -> Delivery.named("").between(0, 1).energy(0).reward(0))
        .hasMessageContaining("empty");
  }

  @Test
  void totalsMayReachTheLargestLong() {
    long max = Long.MAX_VALUE;
    assertThat(
            Cases.of(Integer.MAX_VALUE, max, 0, max, max - 1, max - 1, 0, 1, 1, 1).knapsackBound())
        .isEqualTo(max);
  }

  @Test
  void instancesAreEqualOnlyWhenEveryPartIs() {
    Instance one = Cases.of(1, 2, 0, 3, 4, 5);
    assertThat(one.toBuilder().build()).isEqualTo(one).hasSameHashCodeAs(one);
    assertThat(
            List.of(
                Cases.of(2, 2, 0, 3, 4, 5),
                Cases.of(1, 3, 0, 3, 4, 5),
                Cases.of(1, 2, 1, 3, 4, 5),
                Cases.of(1, 2, 0, 4, 4, 5),
                Cases.of(1, 2, 0, 3, 5, 5),
                Cases.of(1, 2, 0, 3, 4, 6),
                one.toBuilder().name("n").build(),
                one.toBuilder().turnaround(1).build()))
        .doesNotContain(one);
    assertThat(one)
        .isEqualTo(Cases.of(1, 2, 0, 3, 4, 5))
        .hasSameHashCodeAs(Cases.of(1, 2, 0, 3, 4, 5));
    assertThat(one.toBuilder().turnaround(7).build().turnaround()).isEqualTo(7);
    assertThat(one.toBuilder().name("n").build().name()).isEqualTo("n");
    assertThat(one.toBuilder().name("n").build())
        .hasToString("n: drones 1, battery 2, turnaround 0, [d0(0, 3, 4, 5)]");
    assertThat(Cases.sized(1, 21, 1, 5))
        .hasToString("drones 1, battery 5, turnaround 0, 21 deliveries");
  }

  @Test
  void aScheduleSortsAndTotalsItsDrones() {
    Schedule schedule = Schedule.of(List.of(THREE.flyable(), List.of(PHARMACY)));
    assertThat(schedule)
        .hasToString("[[d1, d0], [pharmacy]]")
        .isNotEqualTo(Schedule.of(List.of()))
        .isEqualTo(Schedule.of(schedule.drones()));
    assertThat(
            List.of(schedule.reward(), schedule.reward(0), schedule.energy(0), schedule.energy(1)))
        .containsExactly(17L, 8L, 8L, 40L);
    assertThat(schedule.unserved(THREE)).extracting(Delivery::id).containsExactly("d2");
  }

  @Test
  void ratiosAreExact() {
    Ratio third = Ratio.of(2, 6);
    assertThat(third)
        .hasToString("1/3")
        .isLessThan(Ratio.of(new BigDecimal("0.3333333333333333333334")))
        .isEqualTo(Ratio.of(3, 9))
        .isNotEqualTo(Ratio.ONE)
        .hasSameHashCodeAs(Ratio.of(1, 3));
    assertThat(List.of(third.numerator(), third.denominator()))
        .containsExactly(BigInteger.ONE, BigInteger.valueOf(3));
    assertThat(third.isMetBy(3_000_000_000_000_000_000L, 9_000_000_000_000_000_000L)).isTrue();
    assertThat(third.isMetBy(3_000_000_000_000_000_000L, 9_000_000_000_000_000_001L)).isFalse();
    assertThat(Ratio.of(2, 3).roundedDown(3)).isEqualTo("0.666");
    assertThat(Ratio.of(new BigDecimal("1E+1"))).hasToString("10");
    assertThat(Ratio.of(0, 5)).hasToString("0");
    assertThatThrownBy(() -> Ratio.of(1, 0)).hasMessageContaining("1/0");
    assertThatThrownBy(() -> Ratio.of(-1, 2)).hasMessageContaining("-1/2");
  }

  @Test
  void aResultIsOptimalOnlyWhenItMeetsItsBound() {
    Schedule schedule = Schedule.of(List.of(List.of(THREE.deliveries().get(0))));
    Result open = Result.builder(THREE, schedule).build();
    assertThat(open).hasToString("unnamed: reward 7, at most 8 (gap 12.50%)");
    assertThat(open.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(open.stopped()).isFalse();
    Certificate certificate = Certificate.of(7, Map.of("d0", BigDecimal.ONE), BigDecimal.TEN);
    Result closed =
        Result.builder(THREE, schedule)
            .algorithm("mine")
            .upperBound(7)
            .guarantee(Ratio.ONE)
            .certificate(certificate)
            .stopped(true)
            .elapsed(Duration.ofSeconds(2))
            .build();
    assertThat(closed).hasToString("mine: reward 7, optimal");
    assertThat(closed)
        .extracting(
            Result::algorithm,
            Result::schedule,
            Result::guarantee,
            Result::certificate,
            Result::stopped,
            Result::elapsed)
        .containsExactly(
            "mine",
            schedule,
            Optional.of(Ratio.ONE),
            Optional.of(certificate),
            true,
            Duration.ofSeconds(2));
    assertThat(certificate)
        .hasToString("bound 7 from 1 prices and energy price 10")
        .extracting(Certificate::bound, Certificate::prices, Certificate::energyPrice)
        .containsExactly(7L, Map.of("d0", BigDecimal.ONE), Optional.of(BigDecimal.TEN));
    assertThat(Certificate.of(1, Map.of()).energyPrice()).isEmpty();
    assertThat(Result.builder(Cases.of(0, 0), Schedule.of(List.of())).build().gap()).isZero();
  }

  @Test
  void limitsKeepWhatWasSetBefore() {
    List<Progress> heard = new ArrayList<>();
    Limits limits =
        Limits.defaults()
            .withProgressListener(heard::add)
            .withThreads(1)
            .withSeed(7)
            .withCancellation(() -> true)
            .withTimeLimit(Duration.ZERO);
    limits.progressListener().accept(Progress.of(Duration.ofMillis(3), 4, 5));
    assertThat(limits)
        .extracting(Limits::threads, Limits::seed, Limits::isCancelled, Limits::timeLimit)
        .containsExactly(1, 7L, true, Optional.of(Duration.ZERO));
    assertThat(heard.get(0))
        .hasToString("reward 4, at most 5, after 3 ms")
        .extracting(Progress::elapsed, Progress::reward, Progress::upperBound)
        .containsExactly(Duration.ofMillis(3), 4L, 5L);
    assertThat(Limits.defaults().isCancelled()).isFalse();
    assertThatThrownBy(() -> limits.withThreads(0)).hasMessageContaining("not 0");
    assertThatThrownBy(() -> limits.withTimeLimit(Duration.ofSeconds(-1)))
        .hasMessageContaining("negative");
  }

  @Test
  void aLambdaIsASolverThatPromisesNothing() {
    Solver idle = (instance, limits) -> Result.builder(instance, Schedule.of(List.of())).build();
    assertThat(idle.solve(THREE).upperBound()).isEqualTo(8);
    assertThat(idle.name()).isEqualTo("unnamed");
    assertThat(idle.guarantee(THREE)).isEmpty();
    assertThat(idle.objection(THREE)).isEmpty();
  }

  @Property(seed = "1", tries = 100)
  void twoDeliveriesConflictAsTheDefinitionSays(@ForAll long seed) {
    Instance instance = Cases.small(seed, 6);
    for (Delivery one : instance.deliveries()) {
      for (Delivery other : instance.deliveries()) {
        assertThat(instance.conflict(one, other))
            .isEqualTo(!one.equals(other) && Cases.conflict(instance, one, other));
      }
    }
  }
}
