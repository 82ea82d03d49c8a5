package org.mdsp.greedy;

import java.util.Optional;
import org.mdsp.greedy.internal.DensityScan;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;
import org.mdsp.model.internal.Run;

/**
 * MR-S of Betti Sorbelli et al. (ICDCN 2022): one drone takes, by falling density, each delivery
 * that still fits.
 *
 * <p>Guarantee: none. Cost: O(n log n) time, O(n) memory.
 */
public final class MrS implements Solver {
  /** Creates the solver. */
  public MrS() {}

  @Override
  public String name() {
    return "mr-s";
  }

  @Override
  public Optional<String> objection(Instance instance) {
    return instance.drones() <= 1
        ? Optional.empty()
        : Optional.of("mr-s plans one drone, not " + instance.drones() + "; use mr-m");
  }

  @Override
  public Result solve(Instance instance, Limits limits) {
    Run run = new Run(this, instance, limits);
    return run.finish(DensityScan.eachDrone(run.flights, run.deadline), Optional.empty());
  }
}
