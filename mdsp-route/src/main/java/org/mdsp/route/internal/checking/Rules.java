package org.mdsp.route.internal.checking;

import java.util.List;
import org.mdsp.route.Day;
import org.mdsp.route.Order;
import org.mdsp.route.internal.world.FleetState;
import org.mdsp.route.internal.world.Present;
import org.mdsp.route.internal.world.ZonePolygon;

/** What the checker holds each flight against, worked out once for a day. */
record Rules(
    Day day, FleetState state, MeetingTimes launches, MeetingTimes landings, Airspace airspace) {
  static Rules of(Day day, Present present) {
    return new Rules(
        day,
        new FleetState(day, present),
        MeetingTimes.ofLaunches(day, present),
        MeetingTimes.ofLandings(day, present),
        new Airspace(ZonePolygon.of(day)));
  }

  Rules withoutZones() {
    return new Rules(day, state, launches, landings, new Airspace(List.of()));
  }

  /** The last time at which a handover may begin, so that it is on time after any allowed delay. */
  double closes(Order order) {
    return order.windowEnd() - day.conditions().delayMargin();
  }
}
