package org.mdsp.cli.options;

import org.mdsp.model.Ratio;
import picocli.CommandLine.Option;

/** The flags that steer any of the solvers. */
public final class RunOptions extends LimitOptions {
  @Option(
      names = "--epsilon",
      paramLabel = "E",
      converter = Fraction.class,
      order = 23,
      description = "The share of the optimum that fptas may lose (default: 0.01).")
  private Ratio epsilon = Ratio.of(1, 100);

  public Algorithms algorithms() {
    return new Algorithms(epsilon);
  }
}
