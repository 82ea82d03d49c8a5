package org.mdsp.route.internal.keeping;

import org.jspecify.annotations.Nullable;
import org.mdsp.route.Day;
import org.mdsp.route.Order;
import org.mdsp.route.internal.checking.StatedFlight;

/** Whether the flight that a plan states can be worked out on a day. */
final class Recomputing {
  private Recomputing() {}

  static boolean isPossible(Day day, @Nullable Order order, StatedFlight flight) {
    return order != null
        && order.place().isPresent()
        && day.route().start() <= flight.launch()
        && flight.launch() < flight.rendezvous()
        && flight.rendezvous() <= day.route().end();
  }
}
