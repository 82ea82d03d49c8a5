package org.mdsp.route.internal.flights;

import org.mdsp.route.Day;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Present;
import org.mdsp.route.internal.world.Trajectory;

/** The truck's position at each whole second, and the seconds at which a drone may meet it. */
final class TruckPositions {
  /** More than the rounding error of any time here. */
  static final double ROUNDING_SECONDS = 1e-8;

  /** The odometer counts in these parts of a second, so that its sums are exact. */
  private static final int TICKS = 1024;

  /** The route's own time of second 0. */
  final long start;

  /** How many seconds there are. */
  final int size;

  final Pad pad;
  final OpenSeconds launches;
  final OpenSeconds landings;

  private final Place[] places;
  private final Point[] points;

  /** For each second, at least how long a drone would take to fly the truck's path so far. */
  private final long[] odometer;

  /** For each second, the last up to which the truck stays just where it is and may be met. */
  private final int[] standsUntil;

  TruckPositions(Day day, Present present) {
    Trajectory route = Trajectory.of(day);
    start = route.start();
    size = (int) (route.end() - start + 1);
    places = new Place[size];
    points = new Point[size];
    odometer = new long[size];
    double slowest = LegTimes.slowest(day);
    for (int second = 0; second < size; second++) {
      places[second] = route.at((double) (start + second));
      points[second] = Point.of(places[second]);
      if (second > 0) {
        double flying = points[second - 1].chordTo(points[second]) / slowest;
        odometer[second] = odometer[second - 1] + (long) Math.ceil(TICKS * flying);
      }
    }

    pad = Pad.of(day, present);
    launches = new OpenSeconds(route, pad, pad.launch(), 0);
    landings = new OpenSeconds(route, pad, 0, pad.recovery());
    standsUntil = new int[size + 1];
    for (int second = size; second >= 0; second--) {
      boolean stays = landings.has(second + 1) && places[second + 1].equals(places[second]);
      standsUntil[second] = stays ? standsUntil[second + 1] : second;
    }
  }

  Place at(int second) {
    return places[second];
  }

  Point point(int second) {
    return points[second];
  }

  /** The least that a leg takes between two seconds, given its lower estimates at the two. */
  double leastBetween(int first, int last, double atFirst, double atLast) {
    double mostChange = (double) (odometer[last] - odometer[first]) / TICKS;
    return (atFirst + atLast - mostChange) / 2 - ROUNDING_SECONDS;
  }

  /**
   * The first second that a drone might reach in time, if it is so many seconds late for this one.
   * Its lateness falls by one each second, and by at most as much again as the truck drives.
   */
  int catchUp(int second, double late) {
    long needed = gained(second) + (long) (TICKS * late);
    int tooSoon = second;
    int enough = (int) Math.min(size, second + late + 1);
    while (enough - tooSoon > 1) {
      int middle = (tooSoon + enough) >>> 1;
      if (gained(middle) < needed) {
        tooSoon = middle;
      } else {
        enough = middle;
      }
    }
    return enough;
  }

  private long gained(int second) {
    return (long) TICKS * second + odometer[second];
  }

  int standsUntil(int second) {
    return standsUntil[second];
  }
}
