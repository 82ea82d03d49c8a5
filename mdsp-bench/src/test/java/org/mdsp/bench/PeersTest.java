package org.mdsp.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.search.AutoSolver;
import org.mdsp.testing.Cases;
import org.mdsp.verify.Family;

class PeersTest {
  @ParameterizedTest
  @ValueSource(strings = {"SAT", "SCIP"})
  void aPeerGetsTheSameProblem(String backend) {
    for (int seed = 0; seed < 10; seed++) {
      Instance instance =
          Family.DEGENERATE.generate(9, 2, seed).toBuilder().turnaround(seed % 2).build();
      Result result =
          new OrTools(backend, backend)
              .solve(
                  instance, Limits.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(1)));
      Cases.assertFeasible(instance, result.schedule());
      assertThat(result.reward()).isEqualTo(Cases.optimum(instance));
    }
  }

  @Test
  void aRewardAboveAnothersBoundIsAContradiction() {
    Instance instance = Cases.of(1, 1, 0, 1, 1, 5);
    Result wrong = Result.builder(instance, Schedule.of(List.of())).upperBound(4).build();
    assertThat(Peers.contradictions(instance, List.of(new AutoSolver().solve(instance), wrong)))
        .singleElement()
        .asString()
        .contains("contradicts");
  }

  @Test
  void scoresGiveTheShareProvedAndTheShortfalls() {
    Instance instance = Cases.of(1, 1, 0, 1, 1, 5);
    Scores scores = new Scores();
    Result.Builder served = Result.builder(instance, Schedule.of(List.of(instance.deliveries())));
    scores.add(served.upperBound(5).elapsed(Duration.ofMillis(1500)).build(), 5);
    scores.add(served.upperBound(20).build(), 10);
    scores.add(served.upperBound(20).build(), 20);
    assertThat(scores).hasToString("proves 1, in 1.50 s; at most 75.000% short");
  }
}
