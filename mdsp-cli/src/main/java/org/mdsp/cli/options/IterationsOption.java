package org.mdsp.cli.options;

import org.jspecify.annotations.Nullable;
import org.mdsp.model.Limits;
import picocli.CommandLine.Option;

/** The flag that stops a search by its work, and not by the clock. */
public final class IterationsOption {
  @Option(
      names = "--iterations",
      paramLabel = "N",
      order = 20,
      description =
          "Stop after this many iterations, so that the run repeats exactly. There is then no time"
              + " limit unless one is given.")
  private @Nullable Long iterations;

  public Limits applyTo(Limits limits) {
    return iterations == null ? limits : limits.withIterations(iterations);
  }
}
