package org.mdsp.cli.options;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdsp.model.Solver;
import org.mdsp.verify.Claim;
import picocli.CommandLine.Option;

/** The flags that say what is audited, and the ratio that it claims. */
public final class SubjectOptions extends CommandOptions {
  @Option(
      names = "--claim",
      paramLabel = "FORMULA",
      order = 5,
      description =
          "The share of the optimum to hold the command to, or else the algorithms: a number, or a"
              + " formula in m, n, D (Δ), w (ω), B, e, min and max, such as 'm/(2*m+D)'.")
  public @Nullable String claim;

  @Option(
      names = "--expected",
      order = 5,
      description =
          "The claim is about the mean over the solver's random choices. Each run gets another"
              + " seed, which a command finds under the key \"seed\".")
  public boolean expected;

  /** The algorithms and then the command, with the claim on the command if there is one. */
  public List<Solver> subjects(List<Solver> algorithms) {
    return open(expected)
        .map(outside -> Stream.concat(algorithms.stream(), Stream.of(claiming(outside))))
        .orElseGet(() -> algorithms.stream().map(this::claiming))
        .toList();
  }

  /** The solver, held to the claim if there is one. */
  public Solver claiming(Solver solver) {
    return claim == null ? solver : Claim.of(claim).about(solver);
  }
}
