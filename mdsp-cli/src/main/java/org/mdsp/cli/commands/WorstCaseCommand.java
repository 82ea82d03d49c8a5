package org.mdsp.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdsp.cli.options.Algorithms;
import org.mdsp.cli.options.OutputOption;
import org.mdsp.cli.options.RunOptions;
import org.mdsp.cli.output.Exit;
import org.mdsp.io.InstanceWriter;
import org.mdsp.model.Ratio;
import org.mdsp.model.Solver;
import org.mdsp.verify.WorstCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Search for the instance on which an algorithm earns the least share of the optimum.",
    footer = "  mdsp worst-case -a modified-greedy --drones 1 --max-conflicts 1 --time-limit 5")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class WorstCaseCommand extends Subcommand {
  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      required = true,
      order = 1,
      completionCandidates = Algorithms.Names.class,
      description = "The algorithm to attack.")
  private String algorithm;

  @Option(
      names = "--drones",
      paramLabel = "N",
      order = 2,
      description = "The number of drones, m (default: 1).")
  private int drones = 1;

  @Option(
      names = "--max-conflicts",
      paramLabel = "D",
      order = 3,
      description = "The largest Δ allowed (default: m).")
  private @Nullable Integer maxConflicts;

  @Mixin private OutputOption output;

  @Mixin private RunOptions running;

  @Override
  int run() throws IOException {
    Solver solver = running.algorithms().named(algorithm);
    checkOutputs(List.of(), output.file);
    terminal().showStatus(() -> "searching  (Ctrl-C takes the worst so far)");
    WorstCase worst =
        WorstCase.search(
            solver,
            drones,
            Objects.requireNonNullElse(maxConflicts, drones),
            terminal().stopOnInterrupt(running.boundedLimits()));
    terminal().clearStatus();
    Optional<Ratio> guarantee = solver.guarantee(worst.instance());
    terminal()
        .out
        .write(
            "ratio      "
                + worst.ratio().roundedDown(4)
                + ": "
                + solver.name()
                + " earns "
                + worst.reward()
                + " of "
                + worst.optimum()
                + "\nguarantee  "
                + guarantee.map(ratio -> ratio.roundedDown(4) + " (" + ratio + ")").orElse("none")
                + " at m = "
                + drones
                + ", Δ = "
                + worst.instance().maxConflicts()
                + "\n");
    emit(output.file, out -> InstanceWriter.write(worst.instance(), out));
    return guarantee.filter(ratio -> worst.ratio().compareTo(ratio) < 0).isPresent()
        ? Exit.VIOLATION
        : Exit.FINE;
  }
}
