package org.mdsp.route.internal.checking;

import org.mdsp.route.Aircraft;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Geodesy;

/** How long the checker takes a leg to last, from one place to another. */
record Travel(Aircraft aircraft) {
  /** More than the rounding error of a distance, or of the odometer between two seconds. */
  static final double SAFETY_METRES = 0.01;

  double seconds(Place from, Place to) {
    return aircraft.verticalSeconds() + Geodesy.metres(from, to) / aircraft.speed();
  }

  /**
   * A quick estimate that is never too high, between points as {@link TruckPath#inSpace} gives
   * them.
   */
  double secondsAtLeast(double[] from, double[] to) {
    double metres = Math.max(0, TruckPath.between(from, to) - SAFETY_METRES);
    return aircraft.verticalSeconds() + metres / aircraft.speed();
  }

  /** The most metres that a drone covers in a second, in any direction. */
  double topSpeed() {
    return aircraft.speed();
  }
}
