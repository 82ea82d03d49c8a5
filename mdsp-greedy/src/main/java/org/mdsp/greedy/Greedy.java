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
 * Algorithm 1 of the paper, due to Jana and Mandal (arXiv 2211.06636): overfill m of m+Δ drones by
 * falling density, keep the better part of each overfull drone, and pick the best m. {@code
 * GreedySteps} has it line by line.
 *
 * <p>Guarantee: m/(2(m+Δ)) as published, so ¼ when Δ ≤ m. It also keeps the sharper ratio of {@link
 * ModifiedGreedy}. Cost: O(n²) time at worst and near O(n log n) in practice; O(n) memory.
 */
public final class Greedy implements Solver {
  /** Creates the solver. */
  public Greedy() {}

  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public Optional<Ratio> guarantee(Instance instance) {
    return Optional.of(GreedySteps.ratio(instance.drones(), 2L * instance.maxConflicts()));
  }

  @Override
  public Result solve(Instance instance, Limits limits) {
    Run run = new Run(this, instance, limits);
    return run.finish(
        steps(run).chosen(),
        Optional.of(GreedySteps.ratio(instance.drones(), 2L * run.flights.maxConflicts())));
  }

  /** Runs the algorithm and returns the drones as they stand after each step. */
  public GreedyTrace trace(Instance instance) {
    Run run = new Run(this, instance, Limits.defaults());
    return new GreedyTrace(run.flights, steps(run));
  }

  private static GreedySteps steps(Run run) {
    return new GreedySteps(run.flights, GreedySteps.Repair.DISCARD, run.deadline);
  }
}
