package org.mdsp.cli.commands;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.mdsp.cli.options.ReadOptions;
import org.mdsp.cli.options.RunOptions;
import org.mdsp.cli.output.Exit;
import org.mdsp.cli.output.Terminal;
import org.mdsp.io.InstanceFile;
import org.mdsp.io.StoredResult;
import org.mdsp.io.internal.Text;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.search.AutoSolver;
import org.mdsp.verify.Auditor;
import org.mdsp.verify.Judgement;
import org.mdsp.verify.Verdict;
import org.mdsp.verify.Violation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Check a stored result: is it feasible, and do its totals and certificate hold?",
    footer = {
      "  mdsp solve examples/tiny.json -o plan.json",
      "  mdsp check examples/tiny.json plan.json"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class CheckCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
  private Path input;

  @Parameters(
      index = "1",
      paramLabel = "RESULT",
      description = "A result in JSON; - is standard input.")
  private Path stored;

  @Mixin private ReadOptions reading;
  @Mixin private RunOptions running;

  @Override
  int run() throws IOException {
    checkArgument(
        !Terminal.isStandard(input) || !Terminal.isStandard(stored),
        "only one of FILE and RESULT can be standard input");
    InstanceFile file = reading.read(input, terminal());
    StoredResult read =
        Terminal.isStandard(stored)
            ? StoredResult.read(file, terminal().in, "standard input")
            : StoredResult.read(file, stored);
    Result result = read.result();
    Judgement judgement =
        Auditor.against(new AutoSolver())
            .withLimits(untilSettled(result, !read.misstatements().isEmpty()))
            .withDecimals(file.energyDecimals(), file.rewardDecimals())
            .check(file.instance(), result);
    Writer out = terminal().out;
    List<String> violations =
        Stream.concat(
                read.misstatements().stream(),
                judgement.violations().stream().map(Violation::message))
            .toList();
    for (String violation : violations) {
      out.write("violation: " + Text.escape(violation) + "\n");
    }
    if (!violations.isEmpty()) {
      return Exit.VIOLATION;
    }
    out.write(
        "The schedule is feasible, earns "
            + Text.number(result.reward(), file.rewardDecimals())
            + ", and its totals hold.\n");
    if (judgement.certifiedBound().isPresent()) {
      out.write(
          "The certificate holds: no schedule earns more than "
              + Text.number(judgement.certifiedBound().getAsLong(), file.rewardDecimals())
              + ".\n");
    }
    if (judgement.verdict() == Verdict.HOLDS && result.status() == Result.Status.OPTIMAL) {
      out.write(
          "It is optimal"
              + (judgement.certifiedBound().orElse(-1) == result.reward()
                  ? ""
                  : ", as a fresh bound confirms")
              + ".\n");
    }
    for (String doubt : judgement.doubts()) {
      out.write("Not confirmed: " + Text.escape(doubt) + ".\n");
    }
    // A certificate may stop short of what branching proved, and is then all that a result can
    // show.
    return judgement.verdict() == Verdict.HOLDS || judgement.certifiedBound().isPresent()
        ? Exit.FINE
        : Exit.UNDECIDED;
  }

  /** Ends the oracle's search as soon as it has confirmed or refuted the result's claims. */
  private Limits untilSettled(Result result, boolean alreadyWrong) {
    AtomicBoolean settled = new AtomicBoolean(alreadyWrong);
    return running
        .boundedLimits()
        .withCancellation(settled::get)
        .withProgressListener(
            progress -> {
              boolean confirmed =
                  progress.upperBound() <= result.upperBound()
                      && result
                          .guarantee()
                          .map(ratio -> ratio.isMetBy(result.reward(), progress.upperBound()))
                          .orElse(true);
              settled.compareAndSet(false, confirmed || progress.reward() > result.upperBound());
            });
  }
}
