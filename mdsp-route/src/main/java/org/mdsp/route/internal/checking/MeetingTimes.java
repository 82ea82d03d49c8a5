package org.mdsp.route.internal.checking;

import java.util.BitSet;
import java.util.Optional;
import org.mdsp.route.Day;
import org.mdsp.route.internal.world.Trajectory;

/** The seconds at which a drone may leave the truck, or those at which it may meet it. */
final class MeetingTimes {
  /** A bit for each second since the route's start. */
  final BitSet allowed = new BitSet();

  private final Trajectory route;

  /** The seconds that would be allowed if the pad took no time. */
  private final BitSet withoutPad = new BitSet();

  private final int before;
  private final int after;
  private final boolean atStops;

  /** The pad is needed for so many seconds before and after. */
  private MeetingTimes(Day day, int before, int after) {
    this.before = before;
    this.after = after;
    route = Trajectory.of(day);
    atStops = day.launchAtStops();
    if (atStops) {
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

  static MeetingTimes ofLaunches(Day day) {
    return new MeetingTimes(day, day.conditions().padLaunch(), 0);
  }

  static MeetingTimes ofLandings(Day day) {
    return new MeetingTimes(day, 0, day.conditions().padRecovery());
  }

  private void allow(double from, double to) {
    int first = (int) ((long) Math.ceil(from) - route.start());
    int end = (int) ((long) Math.floor(to) - route.start() + 1);
    withoutPad.set(first, end);
    if (first + before < end - after) {
      allowed.set(first + before, end - after);
    }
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
    int earlier = allowed.previousSetBit(second);
    int later = allowed.nextSetBit(second);
    return Optional.of(
        cause(time)
            + (earlier >= 0 && (later < 0 || second - earlier <= later - second)
                ? ", " + (second - earlier) + " s too late"
                : later >= 0 ? ", " + (later - second) + " s too early" : ""));
  }

  private String cause(long time) {
    if (route.gaps.stream()
        .anyMatch(gap -> gap.from() < (double) time && (double) time < gap.to())) {
      return "in a gap of the route";
    } else if (withoutPad.get((int) (time - route.start()))) {
      return "with no room in the %s for its %s s on the pad"
          .formatted(atStops ? "stop" : "route", before + after);
    }
    return "while the truck moves";
  }
}
