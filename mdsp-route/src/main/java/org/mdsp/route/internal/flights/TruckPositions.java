package org.mdsp.route.internal.flights;

import java.util.BitSet;
import java.util.List;
import org.mdsp.route.Day;
import org.mdsp.route.Place;
import org.mdsp.route.Stop;
import org.mdsp.route.internal.world.Trajectory;

/** The truck's position at each whole second, and the seconds at which a drone may meet it. */
final class TruckPositions {
  /** The odometer counts in these parts of a second, so that its sums are exact. */
  private static final int TICKS = 1024;

  /** The route's own time of second 0. */
  final long start;

  /** How many seconds there are. */
  final int size;

  private final Place[] places;
  private final LegTimes.Point[] points;

  /** For each second, at least how long a drone would take to fly the truck's path so far. */
  private final long[] odometer;

  /** From each second, the next at which a drone may leave or meet the truck, or the size. */
  private final int[] open;

  /** For each second at which a drone may meet the truck, the last such second without a break. */
  private final int[] lastOpen;

  /** For each second, the last up to which the truck stays just where it is and may be met. */
  private final int[] standsUntil;

  TruckPositions(Day day) {
    Trajectory route = Trajectory.of(day);
    start = route.start();
    size = (int) (route.end() - start + 1);
    places = new Place[size];
    points = new LegTimes.Point[size];
    LegTimes legs = new LegTimes(day.aircraft());
    odometer = new long[size];
    for (int second = 0; second < size; second++) {
      places[second] = route.at((double) (start + second));
      points[second] = LegTimes.Point.of(places[second]);
      if (second > 0) {
        odometer[second] =
            odometer[second - 1]
                + (long) Math.ceil(TICKS * legs.mostChange(points[second - 1], points[second]));
      }
    }
    BitSet allowed = new BitSet();
    allowed.set(day.launchAtStops() ? size : 0, size + 1);
    for (Stop stop : day.launchAtStops() ? route.stops() : List.<Stop>of()) {
      allowed.set(
          (int) ((long) Math.ceil(stop.arrival()) - start),
          (int) ((long) stop.departure() - start + 1));
    }
    for (Trajectory.Gap gap : route.gaps) {
      int first = (int) ((long) Math.floor(gap.from()) + 1 - start);
      allowed.clear(first, Math.max(first, (int) ((long) Math.ceil(gap.to()) - start)));
    }
    open = new int[size + 1];
    lastOpen = new int[size + 1];
    standsUntil = new int[size + 1];
    for (int second = size; second >= 0; second--) {
      boolean stays =
          second + 1 < size && allowed.get(second + 1) && places[second + 1].equals(places[second]);
      standsUntil[second] = stays ? standsUntil[second + 1] : second;
      open[second] = allowed.get(second) ? second : open[second + 1];
      lastOpen[second] =
          second + 1 < size && allowed.get(second + 1) ? lastOpen[second + 1] : second;
    }
  }

  Place at(int second) {
    return places[second];
  }

  LegTimes.Point point(int second) {
    return points[second];
  }

  /** Between two seconds, the flying time to any point changes by no more than this. */
  double mostChange(int first, int last) {
    return (double) (odometer[last] - odometer[first]) / TICKS;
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

  /** The first second from this one at which a drone may leave or meet the truck, or the size. */
  int nextOpen(double second) {
    return second >= size ? size : open[(int) Math.ceil(second)];
  }

  /** The last second of the stop, or of the route, that an open second belongs to. */
  int lastOpen(int second) {
    return lastOpen[second];
  }

  int standsUntil(int second) {
    return standsUntil[second];
  }
}
