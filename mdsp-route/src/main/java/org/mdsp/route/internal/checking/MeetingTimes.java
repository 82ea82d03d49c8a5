package org.mdsp.route.internal.checking;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Optional;
import org.mdsp.route.Day;
import org.mdsp.route.internal.world.Present;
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

  /** No flight takes the pad before this time. */
  private final long now;

  /**
   * Why a drone cannot leave or meet the truck, and the seconds to the nearest time at which it
   * can.
   */
  record Objection(String words, Optional<BigDecimal> seconds) {
    Objection(String words, long seconds) {
      this(words.formatted(seconds), Optional.of(BigDecimal.valueOf(seconds)));
    }
  }

  /** The pad is needed for so many seconds before and after. */
  private MeetingTimes(Day day, Present present, int before, int after) {
    now = Math.max(day.route().start(), present.now().orElse(0));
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

  static MeetingTimes ofLaunches(Day day, Present present) {
    return new MeetingTimes(day, present, day.conditions().padLaunch(), 0);
  }

  static MeetingTimes ofLandings(Day day, Present present) {
    return new MeetingTimes(day, present, 0, day.conditions().padRecovery());
  }

  private void allow(double from, double to) {
    int first = (int) ((long) Math.ceil(from) - route.start());
    int end = (int) ((long) Math.floor(to) - route.start() + 1);
    withoutPad.set(first, end);
    int soonest = (int) Math.max(first, Math.min(end, now - route.start())) + before;
    if (soonest < end - after) {
      allowed.set(soonest, end - after);
    }
  }

  boolean isOnRoute(long time) {
    return time >= route.start() && time <= route.end();
  }

  /** Why a drone cannot leave or meet the truck at this time, and by how much; empty if it can. */
  Optional<Objection> objection(long time) {
    if (!isOnRoute(time)) {
      return Optional.of(
          time < route.start()
              ? new Objection("%s s before the route starts", route.start() - time)
              : new Objection("%s s after the route ends", time - route.end()));
    }
    int second = (int) (time - route.start());
    if (allowed.get(second)) {
      return Optional.empty();
    }
    int earlier = allowed.previousSetBit(second);
    int later = allowed.nextSetBit(second);
    if (earlier >= 0 && (later < 0 || second - earlier <= later - second)) {
      return Optional.of(new Objection(cause(time) + ", %s s too late", second - earlier));
    }
    return Optional.of(
        later >= 0
            ? new Objection(cause(time) + ", %s s too early", later - second)
            : new Objection(cause(time), Optional.empty()));
  }

  private String cause(long time) {
    if (now > route.start() && time - before < now) {
      return before == 0
          ? "before the present"
          : "so soon that it takes the pad before the present";
    } else if (route.gaps.stream()
        .anyMatch(gap -> gap.from() < (double) time && (double) time < gap.to())) {
      return "in a gap of the route";
    } else if (withoutPad.get((int) (time - route.start()))) {
      return "with no room in the %s for its %s s on the pad"
          .formatted(atStops ? "stop" : "route", before + after);
    }
    return "while the truck moves";
  }
}
