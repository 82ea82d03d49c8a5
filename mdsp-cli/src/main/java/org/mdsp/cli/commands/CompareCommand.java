package org.mdsp.cli.commands;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MapMaker;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.mdsp.cli.options.Algorithms;
import org.mdsp.cli.options.CommandOptions;
import org.mdsp.cli.options.ReadOptions;
import org.mdsp.cli.options.ReportOption;
import org.mdsp.cli.options.RunOptions;
import org.mdsp.cli.options.SweepOptions;
import org.mdsp.cli.options.TableOutputOptions;
import org.mdsp.cli.output.ComparedInstance;
import org.mdsp.cli.output.ComparisonOutput;
import org.mdsp.cli.output.Exit;
import org.mdsp.cli.process.OutsideSolver;
import org.mdsp.io.InstanceFile;
import org.mdsp.io.internal.Text;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;
import org.mdsp.verify.Comparison;
import org.mdsp.verify.Experiment;
import org.mdsp.verify.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Run every algorithm that applies, beside the optimum or the best bound.",
      "The instances are files, or with --family a sweep over sizes, fleets, batteries and seeds."
    },
    footer = {
      "  mdsp compare examples/tiny.json examples/route.json --time-limit 2",
      "  mdsp compare --family dense,unit --deliveries 25,50 --seeds 1..30 -a greedy -o runs.csv"
    })
public final class CompareCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "0..*", description = "The instances.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      order = 1,
      completionCandidates = Algorithms.Names.class,
      description = "Compare only these. Repeatable.")
  private List<String> algorithms = new ArrayList<>();

  @Mixin private SweepOptions sweeping;
  @Mixin private CommandOptions outside;
  @Mixin private TableOutputOptions output;
  @Mixin private ReportOption report;
  @Mixin private ReadOptions reading;
  @Mixin private RunOptions running;

  /** The file that each instance was read from, if it was. The keys are compared by identity. */
  private final Map<Instance, InstanceFile> files = new MapMaker().weakKeys().makeMap();

  @Override
  int run() throws IOException {
    Optional<Sweep> sweep = sweeping.sweep(reading);
    checkArgument(
        sweep.isPresent() == inputs.isEmpty(),
        "give either a FILE or --family, to say what to compare on");
    checkOutputs(inputs, output.file, report.file);
    List<ComparedInstance> cases = sweep.isPresent() ? generated(sweep.get()) : read();
    List<Comparison> comparisons = compare(Lists.transform(cases, each -> each.file().instance()));
    ComparisonOutput written = new ComparisonOutput();
    Streams.forEachPair(cases.stream(), comparisons.stream(), written::add);
    warnOfGaps(cases, comparisons);
    emitIfNamed(report.file, written::writeHtml);
    emit(output.file, output.choose(written::writeTable, written::writeJson, written::writeCsv));
    if (comparisons.size() < cases.size()) {
      terminal().warn("stopped after " + comparisons.size() + " of " + cases.size() + " instances");
      return Exit.INTERRUPTED;
    }
    return comparisons.stream().allMatch(each -> each.failures().isEmpty())
        ? Exit.FINE
        : Exit.VIOLATION;
  }

  private static List<ComparedInstance> generated(Sweep sweep) {
    return Lists.transform(sweep.points(), ComparedInstance::of);
  }

  private List<ComparedInstance> read() throws IOException {
    List<ComparedInstance> cases = new ArrayList<>();
    for (Path input : inputs) {
      InstanceFile file = reading.read(input, terminal());
      files.put(file.instance(), file);
      cases.add(new ComparedInstance(input.toString(), file, Optional.empty()));
    }
    return cases;
  }

  private List<Comparison> compare(List<Instance> instances) {
    Algorithms known = running.algorithms();
    List<Solver> solvers = new ArrayList<>();
    if (outside.command == null || !algorithms.isEmpty()) {
      known
          .namedOrAll(algorithms)
          .forEach(solver -> solvers.add(new AsWritten(solver, files, true)));
    }
    outside.open(false).ifPresent(command -> solvers.add(new AsWritten(command, files, false)));
    AtomicInteger done = new AtomicInteger();
    terminal()
        .showStatus(
            () -> "compared " + done + " of " + instances.size() + "  (Ctrl-C takes those)");
    try {
      List<Comparison> comparisons =
          Experiment.against(new AsWritten(known.named("auto"), files, true))
              .withLimits(
                  outside.whileItStarts(terminal().stopOnInterrupt(running.boundedLimits())))
              .withProgressListener(done::set)
              .compare(solvers, instances);
      outside.checkStarted();
      return comparisons;
    } finally {
      outside.close();
      terminal().clearStatus();
    }
  }

  /** Says which runs have no row. An algorithm that nobody named may fail to apply in silence. */
  private void warnOfGaps(List<ComparedInstance> cases, List<Comparison> comparisons) {
    ListMultimap<String, String> gaps = LinkedListMultimap.create();
    for (int k = 0; k < comparisons.size(); k++) {
      ComparedInstance each = cases.get(k);
      comparisons
          .get(k)
          .failures()
          .forEach(
              (name, why) ->
                  gaps.put(name + " failed", each.label() + ": " + name + " failed: " + why));
      comparisons
          .get(k)
          .objections()
          .forEach(
              (name, why) -> {
                if (name.equals(OutsideSolver.NAME)) {
                  gaps.put(name, each.label() + ": " + name + " declined: " + why);
                } else if (!algorithms.isEmpty()
                    || running
                        .algorithms()
                        .named(name)
                        .objection(each.file().instance())
                        .isEmpty()) {
                  gaps.put(name, each.label() + ": " + why);
                }
              });
    }
    for (List<String> alike : Multimaps.asMap(gaps).values()) {
      if (inputs.isEmpty() && alike.size() > 1) {
        terminal()
            .warn(Text.escape(alike.get(0)) + " (and likewise on " + (alike.size() - 1) + " more)");
      } else {
        alike.forEach(gap -> terminal().warn(Text.escape(gap)));
      }
    }
  }

  /**
   * A solver that claims only what holds for a file's own numbers, where those had to be rounded.
   *
   * @param believed whether its bound may stand for the optimum. Nothing checks a command's here
   */
  private record AsWritten(Solver solver, Map<Instance, InstanceFile> files, boolean believed)
      implements Solver {
    @Override
    public Result solve(Instance instance, Limits limits) {
      InstanceFile file = files.get(instance);
      Result result = file == null ? solver.solve(instance, limits) : file.solve(solver, limits);
      return believed ? result : result.toBuilder().upperBound(Long.MAX_VALUE).build();
    }

    @Override
    public String name() {
      return solver.name();
    }

    @Override
    public Optional<String> objection(Instance instance) {
      return solver.objection(instance);
    }
  }
}
