package org.mdsp.greedy;

import java.util.Optional;
import org.mdsp.greedy.internal.DensityScan;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;
import org.mdsp.model.internal.Run;

/**
 * MR-M of Betti Sorbelli et al. (ICDCN 2022): {@link MrS} for each drone in turn, on what is left.
 *
 * <p>Guarantee: none. Cost: O(m n log n) time, O(n) memory.
 */
public final class MrM implements Solver {
  /** Creates the solver. */
  public MrM() {}

  @Override
  public String name() {
    return "mr-m";
  }

  @Override
  public Result solve(Instance instance, Limits limits) {
    Run run = new Run(this, instance, limits);
    return run.finish(DensityScan.eachDrone(run.flights, run.deadline), Optional.empty());
  }
}
