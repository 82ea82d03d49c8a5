package org.mdsp.search.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsp.model.internal.Deadline;

/**
 * A primal revised simplex for max c·x, Ax ≤ b, x ≥ 0, b ≥ 0, that keeps its basis while rows and
 * variables are added and costs change. It holds the inverse densely, column by column, and prices
 * by Devex.
 */
public final class Simplex {
  public static final double TOLERANCE = 1e-9;

  private static final double SMALLEST_PIVOT = 1e-7;
  private static final double NOISE = 1e-13;

  /** A column of A. Its first entries have the given coefficients, and the others are 1. */
  public static class Variable {
    final int[] rows;
    final double[] leading;
    public double cost;

    /** Whether it may enter the basis. */
    public boolean allowed = true;

    /** Its place in the basis, or -1. */
    public int place = -1;

    double reducedCost;
    private double weight = 1;

    public Variable(int[] rows, double... leading) {
      this.rows = rows;
      this.leading = leading;
    }

    public final double dot(double[] byRow) {
      double sum = 0;
      int k = 0;
      for (; k < leading.length; k++) {
        sum += leading[k] * byRow[rows[k]];
      }
      for (; k < rows.length; k++) {
        sum += byRow[rows[k]];
      }
      return sum;
    }
  }

  /**
   * Arithmetic done so far, in units of a few nanoseconds: a measure of effort that does not depend
   * on the clock.
   */
  public long work;

  public double[] dual = new double[0];

  private final List<Variable> slacks = new ArrayList<>();
  private final List<Variable> basis = new ArrayList<>();
  private double[][] inverse = new double[0][];
  private double[] limit = new double[0];
  private double[] level = new double[0];
  private double[] entering = new double[0];
  private double[] pivotRow = new double[0];
  private int rows;
  private int pivotsSinceRefresh;

  public int rows() {
    return rows;
  }

  /** Adds a row in which no variable has an entry yet, and returns its number. */
  public int addRow(double rowLimit) {
    if (rows == limit.length) {
      grow(rows + Math.max(32, rows / 4));
    }
    Variable slack = new Variable(new int[] {rows});
    slack.place = rows;
    slacks.add(slack);
    basis.add(slack);
    Arrays.fill(inverse[rows], 0, rows, 0);
    for (int row = 0; row < rows; row++) {
      inverse[row][rows] = 0;
    }
    inverse[rows][rows] = 1;
    limit[rows] = rowLimit;
    level[rows] = rowLimit;
    dual[rows] = 0;
    return rows++;
  }

  /** Removes every row. The old variables must not be used again. */
  public void clear() {
    rows = 0;
    slacks.clear();
    basis.clear();
    pivotsSinceRefresh = 0;
  }

  /** Changes a row's limit, which gives up the basis. */
  public void setLimit(int row, double rowLimit) {
    if (limit[row] != rowLimit) {
      limit[row] = rowLimit;
      useSlackBasis();
    }
  }

  public double level(Variable variable) {
    return variable.place < 0 ? 0 : level[variable.place];
  }

  /** Pivots to an optimum, unless the deadline or a generous count of pivots ends it first. */
  public void optimise(List<? extends Variable> variables, Deadline deadline) {
    List<Variable> candidates = new ArrayList<>(slacks);
    for (Variable variable : variables) {
      if (variable.allowed) {
        candidates.add(variable);
      }
    }
    Variable[] all = candidates.toArray(new Variable[0]);
    Variable next = reprice(all);
    for (int pivots = 1;
        next != null && pivots < 100 * rows && (pivots % 16 != 0 || !deadline.expired());
        pivots++) {
      express(next);
      int place = leavingPlace();
      if (place < 0 || ++pivotsSinceRefresh > 1000 + 4 * rows) {
        refresh(deadline);
        next = place < 0 && pivotsSinceRefresh == 0 && pivots > 2 * rows ? null : reprice(all);
      } else {
        Variable leaving = basis.get(place);
        double pivot = entering[place];
        exchange(next, place);
        next = updatePrices(all, next, leaving, pivot);
      }
    }
    computeDuals();
  }

  private void computeDuals() {
    for (int place = 0; place < rows; place++) {
      entering[place] = basis.get(place).cost;
    }
    for (int row = 0; row < rows; row++) {
      dual[row] = slacks.get(row).place >= 0 ? 0 : dot(inverse[row], entering, rows);
    }
    work += (long) rows * rows / 16;
  }

  private @Nullable Variable reprice(Variable[] all) {
    computeDuals();
    Variable best = null;
    for (Variable variable : all) {
      variable.weight = 1;
      variable.reducedCost = variable.place >= 0 ? 0 : variable.cost - variable.dot(dual);
      if (variable.reducedCost > (best == null ? TOLERANCE : best.reducedCost)) {
        best = variable;
      }
    }
    work += 2L * all.length;
    return best;
  }

