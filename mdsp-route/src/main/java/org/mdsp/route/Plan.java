package org.mdsp.route;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.Set;
import java.util.function.Supplier;
import org.mdsp.io.internal.Text;
import org.mdsp.model.Instance;
import org.mdsp.model.Result;
import org.mdsp.route.internal.showing.Allowances;
import org.mdsp.route.internal.showing.PlanWords;
import org.mdsp.route.internal.showing.SavedInstance;
import org.mdsp.route.internal.world.Solution;
import org.mdsp.route.internal.world.Unserved;

/**
 * A planned day: its flights, the orders that it leaves, and how far it can be from the best plan.
 */
public final class Plan {
  /** Why an order is not flown. The first that applies is given. Later releases may add reasons. */
  public enum Reason {
    /** It has no coordinates. */
    NO_PLACE,
    /** It weighs more than the aircraft lifts. */
    TOO_HEAVY,
    /** No flight to it can meet the truck again before the route ends. */
    UNREACHABLE,
    /** No such flight begins its handover within the window. */
    OUTSIDE_WINDOW,
    /** Every flight that is left touches a no-fly zone. */
    NO_FLY,
    /** Every flight that is left takes more than a battery holds, less the reserve. */
    EXCEEDS_BATTERY,
    /** It could be flown, but this plan uses the drones for other orders. */
    NOT_SELECTED
  }

  final Solution solution;
  final Supplier<SavedInstance> saved;

  Plan(Solution solution) {
    this.solution = solution;
    saved = Suppliers.memoize(() -> new SavedInstance(solution));
  }

  /** The day that was planned. */
  public Day day() {
    return solution.day();
  }

  /** The flights, drone by drone, and each drone's in time order. */
  public ImmutableList<Flight> flights() {
    return ImmutableList.copyOf(solution.flights());
  }

  /**
   * The flights before which their drone's battery is swapped, in the sequence of {@link #flights}.
   */
  public ImmutableList<Flight> swaps() {
    Set<String> ids = solution.swaps();
    return flights().stream()
        .filter(flight -> ids.contains(flight.order().id()))
        .collect(toImmutableList());
  }

  /** The orders that are not flown, in the day's sequence, each with its reason. */
  public ImmutableMap<Order, Reason> unserved() {
    return solution.unserved().stream().collect(toImmutableMap(Unserved::order, Unserved::reason));
  }

  /** What the flights earn, by the orders' own numbers. */
  public BigDecimal reward() {
    return solution.reward();
  }

  /** No plan that serves the same required orders earns more, wherever and whenever it launches. */
  public BigDecimal upperBound() {
    return solution.bound();
  }

  /** (upper bound − reward) / upper bound, or 0 when the bound is 0. For display. */
  public double gap() {
    return solution.gap();
  }

  /**
   * Whether the reward meets the bound, and it is proved that no plan serves more required orders.
   */
  public boolean isOptimal() {
    return solution.isOptimal();
  }

  /**
   * Whether a limit on time or iterations, or a cancellation, ended the search before it was done.
   */
  public boolean stopped() {
    return solution.stopped();
  }

  /**
   * In words, the wind, the delay and the pad that the plan allows for, or that it has no margin.
   */
  public String allowsFor() {
    return Allowances.of(day());
  }

  /** The required orders that are not flown. */
  public ImmutableList<Order> requiredLeft() {
    return ImmutableList.copyOf(solution.requiredLeft());
  }

  /** Whether it is proved that every plan leaves some required order. */
  public boolean mustLeaveRequired() {
    return solution.mustLeaveRequired();
  }

  /**
   * The flights as an instance in whole units, as an {@link org.mdsp.io.InstanceReader} reads them
   * from {@link PlanFormat#INSTANCE}. An order that is not flown has its cheapest flight. An
   * instance cannot say that there are spares or a pad, or that an order is required.
   */
  public Instance instance() {
    return saved.get().written.instance();
  }

  /**
   * The plan as a schedule of the {@link #instance}, with the day's bound and certificate. Those
   * hold for the instance too, unless the day has spares, required orders or time on the pad.
   */
  public Result result() {
    return saved.get().result();
  }

  /** The reward and the bound, and any required orders that are left. */
  @Override
  public String toString() {
    return "reward "
        + Text.number(reward())
        + (isOptimal()
            ? ", optimal"
            : ", at most " + Text.number(upperBound()) + " (gap " + Text.gap(gap()) + ")")
        + PlanWords.requiredLeft(solution).map(words -> "; " + words).orElse("");
  }
}
