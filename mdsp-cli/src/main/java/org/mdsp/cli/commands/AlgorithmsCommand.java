package org.mdsp.cli.commands;

import java.io.IOException;
import org.mdsp.cli.options.RunOptions;
import org.mdsp.cli.output.Exit;
import org.mdsp.io.internal.writing.Table;
import picocli.CommandLine.Command;

@Command(description = "List the algorithms and their guarantees.", footer = "  mdsp algorithms")
public final class AlgorithmsCommand extends Subcommand {
  @Override
  int run() throws IOException {
    Table table = new Table("<name", "<guarantee", "<applies", "<what it is");
    new RunOptions()
        .algorithms()
        .entries
        .forEach(
            entry ->
                table.add(entry.solver().name(), entry.guarantee(), entry.applies(), entry.idea()));
    table.write(terminal().out);
    terminal()
        .out
        .write(
            "\n"
                + "m is the number of drones, and Δ the most deliveries that one delivery conflicts"
                + " with.\n");
    return Exit.FINE;
  }
}
