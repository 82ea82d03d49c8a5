package org.mdsp.greedy;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import org.mdsp.greedy.internal.GreedySteps;
import org.mdsp.model.Delivery;
import org.mdsp.model.Schedule;
import org.mdsp.model.internal.Flights;

/**
 * The states that {@link Greedy} and {@link ModifiedGreedy} pass through. Empty drones are left
 * out.
 */
public final class GreedyTrace {
  private final ImmutableList<Delivery> densityOrder;
  private final Schedule filled;
  private final Schedule repaired;
  private final Schedule chosen;

  GreedyTrace(Flights flights, GreedySteps steps) {
    densityOrder =
        Arrays.stream(flights.byDensity()).mapToObj(flights::delivery).collect(toImmutableList());
    filled = flights.schedule(steps.filled());
    repaired = flights.schedule(steps.repaired());
    chosen = flights.schedule(steps.chosen());
  }

  /**
   * After line 2: the flyable deliveries by falling density; zero energy first, ties in input
   * order.
   */
  public ImmutableList<Delivery> densityOrder() {
    return densityOrder;
  }

  /**
   * After lines 5–15: up to m+Δ drones, of which up to m are critical, meaning over their battery.
   */
  public Schedule filled() {
    return filled;
  }

  /**
   * After lines 16–24: the filled drones in the same order, now feasible, then any spare drones.
   */
  public Schedule repaired() {
    return repaired;
  }

  /** After line 25: the m most rewarding drones, which is the answer. */
  public Schedule chosen() {
    return chosen;
  }
}
