package org.mdsp.route;

import com.google.common.collect.ImmutableList;
import org.mdsp.model.Limits;
import org.mdsp.route.internal.choosing.Chooser;
import org.mdsp.route.internal.world.Brief;

/** A truck's route, its orders and its drones, ready to be planned. Immutable. */
public final class Day {
  private final Brief brief;

  Day(Brief brief) {
    this.brief = brief;
  }

  /** What the reader assumed or passed over, for the user to see. */
  public ImmutableList<String> warnings() {
    return ImmutableList.copyOf(brief.warnings());
  }

  /**
   * Chooses flights and schedule together, by default within 10 seconds. The plan earns no less
   * than the schedule that {@code auto} first finds for each order's cheapest flight. No progress
   * is reported.
   */
  public Plan plan(Limits limits) {
    return new Plan(Chooser.choose(brief, limits));
  }
}
