package org.mdsp.route.internal.reading.zones;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.mdsp.route.Aircraft;
import org.mdsp.route.Conditions;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Geodesy;
import org.mdsp.route.internal.world.Trajectory;

/** Where a drone could come from a route, as a box of degrees that errs on the large side. */
final class Reach {
  /** No degree of latitude is shorter. */
  private static final double METRES_PER_DEGREE = 110_000;

  /** A zone whose box is this near to that of the route is not in the wrong place. */
  private static final double NEAR_DEGREES = 1;

  private final Envelope reach = new Envelope();
  private final Envelope near;

  /**
   * A flight starts and ends on the route, so it comes no further than half of all that it can fly.
   */
  Reach(Trajectory route, Aircraft aircraft, Conditions conditions) {
    Place origin = route.places.get(0);
    route.places.forEach(
        place ->
            reach.expandToInclude(
                origin.longitude() + Geodesy.degreesEast(origin, place), place.latitude()));
    near = new Envelope(reach);
    near.expandBy(NEAR_DEGREES);
    double seconds =
        Math.min(
            (double) (route.end() - route.start()),
            3600 * aircraft.batteryWh().doubleValue() / Math.max(1e-9, aircraft.watts()));
    double degrees = seconds * (aircraft.speed() + conditions.windSpeed()) / 2 / METRES_PER_DEGREE;
    double latitude = Math.min(90, Math.max(-reach.getMinY(), reach.getMaxY()) + degrees);
    reach.expandBy(Math.min(360, degrees / Math.cos(Math.toRadians(latitude))), degrees);
  }

  boolean includes(Envelope box) {
    return meets(reach, box);
  }

  boolean isNear(Envelope box) {
    return meets(near, box) || includes(box);
  }

  /**
   * A box that seems to span half the world may lie across the date line, and so has any longitude.
   */
  private static boolean meets(Envelope area, Envelope box) {
    return IntStream.of(0, -360, 360)
        .anyMatch(
            turn ->
                area.intersects(
                    box.getWidth() > 180
                        ? new Envelope(-540, 540, box.getMinY(), box.getMaxY())
                        : new Envelope(
                            box.getMinX() + turn,
                            box.getMaxX() + turn,
                            box.getMinY(),
                            box.getMaxY())));
  }
}
