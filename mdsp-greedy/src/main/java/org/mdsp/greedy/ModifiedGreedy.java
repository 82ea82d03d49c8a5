package org.mdsp.greedy;

import java.util.Optional;
import org.mdsp.greedy.internal.GreedySteps;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;
import org.mdsp.model.internal.Run;

/**
 * Algorithm 2 of the paper, its own contribution: as {@link Greedy}, but the lesser part of each
 * overfull drone moves to one of m spare drones and competes for a place among the best m. {@code
 * GreedySteps} has it line by line.
 *
 * <p>Guarantee: m/(2m+Δ), so ⅓ when Δ ≤ m. Cost: O(n²) time at worst and near O(n log n) in
 * practice; O(n) memory.
 */
public final class ModifiedGreedy implements Solver {
  /** Creates the solver. */
  public ModifiedGreedy() {}

  @Override
  public String name() {
    return "modified-greedy";
  }

  @Override
  public Optional<Ratio> guarantee(Instance instance) {
    return Optional.of(GreedySteps.ratio(instance.drones(), instance.maxConflicts()));
  }

  @Override
  public Result solve(Instance instance, Limits limits) {
    Run run = new Run(this, instance, limits);
    return run.finish(
        steps(run).chosen(),
        Optional.of(GreedySteps.ratio(instance.drones(), run.flights.maxConflicts())));
  }

  /** Runs the algorithm and returns the drones as they stand after each step. */
  public GreedyTrace trace(Instance instance) {
    Run run = new Run(this, instance, Limits.defaults());
    return new GreedyTrace(run.flights, steps(run));
  }

  private static GreedySteps steps(Run run) {
    return new GreedySteps(run.flights, GreedySteps.Repair.SPLIT, run.deadline);
  }
}
