package org.mdsp.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdsp.model.Limits;
import org.mdsp.model.Solver;

class DepotTest {
  private static final Depot DEPOT =
      new Depot(Reading.READER, Reading::firstFit, ResultFormat.JSON);

  @TempDir Path folder;

  private Path route(String name, int reward) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(
        folder.resolve(name),
        "[{\"launch\": 0, \"rendezvous\": 1, \"energy\": 1, \"reward\": " + reward + "}]");
  }

  @Test
  void noResultReplacesAnotherOrAnInput() throws IOException {
    List<Path> routes =
        List.of(
            route("a/day.json", 1),
            route("b/DAY.csv.gz", 2),
            route("c/day-2.json", 3),
            route("out/own.json", 4),
            route("a/day.json", 1));
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("out"));
    List<Depot.Outcome> outcomes = DEPOT.solve(routes, link, Limits.defaults(), outcome -> {});
    assertThat(outcomes)
        .extracting(outcome -> outcome.output().getFileName().toString())
        .containsExactly("day.json", "DAY-3.json", "day-2.json", "own-2.json", "day-4.json");
    for (Depot.Outcome outcome : outcomes) {
      assertThat(
              StoredResult.read(Reading.READER.read(outcome.input()), outcome.output())
                  .misstatements())
          .isEmpty();
    }
    assertThat(outcomes)
        .extracting(outcome -> outcome.reward().intValue())
        .containsExactly(1, 2, 3, 4, 1);
  }

  @Test
  void neitherABadFileNorAFailingSolverStopsTheRest() throws IOException {
    Solver fragile =
        (instance, limits) -> {
          if (instance.deliveries().get(0).reward() == 13) {
            throw new OutOfMemoryError();
          }
          return Reading.firstFit(instance, limits);
        };
    List<Depot.Outcome> heard = new ArrayList<>();
    List<Depot.Outcome> outcomes =
        new Depot(Reading.READER, fragile, ResultFormat.CSV)
            .solve(
                List.of(
                    route("bad", -1),
                    folder.resolve("absent"),
                    route("unlucky", 13),
                    route("good", 1)),
                folder.resolve("new/out"),
                Limits.defaults(),
                heard::add);
    assertThat(heard).containsExactlyInAnyOrderElementsOf(outcomes);
    assertThat(
            outcomes.stream().flatMap(outcome -> outcome.failure().stream()).collect(joining("\n")))
        .containsSubsequence(
            "bad, line 1", "absent: no such file", "unlucky: java.lang.OutOfMemoryError");
    assertThat(folder.resolve("new/out").toFile().list()).containsExactly("good.csv");
  }

  @Test
  void aCancelledRunKeepsWhatIsDone() throws IOException {
    AtomicInteger solved = new AtomicInteger();
    Solver counting =
        (instance, limits) -> {
          solved.incrementAndGet();
          return Reading.firstFit(instance, limits);
        };
    assertThat(
            new Depot(Reading.READER, counting, ResultFormat.TABLE)
                .solve(
                    List.of(route("a", 1), route("b", 1), route("c", 1)),
                    folder.resolve("out"),
                    Limits.defaults().withThreads(1).withCancellation(() -> solved.get() >= 2),
                    outcome -> {}))
        .hasSize(2);
    assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("a.txt", "b.txt");
  }
}
