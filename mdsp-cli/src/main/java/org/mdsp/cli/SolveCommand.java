package org.mdsp.cli;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.mdsp.io.InstanceFile;
import org.mdsp.io.ResultFormat;
import org.mdsp.io.internal.Text;
import org.mdsp.model.Limits;
import org.mdsp.model.Progress;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Plan the drones for one instance.",
    footer = "  mdsp solve examples/route.csv --drones 3 --battery 1.2 --report plan.html")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SolveCommand extends Subcommand {
  enum Format {
    TABLE,
    JSON,
    CSV
  }

  @Parameters(
      paramLabel = "FILE",
      description = "JSON, JSON Lines, CSV, TSV or xlsx; - is standard input.")
  private Path input;

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      order = 1,
      completionCandidates = Algorithms.Names.class,
      description = "One of those that mdsp algorithms lists (default: auto).")
  private String algorithm = "auto";

  @Option(
      names = "--format",
      paramLabel = "table|json|csv",
      order = 30,
      description = "The default is table, or what the name after -o ends in.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 31,
      description = "Write the result here and not to standard output.")
  private @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 32,
      description = "Also write a page with the timeline.")
  private @Nullable Path report;

  @Mixin private ReadOptions reading;
  @Mixin private RunOptions running;

  @Override
  int run() throws IOException {
    Solver solver = running.algorithms().named(algorithm);
    Limits limits = running.limits();
    checkOutputs(List.of(input), output, report);
    InstanceFile file = reading.read(input, terminal());
    AtomicReference<@Nullable Progress> latest = new AtomicReference<>();
    long start = System.nanoTime();
    terminal().showStatus(() -> status(file, latest.get(), System.nanoTime() - start));
    Result result =
        file.solve(solver, terminal().stopOnInterrupt(limits).withProgressListener(latest::set));
    terminal().clearStatus();
    if (report != null) {
      emit(report, out -> ResultFormat.HTML.write(file, result, out));
    }
    emit(output, out -> resultFormat().write(file, result, out));
    return Main.FINE;
  }

  private ResultFormat resultFormat() {
    String ending = output == null ? "" : MoreFiles.getFileExtension(output);
    Format chosen =
        format != null
            ? format
            : Arrays.stream(Format.values())
                .filter(each -> each.name().equalsIgnoreCase(ending))
                .findFirst()
                .orElse(Format.TABLE);
    return ResultFormat.valueOf(chosen.name());
  }

  static String status(InstanceFile file, @Nullable Progress progress, long nanos) {
    String time = String.format(Locale.ROOT, "%.1f s", (double) nanos / 1e9);
    if (progress == null) {
      return time;
    }
    return time
        + "  reward "
        + Text.number(progress.reward(), file.rewardDecimals())
        + "  bound "
        + Text.number(progress.upperBound(), file.rewardDecimals())
        + "  gap "
        + Text.gap(
            (double) (progress.upperBound() - progress.reward())
                / (double) Math.max(1, progress.upperBound()))
        + "  (Ctrl-C takes it)";
  }
}
