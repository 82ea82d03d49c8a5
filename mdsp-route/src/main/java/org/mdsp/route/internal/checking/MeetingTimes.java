package org.mdsp.route.internal.checking;

import java.util.BitSet;
import java.util.Optional;
import org.mdsp.route.Day;
import org.mdsp.route.internal.world.Trajectory;

/** The seconds at which a drone may leave or meet the truck. */
final class MeetingTimes {
  private final Trajectory route;

  /** A bit for each second since the route's start. */
  final BitSet allowed = new BitSet();

  MeetingTimes(Day day) {
    route = Trajectory.of(day);
    if (day.launchAtStops()) {
      route.stops().forEach(stop -> allow(stop.arrival(), stop.departure()));
    } else {
      allow((double) route.start(), (double) route.end());
    }
    for (Trajectory.Gap gap : route.gaps) {
      for (long time = (long) gap.from() + 1; (double) time < gap.to(); time++) {
        allowed.clear((int) (time - route.start()));
      }
    }
  }

  private void allow(double from, double to) {
    allowed.set(
        (int) ((long) Math.ceil(from) - route.start()),
        (int) ((long) Math.floor(to) - route.start() + 1));
  }

  boolean isOnRoute(long time) {
    return time >= route.start() && time <= route.end();
  }

  /** Why a drone cannot leave or meet the truck at this time, and by how much; empty if it can. */
  Optional<String> objection(long time) {
    if (!isOnRoute(time)) {
      return Optional.of(
          time < route.start()
              ? (route.start() - time) + " s before the route starts"
              : (time - route.end()) + " s after the route ends");
    }
    int second = (int) (time - route.start());
    if (allowed.get(second)) {
      return Optional.empty();
    }
    int before = allowed.previousSetBit(second);
    int after = allowed.nextSetBit(second);
    return Optional.of(
        (route.gaps.stream().anyMatch(gap -> gap.from() < (double) time && (double) time < gap.to())
                ? "in a gap of the route"
                : "while the truck moves")
            + (before >= 0 && (after < 0 || second - before <= after - second)
                ? ", " + (second - before) + " s too late"
                : after >= 0 ? ", " + (after - second) + " s too early" : ""));
  }
}
