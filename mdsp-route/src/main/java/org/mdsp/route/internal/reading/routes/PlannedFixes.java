package org.mdsp.route.internal.reading.routes;

import java.util.ArrayList;
import java.util.List;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.Place;
import org.mdsp.route.internal.cleaning.Fix;
import org.mdsp.route.internal.world.DayLimits;
import org.mdsp.route.internal.world.Trajectory;

/** Collects the fixes that are worked out from a router's answer. */
final class PlannedFixes {
  /** Times are rounded to this, so that a sum of durations that should be a whole second is one. */
  private static final double PER_SECOND = 1000;

  final List<Fix> fixes = new ArrayList<>();
  private final Source source;

  PlannedFixes(Source source) {
    this.source = source;
  }

  /** The truck passes this place at this time. */
  void pass(int line, Place place, double time) throws BadInput {
    add(line, place, time, "");
  }

  private void add(int line, Place place, double time, String name) throws BadInput {
    if (time < 0 || time >= Trajectory.TOO_LATE) {
      throw source.error(line, "a time here is negative or too large; expected seconds");
    } else if (fixes.size() == DayLimits.ROUTE_POINTS) {
      throw source.error(line, "more than the limit of " + DayLimits.ROUTE_POINTS + " points");
    }
    fixes.add(new Fix(line, place, Math.rint(time * PER_SECOND) / PER_SECOND, true, name));
  }

  /** The truck stands here from one time to another, which may be the same. */
  void stand(int line, Place place, double arrival, double departure, String name) throws BadInput {
    add(line, place, arrival, name);
    if (departure != arrival) {
      add(line, place, departure, name);
    }
  }
}
