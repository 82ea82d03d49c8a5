package org.mdsp.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Ratio;
import org.mdsp.model.internal.arrays.Divisor;
import org.mdsp.model.internal.arrays.IndexSort;
import org.mdsp.testing.Cases;

class FlightsTest {
  @Property(seed = "1", tries = 500)
  void conflictCountsMatchTheGraph(@ForAll long seed) {
    Instance instance = Cases.small(seed, 100);
    List<Delivery> all =
        instance.deliveries().stream().filter(d -> d.energy() <= instance.battery()).toList();
    long degree =
        all.stream()
            .mapToLong(a -> all.stream().filter(b -> Cases.conflict(instance, a, b)).count() - 1)
            .max()
            .orElse(0);
    long clique =
        all.stream()
            .mapToLong(
                a ->
                    all.stream()
                        .filter(b -> b.launch() <= a.launch() && Cases.conflict(instance, a, b))
                        .count())
            .max()
            .orElse(0);
    assertThat(instance.maxConflicts()).isEqualTo(degree);
    assertThat(instance.maxAirborne()).isEqualTo(clique);
    Flights flights = new Flights(instance);
    assertThat(flights.maxConflicts()).isEqualTo(degree);
    for (int j = 1; j < flights.size; j++) {
      assertThat(flights.conflict(j, j - 1))
          .isEqualTo(Cases.conflict(instance, flights.delivery(j), all.get(j - 1)));
    }
  }

  @Property(seed = "2", tries = 500)
  void densityOrderIsExactAndStable(@ForAll long seed) {
    Flights flights = new Flights(Cases.small(seed, 100));
    List<Integer> expected =
        IntStream.range(0, flights.size)
            .boxed()
            .sorted(
                Comparator.comparing(
                        (Integer j) ->
                            flights.energy[j] == 0
                                ? Ratio.of(BigInteger.TWO.pow(64), BigInteger.ONE)
                                : Ratio.of(flights.reward[j], flights.energy[j]))
                    .reversed())
            .toList();
    assertThat(Ints.asList(flights.byDensity())).isEqualTo(expected);
  }

  @Property(seed = "3", tries = 300)
  void theKnapsackBoundIsNeverBelowTheOptimum(@ForAll long seed) {
    Instance instance = Cases.small(seed, 8);
    assertThat(instance.knapsackBound()).isGreaterThanOrEqualTo(Cases.optimum(instance));
  }

  @Test
  void theKnapsackBoundPoolsTheBatteriesAndCutsOneDelivery() {
    assertThat(Cases.of(2, 5, 0, 1, 4, 40, 0, 1, 4, 20, 0, 1, 3, 10, 0, 1, 6, 99).knapsackBound())
        .isEqualTo(66);
    assertThat(Cases.of(0, 5, 0, 1, 0, 40).knapsackBound()).isZero();
    assertThat(Cases.of(1, 0, 0, 1, 0, 40).knapsackBound()).isEqualTo(40);
  }

  @Property(seed = "4", tries = 200)
  void sortingIsStableForAnyKeys(@ForAll List<Long> list) {
    long[] keys = Longs.toArray(list);
    int[] order = IndexSort.rising(keys);
    assertThat(Ints.asList(order))
        .isEqualTo(
            IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparing(list::get))
                .toList());
    assertThat(IndexSort.firstAbove(IndexSort.gather(keys, order), 0, keys.length, 1))
        .isEqualTo(list.stream().filter(key -> key <= 1).count());
    assertThat(IndexSort.sum(keys, order)).isEqualTo(Arrays.stream(keys).sum());
    double[] reals = Arrays.stream(keys).asDoubleStream().toArray();
    assertThat(Arrays.stream(IndexSort.falling(reals)).mapToObj(i -> reals[i]).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  /** The keys are many enough to be sampled. Raising every fourth one skews the sample. */
  @Property(seed = "6", tries = 30)
  void theHighestKeysAreThoseOfAFullSort(@ForAll long seed, @ForAll boolean misleading) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] keys = random.ints(5000, 0, 2000).asDoubleStream().toArray();
    for (int i = 0; misleading && i < keys.length; i += 4) {
      keys[i] += 2000;
    }
    List<Integer> sorted =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparing(i -> -keys[i]))
            .toList();
    for (int count : new int[] {10, 300, 600, 1100, 6000}) {
      assertThat(Ints.asList(IndexSort.highest(keys, count)))
          .isEqualTo(sorted.subList(0, Math.min(count, keys.length)));
    }
  }

  @Test
  void theDivisorIsCommonToAllAndNeverZero() {
    assertThat(
            Stream.of(new long[] {0, 12, 18}, new long[] {4, 9, 6}, new long[] {0})
                .map(Divisor::of))
        .containsExactly(6L, 1L, 1L);
  }

  @Test
  void gatherPicksByIndex() {
    assertThat(IndexSort.gather(new int[] {5, 6, 7}, new int[] {2, 0})).containsExactly(7, 5);
  }

  @Property(seed = "9", tries = 200)
  void theHighestAreTheFirstOfTheFallingOrder(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] keys = random.ints(random.nextInt(300), -20, 20).asDoubleStream().toArray();
    int wanted = random.nextInt(320);
    int[] highest = IndexSort.highest(keys, wanted);
    assertThat(highest).doesNotHaveDuplicates();
    assertThat(Arrays.stream(highest).mapToObj(k -> keys[k]))
        .containsExactlyElementsOf(
            Arrays.stream(keys).boxed().sorted(Comparator.reverseOrder()).limit(wanted).toList());
  }
}
