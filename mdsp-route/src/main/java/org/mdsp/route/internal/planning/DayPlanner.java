package org.mdsp.route.internal.planning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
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
import org.mdsp.route.internal.flights.CandidateFlight;
import org.mdsp.route.internal.flights.Candidates;
import org.mdsp.route.internal.world.DayCertificate;
import org.mdsp.route.internal.world.Solution;
import org.mdsp.route.internal.world.Unserved;

/** Plans a day: first as many required orders as can be served, and then the most reward. */
public final class DayPlanner {

  /** The share of the time that is not kept for removing swaps. */
  private static final double SEARCH_SHARE = 0.95;

  /** The required orders have a search of their own for at most this share of that time. */
  private static final double REQUIRED_SHARE = 0.85;

  /** That search makes so many iterations before the one for the reward takes turns with it. */
  private static final long HEAD_START = 100_000;

  /** The share of the time left that a turn for the reward may then take. */
  private static final double TURN_SHARE = 0.2;

  /** A plan, and its flights in the form that another search can start from. */
  record Planned(Solution solution, List<Duty> duties) {}

  private DayPlanner() {}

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

  /** Reports progress in the whole units of {@link #rewardScale}. */
  public static Solution plan(Day day, Limits limits) {
    Deadline deadline = deadline(limits);
    Scale scale = rewardScale(day.orders());
    BestPlan.Listener listener =
        (reward, bound) ->
            limits
                .progressListener()
                .accept(Progress.of(deadline.elapsed(), scale.down(reward), scale.up(bound)));
    return plan(day, new Candidates(day, limits, deadline), List.of(), limits, deadline, listener)
        .solution;
  }

  /** The default time limit applies unless the iterations are limited. */
  static Deadline deadline(Limits limits) {
    return new Deadline(limits.iterations().isPresent() ? limits : Deadline.bounded(limits));
  }

  /**
   * Two searches take turns. The one for the required orders alone finds room for them more easily,
   * and proves how many can be served. It usually ends at once.
   */
  static Planned plan(
      Day day,
      Candidates candidates,
      List<Duty> start,
      Limits limits,
      Deadline deadline,
      BestPlan.Listener listener) {
    Deadline searching = deadline.slice(day.spares().orElse(1) > 0 ? SEARCH_SHARE : 1);
    Deadline forRequired = searching.slice(REQUIRED_SHARE);
    PlanSearch required =
        new PlanSearch(
            Objective.count(day, candidates, Order::isRequired),
            new BestPlan.Goal(BigDecimal.ZERO, () -> 0, limits.withGap(0)),
            BestPlan.Listener.NONE);
    Objective objective = Objective.reward(day, candidates);
    IntSupplier mostRequired =
        () ->
            (required.isDone() ? required.best().reward() : required.best().certificate().bound())
                .intValueExact();
    PlanSearch reward =
        new PlanSearch(
            objective, new BestPlan.Goal(BigDecimal.ZERO, mostRequired, limits), listener);
    reward.offer(start);
    reward.offer(required.best().duties());
    while (required.canGoOn(forRequired) && !reward.best().isSettled()) {
      required.round(forRequired);
      reward.offer(required.best().duties());
      if (required.iterations() > HEAD_START
          && required.canGoOn(forRequired)
          && reward.canGoOn(searching)) {
        reward.round(searching.slice(TURN_SHARE));
        required.offer(reward.best().duties());
      }
    }
    reward.run(searching);
    BestPlan best = reward.best();
    boolean stopped = !best.isSettled() && !(reward.isDone() && required.isDone());
    Outcome outcome =
        new Outcome(best.duties(), best.certificate(), required.best().certificate(), stopped);
    return new Planned(solution(objective, outcome, limits, deadline), best.duties());
  }

  /** What a search ended with. */
  record Outcome(
      List<Duty> duties, DayCertificate ofReward, DayCertificate ofRequired, boolean stopped) {}

  /** Numbers the drones and the batteries, and explains the orders that are left. */
  static Solution solution(Objective objective, Outcome outcome, Limits limits, Deadline deadline) {
    Day day = objective.day;
    List<Flight> flights = SwapSearch.assign(objective, outcome.duties, limits, deadline);
    Set<Integer> flown =
        Duty.allFlights(outcome.duties).stream()
            .map(CandidateFlight::order)
            .collect(Collectors.toSet());
    BigDecimal room = outcome.ofReward.bound().subtract(Solution.rewardOf(flights));
    boolean roomForRequired =
        flights.stream().filter(flight -> flight.order().isRequired()).count()
            < outcome.ofRequired.bound().longValue();
    List<Unserved> unserved = new ArrayList<>();
    for (int k = 0; k < day.orders().size(); k++) {
      Order order = day.orders().get(k);
      if (!flown.contains(k)) {
        boolean mayFit = order.isRequired() ? roomForRequired : order.reward().compareTo(room) <= 0;
        unserved.add(objective.candidates.unserved(k, outcome.stopped && mayFit));
      }
    }
    return new Solution(
        day,
        flights,
        unserved,
        outcome.ofReward,
        outcome.ofRequired,
        outcome.stopped,
        deadline.elapsed());
  }
}
