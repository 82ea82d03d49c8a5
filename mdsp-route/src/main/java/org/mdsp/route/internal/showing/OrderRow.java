package org.mdsp.route.internal.showing;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mdsp.route.Flight;
import org.mdsp.route.Order;
import org.mdsp.route.internal.world.Solution;
import org.mdsp.route.internal.world.Unserved;

/**
 * What became of an order: it has either a flight or a reason for being unserved.
 *
 * @param swap whether the drone's battery is swapped before its flight
 * @param state that of its flight, or else planned or unserved
 */
record OrderRow(
    Order order, Optional<Flight> flown, Optional<Unserved> unserved, boolean swap, String state) {
  /** A row for each order, in input order. */
  static List<OrderRow> of(Solution plan) {
    Map<String, Flight> flights = Maps.uniqueIndex(plan.flights(), flight -> flight.order().id());
    Map<String, Unserved> unserved = Maps.uniqueIndex(plan.unserved(), left -> left.order().id());
    Set<String> swaps = plan.swaps();
    return plan.day().orders().stream()
        .map(
            order ->
                new OrderRow(
                    order,
                    Optional.ofNullable(flights.get(order.id())),
                    Optional.ofNullable(unserved.get(order.id())),
                    swaps.contains(order.id()),
                    Optional.ofNullable(flights.get(order.id()))
                        .map(flight -> plan.state(flight).map(PlanWords::label).orElse("planned"))
                        .orElse("unserved")))
        .toList();
  }

  /** The flight that is flown, or else the cheapest that could have been. */
  Optional<Flight> considered() {
    return flown().or(() -> unserved.flatMap(Unserved::considered));
  }
}
