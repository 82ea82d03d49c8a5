package org.mdsp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdsp.cli.process.ShellWords;
import org.mdsp.testing.Programs;

/** A streaming solver that keeps state is not blamed on an innocent case, and its replay fails. */
class StreamStateTest {
  @TempDir Path folder;

  private JsonNode finding(String fault, Object... cases) throws IOException {
    assumeTrue(Programs.find("python3").isPresent(), "python3 is not installed");
    Path script =
        Files.writeString(
            folder.resolve("solver.py"),
            """
            import json, sys
            for count, line in enumerate(sys.stdin):
                print(json.dumps({"drones": [{"deliveries": ["ghost"]}] if FAULT else []}), flush=True)
            """
                .replace("FAULT", fault));
    JsonNode finding =
        Mdsp.run("audit", "--command", "python3 " + script, "--stream", "--format", "json", cases)
            .exits(1)
            .json()
            .get("findings")
            .get(0);
    Mdsp.run(ShellWords.split(finding.get("replay").asText()).stream().skip(1).toArray()).exits(1);
    return finding;
  }

  @Test
  @Tag("long")
  void theReplayRunsTheCasesBefore() throws IOException {
    JsonNode finding =
        finding("count == 3", "--case", "no-drones", "--random", 5, "--deliveries", 0);
    assertThat(finding.get("reasons").toString())
        .contains("ghost", "passes this case in a fresh process", "3 cases before it");
    assertThat(finding.get("instance").isNull()).isTrue();
  }

  @Test
  @Tag("long")
  void aLongHistoryIsReplayedWhole() throws IOException {
    assertThat(
            finding("count == 40", "--random", 45, "--seed", 9, "--deliveries", 0)
                .get("replay")
                .asText())
        .contains("--random 45", "--seed 9", "--threads 1");
  }

  @Test
  void aFaultOfTheCaseItselfIsReplayedAlone() throws IOException {
    JsonNode finding = finding("True", "--random", 3, "--deliveries", 0);
    assertThat(finding.get("reasons").toString()).doesNotContain("fresh process");
    assertThat(finding.get("replay").asText()).contains("--random 1");
  }
}
