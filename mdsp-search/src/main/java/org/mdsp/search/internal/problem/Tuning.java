package org.mdsp.search.internal.problem;

/**
 * The numbers that steer the search. None can make a schedule infeasible or a bound false; a poor
 * one only costs time.
 *
 * <p>Work counts steps of a few nanoseconds, and never reads the clock, so that one thread always
 * takes the same steps.
 */
public final class Tuning {
  /** A kind of step's share of one thread's work, while plans are small and once they are large. */
  public enum Effort {
    /**
     * The leading thread's proof. Small problems end by it; on large ones the master is too slow to
     * finish.
     */
    LEAD(12, 0.3),
    /** Another thread's help with the tree. Lower, since those threads look after the schedule. */
    BRANCH(3, 0.1),
    /** Dives from the root, each of which solves the whole master many times. */
    DIVE(0.4, 0.1),
    /**
     * Planning a few drones again together, which finds most late improvements. The unit of the
     * shares.
     */
    RESOLVE(1, 1),
    /** Planning a few drones again in turn: quick, but it soon stalls. */
    REFILL(0.5, 0.5);

    private final double small;
    private final double large;

    Effort(double small, double large) {
      this.small = small;
      this.large = large;
    }

    /** The share when the best plan serves so many deliveries. */
    public double share(int served) {
      return served > LARGE_PLAN ? large : small;
    }
  }

  /** The master has about a row for each delivery served, and a pivot costs their square. */
  public static final int LARGE_PLAN = 250;

  /** What any step is charged, so that one with nothing to do yields its turn. */
  public static final long LEAST_WORK = 10_000;

  /** A few seconds. Past it, sequential-dp is given up so that the search gets its turn. */
  public static final long MOST_START_WORK = 400_000_000;

  /** A problem this small is solved before a thread would have started. */
  public static final int TINY = 16;

  /** Below this many deliveries the pooled prices come soon enough to wait for. */
  public static final int QUICK_FLOW = 20_000;

  /** Above this many deliveries, planning the whole fleet afresh takes longer than it is worth. */
  public static final int MOST_TO_REBUILD = 10_000;

  /**
   * Just under the whole price, so that a delivery whose price equals its reward is still taken.
   */
  public static final double REBUILD_PRICE_SHARE = 0.99;

  /** How far pricing leans from the duals to the best prices. At the root the duals swing most. */
  public static final double ROOT_SMOOTHING = 0.85;

  /** A neighbourhood starts from an empty master too, but from better prices. */
  public static final double NEIGHBOURHOOD_SMOOTHING = 0.75;

  /** A dive keeps its master, but each step moves the prices far. */
  public static final double DIVE_SMOOTHING = 0.5;

  /** A node differs little from its parent, so its duals are good from the start. */
  public static final double NODE_SMOOTHING = 0.3;

  /**
   * A dive needs no exact bound: it goes on once the bound can fall by only this share of the gap.
   */
  public static final double DIVE_SLACK = 0.1;

  /** More columns a round mean fewer rounds, but longer pivots. */
  public static final int COLUMNS_PER_ROUND = 10;

  /** Levels closer than this to a whole number are whole. It is well above the perturbation. */
  public static final double WHOLE = 1e-4;

  /** A branch on a level closer than this to a whole number would leave one side unchanged. */
  public static final double FRACTIONAL = 0.01;

  /**
   * The master's limits fall short of 1 by up to this, all differently, so that ties do not stall
   * it.
   */
  public static final double PERTURBATION = 1e-7;

  /** The share of the largest value below which the simplex cannot tell that a column improves. */
  public static final double PRICING_TOLERANCE = 2e-8;

  /**
   * A neighbourhood step may lose about this share of the gap, so that the search leaves local
   * optima.
   */
  public static final double NEIGHBOURHOOD_HEAT = 0.005;

  private Tuning() {}
}
