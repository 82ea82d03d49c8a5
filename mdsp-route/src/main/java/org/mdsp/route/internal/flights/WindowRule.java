package org.mdsp.route.internal.flights;

import org.mdsp.route.Plan;
import org.mdsp.route.internal.world.TimeWindow;

/** The handover begins within the order's window, even if the truck is so many seconds late. */
record WindowRule(TimeWindow window, int delayMargin) implements FlightRule {
  @Override
  public TimeWindow handover() {
    return new TimeWindow(window.opens(), window.closes() - delayMargin);
  }

  @Override
  public Plan.Reason reason() {
    return Plan.Reason.OUTSIDE_WINDOW;
  }

  /** It follows the window itself, which is spelt for each reader. */
  @Override
  public String detail() {
    return delayMargin > 0 && Double.isFinite(window.closes()) ? ", less the delay margin" : "";
  }
}
