package org.mdsp.ilp;

import com.google.common.primitives.Longs;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mdsp.model.internal.Deadline;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * The linear relaxation of what is still open in a {@link Program}, solved by ojAlgo.
 *
 * <p>Nothing that ojAlgo returns is trusted. Any multipliers of 0 or more give a valid bound, so it
 * is worked out here from ojAlgo's, with a margin above the rounding error. Poor multipliers cost
 * only time.
 */
final class Relaxation {
  private static final double BONUS = 16;

  /** The level of each variable. A hint only. */
  final double[] level;

  /** What forcing each variable to 1 takes off the bound, at least. */
  private final double[] loss;

  private final double bound;

  /**
   * Takes the open variables, the room in each row, and the deliveries that must still be flown.
   */
  Relaxation(Program program, boolean[] open, long[] room, BitSet required, Deadline deadline) {
    // A required delivery earns a bonus that is taken off again, which keeps the program feasible.
    double bonus = BONUS * (double) Longs.max(program.flights.reward);
    double[] pay =
        IntStream.range(0, open.length)
            .mapToDouble(
                v -> (double) program.reward(v) + (required.get(program.delivery(v)) ? bonus : 0))
            .toArray();
    int[] variables = IntStream.range(0, open.length).filter(v -> open[v]).toArray();
    int[] rows =
        IntStream.range(0, room.length).filter(r -> program.mayBind(r, open, room[r])).toArray();
    level = new double[open.length];
    double[] multiplier = solve(program, pay, open, variables, rows, room, deadline);
    loss = new double[open.length];
    double sum = 0;
    for (int k = 0; k < rows.length; k++) {
      Program.Row row = program.rows.get(rows[k]);
      sum += multiplier[k] * (double) room[rows[k]];
      for (int e = 0; e < row.variables().length; e++) {
        loss[row.variables()[e]] += multiplier[k] * (double) row.coefficients()[e];
      }
    }
    double magnitude = sum;
    for (int v : variables) {
      magnitude += loss[v] + pay[v];
      loss[v] -= pay[v];
      sum += Math.max(0, -loss[v]);
    }
    double bonuses = bonus * required.cardinality();
    bound = sum - bonuses + (rows.length + variables.length + 8) * 0x1p-50 * (magnitude + bonuses);
  }

  /** Whether the open variables might add this much reward. */
  boolean mayAdd(long needed) {
    return bound >= (double) needed;
  }

  /** Whether they might do so with one of them set to 1. */
  boolean mayAddWith(int variable, long needed) {
    return bound - Math.max(0, loss[variable]) >= (double) needed;
  }

  /**
   * Fills in the levels and returns the multipliers. Rows and rewards are scaled to about 1 for
   * ojAlgo.
   */
  private double[] solve(
      Program program,
      double[] pay,
      boolean[] open,
      int[] variables,
      int[] rows,
      long[] room,
      Deadline deadline) {
    double largest = (double) Longs.max(program.flights.reward);
    int[] column = new int[open.length];
    double[] objective = new double[variables.length];
    for (int k = 0; k < variables.length; k++) {
      column[variables[k]] = k;
      objective[k] = -pay[variables[k]] / largest;
    }
    R064Store body = R064Store.FACTORY.make(rows.length, variables.length);
    R064Store limits = R064Store.FACTORY.make(rows.length, 1);
    for (int k = 0; k < rows.length; k++) {
      Program.Row row = program.rows.get(rows[k]);
      limits.set(k, 0, 1.0);
      for (int e = 0; e < row.variables().length; e++) {
        if (open[row.variables()[e]]) {
          body.set(
              k,
              column[row.variables()[e]],
              (double) row.coefficients()[e] / (double) room[rows[k]]);
        }
      }
    }
    Optimisation.Options options = new Optimisation.Options();
    options.time_abort = deadline.remaining().toMillis() + 1;
    options.iterations_abort = 20 * (rows.length + variables.length);
    options.sparse = false;
    Optimisation.Result result =
        LinearSolver.newBuilder()
            .objective(objective)
            .inequalities(body, limits)
            .build(options)
            .solve();
    for (int k = 0; k < variables.length && k < result.size(); k++) {
      level[variables[k]] = result.doubleValue(k);
    }
    double[] multiplier = new double[rows.length];
    result
        .getDualSolution()
        .map(Supplier::get)
        .ifPresent(
            duals -> {
              for (int k = 0; k < rows.length && k < duals.size(); k++) {
                double dual = Math.abs(duals.doubleValue(k));
                multiplier[k] = dual < 1e9 ? dual * largest / (double) room[rows[k]] : 0;
              }
            });
    return multiplier;
  }
}
