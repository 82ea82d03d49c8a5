package org.mdsp.search.internal.bounds;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.mdsp.model.TooLargeException;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.arrays.Order;
import org.mdsp.search.internal.lp.Simplex;
import org.mdsp.search.internal.problem.Prices;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.problem.Restrictions;
import org.mdsp.search.internal.problem.Tuning;

/**
 * The master problem: weigh known single-drone schedules so that each delivery is served at most
 * once, by at most m drones. A delivery gets its row when a schedule first uses it.
 *
 * <p>Restrictions change only costs, so the basis survives them. A required delivery and a settled
 * schedule earn a bonus, and a schedule that is not allowed earns nothing. Costs count in units of
 * the largest value.
 */
public final class Master {
  private static final int FLEET = 0;
  private static final int MOST_SERVED = 1;
  private static final int FEWEST_SERVED = 2;

  /** A small bonus keeps the duals near their old values. It grows only when it must. */
  private static final double FIRST_BONUS = 0.1;

  private static final double LARGEST_BONUS = 100;

  /** One drone's schedule, its deliveries in rising order. */
  public static final class Column extends Simplex.Variable {
    public final int[] deliveries;
    private int lastUseful;

    private Column(int[] deliveries, int[] rows) {
      super(rows, deliveries.length, deliveries.length);
      this.deliveries = deliveries;
    }
  }

  private final Problem problem;
  private final int mostRows;
  private final double unit;
  private final Simplex simplex = new Simplex();
  private final List<Simplex.Variable> variables = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final int[] rowOf;
  private Simplex.Variable surplus;
  private Restrictions restrictions;
  private double bonus = FIRST_BONUS;
  private int round;

  Master(Problem problem, long bytes) {
    this.problem = problem;
    mostRows = (int) Math.sqrt((double) bytes / 16);
    unit = (double) problem.largestValue;
    rowOf = new int[problem.size];
    restrictions = new Restrictions(problem);
    surplus = start(problem.drones);
  }

  /** Forgets every schedule, and starts again with so many drones. */
  public void reset(int drones) {
    surplus = start(drones);
  }

  private Simplex.Variable start(int drones) {
    simplex.clear();
    columns.clear();
    Arrays.fill(rowOf, 0);
    simplex.addRow(drones);
    simplex.addRow(problem.size + 1);
    simplex.addRow(0);
    return new Simplex.Variable(new int[] {FEWEST_SERVED}, -1);
  }

  void restrict(Restrictions next) {
    restrictions = next;
    bonus = FIRST_BONUS;
    simplex.setLimit(MOST_SERVED, next.most < problem.size ? next.most : problem.size + 1);
    simplex.setLimit(FEWEST_SERVED, next.fewest);
    setCosts();
  }

  /** Makes breaking a requirement dearer, and returns false if it is as dear as it gets. */
  public boolean raiseBonus() {
    if (bonus >= LARGEST_BONUS) {
      return false;
    }
    bonus *= 5;
    setCosts();
    return true;
  }

  /**
   * Adds a schedule whose deliveries are in rising order, and says whether it can improve the
   * solution.
   */
  boolean add(int[] deliveries, boolean onlyIfImproving) {
    int[] rows = new int[deliveries.length + 3];
    rows[0] = MOST_SERVED;
    rows[1] = FEWEST_SERVED;
    rows[2] = FLEET;
    for (int k = 0; k < deliveries.length; k++) {
      rows[k + 3] = row(deliveries[k]);
    }
    Column column = new Column(deliveries, rows);
    column.lastUseful = round;
    setCost(column);
    boolean improving = column.cost - column.dot(simplex.dual) > 10 * Simplex.TOLERANCE;
    if (improving || !onlyIfImproving) {
      columns.add(column);
    }
    return improving;
  }

  void solve(Deadline deadline) {
    dropStaleColumns();
    variables.clear();
    variables.add(surplus);
    variables.addAll(columns);
    simplex.optimise(variables, deadline);
    round++;
    for (Column column : columns) {
      if (column.place >= 0) {
        column.lastUseful = round;
      }
    }
  }

  /** The duals as prices, and as their bound the objective, which is no more than an estimate. */
  Prices duals() {
    long[] price = new long[problem.size];
    for (int j = 0; j < problem.size; j++) {
      double dual = rowOf[j] == 0 ? 0 : Math.max(0, simplex.dual[rowOf[j]]);
      price[j] =
          restrictions.barred[j] ? 0 : toPrice(restrictions.required[j] ? dual - bonus : dual);
    }
    double count = simplex.dual[MOST_SERVED] + simplex.dual[FEWEST_SERVED] - countBonus();
    return restrictions.evaluate(
        price,
        restrictions.fewest > 0 || restrictions.most < problem.size ? toPrice(count) : 0,
        Math.max(0, toPrice(simplex.dual[FLEET])));
  }

  /** The allowed schedules that have weight and are not settled. */
  public List<Column> support() {
    return columns.stream()
        .filter(
            column ->
                weight(column) > Tuning.WHOLE
                    && column.allowed
                    && !restrictions.barred[column.deliveries[0]])
        .toList();
  }

  public double weight(Column column) {
    return simplex.level(column);
  }

  /** How much of each delivery the solution serves. */
  public double[] served() {
    double[] served = new double[problem.size];
    for (Column column : support()) {
      for (int j : column.deliveries) {
        served[j] += weight(column);
      }
    }
    return served;
  }

  long work() {
    return simplex.work;
  }

  private long toPrice(double dual) {
    return Longs.constrainToRange(Math.round(dual * unit), -problem.priceCap, problem.priceCap);
  }

  /** Each delivery served earns this until the fewest are reached; the surplus pays it back. */
  private double countBonus() {
    return restrictions.fewest > 0 ? bonus : 0;
  }

  private void setCosts() {
    surplus.cost = -countBonus();
    columns.forEach(this::setCost);
    simplex.work += 10L * columns.size();
  }

  private void setCost(Column column) {
    column.allowed = restrictions.allow(column.deliveries);
    column.cost = 0;
    if (column.allowed) {
      for (int j : column.deliveries) {
        column.cost +=
            (double) problem.value[j] / unit
                + countBonus()
                + (restrictions.required[j] ? bonus : 0);
      }
    } else if (isSettled(column)) {
      column.allowed = true;
      column.cost = (double) Order.sum(problem.value, column.deliveries) / unit + LARGEST_BONUS;
    }
  }

  private boolean isSettled(Column column) {
    for (int[] drone : restrictions.settled) {
      if (drone == column.deliveries) {
        return true;
      }
    }
    return false;
  }

  private int row(int delivery) {
    if (rowOf[delivery] == 0) {
      if (simplex.rows() >= mostRows) {
        throw new TooLargeException("the master problem would outgrow memory");
      }
      rowOf[delivery] =
          simplex.addRow(1 - Tuning.PERTURBATION * (0.1 + simplex.rows() * 0.6180339887 % 1));
    }
    return rowOf[delivery];
  }

  private void dropStaleColumns() {
    int kept = 200 + 2 * simplex.rows();
    if (columns.size() > kept * 3 / 2) {
      columns.sort(
          Comparator.comparingInt(
              column -> column.place >= 0 ? Integer.MIN_VALUE : -column.lastUseful));
      columns.subList(kept, columns.size()).clear();
    }
  }
}
