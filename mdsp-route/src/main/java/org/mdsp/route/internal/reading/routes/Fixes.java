package org.mdsp.route.internal.reading.routes;

import java.util.IdentityHashMap;
import java.util.List;
import org.mdsp.route.internal.cleaning.Fix;
import org.mdsp.route.internal.world.Clock;

/**
 * The fixes of a route as its file gives them, before they are timed and cleaned.
 *
 * @param listsStops whether the file gives arrivals, departures or stays, as a recording does not
 * @param stays for a departure that has no time, how long the truck stood before it
 */
record Fixes(List<Fix> all, Clock clock, boolean listsStops, IdentityHashMap<Fix, Double> stays) {
  /** Fixes that count plain seconds, and have no stays apart from their times. */
  static Fixes inSeconds(List<Fix> all) {
    return new Fixes(all, Clock.SECONDS, false, new IdentityHashMap<>());
  }

  /** Whether the points have names of their own, as stops have and a recording's have not. */
  boolean namesEachPoint() {
    return all.stream().noneMatch(fix -> fix.name().isEmpty() || fix.name().matches("\\d+"))
        && 2 * all.stream().map(Fix::name).distinct().count() > all.size();
  }

  Fixes withoutTimes() {
    return inSeconds(all.stream().map(fix -> fix.at(Double.NaN)).toList());
  }

  double stayBefore(Fix fix) {
    return stays.getOrDefault(fix, 0.0);
  }
}
