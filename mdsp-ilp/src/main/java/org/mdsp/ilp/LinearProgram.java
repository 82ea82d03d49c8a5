package org.mdsp.ilp;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mdsp.model.internal.Deadline;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * The relaxation of a {@link Program} in ojAlgo. Nodes differ only in the ranges of its variables,
 * so each solve starts from the last one's basis. Rows and rewards are scaled to about 1.
 *
 * <p>Two kinds of variable are added. One for each delivery earns a bonus while that is required
 * and flown, which keeps the program feasible. One for each drone stands for the energy that it
 * cannot use.
 */
final class LinearProgram {
  private static final double BONUS = 16;

  /**
   * The level of each variable, and multipliers of 0 or more for each row and each requirement. All
   * are mere hints.
   */
  record Solution(double[] level, double[] row, double[] requirement) {}

  private final Program program;
  private final Deadline deadline;
  private final double largest;
  private final int firstBonus;
  private final int firstWaste;
  private final double[] lower;
  private final double[] upper;
  private final Optimisation.Options options = new Optimisation.Options();
  private @Nullable LinearSolver solver;

  LinearProgram(Program program, Deadline deadline) {
    this.program = program;
    this.deadline = deadline;
    largest = (double) Arrays.stream(program.flights.reward).max().orElse(1);
    firstBonus = program.binaryVariables();
    firstWaste = firstBonus + program.flights.size;
    lower = new double[firstWaste + program.flights.drones];
    upper = new double[lower.length];
  }

  Solution solve(Node node) {
    double[] waste = new double[program.flights.drones];
    Arrays.setAll(
        waste,
        drone ->
            (double) (program.flights.battery - node.room[drone] - node.energy(drone))
                / scale(drone));
    for (int v = 0; v < firstBonus; v++) {
      range(v, node.chosen.get(v) ? 1 : 0, node.chosen.get(v) || node.open[v] ? 1 : 0);
    }
    for (int j = 0; j < program.flights.size; j++) {
      range(firstBonus + j, 0, node.required.get(j) ? 1 : 0);
    }
    for (int drone = 0; drone < waste.length; drone++) {
      range(firstWaste + drone, waste[drone], waste[drone]);
    }
    options.time_abort = deadline.remaining().toMillis() + 1;
    Optimisation.Result result = solver == null ? null : solver.solve();
    if (result == null || !result.getState().isOptimal()) {
      solver = build();
      result = solver.solve();
    }
    return read(result);
  }

  private void range(int variable, double least, double most) {
    if (solver != null
        && (least != lower[variable] || most != upper[variable])
        && !solver.updateRange(variable, least, most)) {
      solver = null;
    }
    lower[variable] = least;
    upper[variable] = most;
  }

  private double scale(int row) {
    return (double) Math.max(1, program.rows.get(row).limit());
  }

  private LinearSolver build() {
    int rows = program.rows.size();
    double[] objective = new double[lower.length];
    R064Store body = R064Store.FACTORY.make(rows + program.flights.size, lower.length);
    R064Store limits = R064Store.FACTORY.make(rows + program.flights.size, 1);
    for (int r = 0; r < rows; r++) {
      Program.Row row = program.rows.get(r);
      limits.set(r, 0, 1.0);
      for (int e = 0; e < row.variables().length; e++) {
        body.set(r, row.variables()[e], (double) row.coefficients()[e] / scale(r));
      }
    }
    for (int v = 0; v < firstBonus; v++) {
      objective[v] = -(double) program.reward(v) / largest;
      body.set(rows + program.delivery(v), v, -1.0);
    }
    for (int j = 0; j < program.flights.size; j++) {
      objective[firstBonus + j] = -BONUS;
      body.set(rows + j, firstBonus + j, 1.0);
    }
    for (int drone = 0; drone < program.flights.drones; drone++) {
      body.set(drone, firstWaste + drone, 1.0);
    }
    options.iterations_abort = 20 * (rows + lower.length);
    options.sparse = false;
    options.linear().dual();
    return LinearSolver.newBuilder()
        .objective(objective)
        .inequalities(body, limits)
        .lower(lower.clone())
        .upper(upper.clone())
        .build(options);
  }

  private Solution read(Optimisation.Result result) {
    double[] level = new double[firstBonus];
    for (int v = 0; v < level.length && v < result.size(); v++) {
      level[v] = result.doubleValue(v);
    }
    int rows = program.rows.size();
    double[] multiplier = new double[rows + program.flights.size];
    result
        .getDualSolution()
        .map(Supplier::get)
        .ifPresent(
            duals -> {
              for (int r = 0; r < multiplier.length && r < duals.size(); r++) {
                double dual = Math.abs(duals.doubleValue(r));
                multiplier[r] = dual < 1e9 ? dual * largest / (r < rows ? scale(r) : 1) : 0;
              }
            });
    return new Solution(
        level,
        Arrays.copyOf(multiplier, rows),
        Arrays.copyOfRange(multiplier, rows, multiplier.length));
  }
}
