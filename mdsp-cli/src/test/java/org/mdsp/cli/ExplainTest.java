package org.mdsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ExplainTest {
  private static final String CRITICAL = "../examples/critical.json";

  @Test
  void theWorkedExampleShowsWhatTheCommandPrints() throws IOException {
    String page = Files.readString(Path.of("../docs/worked-example.md"));
    String told = Mdsp.run("solve", CRITICAL, "-a", "modified-greedy", "--explain").exits(0).out();
    assertThat(page).contains(told.substring(0, told.indexOf("\ncritical: 5")));
    assertThat(page)
        .contains(Mdsp.run("check", CRITICAL, "../examples/critical-plan.json").exits(0).out());
  }

  @Test
  void algorithmOneDropsWhatAlgorithmTwoHandsOn() throws IOException {
    Mdsp run =
        Mdsp.run("solve", CRITICAL, "-a", "greedy", "--explain", "--format", "json").exits(0);
    assertThat(run.json().get("reward").asInt()).isEqualTo(23);
    assertThat(run.err()).contains("drops d", "m/(2(m + Δ)) = 1/3").doesNotContain("spare");
  }

  @Test
  void whatTheFillNeverSeesIsSaid() {
    assertThat(
            Mdsp.run("solve", CRITICAL, "-a", "greedy", "--explain", "--drones", 1, "--battery", 7)
                .exits(0)
                .out())
        .contains("exceeding the battery: 1 delivery", "before the last 1 delivery");
    assertThat(
            Mdsp.run("solve", CRITICAL, "-a", "greedy", "--explain", "--drones", 0).exits(0).out())
        .contains("with no drones");
    assertThat(Mdsp.run("solve", CRITICAL, "--explain").exits(2).err()).contains("-a greedy");
  }

  @Test
  void onlyAScheduleThatIsNotProvedOptimalShowsAGuarantee() {
    assertThat(Mdsp.run("solve", CRITICAL).out())
        .contains("is optimal")
        .doesNotContain("guarantee");
    assertThat(Mdsp.run("solve", CRITICAL, "-a", "modified-greedy").out())
        .contains("guarantee  at least 0.4 of");
  }
}
