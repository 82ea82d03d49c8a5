package org.mdsp.route.internal.world;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.mdsp.route.Day;
import org.mdsp.route.Place;
import org.mdsp.route.Zone;

/**
 * A zone as a polygon of JTS, with longitude as x and latitude as y. A zone that lies across the
 * date line has longitudes beyond 180 degrees on one side.
 */
public record ZonePolygon(Zone zone, Polygon polygon) {

  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /**
   * A ring need not repeat its first point at the end.
   *
   * @throws IllegalArgumentException if a ring has too few points, or winds round the world
   */
  public static ZonePolygon of(Zone zone) {
    return new ZonePolygon(zone, polygon(zone.outline(), zone.holes()));
  }

  /** The same for rings that are not yet a zone. The polygon need not be valid. */
  public static Polygon polygon(List<Place> outline, List<List<Place>> holes) {
    LinearRing shell = ring(outline, 0);
    double middle = shell.getEnvelopeInternal().centre().x;
    return GEOMETRY.createPolygon(
        shell, holes.stream().map(hole -> ring(hole, middle)).toArray(LinearRing[]::new));
  }

  /** The polygons of a day's zones. */
  public static List<ZonePolygon> of(Day day) {
    return day.zones().stream().map(ZonePolygon::of).toList();
  }

  /** Throws {@link IllegalArgumentException} unless the rings make a valid polygon. */
  public void checkValid() {
    TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
    if (fault != null) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the polygon is broken at latitude %.6f, longitude %.6f: %s",
              fault.getCoordinate().y,
              Math.IEEEremainder(fault.getCoordinate().x, 360),
              fault.getMessage().toLowerCase(Locale.ROOT)));
    }
  }

  /**
   * Whether an edge is taken the short way, across the date line. One that runs from -180 to 180
   * degrees goes right round the world, as in a polygon that covers everything but its hole.
   */
  public static boolean crossesDateLine(double fromLongitude, double toLongitude) {
    double span = Math.abs(toLongitude - fromLongitude);
    return span > 180 && span != 360;
  }

  /** The ring with continuous longitudes, starting within 180 degrees of the given one. */
  private static LinearRing ring(List<Place> points, double near) {
    checkArgument(
        points.stream().distinct().limit(3).count() == 3,
        "a ring needs at least three different points");
    List<Place> closed = new ArrayList<>(points);
    if (!points.get(0).equals(Iterables.getLast(points))) {
      closed.add(points.get(0));
    }
    Coordinate[] corners = new Coordinate[closed.size()];
    double shift = 360 * Math.rint((near - points.get(0).longitude()) / 360);
    for (int k = 0; k < corners.length; k++) {
      Place point = closed.get(k);
      if (k > 0 && crossesDateLine(closed.get(k - 1).longitude(), point.longitude())) {
        shift += Math.copySign(360, closed.get(k - 1).longitude() - point.longitude());
      }
      corners[k] = new Coordinate(point.longitude() + shift, point.latitude());
    }
    checkArgument(
        corners[0].equals2D(corners[corners.length - 1])
            && Arrays.stream(corners).allMatch(corner -> Math.abs(corner.x) <= 540),
        "a ring winds round the world; cut it in two at the date line");
    return GEOMETRY.createLinearRing(corners);
  }
}
