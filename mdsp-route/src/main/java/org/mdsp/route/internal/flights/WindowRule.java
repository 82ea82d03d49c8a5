package org.mdsp.route.internal.flights;

import org.mdsp.route.Plan;
import org.mdsp.route.internal.world.TimeWindow;
import org.mdsp.route.internal.world.Trajectory;

/** The handover begins within the order's window. */
record WindowRule(TimeWindow handover, Trajectory route) implements FlightRule {
  @Override
  public Plan.Reason reason() {
    return Plan.Reason.OUTSIDE_WINDOW;
  }

  @Override
  public String detail() {
    return "wanted " + handover.spell(route::timeOfDay);
  }
}
