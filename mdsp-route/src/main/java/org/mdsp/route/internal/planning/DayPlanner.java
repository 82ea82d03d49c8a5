package org.mdsp.route.internal.planning;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.deliveries.DeliveryField;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.values.Scale;
import org.mdsp.model.Limits;
import org.mdsp.model.Progress;
import org.mdsp.model.internal.Deadline;
import org.mdsp.route.Day;
import org.mdsp.route.Flight;
import org.mdsp.route.Order;
import org.mdsp.route.internal.bounds.Objective;
import org.mdsp.route.internal.flights.Candidates;
import org.mdsp.route.internal.world.Present;
import org.mdsp.route.internal.world.Solution;

/**
 * Plans a day: first as many required orders as can be served, and then the most reward. Two
 * searches take turns. The one for the required orders alone finds room for them more easily, and
 * proves how many can be served. It usually ends at once.
 */
public final class DayPlanner {
  /** Removing swaps gets so many seconds, but no less and no more than these shares of the time. */
  private static final double SWAP_SECONDS = 0.4;

  private static final double LEAST_SWAP_SHARE = 0.05;
  private static final double MOST_SWAP_SHARE = 0.15;

  /** The required orders have a search of their own for at most this share of that time. */
  private static final double REQUIRED_SHARE = 0.85;

  /**
   * Once that search is no longer young, a turn for the reward may take this share of the time
   * left.
   */
  private static final double TURN_SHARE = 0.2;

  final PlanSearch reward;
  private final PlanSearch required;
  private final Day day;
  private final Limits limits;

  DayPlanner(
      Day day, Candidates candidates, Keeping keeping, Limits limits, BestPlan.Listener listener) {
    this.day = day;
    this.limits = limits;
    required =
        new PlanSearch(
            Objective.count(day, candidates, Order::isRequired),
            keeping,
            new BestPlan.Goal(BigDecimal.ZERO, () -> 0, limits.withGap(0)),
            BestPlan.Listener.NONE);
    reward =
        new PlanSearch(
            Objective.reward(day, candidates),
            keeping,
            new BestPlan.Goal(BigDecimal.ZERO, this::mostRequired, limits),
            listener);
  }

  private int mostRequired() {
    BigDecimal most =
        required.isDone() ? required.best.reward() : required.best.certificate().bound();
    return most.subtract(required.objective.earned).intValueExact();
  }

  /**
   * The whole units in which progress counts rewards.
   *
   * @throws IllegalArgumentException if their total would not fit a {@code long}
   */
  public static Scale rewardScale(List<Order> orders) {
    try {
      return Scale.of(
          (row, field) -> "order " + Text.quote(orders.get(row).id()),
          DeliveryField.REWARD,
          orders.stream().map(Order::reward).toArray(BigDecimal[]::new),
          BigDecimal.ZERO);
    } catch (BadInput overflow) {
      throw new IllegalArgumentException(overflow.getMessage(), overflow);
    }
  }

  public static Solution plan(Day day, Limits limits) {
    Deadline deadline = deadline(limits);
    Candidates candidates = new Candidates(day, Present.MORNING, limits, deadline);
    DayPlanner planner =
        new DayPlanner(
            day, candidates, new Keeping(day, candidates), limits, progress(day, limits, deadline));
    return planner.outcome(planner.flights(List.of(), deadline)).withExchanges(Set.of(), deadline);
  }

  /** Reports progress in the whole units of {@link #rewardScale}. */
  static BestPlan.Listener progress(Day day, Limits limits, Deadline deadline) {
    Scale scale = rewardScale(day.orders());
    return (reward, bound) ->
        limits
            .progressListener()
            .accept(Progress.of(deadline.elapsed(), scale.down(reward), scale.up(bound)));
  }

  /** The default time limit applies unless the iterations are limited. */
  static Deadline deadline(Limits limits) {
    return new Deadline(limits.iterations().isPresent() ? limits : Deadline.bounded(limits));
  }

  /** Searches from a plan, and then numbers the drones and the batteries. */
  List<Flight> flights(List<Duty> start, Deadline deadline) {
    reward.offer(start);
    double seconds = (double) Math.max(1, deadline.remaining().toMillis()) / 1000;
    double forSwaps =
        Doubles.constrainToRange(SWAP_SECONDS / seconds, LEAST_SWAP_SHARE, MOST_SWAP_SHARE);
    search(deadline.slice(1 - (day.spares().orElse(0) > 0 ? forSwaps : LEAST_SWAP_SHARE)));
    return SwapSearch.assign(reward.objective, reward.best.duties(), limits, deadline);
  }

  void search(Deadline deadline) {
    Deadline forRequired = deadline.slice(REQUIRED_SHARE);
    reward.offer(required.best.duties());
    while (required.canGoOn(forRequired) && !reward.best.isSettled()) {
      required.round(forRequired);
      reward.offer(required.best.duties());
      if (!required.rounds.isYoung() && required.canGoOn(forRequired) && reward.canGoOn(deadline)) {
        reward.round(deadline.slice(TURN_SHARE));
        required.offer(reward.best.duties());
      }
    }
    reward.run(deadline);
  }

  /**
   * These flights with the search's bounds. They serve at least the required orders of its best
   * plan.
   */
  Outcome outcome(List<Flight> flights) {
    return new Outcome(
        reward.objective,
        flights,
        reward.best.certificate(),
        required.best.certificate(),
        !reward.best.isSettled() && !(reward.isDone() && required.isDone()));
  }
}
