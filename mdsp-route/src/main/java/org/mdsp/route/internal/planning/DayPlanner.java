package org.mdsp.route.internal.planning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  /**
   * The shares of the remaining time for the required orders, and for the reward where swaps
   * follow.
   */
  private static final double REQUIRED_SHARE = 0.3;

  private static final double REWARD_SHARE = 0.95;

  /** A plan, and its flights in the form that another search can start from. */
  record Planned(Solution solution, Duty[] duties) {}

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
    Deadline deadline = new Deadline(Deadline.bounded(limits));
    Scale scale = rewardScale(day.orders());
    BestPlan.Listener listener =
        (reward, bound) ->
            limits
                .progressListener()
                .accept(Progress.of(deadline.elapsed(), scale.down(reward), scale.up(bound)));
    return plan(day, new Candidates(day, limits, deadline), List.of(), limits, deadline, listener)
        .solution;
  }

  static Planned plan(
      Day day,
      Candidates candidates,
      List<Duty[]> starts,
      Limits limits,
      Deadline deadline,
      BestPlan.Listener listener) {
    BestPlan required =
        PlanSearch.run(
            Objective.count(day, candidates, Order::isRequired),
            starts,
            BigDecimal.ZERO,
            limits.withTimeLimit(deadline.share(REQUIRED_SHARE)).withGap(0),
            BestPlan.Listener.NONE);
    List<Duty[]> known = new ArrayList<>(starts);
    known.add(required.duties());
    Objective objective = Objective.reward(day, candidates);
    BestPlan best =
        PlanSearch.run(
            objective,
            known,
            BigDecimal.ZERO,
            limits.withTimeLimit(deadline.share(day.spares().orElse(1) > 0 ? REWARD_SHARE : 1)),
            listener);
    return new Planned(
        solution(
            objective, best.duties(), best.certificate(), required.certificate(), limits, deadline),
        best.duties());
  }

  static Solution solution(
      Objective objective,
      Duty[] duties,
      DayCertificate certificate,
      DayCertificate required,
      Limits limits,
      Deadline deadline) {
    Day day = objective.day;
    List<Flight> flights =
        SwapSearch.assign(objective, duties, limits.withTimeLimit(deadline.remaining()));
    Set<Integer> flown =
        Duty.allFlights(duties).stream().map(CandidateFlight::order).collect(Collectors.toSet());
    List<Unserved> unserved =
        IntStream.range(0, day.orders().size())
            .filter(order -> !flown.contains(order))
            .mapToObj(objective.candidates::unserved)
            .toList();
    return new Solution(day, flights, unserved, certificate, required, deadline.elapsed());
  }
}
