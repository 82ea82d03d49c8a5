package org.mdsp.cli.output;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.mdsp.io.Depot;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.writing.Table;

/** The progress and the summary of solving many files. */
public final class DepotOutput {
  private final Terminal terminal;
  private final int files;
  private final long began = System.nanoTime();
  private final AtomicInteger ended = new AtomicInteger();

  /** Starts to show the progress. */
  public DepotOutput(Terminal terminal, int files) {
    this.terminal = terminal;
    this.files = files;
    terminal.showStatus(
        () -> seconds() + "  " + ended + " of " + files + " routes  (Ctrl-C keeps what is done)");
  }

  public void ended(Depot.Outcome outcome) {
    ended.incrementAndGet();
    outcome.warnings().forEach(terminal::warn);
    outcome.failure().ifPresent(terminal::error);
  }

  /** Writes the summary, and returns the exit status. */
  public int finish(List<Depot.Outcome> outcomes) throws IOException {
    terminal.clearStatus();
    Table table = new Table("<route", "reward", "gap", "<plan");
    for (Depot.Outcome outcome : outcomes) {
      if (outcome.failure().isPresent()) {
        table.add(outcome.input(), "", "failed", "");
      } else {
        table.add(
            outcome.input(),
            Text.number(outcome.reward()),
            outcome.gap() == 0 ? "optimal" : Text.gap(outcome.gap()),
            outcome.output());
      }
    }
    table.write(terminal.out);
    List<Depot.Outcome> planned =
        outcomes.stream().filter(outcome -> outcome.failure().isEmpty()).toList();
    DoubleSummaryStatistics gaps =
        planned.stream().mapToDouble(Depot.Outcome::gap).summaryStatistics();
    int failed = outcomes.size() - planned.size();
    terminal.out.append(
        "\nplanned    "
            + planned.size()
            + " of "
            + files
            + " routes in "
            + seconds()
            + (failed > 0 ? ", " + failed + " failed" : "")
            + (outcomes.size() < files ? ", " + (files - outcomes.size()) + " not reached" : "")
            + "\n");
    if (!planned.isEmpty()) {
      terminal.out.append(
          "reward     "
              + Text.number(
                  planned.stream()
                      .map(Depot.Outcome::reward)
                      .reduce(BigDecimal.ZERO, BigDecimal::add))
              + "\noptimal    "
              + planned.stream().filter(outcome -> outcome.gap() == 0).count()
              + " of "
              + planned.size()
              + (gaps.getMax() > 0
                  ? "; the mean gap is "
                      + Text.gap(gaps.getAverage())
                      + ", and the widest "
                      + Text.gap(gaps.getMax())
                  : "")
              + "\n");
    }
    return failed > 0 ? Exit.BAD_INPUT : outcomes.size() < files ? Exit.INTERRUPTED : Exit.FINE;
  }

  private String seconds() {
    return String.format(Locale.ROOT, "%.1f s", (double) (System.nanoTime() - began) / 1e9);
  }
}
