package org.mdsp.route;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import org.mdsp.model.Limits;
import org.mdsp.route.internal.planning.FleetPlanner;

/**
 * A day planned again for each number of drones, and the fewest drones that serve it all. The day's
 * own number of drones plays no part, and every size has the day's number of spares.
 */
public final class FleetPlans {
  private final ImmutableList<Plan> plans;
  private final Plan fewest;
  private final int lowerBound;

  private FleetPlans(FleetPlanner.Sizing sizing) {
    plans = sizing.sizes().stream().map(Plan::new).collect(toImmutableList());
    fewest = new Plan(sizing.fewest());
    lowerBound = sizing.lowerBound();
  }

  /**
   * Plans for 1, 2, 3 and more drones, until everything is earned or the most is reached. The time
   * limit, by default 10 seconds, is for all of it. No progress is reported.
   *
   * @param maxDrones 0 to spend all the time on the {@link #fewest}
   * @throws IllegalArgumentException if it is negative
   */
  public static FleetPlans of(Day day, int maxDrones, Limits limits) {
    checkArgument(maxDrones >= 0, "the most drones %s is negative", maxDrones);
    return new FleetPlans(FleetPlanner.plan(day, day::withDrones, maxDrones, limits));
  }

  /**
   * By size, from one drone. The rewards never fall, unless a larger fleet serves more required
   * orders.
   */
  public ImmutableList<Plan> plans() {
    return plans;
  }

  /**
   * A plan that serves every order that can be flown, with as few drones in its {@link Plan#day} as
   * were found to do. Where drones compete for the pad, no fleet may serve them all. It then serves
   * as many as were found to fit, and the rest are {@link Plan.Reason#NOT_SELECTED}.
   */
  public Plan fewest() {
    return fewest;
  }

  /** Fewer drones than this cannot serve every order that can be flown, wherever they launch. */
  public int lowerBound() {
    return lowerBound;
  }

  /**
   * The smallest size at which the reward most exceeds the drones' cost, or 0 if no size pays. A
   * size counts only if it leaves no more required orders than the largest does.
   *
   * @param droneCost for each drone, in the unit of the rewards
   */
  public int mostProfitable(BigDecimal droneCost) {
    int best = 0;
    BigDecimal most = BigDecimal.ZERO;
    for (Plan plan : plans) {
      BigDecimal profit =
          plan.reward().subtract(droneCost.multiply(BigDecimal.valueOf(plan.day().drones())));
      if (profit.compareTo(most) > 0
          && plan.requiredLeft().size() <= plans.get(plans.size() - 1).requiredLeft().size()) {
        best = plan.day().drones();
        most = profit;
      }
    }
    return best;
  }
}
