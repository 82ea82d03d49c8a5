package org.mdsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DepotCommandsTest {
  private static final String THREE =
      "id,start,end,energy,reward\n<a>,0,9,1,5.5\nb,0,9,1,2\nidle,0,9,1,0\nfar,0,9,7,9\n";

  @TempDir Path folder;

  private static Mdsp fleet(String table, Object... flags) {
    return Mdsp.withInput(table, "fleet", "-", "--battery", 1, flags);
  }

  @Test
  void theCurveEndsWhereDronesAddNothingAndTheFewestServesAll() throws IOException {
    JsonNode json = fleet(THREE, "--format", "json").exits(0).json();
    assertThat(json.get("fleets").toString())
        .isEqualTo(
            "[{'drones':1,'reward':5.5,'upperBound':5.5,'status':'optimal','served':1},{'drones':2,'reward':7.5,'upperBound':7.5,'status':'optimal','served':2}]"
                .replace('\'', '"'));
    JsonNode fewest = fleet(THREE, "--fewest", "--format", "json").exits(0).json();
    assertThat(fewest.fieldNames()).toIterable().containsExactly("version", "scope", "fewest");
    assertThat(fleet(THREE, "--fewest").out())
        .contains("That holds for the launch times in this file");
    assertThat(fewest.at("/fewest/lowerBound").asInt()).isEqualTo(3);
    assertThat(fewest.at("/fewest/schedule/0").fieldNames())
        .toIterable()
        .containsExactly("drone", "deliveries", "energy", "reward");
  }

  @Test
  void aCostMarksTheBestFleet() {
    Path page = folder.resolve("fleet.html");
    assertThat(fleet(THREE, "--drone-cost", "2.25", "--report", page).exits(0).out())
        .containsPattern("3.25 +yes +most profitable")
        .contains("takes 3 drones, and no fewer will do. 1 delivery exceeds");
    assertThat(page).content().containsOnlyOnce("class=\"best\"").contains("2 drones: reward 7.5");
    assertThat(fleet(THREE, "--drone-cost", 6, "--format", "csv").out())
        .endsWith("2,7.5,7.5,optimal,2,2,-4.5\r\n");
    assertThat(fleet(THREE, "--drone-cost", 6).out()).contains("no fleet makes a profit");
    assertThat(fleet(THREE, "--drone-cost", 1, "--max-drones", 1).out())
        .contains("More than 1 drone was not tried");
    fleet(THREE, "--drone-cost", "-1").exits(2);
  }

  @Test
  void aRoundedFileClaimsOnlyWhatHoldsForItsOwnNumbers() throws IOException {
    // One drone can fly both, but not once the energies are rounded up.
    JsonNode json =
        fleet(
                """
                start,end,energy,reward
                0,1,0.333333333333333333333,1
                1,2,0.666666666666666666667,1
                """,
                "--format",
                "json")
            .exits(0)
            .json();
    assertThat(json.at("/fewest/lowerBound").asInt()).isEqualTo(1);
    assertThat(json.at("/fleets/0/upperBound").asInt()).isEqualTo(2);
  }

  @Test
  void manyRoutesGoIntoAFolderAndABadOneGivesExit2() throws IOException {
    Path out = folder.resolve("plans");
    Mdsp run =
        Mdsp.run("solve", Files.writeString(folder.resolve("tiny.json"), "{"), Mdsp.TINY, "-o", out)
            .exits(2);
    assertThat(run.err()).contains("not valid JSON");
    assertThat(run.out())
        .contains("planned    1 of 2 routes", "1 failed", "reward     37", "optimal    1 of 1\n")
        .containsPattern("tiny.json +failed")
        .containsPattern("tiny.json +37 +optimal .*tiny-2.json")
        .doesNotContain("not reached");
    Mdsp.run("check", Mdsp.TINY, out.resolve("tiny-2.json")).exits(0);
    Mdsp.run("solve", Mdsp.TINY, "-o", folder + "/one/", "--format", "csv").exits(0);
    assertThat(folder.resolve("one/tiny.csv")).exists();
    assertThat(Mdsp.run("solve", Mdsp.TINY, Mdsp.TINY, "-o", out, "--explain").exits(2).err())
        .contains("are for one file");
    assertThat(Mdsp.run("solve", Mdsp.TINY, Mdsp.TINY).exits(2).err()).contains("-o DIR");
    assertThat(
            Mdsp.run("solve", Mdsp.TINY, Mdsp.TINY, "-o", folder.resolve("tiny.json"))
                .exits(2)
                .err())
        .contains("it is a file");
  }
}
