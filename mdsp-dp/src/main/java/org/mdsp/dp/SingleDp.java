package org.mdsp.dp;

import java.util.List;
import java.util.Optional;
import org.mdsp.dp.internal.DronePlanner;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;
import org.mdsp.model.internal.Run;

/**
 * The exact algorithm for one drone, which is Jana and Mandal's SDSP (arXiv 2211.06636). It sweeps
 * by rendezvous and keeps the (energy, reward) pairs that no other dominates, pruned by pricing
 * energy.
 *
 * <p>Guarantee: 1. Cost: O(n log n + nF), where F, the longest list of pairs, is at most the
 * battery, the optimum and 2^n. Large batteries therefore cost nothing by themselves.
 */
public final class SingleDp implements Solver {
  /** Creates the solver. */
  public SingleDp() {}

  @Override
  public String name() {
    return "single-dp";
  }

  @Override
  public Optional<Ratio> guarantee(Instance instance) {
    return Optional.of(Ratio.ONE);
  }

  @Override
  public Optional<String> objection(Instance instance) {
    return needsOneDrone(this, instance);
  }

  @Override
  public Result solve(Instance instance, Limits limits) {
    Run run = new Run(this, instance, limits);
    return run.finish(planOneDrone(run, run.flights.reward), guarantee(instance));
  }

  static Optional<String> needsOneDrone(Solver solver, Instance instance) {
    return instance.drones() <= 1
        ? Optional.empty()
        : Optional.of(
            solver.name() + " plans one drone, not " + instance.drones() + "; use sequential-dp");
  }

  static List<int[]> planOneDrone(Run run, long[] value) {
    return run.flights.drones == 0
        ? List.of()
        : List.of(new DronePlanner(run.flights, run.deadline).best(value));
  }
}
