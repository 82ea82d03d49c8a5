package org.mdsp.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;

/**
 * A general solver from OR-Tools on the clique encoding, with no gap tolerance. Building the model
 * is not timed.
 */
record OrTools(String name, String backend) implements Solver {
  @Override
  public Result solve(Instance instance, Limits limits) {
    Loader.loadNativeLibraries();
    MPSolver solver = MPSolver.createSolver(backend);
    try {
      List<Delivery> deliveries = instance.flyable();
      MPVariable[][] x = model(solver, instance, deliveries);
      // SCIP's concurrent mode can deadlock, so it keeps its default of one thread.
      if (!backend.equals("SCIP")) {
        checkState(solver.setNumThreads(limits.threads()), "%s refuses its threads", name);
      }
      Duration limit = limits.timeLimit().orElseThrow();
      solver.setTimeLimit(limit.toMillis());
      MPSolverParameters parameters = new MPSolverParameters();
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      long start = System.nanoTime();
      MPSolver.ResultStatus status = solver.solve(parameters);
      Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        return Result.builder(instance, Schedule.of(List.of()))
            .algorithm(name)
            .elapsed(elapsed)
            .build();
      }
      Schedule schedule =
          Schedule.of(
              Arrays.stream(x)
                  .map(
                      drone ->
                          IntStream.range(0, drone.length)
                              .filter(j -> drone[j].solutionValue() > 0.5)
                              .mapToObj(deliveries::get)
                              .toList())
                  .toList());
      long bound =
          status == MPSolver.ResultStatus.OPTIMAL
              ? schedule.reward()
              : (long) (solver.objective().bestBound() + 1e-4);
      return Result.builder(instance, schedule)
          .algorithm(name)
          .upperBound(bound)
          .elapsed(elapsed)
          .build();
    } finally {
      solver.delete();
    }
  }

  private static MPVariable[][] model(
      MPSolver solver, Instance instance, List<Delivery> deliveries) {
    MPVariable[][] x = new MPVariable[Math.min(instance.drones(), deliveries.size())][];
    List<MPConstraint> once =
        Stream.generate(() -> solver.makeConstraint(0, 1)).limit(deliveries.size()).toList();
    List<int[]> cliques = maximalCliques(deliveries, instance.turnaround());
    for (int i = 0; i < x.length; i++) {
      x[i] = solver.makeBoolVarArray(deliveries.size());
      MPConstraint battery = solver.makeConstraint(0, (double) instance.battery());
      for (int j = 0; j < deliveries.size(); j++) {
        solver.objective().setCoefficient(x[i][j], (double) deliveries.get(j).reward());
        battery.setCoefficient(x[i][j], (double) deliveries.get(j).energy());
        once.get(j).setCoefficient(x[i][j], 1);
      }
      for (int[] clique : cliques) {
        MPConstraint atMostOne = solver.makeConstraint(0, 1);
        for (int j : clique) {
          atMostOne.setCoefficient(x[i][j], 1);
        }
      }
    }
    solver.objective().setMaximization();
    return x;
  }

  /** What is under way at a launch is maximal if some of it ends by the next launch. */
  private static List<int[]> maximalCliques(List<Delivery> deliveries, long turnaround) {
    long[] launches = deliveries.stream().mapToLong(Delivery::launch).sorted().distinct().toArray();
    List<int[]> cliques = new ArrayList<>();
    for (int k = 0; k < launches.length; k++) {
      long now = launches[k];
      long next = k + 1 < launches.length ? launches[k + 1] : Long.MAX_VALUE;
      int[] underWay =
          IntStream.range(0, deliveries.size())
              .filter(
                  j ->
                      deliveries.get(j).launch() <= now
                          && now < deliveries.get(j).rendezvous() + turnaround)
              .toArray();
      if (underWay.length > 1
          && Arrays.stream(underWay)
              .anyMatch(j -> deliveries.get(j).rendezvous() + turnaround <= next)) {
        cliques.add(underWay);
      }
    }
    return cliques;
  }
}
