package org.mdsp.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.verify.Family;

/** The reduction from three-dimensional matching has the optimum that the manual derives. */
class MatchingTest {
  /** A triple is its three elements, as in x0, y2 and z1. */
  private static int largestMatching(List<List<String>> triples) {
    if (triples.isEmpty()) {
      return 0;
    }
    List<List<String>> rest = triples.subList(1, triples.size());
    return Math.max(
        largestMatching(rest),
        1
            + largestMatching(
                rest.stream()
                    .filter(other -> Collections.disjoint(other, triples.get(0)))
                    .toList()));
  }

  /** The triples of an instance of the family, read from the names of its deliveries. */
  private static List<List<String>> triples(Instance instance) {
    return instance.deliveries().stream()
        .map(Delivery::id)
        .filter(id -> id.endsWith("-out"))
        .map(id -> Splitter.on('-').splitToList(id).subList(1, 4))
        .toList();
  }

  private static List<Long> rewardAndBound(Instance instance) {
    Result result =
        new AutoSolver()
            .solve(instance, Limits.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(1)));
    return List.of(result.reward(), result.upperBound());
  }

  @Test
  void sevenMoreDronesForEachBringTheConflictsUnderTheFleetAndKeepTheMatching() {
    for (int seed = 0; seed < 12; seed++) {
      int q = 2 + seed % 3;
      Instance plain = Family.MATCHING.generate(0, q, seed);
      Instance.Builder padded = plain.toBuilder().drones(8 * q);
      for (int k = 0; k < 7 * q; k++) {
        long launch = 6 * (q + 1L) + k;
        padded.add(
            Delivery.named("pad" + k)
                .between(launch, launch + 1)
                .energy(plain.battery())
                .reward(11));
      }
      assertThat(padded.build().maxConflicts()).isLessThan(8 * q);
      assertThat(rewardAndBound(padded.build()))
          .containsOnly(87L * q + largestMatching(triples(plain)));
    }
  }

  @Test
  void autoProvesTenForEachDroneAndOneForEachTripleOfALargestMatching() {
    Set<Integer> shortfalls = new HashSet<>();
    for (int seed = 0; seed < 100; seed++) {
      int q = 2 + seed % 7;
      Instance instance = Family.MATCHING.generate(0, q, seed);
      List<List<String>> triples = triples(instance);
      assertThat(
              triples.stream()
                  .flatMap(List::stream)
                  .collect(Collectors.groupingBy(element -> element, Collectors.counting()))
                  .values())
          .hasSize(3 * q)
          .containsOnly(2L);
      int matching = largestMatching(triples);
      assertThat(rewardAndBound(instance)).as("seed %d", seed).containsOnly(10L * q + matching);
      shortfalls.add(q - matching);
    }
    assertThat(shortfalls).contains(0, 1);
  }
}
