package org.mdsp.route.internal.checking;

import java.util.stream.IntStream;
import net.sf.geographiclib.GeodesicData;
import org.jspecify.annotations.Nullable;
import org.mdsp.route.Day;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Geodesy;

/**
 * How long the checker takes the legs to one customer and back to last. A wind margin counts as so
 * much less airspeed.
 */
final class Travel {
  /** More than the rounding error of a distance, or of the odometer between two seconds. */
  static final double SAFETY_METRES = 0.01;

  /** Which way a leg goes. */
  enum Way {
    OUT,
    BACK
  }

  private final Place customer;
  private final double[] point;
  private final double vertical;
  private final double airspeed;
  private final double wind;
  private final double windFrom;

  /** Vectors of one metre in space, level at the customer: towards the wind, and across it. */
  private final double[] upwind;

  private final double[] across;

  /** The line to the place that was last asked for. A truck that stands is there every second. */
  private @Nullable GeodesicData line;

  private @Nullable Place lineEnd;

  Travel(Day day, Place customer) {
    this.customer = customer;
    point = TruckPath.inSpace(customer);
    vertical = day.aircraft().verticalSeconds();
    airspeed = day.aircraft().speed() - day.conditions().windMargin();
    wind = day.conditions().windSpeed();
    windFrom = day.conditions().windFrom();
    upwind = level(windFrom);
    across = level(windFrom + 90);
  }

  /** The fewest metres that a drone covers in a second, in any direction. */
  static double leastSpeed(Day day) {
    return day.aircraft().speed() - day.conditions().windMargin() - day.conditions().windSpeed();
  }

  /**
   * The speed over ground is a + √(v² − c²), with the wind's parts a along and c across the leg.
   */
  double seconds(Way way, Place truck) {
    if (line == null || !truck.equals(lineEnd)) {
      line = Geodesy.between(customer, truck);
      lineEnd = truck;
    }
    double offWind = Math.toRadians(line.azi1 - (windFrom + (way == Way.OUT ? 0 : 180)));
    double along = wind * StrictMath.cos(offWind);
    double aside = wind * StrictMath.sin(offWind);
    double ground = wind == 0 ? airspeed : along + Math.sqrt(airspeed * airspeed - aside * aside);
    return vertical + line.s12 / ground;
  }

  /**
   * A quick estimate that is never too high, for a point as {@link TruckPath#inSpace} gives it. In
   * wind it takes the leg as it looks from straight above the customer, which is never longer.
   */
  double secondsAtLeast(Way way, double[] truck) {
    double seconds = TruckPath.between(point, truck) / (airspeed + wind);
    if (wind > 0) {
      double withWind = way == Way.OUT ? metres(truck, upwind) : -metres(truck, upwind);
      double aside = metres(truck, across);
      // In this time, the air's drift and the drone's own flight together make the leg.
      double spare = airspeed * airspeed - wind * wind;
      double drift = wind * withWind;
      double squared = withWind * withWind + aside * aside;
      seconds = Math.max(seconds, (Math.sqrt(drift * drift + spare * squared) - drift) / spare);
    }
    return vertical + Math.max(0, seconds - SAFETY_METRES / (airspeed - wind));
  }

  private double metres(double[] truck, double[] direction) {
    return (truck[0] - point[0]) * direction[0]
        + (truck[1] - point[1]) * direction[1]
        + (truck[2] - point[2]) * direction[2];
  }

  private double[] level(double bearing) {
    double latitude = Math.toRadians(customer.latitude());
    double longitude = Math.toRadians(customer.longitude());
    double[] east = {-Math.sin(longitude), Math.cos(longitude), 0};
    double[] north = {
      -Math.sin(latitude) * Math.cos(longitude),
      -Math.sin(latitude) * Math.sin(longitude),
      Math.cos(latitude)
    };
    double angle = Math.toRadians(bearing);
    return IntStream.range(0, 3)
        .mapToDouble(axis -> Math.sin(angle) * east[axis] + Math.cos(angle) * north[axis])
        .toArray();
  }
}
