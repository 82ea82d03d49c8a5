package org.mdsp.cli.commands;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.mdsp.cli.options.Algorithms;
import org.mdsp.cli.options.AuditCases;
import org.mdsp.cli.options.OutputOption;
import org.mdsp.cli.options.ReadOptions;
import org.mdsp.cli.options.ReportOption;
import org.mdsp.cli.options.RunOptions;
import org.mdsp.cli.output.AuditOutput;
import org.mdsp.cli.output.Exit;
import org.mdsp.cli.process.OutsideSolver;
import org.mdsp.cli.process.Words;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;
import org.mdsp.verify.AuditReport;
import org.mdsp.verify.Auditor;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Check algorithms, ours or yours, for feasibility and against their claimed ratios.",
      "With no FILE, --random or --case, it runs the regression suite and 500 seeded instances (100"
          + " for a command)."
    },
    footer = "  mdsp audit --command 'python3 examples/solver.py {}' --claim 1/3")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class AuditCommand extends Subcommand {
  enum Format {
    TABLE,
    JSON
  }

  private static final int MOST_FOR_ILP = 12;

  /** The flags that choose cases, subjects or output. A replay repeats all the others. */
  private static final Set<String> NOT_REPLAYED =
      Set.of(
          "--random",
          "--case",
          "--seed",
          "--algorithm",
          "--command",
          "--save",
          "--format",
          "--output",
          "--report",
          "--threads");

  @Mixin private AuditCases cases;

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      order = 3,
      completionCandidates = Algorithms.Names.class,
      description = "Audit only these. Repeatable.")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--command",
      paramLabel = "'CMD {}'",
      order = 4,
      description =
          "Audit this program. It gets the instance file in place of {}, and prints a result in"
              + " JSON. No shell is involved.")
  private @Nullable String command;

  @Option(
      names = "--claim",
      paramLabel = "RATIO",
      converter = RunOptions.Fraction.class,
      order = 5,
      description =
          "The share of the optimum to hold the command to, such as 1/3; without --command, the"
              + " algorithms.")
  private @Nullable Ratio claim;

  @Option(
      names = "--oracle",
      paramLabel = "NAME",
      order = 6,
      completionCandidates = Algorithms.Names.class,
      description =
          "The exact algorithm to trust (default: ilp if no instance has over 12 deliveries, else"
              + " auto).")
  private @Nullable String oracleName;

  @Option(
      names = "--save",
      paramLabel = "DIR",
      order = 7,
      description = "Write each shrunk failing instance into this folder.")
  private @Nullable Path save;

  @Option(
      names = "--format",
      paramLabel = "table|json",
      order = 30,
      description = "The default is table, or what the name after -o ends in.")
  private @Nullable Format format;

  @Mixin private OutputOption output;

  @Mixin private ReportOption report;

  @Mixin private ReadOptions reading;
  @Mixin private RunOptions running;
  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;

  @Override
  int run() throws IOException {
    checkArgument(
        claim == null || claim.compareTo(Ratio.ONE) <= 0,
        "--claim must be at most 1, not %s",
        claim);
    checkArgument(
        save == null || !Files.exists(save) || Files.isDirectory(save),
        "--save: %s is not a folder",
        save);
    checkOutputs(cases.files, output.file, report.file);
    Algorithms known = running.algorithms();
    List<Solver> subjects = subjects(known);
    List<Instance> instances = cases.load(reading, terminal(), running.seed, command != null);
    boolean small = cases.largest() <= MOST_FOR_ILP;
    Solver oracle = known.named(oracleName != null ? oracleName : small ? "ilp" : "auto");
    AtomicInteger done = new AtomicInteger();
    terminal()
        .showStatus(
            () ->
                done.get() < instances.size()
                    ? "audited " + done + " of " + instances.size()
                    : "shrinking");
    // The seed picks the instances only, so that a replay gives the solvers the same one.
    AuditReport audit =
        Auditor.against(oracle)
            .withLimits(running.boundedLimits().withSeed(1))
            .withProgressListener(done::set)
            .audit(subjects, instances);
    terminal().clearStatus();
    explainIdle(audit, subjects, instances.get(0));
    AuditOutput written = new AuditOutput(audit, instances.size(), oracle.name(), this::replay);
    if (save != null) {
      written.save(save);
    }
    if (report.file != null) {
      emit(report.file, written::writeHtml);
    }
    emit(
        output.file,
        (format != null ? format : output.format(Format.TABLE)) == Format.JSON
            ? written::writeJson
            : written::writeTable);
    return switch (audit.verdict()) {
      case HOLDS -> Exit.FINE;
      case VIOLATION -> Exit.VIOLATION;
      case UNDECIDED -> Exit.UNDECIDED;
    };
  }

  private List<Solver> subjects(Algorithms known) {
    List<Solver> subjects =
        new ArrayList<>(
            command != null && algorithms.isEmpty() ? List.of() : known.namedOrAll(algorithms));
    if (command != null) {
      Solver outside = new OutsideSolver(command);
      subjects.add(claim == null ? outside : new Claiming(outside, claim));
    } else if (claim != null) {
      Ratio claimed = claim;
      subjects.replaceAll(solver -> new Claiming(solver, claimed));
    }
    return subjects;
  }

  /** An algorithm that was asked for by name must not pass by applying to nothing. */
  private void explainIdle(AuditReport audit, List<Solver> subjects, Instance first) {
    for (int k = 0; k < subjects.size() && !algorithms.isEmpty(); k++) {
      checkArgument(
          audit.summaries().get(k).checked() > 0,
          "%s",
          subjects.get(k).objection(first).orElse(""));
    }
  }

  private String replay(String algorithm, Instance instance) {
    List<String> words = Lists.newArrayList("mdsp", "audit");
    words.addAll(cases.selector(instance));
    if (command != null && algorithm.equals(OutsideSolver.NAME)) {
      words.addAll(List.of("--command", command));
    } else {
      words.addAll(List.of("-a", algorithm.replace(" (oracle)", "")));
    }
    for (CommandLine.Model.OptionSpec option :
        spec.commandLine().getParseResult().matchedOptionsSet()) {
      if (!NOT_REPLAYED.contains(option.longestName()) && option.arity().max() > 0) {
        option
            .originalStringValues()
            .forEach(value -> words.addAll(List.of(option.longestName(), value)));
      }
    }
    return Words.join(words);
  }

  /** A solver held to a ratio that the user names. */
  private record Claiming(Solver solver, Ratio claim) implements Solver {
    @Override
    public Result solve(Instance instance, Limits limits) {
      return solver.solve(instance, limits);
    }

    @Override
    public String name() {
      return solver.name();
    }

    @Override
    public Optional<Ratio> guarantee(Instance instance) {
      return Optional.of(claim);
    }

    @Override
    public Optional<String> objection(Instance instance) {
      return solver.objection(instance);
    }
  }
}
