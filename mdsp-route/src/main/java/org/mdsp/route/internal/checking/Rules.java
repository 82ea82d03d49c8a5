package org.mdsp.route.internal.checking;

import java.util.List;
import org.mdsp.route.Day;
import org.mdsp.route.Order;
import org.mdsp.route.internal.world.ZonePolygon;

/** What the checker holds each flight against, worked out once for a day. */
record Rules(Day day, MeetingTimes launches, MeetingTimes landings, Airspace airspace) {
  static Rules of(Day day) {
    return new Rules(
        day,
        MeetingTimes.ofLaunches(day),
        MeetingTimes.ofLandings(day),
        new Airspace(ZonePolygon.of(day)));
  }

  Rules withoutZones() {
    return new Rules(day, launches, landings, new Airspace(List.of()));
  }

  /** The last time at which a handover may begin, so that it is on time after any allowed delay. */
  double closes(Order order) {
    return order.windowEnd() - day.conditions().delayMargin();
  }
}
