package org.mdsp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsp.cli.process.ShellWords;
import org.mdsp.model.Instance;
import org.mdsp.testing.Cases;
import org.mdsp.testing.Programs;
import org.mdsp.verify.Family;

/** Randomised and declining commands, saved folders, worst cases and experiments. */
class ResearchCommandsTest {
  private static final String COIN = "python3 ../examples/coin.py";

  @TempDir Path folder;

  private static void needPython() {
    assumeTrue(Programs.find("python3").isPresent(), "python3 is not on the PATH");
  }

  private static Mdsp replay(JsonNode finding) {
    List<String> words = ShellWords.split(finding.get("replay").asText());
    return Mdsp.run(words.subList(1, words.size()).toArray(), "--format", "json");
  }

  @Test
  @Tag("long")
  void aRandomisedCommandIsJudgedByItsMeanAndAReplayRepeatsTheVerdict() throws IOException {
    needPython();
    Object[] audit = {
      "audit", "--command", COIN, "--stream", "--case", "dense-crumb-first", "--seed", 7
    };
    assertThat(Mdsp.run(audit, "--expected", "--claim", "0.3").exits(0).out())
        .contains("holds statistically", "0.001");
    JsonNode report =
        Mdsp.run(audit, "--expected", "--claim", "0.95", "--format", "json").exits(1).json();
    assertThat(report.get("statistical").asBoolean()).isTrue();
    assertThat(replay(report.at("/findings/0")).exits(1).json().get("findings"))
        .isEqualTo(report.get("findings"));
  }

  @Test
  void aCommandGetsASeedOnlyWithTheFlag() {
    needPython();
    String telling =
        "python3 -c 'import sys\n"
            + "for line in sys.stdin: print(\"{\\\"objection\\\": \\\"%s\\\"}\" % (\"\\\"seed\\\"\""
            + " in line), flush=True)'";
    Object[] audit = {"audit", Mdsp.TINY, "--command", telling, "--stream"};
    assertThat(Mdsp.run(audit).exits(3).out()).contains("\"False\"");
    assertThat(Mdsp.run(audit, "--expected").exits(3).out()).contains("\"True\"");
  }

  @Test
  void aCommandMayDeclineButNotEverything() {
    needPython();
    Object[] audit = {"audit", Mdsp.TINY, "--command", COIN, "--stream"};
    assertThat(Mdsp.run(audit, "--case", "battery-one-short").exits(0).out())
        .contains("declined 1 case", "it plans one drone");
    assertThat(Mdsp.run(audit).exits(3).out()).contains("Nothing was checked");
    assertThat(Mdsp.run(audit, "--format", "junit").exits(3).out())
        .contains("errors=\"1\"", "it plans one drone");
    assertThat(Mdsp.run(audit, "-a", "greedy").exits(2).err()).contains("it plans one drone");
    assertThat(
            Mdsp.run("worst-case", "--command", COIN, "--stream", "--drones", 2, "--iterations", 20)
                .exits(2)
                .err())
        .contains("it plans one drone");
  }

  @Test
  void aSavedFolderIsAuditedAgain() throws IOException {
    assertThat(Mdsp.run("audit", folder).exits(2).err()).contains("no .json file");
    Mdsp.run("audit", "--random", 50, "-a", "mr-m", "--claim", "0.9", "--save", folder).exits(1);
    Files.writeString(folder.resolve("notes.txt"), "");
    Mdsp again =
        Mdsp.run("audit", folder, "-a", "mr-m", "--claim", "0.9", "--format", "json").exits(1);
    assertThat(again.err()).contains("notes.txt");
    replay(again.json().at("/findings/0")).exits(1);
    Mdsp.run("audit", folder, "-a", "ilp").exits(0);
  }

