package org.mdsp.bench;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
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
    showDefaultValues = true,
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
      description = "Deliveries and drones of the generated instances.")
  private List<String> sizes = new ArrayList<>();

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run.")
  private double seconds = 10;

  @Option(names = "--threads", paramLabel = "N", description = "For each run.")
  private int threads = Limits.defaults().threads();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the first generated instance of each kind.")
  private long seed = 1;

  @Option(names = "--seeds", paramLabel = "N", description = "How many instances of each kind.")
  private int seeds = 5;

  @Option(
      names = "--families",
      split = ",",
      paramLabel = "NAME",
      defaultValue = "loose,dense,heavy,correlated,count,tiers,fee,priority,flat,digits",
      description = "Of the generated instances.")
  private List<Family> families = new ArrayList<>();

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "NAME",
      defaultValue = "auto,CP-SAT,SCIP,ilp",
      description = "Which to run.")
  private List<String> names = new ArrayList<>();

  private Peers() {}

  /** Runs the benchmark. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Peers()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    Limits limits =
        Limits.defaults()
            .withThreads(threads)
            .withTimeLimit(Duration.ofMillis((long) (1000 * seconds)));
    List<Solver> solvers =
        SOLVERS.stream().filter(solver -> names.contains(solver.name())).toList();
    checkArgument(
        solvers.size() == names.size(),
        "--solvers takes auto, CP-SAT, SCIP and ilp, not %s",
        names);
    System.out.println(
        "| instances | "
            + solvers.stream().map(Solver::name).collect(joining(" | "))
            + " |\n|---|"
            + "---|".repeat(solvers.size()));
    List<String> contradictions = new ArrayList<>();
    kinds()
        .forEach(
            (kind, instances) -> {
              Map<Solver, Scores> scores = Maps.toMap(solvers, unused -> new Scores());
              for (Instance instance : instances) {
                Map<Solver, Result> results =
                    Maps.toMap(
                        solvers.stream()
                            .filter(solver -> solver.objection(instance).isEmpty())
                            .toList(),
                        solver -> solver.solve(instance, limits));
                long bound =
                    results.values().stream().mapToLong(Result::upperBound).min().orElse(0);
                results.forEach(
                    (solver, result) -> requireNonNull(scores.get(solver)).add(result, bound));
                contradictions.addAll(contradictions(instance, List.copyOf(results.values())));
              }
              System.out.println(
                  "| " + kind + " | " + Joiner.on(" | ").join(scores.values()) + " |");
            });
    System.out.println(
        "\n"
            + "A cell gives how many instances were proved optimal, and the median time of those"
            + " proofs. It then says how far the worst schedule is short of the best bound.");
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

  /** The instances of each row: a family and size over the seeds, or one file. */
  private Map<String, List<Instance>> kinds() throws IOException {
    Map<String, List<Instance>> kinds = new LinkedHashMap<>();
    if (folder == null) {
      for (String size : sizes) {
        checkArgument(
            size.matches("\\d+x\\d+"), "a size is deliveries x drones, such as 50x3, not %s", size);
        List<Integer> parts = Splitter.on('x').splitToStream(size).map(Integer::valueOf).toList();
        for (Family family : families) {
          kinds.put(
              family.name().toLowerCase(Locale.ROOT) + " " + size,
              LongStream.range(seed, seed + seeds)
                  .mapToObj(each -> family.generate(parts.get(0), parts.get(1), each))
                  .toList());
        }
      }
      return kinds;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".json")).sorted().toList()) {
        String name = MoreFiles.getNameWithoutExtension(file);
        kinds.put(
            name,
            List.of(new InstanceReader().read(file).instance().toBuilder().name(name).build()));
      }
    }
    return kinds;
  }
}
