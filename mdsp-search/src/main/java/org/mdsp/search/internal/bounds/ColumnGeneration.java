package org.mdsp.search.internal.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.mdsp.dp.internal.DronePlanner;
import org.mdsp.model.internal.Deadline;
import org.mdsp.search.internal.problem.Prices;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.problem.Restrictions;
import org.mdsp.search.internal.problem.Tuning;

/**
 * The strong bound: alternates the {@link Master} with {@link Pricing} until the bound is as low as
 * it will get. It prices at a point between the master's duals and the best prices so far (Wentges
 * smoothing), since the duals alone swing wildly.
 */
public final class ColumnGeneration {

  public final Master master;

  private final Problem problem;
  private final Pricing pricing;
  private final Deadline deadline;
  private Restrictions restrictions;
  private Prices best;
  private long estimate;
  private double smoothing;

  public ColumnGeneration(
      Problem problem, DronePlanner planner, Prices start, Deadline deadline, long bytes) {
    this.problem = problem;
    this.deadline = deadline;
    master = new Master(problem, bytes);
    pricing = new Pricing(problem, planner);
    restrictions = new Restrictions(problem);
    best = start;
  }

  /** Turns to other restrictions, from prices that hold for them. */
  public void restrict(Restrictions next, Prices start, double startSmoothing) {
    restrictions = next;
    master.restrict(next);
    pricing.restrict(next);
    best = next.evaluate(start.delivery(), start.count(), start.drone());
    smoothing = startSmoothing;
    estimate = 0;
  }

  /** Adds a plan's drones as columns. */
  public void seed(List<int[]> plan) {
    plan.stream()
        .filter(drone -> drone.length > 0)
        .forEach(drone -> master.add(Arrays.stream(drone).sorted().toArray(), false));
  }

  /** The best prices for the current restrictions. */
  public Prices prices() {
    return best;
  }

  /** No schedule within the restrictions earns more. */
  public long bound() {
    return problem.toReward(best.bound());
  }

  public long work() {
    return master.work() + pricing.work();
  }

  /**
   * Runs until the bound is at most the cutoff or can fall no further, or {@link #isWithin} holds,
   * or time is up.
   */
  public void solve(LongSupplier cutoff, double slack) {
    boolean more = true;
    while (more && bound() > cutoff.getAsLong()) {
      more = round() && !isWithin(slack, cutoff.getAsLong());
    }
  }

  /** Whether the bound can fall by no more than this share of its distance from the cutoff. */
  private boolean isWithin(double slack, long cutoff) {
    return (double) (best.bound() - estimate)
        <= slack * (double) (best.bound() - problem.toValue(Math.max(0, cutoff + 1)));
  }

  /**
   * Solves the master and prices once or more. Returns whether another round could lower the bound.
   */
  public boolean round() {
    master.solve(deadline);
    Prices duals = master.duals();
    estimate = duals.bound();
    for (int miss = 0; !deadline.expired() && !closeEnough(); miss++) {
      double weight = miss >= 3 ? 0 : Math.max(0, 1 - (1 - smoothing) * (1 + miss * miss));
      long[] price = new long[problem.size];
      for (int j = 0; j < problem.size; j++) {
        price[j] = between(duals.delivery()[j], best.delivery()[j], weight);
      }
      long count = between(duals.count(), best.count(), weight);
      // Rounding the prices can lift a schedule by a unit for each delivery, without its being any
      // good.
      long floor =
          between(duals.drone(), best.drone(), weight)
              + (long) ((double) problem.largestValue * Tuning.PRICING_TOLERANCE)
              + 16;
      Optional<Pricing.Offer> offer = pricing.price(price, count, floor, Tuning.COLUMNS_PER_ROUND);
      if (offer.isEmpty()) {
        return false;
      }
      Prices tried = restrictions.evaluate(price, count, offer.get().bound());
      best = tried.bound() < best.bound() ? tried : best;
      boolean improving = false;
      for (int[] schedule : offer.get().schedules()) {
        improving |= master.add(schedule, true);
      }
      if (improving || weight == 0) {
        return improving;
      }
    }
    return false;
  }

  private boolean closeEnough() {
    return problem.toReward(estimate + (long) ((double) problem.largestValue * Tuning.PERTURBATION))
        >= bound();
  }

  private static long between(long dual, long centre, double weight) {
    return dual + (long) (weight * (double) (centre - dual));
  }
}