  @Test
  void theDefaultAuditOfAClaimEndsWithASearchThatAReplayRepeats() throws IOException {
    // No case of so few deliveries breaks the claim.
    Object[] audit = {
      "audit", "-a", "modified-greedy", "--max-deliveries", 2, "--format", "json", "--claim"
    };
    JsonNode finding = Mdsp.run(audit, "0.49").exits(1).json().at("/findings/0");
    assertThat(finding.get("case").asText()).isEqualTo("worst-case");
    assertThat(replay(finding).exits(1).json().at("/findings/0/instance"))
        .isEqualTo(finding.get("instance"));
    Mdsp.run(audit, "m/(2*m+D)").exits(0);
  }

  @Test
  void aWorstCaseRepeatsAndCanBeSearchedOnFrom() throws IOException {
    Path found = folder.resolve("worst.json");
    Object[] search = {"worst-case", "-a", "mc-m", "--iterations", 300, "--format", "json"};
    JsonNode first =
        Mdsp.run(search, "--drones", 2, "--unit-cost", "--max-overlap", 2, "-o", found)
            .exits(0)
            .json();
    assertThat(first.get("tried").asInt()).isEqualTo(300);
    assertThat(Mdsp.run(search, "--drones", 2, "--unit-cost", "--max-overlap", 2).json())
        .isEqualTo(first);
    JsonNode further = Mdsp.run(search, "--from", found).exits(0).json();
    assertThat(further.at("/instance/drones").asInt()).isEqualTo(2);
    assertThat(further.get("ratio").decimalValue())
        .isLessThanOrEqualTo(first.get("ratio").decimalValue());
    assertThat(Mdsp.run(search, "--from", Mdsp.TINY, "--unit-cost").exits(2).err())
        .contains("tiny.json: its energies differ");
  }

  @Test
  void aSweepWritesARowForEachRunAgainstTheOptimum() {
    List<String> rows =
        Mdsp.run(
                "compare",
                "--family",
                "heavy,unit",
                "--deliveries",
                "6,9",
                "--drones",
                "1,2",
                "--battery",
                "3,4000",
                "--seeds",
                "1..2,7",
                "-a",
                "greedy",
                "-a",
                "mr-m",
                "--format",
                "csv")
            .exits(0)
            .out()
            .lines()
            .toList();
    assertThat(rows).hasSize(1 + 2 * 2 * 2 * 2 * 3 * 2);
    assertThat(rows.get(0))
        .endsWith("stopped,family,seed,deliveries,drones,battery,conflicts,overlap");
    Instance last = Family.UNIT.generate(9, 2, 7).toBuilder().battery(4000).build();
    assertThat(Iterables.getLast(rows))
        .contains(",optimum," + Cases.optimum(last) + ",")
        .endsWith(",unit,7,9,2,4000," + last.maxConflicts() + "," + last.maxAirborne());
  }

  @Test
  void aCommandThatFailsInASweepIsReported() {
    assertThat(
            Mdsp.run(
                    "compare",
                    "--family",
                    "loose",
                    "--deliveries",
                    4,
                    "--seeds",
                    "1..3",
                    "-a",
                    "greedy",
                    "--command",
                    "false {}")
                .exits(1)
                .err())
        .contains("loose-n4-m3-s1: command failed", "2 more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "compare|either a FILE or --family",
        "compare x.json --family unit|either a FILE or --family",
        "compare x.json --seeds 1..3|go with --family",
        "compare ../examples/tiny.json --drones 1,2|one number",
        "compare --family unit --seeds 3..1|ends before it starts",
        "compare --family unit --seeds 1-3|not a number or a range",
        "compare --family unit --seeds 1..999999999999|at most",
        "compare --family unit --battery 1kWh|not a whole number",
        "compare --family unit --turnaround 1|applies to files",
        "compare --family unit --drones=-1|negative",
        "worst-case -a greedy --iterations 0|at least 1"
      })
  void aMistakeIsExplained(String command, String message) {
    assertThat(Mdsp.run(ShellWords.split(command).toArray()).exits(2).err()).contains(message);
  }
}
