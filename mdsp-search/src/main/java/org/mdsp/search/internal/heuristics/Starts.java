package org.mdsp.search.internal.heuristics;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mdsp.dp.internal.DroneByDrone;
import org.mdsp.dp.internal.DronePlanner;
import org.mdsp.greedy.internal.DensityScan;
import org.mdsp.greedy.internal.GreedySteps;
import org.mdsp.model.TooLargeException;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.Flights;
import org.mdsp.search.internal.problem.Incumbent;
import org.mdsp.search.internal.problem.Prices;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.problem.Tuning;

/**
 * The first schedules, and the guarantees that they earn: mr-m, modified-greedy and sequential-dp.
 */
public final class Starts {
  private final Problem problem;
  private final Flights flights;
  private final int fleet;
  private final Incumbent incumbent;

  /** Each flight's index in the problem. */
  private final int[] index;

  public Starts(Problem problem, Flights flights, int fleet, Incumbent incumbent) {
    this.problem = problem;
    this.flights = flights;
    this.fleet = fleet;
    this.incumbent = incumbent;
    index = new int[flights.size];
    for (int j = 0; j < problem.size; j++) {
      index[problem.flight[j]] = j;
    }
  }

  public void run(Deadline deadline, long bytes) {
    offer(DensityScan.eachDrone(flights, deadline));
    offer(new GreedySteps(flights, GreedySteps.Repair.SPLIT, deadline).chosen());
    if (deadline.expired()) {
      return;
    }
    incumbent.earn(GreedySteps.ratio(fleet, flights.maxConflicts()));
    List<int[]> drones = new ArrayList<>();
    try {
      DronePlanner planner =
          new DronePlanner(
              flights.launch, flights.ready, flights.energy, flights.battery, deadline, bytes);
      int rounds =
          DroneByDrone.plan(
              planner, flights.reward, fleet, Tuning.MOST_START_WORK, deadline, drones);
      offer(drones);
      incumbent.earn(DroneByDrone.ratio(fleet, rounds));
      if (fleet == 1 && rounds == 1) {
        long best = problem.toValue(incumbent.reward());
        incumbent.prove(new Prices(new long[problem.size], 0, best, best), Optional.empty());
        incumbent.limit(incumbent.reward());
      }
    } catch (TooLargeException outgrown) {
      offer(drones);
    }
  }

  private void offer(List<int[]> drones) {
    incumbent.offer(
        Lists.transform(
            drones,
            drone ->
                Arrays.stream(drone)
                    .filter(j -> flights.reward[j] > 0)
                    .map(j -> index[j])
                    .toArray()));
  }
}
