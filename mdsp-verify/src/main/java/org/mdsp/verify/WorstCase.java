package org.mdsp.verify;

import static com.google.common.base.Preconditions.checkArgument;

import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Ratio;
import org.mdsp.model.Solver;

/** An instance on which a solver earns a low share of the optimum, found by seeded local search. */
public final class WorstCase {
  private final Instance instance;
  private final long reward;
  private final long optimum;

  WorstCase(Instance instance, long reward, long optimum) {
    this.instance = instance;
    this.reward = reward;
    this.optimum = optimum;
  }

  /**
   * Searches instances with so many drones and with Δ at most {@code maxConflicts}, until the
   * limits end it, by default after 10 seconds. The seed fixes the sequence of instances tried.
   *
   * @throws IllegalArgumentException if the solver applies to none of them
   * @throws IllegalStateException if the solver returns an infeasible schedule
   */
  public static WorstCase search(Solver solver, int drones, int maxConflicts, Limits limits) {
    checkArgument(drones >= 1, "drones must be at least 1, not %s", drones);
    checkArgument(maxConflicts >= 0, "max conflicts %s is negative", maxConflicts);
    return new WorstCaseSearch(solver, drones, maxConflicts, limits).run();
  }

  /** The instance. */
  public Instance instance() {
    return instance;
  }

  /** What the solver earns on it. */
  public long reward() {
    return reward;
  }

  /** What the best schedule earns on it. */
  public long optimum() {
    return optimum;
  }

  /** Reward over optimum. */
  public Ratio ratio() {
    return optimum == 0 ? Ratio.ONE : Ratio.of(reward, optimum);
  }

  @Override
  public String toString() {
    return reward + " of " + optimum + " on " + instance;
  }
}
