package org.mdsp.route.internal.checking;

import java.util.Arrays;
import net.sf.geographiclib.Geodesic;
import org.mdsp.route.Day;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Trajectory;

/** The truck's place at each second since its start, for distances that no geodesic undercuts. */
final class TruckPath {
  private static final double MILLIMETRES = 1000;

  final int seconds;
  final Place[] places;
  final double[][] points;

  /**
   * For each second, the millimetres by which the truck and a drone can have come closer since the
   * start: what the one has driven and the other has flown at its slowest, together.
   */
  private final double[] millimetresClosed;

  private final double speed;

  TruckPath(Day day) {
    Trajectory route = Trajectory.of(day);
    speed = Travel.leastSpeed(day);
    seconds = (int) (route.end() - route.start() + 1);
    places = new Place[seconds];
    points = new double[seconds][];
    millimetresClosed = new double[seconds];
    for (int second = 0; second < seconds; second++) {
      places[second] = route.at((double) (route.start() + second));
      points[second] = inSpace(places[second]);
      // Whole millimetres add up exactly.
      millimetresClosed[second] =
          second == 0
              ? 0
              : millimetresClosed[second - 1]
                  + Math.ceil(MILLIMETRES * (speed + between(points[second - 1], points[second])));
    }
  }

  /** Metres from the centre of the earth, by way of the reduced latitude. */
  static double[] inSpace(Place place) {
    double equator = Geodesic.WGS84.EquatorialRadius();
    double squash = 1 - Geodesic.WGS84.Flattening();
    double latitude = Math.toRadians(place.latitude());
    double reduced = Math.atan2(squash * Math.sin(latitude), Math.cos(latitude));
    double longitude = Math.toRadians(place.longitude());
    return new double[] {
      equator * Math.cos(reduced) * Math.cos(longitude),
      equator * Math.cos(reduced) * Math.sin(longitude),
      equator * squash * Math.sin(reduced)
    };
  }

  /**
   * The next second that a drone could be in time for, if it is so many seconds late for this one.
   */
  int nextChance(int second, double late) {
    double needed = millimetresClosed[second] + MILLIMETRES * (late * speed - Travel.SAFETY_METRES);
    int found =
        Arrays.binarySearch(
            millimetresClosed, second + 1, (int) Math.min(seconds, second + 2 + late), needed);
    return found >= 0 ? found : -found - 1;
  }

  /** The metres in a straight line through the earth. */
  static double between(double[] a, double[] b) {
    return Math.sqrt(
        (a[0] - b[0]) * (a[0] - b[0])
            + (a[1] - b[1]) * (a[1] - b[1])
            + (a[2] - b[2]) * (a[2] - b[2]));
  }
}
