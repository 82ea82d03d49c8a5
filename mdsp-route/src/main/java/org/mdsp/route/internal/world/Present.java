package org.mdsp.route.internal.world;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.mdsp.route.Day;
import org.mdsp.route.Flight;
import org.mdsp.route.Order;

/**
 * How far a day has come. Drones and batteries go by their numbers, from 1.
 *
 * @param now empty if the day has not begun
 * @param late the seconds by which the truck is behind its timetable
 * @param past the flights that have left, which are facts and no longer planned
 * @param charges the Wh in each battery that was read, once its past flights are down
 */
public record Present(
    OptionalLong now,
    long late,
    List<Past> past,
    Map<Integer, BigDecimal> charges,
    Set<Integer> grounded) {
  public static final Present MORNING =
      new Present(OptionalLong.empty(), 0, List.of(), Map.of(), Set.of());

  /**
   * A flight that has left. One that is flown keeps the times of its plan, so it may have landed
   * later than its rendezvous says.
   */
  public record Past(Flight flight, long landed) {}

  public Present withPast(List<Past> flights) {
    return new Present(now, late, flights, charges, grounded);
  }

  public Flight.State state(Past flight) {
    return flight.landed > now.orElse(Long.MAX_VALUE) ? Flight.State.AIRBORNE : Flight.State.FLOWN;
  }

  public List<Flight> flights() {
    return past.stream().map(Past::flight).toList();
  }

  public Set<String> ids() {
    return past.stream().map(each -> each.flight.order().id()).collect(Collectors.toSet());
  }

  /**
   * The day as it now runs: its route is late, and it has an order for every flight that has left.
   */
  public Day applyTo(Day day) {
    if (late == 0 && past.isEmpty()) {
      return day;
    }
    Map<String, Order> orders = new LinkedHashMap<>();
    day.orders().forEach(order -> orders.put(order.id(), order));
    flights().forEach(flight -> orders.put(flight.order().id(), flight.order()));
    Trajectory route = Trajectory.of(day);
    return day.toBuilder()
        .orders(orders.values())
        .route(
            late == 0
                ? day.route()
                : route.startingAt(route.time(0) + (double) late, route.clock).asRoute())
        .build();
  }
}
