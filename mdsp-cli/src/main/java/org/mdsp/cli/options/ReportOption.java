package org.mdsp.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that asks for an HTML page beside a command's output. */
public final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 32,
      description = "Also write a page that shows the outcome as a picture.")
  public @Nullable Path file;
}
