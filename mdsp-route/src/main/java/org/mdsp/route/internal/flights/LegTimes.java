package org.mdsp.route.internal.flights;

import net.sf.geographiclib.Geodesic;
import org.mdsp.route.Aircraft;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Geodesy;

/**
 * How long the planner takes a leg to last, from one place to another. Geodesics are slow, so there
 * are also quick estimates on either side, which take each end as a {@link Point}.
 */
public record LegTimes(Aircraft aircraft) {
  /** No part of the ellipsoid is more curved than a sphere of this radius. */
  private static final double LEAST_RADIUS = 6_335_439;

  /** More than the rounding error of any distance here. */
  private static final double ROUNDING_METRES = 1e-6;

  public double exact(Place from, Place to) {
    return seconds(Geodesy.metres(from, to));
  }

  /** By the straight line through the earth, which no geodesic undercuts. */
  double atLeast(Point from, Point to) {
    return seconds(Math.max(0, from.chordTo(to) - ROUNDING_METRES));
  }

  /** By the arc of the most curved sphere over the chord. At 10 km that is 1 mm longer. */
  double atMost(Point from, Point to) {
    double chord = from.chordTo(to);
    double sineSquared = chord * chord * (0.25 / (LEAST_RADIUS * LEAST_RADIUS));
    // This is the series of the arcsine, with a last term that exceeds all the rest.
    return seconds(chord * (1 + sineSquared * (1.0 / 6 + 0.45 * sineSquared)) + ROUNDING_METRES);
  }

  /** No leg is shorter than this. */
  double shortest() {
    return seconds(0);
  }

  /**
   * Moving either end of a leg from one point to the other changes its time by no more than this.
   */
  double mostChange(Point one, Point other) {
    return one.chordTo(other) / aircraft.speed();
  }

  private double seconds(double metres) {
    return aircraft.verticalSeconds() + metres / aircraft.speed();
  }

  /** A place in metres from the centre of the earth, so that a distance takes one square root. */
  record Point(double x, double y, double z) {
    static Point of(Place place) {
      double flattening = Geodesic.WGS84.Flattening();
      double eccentricitySquared = flattening * (2 - flattening);
      double sin = Math.sin(Math.toRadians(place.latitude()));
      double normal =
          Geodesic.WGS84.EquatorialRadius() / Math.sqrt(1 - eccentricitySquared * sin * sin);
      double fromAxis = normal * Math.cos(Math.toRadians(place.latitude()));
      double east = Math.toRadians(place.longitude());
      return new Point(
          fromAxis * Math.cos(east),
          fromAxis * Math.sin(east),
          normal * (1 - eccentricitySquared) * sin);
    }

    private double chordTo(Point other) {
      double dx = x - other.x;
      double dy = y - other.y;
      double dz = z - other.z;
      return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
  }
}
