package org.mdsp.search.internal.heuristics;

import java.util.SplittableRandom;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.arrays.Order;
import org.mdsp.search.internal.problem.Core;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.problem.Tuning;

/**
 * Turns the pooled flow into a plan: deals its deliveries out, anneals until the drones' energies
 * are nearly even, and has the neighbourhoods plan the misfits again. Each run is longer than the
 * last.
 */
public final class Balancing {

  private final Core core;
  private final int[] flow;
  private final Neighbourhoods neighbourhoods;
  private final SplittableRandom random;
  private final Deadline deadline;

  private long work;
  private int runs;

  public Balancing(
      Core core,
      int[] flow,
      Neighbourhoods neighbourhoods,
      SplittableRandom random,
      Deadline deadline) {
    this.core = core;
    this.flow = flow;
    this.neighbourhoods = neighbourhoods;
    this.random = random;
    this.deadline = deadline;
  }

  public long work() {
    return work + neighbourhoods.work();
  }

  /** One run. */
  public void step() {
    Problem problem = core.problem;
    Annealing annealing = new Annealing(core, Dealing.deal(problem, flow), 0, random.nextLong());
    double meanEnergy = (double) Order.sum(problem.energy, flow) / Math.max(1, flow.length);
    long stages = problem.drones < 2 ? 0 : Tuning.BALANCING.stages(runs, flow.length);
    for (long stage = 0; stage < stages && !deadline.expired(); stage++) {
      annealing.balance(
          Tuning.STEPS_PER_STAGE,
          meanEnergy * Tuning.BALANCING.temperature((double) stage / (double) stages));
    }
    work += annealing.work + problem.size;
    neighbourhoods.complete(
        annealing.plan(),
        runs == 0 ? 0 : Math.min(Tuning.LARGE_PLAN, Tuning.REPLANNED_PER_RUN * (runs + 1)));
    runs++;
  }
}
