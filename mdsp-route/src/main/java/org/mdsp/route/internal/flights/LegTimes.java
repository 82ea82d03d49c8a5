package org.mdsp.route.internal.flights;

import net.sf.geographiclib.GeodesicData;
import org.mdsp.route.Day;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Geodesy;

/**
 * How long the planner takes one of an order's two legs to last, by the place of the truck at its
 * other end. Geodesics are slow, so there are also quick estimates on either side.
 *
 * <p>A wind margin is planned for by flying that much slower. The drone then has the airspeed in
 * hand to hold its planned speed over ground in any wind within the margin.
 */
final class LegTimes {
  /** No part of the ellipsoid is more curved than a sphere of this radius. */
  private static final double LEAST_RADIUS = 6_335_439;

  /** More than the rounding error of any distance here. */
  private static final double ROUNDING_METRES = 1e-6;

  private final Place customer;
  private final Point point;
  private final double vertical;
  private final double airspeed;
  private final double wind;

  /** The leg has the wind behind it if the truck lies on this bearing from the customer. */
  private final double easiestBearing;

  private final Point easiest;
  private final Point across;

  private LegTimes(Day day, Place customer, double turn) {
    this.customer = customer;
    point = Point.of(customer);
    vertical = day.aircraft().verticalSeconds();
    airspeed = day.aircraft().speed() - day.conditions().windMargin();
    wind = day.conditions().windSpeed();
    easiestBearing = day.conditions().windFrom() + turn;
    easiest = Point.level(customer, easiestBearing);
    across = Point.level(customer, easiestBearing + 90);
  }

  /** The leg from the truck to the customer. */
  static LegTimes out(Day day, Place customer) {
    return new LegTimes(day, customer, 0);
  }

  /** The leg from the customer to the truck. */
  static LegTimes back(Day day, Place customer) {
    return new LegTimes(day, customer, 180);
  }

  /**
   * The speed over ground against the wind. Moving the truck by a metre changes {@link #atLeast} by
   * no more than a metre takes at this speed.
   */
  static double slowest(Day day) {
    return day.aircraft().speed() - day.conditions().windMargin() - day.conditions().windSpeed();
  }

  /** By the wind triangle, on the bearing that the geodesic has at the customer. */
  double exact(Place truck) {
    GeodesicData line = Geodesy.between(customer, truck);
    double angle = Math.toRadians(line.azi1 - easiestBearing);
    double cross = wind * StrictMath.sin(angle);
    double ahead = wind == 0 ? airspeed : Math.sqrt(airspeed * airspeed - cross * cross);
    return vertical + line.s12 / (wind * StrictMath.cos(angle) + ahead);
  }

  /**
   * No geodesic undercuts the straight line through the earth, or that line's projection onto the
   * level plane at the customer.
   */
  double atLeast(Point truck) {
    double flying = (point.chordTo(truck) - ROUNDING_METRES) / (airspeed + wind);
    if (wind > 0) {
      flying = Math.max(flying, onLevelPlane(truck) - ROUNDING_METRES / (airspeed - wind));
    }
    return vertical + Math.max(0, flying);
  }

  double atMost(Point truck) {
    double chord = point.chordTo(truck);
    double sineSquared = chord * chord * (0.25 / (LEAST_RADIUS * LEAST_RADIUS));
    if (wind > 0) {
      // The geodesic's length and bearing put its end within so many metres of the projection's.
      double astray = 4 * chord * sineSquared + ROUNDING_METRES;
      return vertical + onLevelPlane(truck) + astray / (airspeed - wind);
    }
    // This is the arc of the most curved sphere over the chord, which at 10 km is 1 mm longer. It
    // is the series of the arcsine, with a last term that exceeds all the rest.
    double arc = chord * (1 + sineSquared * (1.0 / 6 + 0.45 * sineSquared));
    return vertical + (arc + ROUNDING_METRES) / airspeed;
  }

  /** No leg is shorter than this. */
  double shortest() {
    return vertical;
  }

  /** The wind triangle for the projected leg, solved for the time. */
  private double onLevelPlane(Point truck) {
    double along = point.towards(truck, easiest);
    double aside = point.towards(truck, across);
    double excess = airspeed * airspeed - wind * wind;
    return (Math.sqrt(airspeed * airspeed * along * along + excess * aside * aside) - wind * along)
        / excess;
  }
}
