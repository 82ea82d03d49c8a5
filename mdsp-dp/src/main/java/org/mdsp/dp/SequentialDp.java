package org.mdsp.dp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mdsp.dp.internal.DroneByDrone;
import org.mdsp.dp.internal.DronePlanner;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.model.internal.Flights;
import org.mdsp.model.internal.Run;

/**
 * {@link SingleDp} for each drone in turn, on what is left. This is the classic greedy method for
 * maximum coverage, and is not in the paper.
 *
 * <p>Guarantee: 1 − (1 − 1/m)^m, above 0.632 for any Δ. Some drone of the optimum always offers 1/m
 * of the reward still missing, so each round closes 1/m of the gap. A run stopped after k rounds
 * claims 1 − (1 − 1/m)^k. Cost: m runs of {@link SingleDp}.
 */
public final class SequentialDp implements Solver {
  /** Creates the solver. */
  public SequentialDp() {}

  @Override
  public String name() {
    return "sequential-dp";
  }

  @Override
  public Optional<Ratio> guarantee(Instance instance) {
    return Optional.of(DroneByDrone.ratio(instance.drones(), instance.drones()));
  }

  @Override
  public Result solve(Instance instance, Limits limits) {
    Run run = new Run(this, instance, limits);
    Flights flights = run.flights;
    List<int[]> drones = new ArrayList<>();
    int rounds =
        DroneByDrone.plan(
            new DronePlanner(flights, run.deadline),
            flights.reward,
            instance.drones(),
            Long.MAX_VALUE,
            run.deadline,
            drones);
    Schedule schedule = flights.schedule(drones);
    Ratio earned = DroneByDrone.ratio(instance.drones(), rounds);
    Result.Builder result =
        run.result(
            schedule, earned.equals(Ratio.ONE) ? schedule.reward() : flights.knapsackBound());
    return (earned.numerator().signum() > 0 ? result.guarantee(earned) : result).build();
  }
}