  /** After an exchange, {@code pivotRow} holds the new inverse's row. Returns the next to enter. */
  private @Nullable Variable updatePrices(
      Variable[] all, Variable entered, Variable left, double pivot) {
    double step = entered.reducedCost;
    double weight = Math.min(entered.weight, 1e8);
    entered.reducedCost = 0;
    left.weight = Math.max(1, weight / (pivot * pivot));
    Variable best = null;
    double bestScore = 0;
    for (Variable variable : all) {
      if (variable.place < 0) {
        double ratio = variable.dot(pivotRow);
        double reduced = variable.reducedCost - step * ratio;
        variable.reducedCost = reduced;
        if (ratio * ratio * weight > variable.weight) {
          variable.weight = ratio * ratio * weight;
        }
        if (reduced > TOLERANCE && reduced * reduced > bestScore * variable.weight) {
          bestScore = reduced * reduced / variable.weight;
          best = variable;
        }
      }
    }
    work += 2L * all.length;
    return best;
  }

  /** Writes the variable's column in terms of the basis. */
  private void express(Variable variable) {
    Arrays.fill(entering, 0, rows, 0);
    for (int k = 0; k < variable.rows.length; k++) {
      addMultiple(
          entering,
          inverse[variable.rows[k]],
          k < variable.leading.length ? variable.leading[k] : 1,
          rows);
    }
  }

  /** Harris's ratio test: of the rows that nearly tie, the one with the largest pivot. */
  private int leavingPlace() {
    double reach = Double.POSITIVE_INFINITY;
    for (int place = 0; place < rows; place++) {
      if (entering[place] > SMALLEST_PIVOT && level[place] + 1e-11 < reach * entering[place]) {
        reach = (level[place] + 1e-11) / entering[place];
      }
    }
    int best = -1;
    for (int place = 0; place < rows; place++) {
      if (entering[place] > (best < 0 ? SMALLEST_PIVOT : entering[best])
          && level[place] <= reach * entering[place]) {
        best = place;
      }
    }
    return best;
  }

  private void exchange(Variable variable, int place) {
    double pivot = entering[place];
    int touched = 0;
    for (int row = 0; row < rows; row++) {
      double[] column = inverse[row];
      double factor = Math.abs(column[place]) < NOISE ? 0 : column[place] / pivot;
      if (factor != 0) {
        addMultiple(column, entering, -factor, rows);
        touched++;
      }
      column[place] = factor;
      pivotRow[row] = factor;
    }
    double step = level[place] / pivot;
    for (int other = 0; other < rows; other++) {
      double moved = level[other] - step * entering[other];
      level[other] = moved > 0 ? moved : 0;
    }
    level[place] = step;
    basis.set(place, variable).place = -1;
    variable.place = place;
    work += (long) rows * touched / 32 + 2L * rows;
  }

  /** Rebuilds the inverse, to shed rounding error. A basis that proves unsound is given up. */
  private void refresh(Deadline deadline) {
    List<Variable> wanted = List.copyOf(basis);
    boolean[] taken = new boolean[rows];
    for (int row = 0; row < rows; row++) {
      taken[row] = slacks.get(row).place >= 0;
    }
    useSlackBasis();
    for (Variable variable : wanted) {
      if (variable.place < 0 && !deadline.expired()) {
        express(variable);
        int best = -1;
        for (int place = 0; place < rows; place++) {
          if (!taken[place]
              && Math.abs(entering[place])
                  > (best < 0 ? SMALLEST_PIVOT : Math.abs(entering[best]))) {
            best = place;
          }
        }
        if (best >= 0) {
          taken[best] = true;
          exchange(variable, best);
        }
      }
    }
    Arrays.fill(level, 0);
    for (int row = 0; row < rows; row++) {
      addMultiple(level, inverse[row], limit[row], rows);
    }
    if (Arrays.stream(level).allMatch(x -> x > -1e-6)) {
      Arrays.setAll(level, place -> Math.max(0, level[place]));
    } else {
      useSlackBasis();
    }
  }

  private void useSlackBasis() {
    basis.forEach(variable -> variable.place = -1);
    for (int row = 0; row < rows; row++) {
      basis.set(row, slacks.get(row));
      slacks.get(row).place = row;
      Arrays.fill(inverse[row], 0, rows, 0);
      inverse[row][row] = 1;
      level[row] = limit[row];
    }
    pivotsSinceRefresh = 0;
  }

  private void grow(int capacity) {
    inverse = Arrays.copyOf(inverse, capacity);
    for (int row = 0; row < capacity; row++) {
      inverse[row] = row < rows ? Arrays.copyOf(inverse[row], capacity) : new double[capacity];
    }
    limit = Arrays.copyOf(limit, capacity);
    level = Arrays.copyOf(level, capacity);
    dual = Arrays.copyOf(dual, capacity);
    entering = new double[capacity];
    pivotRow = new double[capacity];
  }

  private static void addMultiple(double[] target, double[] source, double factor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * source[i];
    }
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
