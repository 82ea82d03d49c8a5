package org.mdsp.bench;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdsp.ilp.IlpSolver;
import org.mdsp.io.InstanceReader;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;
import org.mdsp.search.AutoSolver;
import org.mdsp.verify.Family;
import org.mdsp.verify.Feasibility;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs auto, CP-SAT, SCIP and the ILP one after another, and prints one Markdown table. */
@Command(
    name = "mdsp-bench/run",
    mixinStandardHelpOptions = true,
    description = "Runs auto beside CP-SAT, SCIP and ilp. Exits 1 if one contradicts another.")
public final class Peers implements Callable<Integer> {
  private static final ImmutableList<Solver> SOLVERS =
      ImmutableList.of(
          new AutoSolver(),
          new OrTools("CP-SAT", "SAT"),
          new OrTools("SCIP", "SCIP"),
          new IlpSolver());

  @Parameters(
      paramLabel = "FOLDER",
      arity = "0..1",
      description = "JSON instances to use in place of generated ones.")
  private @Nullable Path folder;

  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "NxM",
      defaultValue = "50x3,200x8,2000x40",
      description = "Deliveries and drones of the generated instances (default: ${DEFAULT-VALUE}).")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run (default: 10).")
  private double seconds = 10;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "For each run (default: every core).")
  private int threads = Limits.defaults().threads();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the generated instances (default: 1).")
  private long seed = 1;

  private Peers() {}

  /** Runs the benchmark. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Peers()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    Limits limits =
        Limits.defaults()
            .withThreads(threads)
            .withTimeLimit(Duration.ofMillis((long) (1000 * seconds)));
    System.out.println(
        "| instance | best bound | "
            + SOLVERS.stream().map(Solver::name).collect(joining(" | "))
            + " |\n|---|---|"
            + "---|".repeat(SOLVERS.size()));
    List<String> contradictions = new ArrayList<>();
    for (Instance instance : instances()) {
      List<Optional<Result>> results =
          SOLVERS.stream()
              .map(
                  solver ->
                      Optional.of(solver)
                          .filter(each -> each.objection(instance).isEmpty())
                          .map(each -> each.solve(instance, limits)))
              .toList();
      List<Result> ran = results.stream().flatMap(Optional::stream).toList();
      System.out.println(
          "| "
              + instance.name()
              + " | "
              + ran.stream().mapToLong(Result::upperBound).min().orElseThrow()
              + " | "
              + results.stream()
                  .map(result -> result.map(Peers::cell).orElse("too large"))
                  .collect(joining(" | "))
              + " |");
      contradictions.addAll(contradictions(instance, ran));
    }
    System.out.println(
        "\n"
            + "A cell is the reward, with the seconds taken if it was proved optimal, or else the"
            + " solver's own gap.");
    System.out.println(
        contradictions.isEmpty()
            ? "Every schedule is feasible, and none exceeds another solver's bound."
            : String.join("\n", contradictions));
    return contradictions.isEmpty() ? 0 : 1;
  }

  static List<String> contradictions(Instance instance, List<Result> results) {
    List<String> found = new ArrayList<>();
    for (Result result : results) {
      Feasibility.violations(instance, result.schedule())
          .forEach(
              violation ->
                  found.add(instance.name() + ": " + result.algorithm() + ": " + violation));
      results.stream()
          .filter(other -> other.upperBound() < result.reward())
          .forEach(other -> found.add(instance.name() + ": " + result + " contradicts " + other));
    }
    return found;
  }

  private static String cell(Result result) {
    if (result.status() == Result.Status.OPTIMAL) {
      return String.format(
          Locale.ROOT,
          "**%d** in %.2f s",
          result.reward(),
          (double) result.elapsed().toMillis() / 1000);
    }
    return result.reward() == 0
        ? "no schedule"
        : String.format(Locale.ROOT, "%d (%.3f%%)", result.reward(), 100 * result.gap());
  }

  private List<Instance> instances() throws IOException {
    List<Instance> instances = new ArrayList<>();
    if (folder == null) {
      for (String size : sizes) {
        checkArgument(
            size.matches("\\d+x\\d+"), "a size is deliveries x drones, such as 50x3, not %s", size);
        List<Integer> parts = Splitter.on('x').splitToStream(size).map(Integer::valueOf).toList();
        Stream.of(Family.LOOSE, Family.DENSE, Family.HEAVY, Family.CORRELATED)
            .forEach(family -> instances.add(family.generate(parts.get(0), parts.get(1), seed)));
      }
      return instances;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".json")).sorted().toList()) {
        instances.add(
            new InstanceReader()
                .read(file).instance().toBuilder()
                    .name(MoreFiles.getNameWithoutExtension(file))
                    .build());
      }
    }
    return instances;
  }
}
