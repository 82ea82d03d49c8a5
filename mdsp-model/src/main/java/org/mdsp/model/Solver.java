package org.mdsp.model;

import java.util.Optional;

/** An algorithm for the problem. Solvers are immutable and safe to share between threads. */
@FunctionalInterface
public interface Solver {
  /**
   * Solves the instance. A run that a limit stops returns the best schedule that it has.
   *
   * @throws IllegalArgumentException if the solver has an {@link #objection} to the instance
   * @throws TooLargeException if the run would outgrow memory
   */
  Result solve(Instance instance, Limits limits);

  /** Solves the instance under {@link Limits#defaults}. */
  default Result solve(Instance instance) {
    return solve(instance, Limits.defaults());
  }

  /** The name shown in results and reports. */
  default String name() {
    return getClass().isSynthetic() || getClass().isAnonymousClass()
        ? "unnamed"
        : getClass().getSimpleName();
  }

  /** The share of the optimum that a run on this instance earns at least, unless it is stopped. */
  default Optional<Ratio> guarantee(Instance instance) {
    return Optional.empty();
  }

  /**
   * Why this solver does not apply to the instance, and what does; empty when it applies. A solver
   * that finds out only by running may throw {@link IllegalArgumentException} from {@link #solve},
   * and give its objection when it is asked again.
   */
  default Optional<String> objection(Instance instance) {
    return Optional.empty();
  }
}
