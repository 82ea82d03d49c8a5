package org.mdsp.route.internal.flights;

/** Where on the route one leg is shortest, found by branch and bound over the seconds. */
final class NearestApproach {
  /** It is sought to within so many seconds of flight. */
  private static final double TOLERANCE = 0.5;

  /** The leg is never shorter than this. */
  final double shortest;

  private final TruckPositions truck;
  private final LegTimes leg;
  private double nearest = Double.POSITIVE_INFINITY;
  private int second;

  NearestApproach(TruckPositions truck, LegTimes leg) {
    this.truck = truck;
    this.leg = leg;
    int last = truck.size - 1;
    shortest = Math.max(leg.shortest(), seek(0, last, at(0), at(last)));
  }

  /** A second at which the leg is about as short as it ever is. */
  int second() {
    return second;
  }

  /**
   * Looks for a shorter leg between two seconds, whose own legs are given, and returns a lower
   * bound on all there.
   */
  private double seek(int first, int last, double atFirst, double atLast) {
    if (Math.min(atFirst, atLast) < nearest) {
      nearest = Math.min(atFirst, atLast);
      second = atFirst <= atLast ? first : last;
    }
    double least = truck.leastBetween(first, last, atFirst, atLast);
    if (last - first <= 1) {
      return Math.min(atFirst, atLast);
    } else if (least >= nearest - TOLERANCE) {
      return least;
    }
    int middle = (first + last) >>> 1;
    double atMiddle = at(middle);
    return atFirst <= atLast
        ? Math.min(seek(first, middle, atFirst, atMiddle), seek(middle, last, atMiddle, atLast))
        : Math.min(seek(middle, last, atMiddle, atLast), seek(first, middle, atFirst, atMiddle));
  }

  private double at(int time) {
    return leg.atLeast(truck.point(time));
  }
}
