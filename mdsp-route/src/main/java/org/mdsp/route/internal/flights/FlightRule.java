package org.mdsp.route.internal.flights;

import org.mdsp.route.Plan;
import org.mdsp.route.internal.world.TimeWindow;

/**
 * A rule that narrows the flights of one order. The planner, the bound and the reasons all see
 * flights through {@link FlightGenerator}, so they honour every rule that {@link OrderRules} lists.
 */
interface FlightRule {
  /** What an order is unserved as, if this rule takes its last flight away. */
  Plan.Reason reason();

  /** What to tell the user in that case. It may be empty. */
  String detail();

  /** When the handover may begin, in the route's own seconds. */
  default TimeWindow handover() {
    return TimeWindow.ALWAYS;
  }

  /** Whether the rule leaves no flight at all. It saves asking about each leg. */
  default boolean forbidsAll() {
    return false;
  }

  /** Whether a drone may fly between the order and the place where the truck is at this second. */
  default boolean allowsLeg(int second) {
    return true;
  }
}
