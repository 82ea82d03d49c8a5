package org.mdsp.route.internal.reading.zones;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.mdsp.io.internal.InputLimits;
import org.mdsp.io.internal.Text;
import org.mdsp.route.Place;
import org.mdsp.route.internal.reading.formats.WrittenPoint;
import org.mdsp.route.internal.world.Geodesy;

/** The geometry of zones as they are drawn: circles, rings that cross themselves, and walls. */
final class Areas {
  static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** A circle becomes a polygon of so many corners, which lies just outside it. */
  static final int CIRCLE_CORNERS = 72;

  /** An edge that is straight in degrees cuts a large circle's corner by less than this share. */
  private static final double SAFETY = 0.0005;

  private static final double LARGEST_RADIUS = 500_000;
  private static final Pattern RADIUS =
      Pattern.compile("(?i)(\\S+?)\\h*(m|km|ft|nm|mi|met(?:er|re)s|feet)?");

  private Areas() {}

  /**
   * The points with longitude as x and latitude as y.
   *
   * @throws IllegalArgumentException if one is not a place
   */
  static List<Coordinate> corners(List<WrittenPoint> points) {
    List<Coordinate> corners = new ArrayList<>(points.size());
    for (WrittenPoint point : points) {
      BigDecimal latitude = InputLimits.number(point.latitude());
      BigDecimal longitude = InputLimits.number(point.longitude());
      Coordinate corner =
          latitude == null || longitude == null
              ? null
              : new Coordinate(longitude.doubleValue(), latitude.doubleValue());
      if (corner == null || Math.abs(corner.y) > 90 || Math.abs(corner.x) > 360) {
        throw new IllegalArgumentException(
            Text.quote(point.longitude() + ", " + point.latitude())
                + " is not a longitude and then a latitude, in degrees of WGS 84");
      }
      corners.add(corner);
    }
    return corners;
  }

  /** A file may count longitudes on past 180 degrees, which a place does not. */
  static List<Place> places(List<Coordinate> ring) {
    List<Place> places = new ArrayList<>(ring.size());
    for (int k = 0; k < ring.size(); k++) {
      Coordinate from = ring.get(k);
      Coordinate to = ring.get((k + 1) % ring.size());
      // An edge from 0 to 360 degrees goes right round the world, and would vanish in one piece.
      int pieces = Math.abs(to.x - from.x) == 360 && Math.abs(from.x) != 180 ? 3 : 1;
      for (int piece = 0; piece < pieces; piece++) {
        Coordinate corner = new LineSegment(from, to).pointAlong((double) piece / pieces);
        places.add(Place.of(corner.y, Geodesy.wrapped(corner.x)));
      }
    }
    return places;
  }

  /**
   * The closed ring round a circle.
   *
   * @throws IllegalArgumentException if the radius is not a length
   */
  static List<Coordinate> circle(Coordinate centre, String radius) {
    Matcher parts = RADIUS.matcher(radius.strip());
    BigDecimal number = parts.matches() ? InputLimits.number(parts.group(1)) : null;
    double metres =
        number == null ? 0 : number.doubleValue() * metresIn(Strings.nullToEmpty(parts.group(2)));
    checkArgument(
        metres > 0 && metres <= LARGEST_RADIUS,
        "the radius %s is not a number of metres above 0 and up to 500 km",
        Text.quote(radius));
    double reach = metres * (1 + SAFETY) / Math.cos(Math.PI / CIRCLE_CORNERS);
    return IntStream.rangeClosed(0, CIRCLE_CORNERS)
        .mapToObj(
            k ->
                Geodesic.WGS84.Direct(
                    centre.y, centre.x, 360.0 * (k % CIRCLE_CORNERS) / CIRCLE_CORNERS, reach))
        .map(corner -> new Coordinate(corner.lon2, corner.lat2))
        .toList();
  }

  private static double metresIn(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "km" -> 1000;
      case "nm" -> 1852;
      case "mi" -> 1609.344;
      case "ft", "feet" -> 0.3048;
      default -> 1;
    };
  }

  /** A line through the points, or the point if there is only one. */
  static Geometry line(List<Coordinate> points) {
    return points.stream().distinct().limit(2).count() < 2
        ? GEOMETRY.createMultiPointFromCoords(points.toArray(Coordinate[]::new))
        : GEOMETRY.createLineString(points.toArray(Coordinate[]::new));
  }

  /** All that some lines enclose, however they cross. */
  static Geometry enclosedBy(List<? extends Geometry> lines) {
    Polygonizer faces = new Polygonizer();
    if (!lines.isEmpty()) {
      faces.add(OverlayNGRobust.union(GEOMETRY.buildGeometry(lines)));
    }
    return OverlayNGRobust.union(faces.getGeometry());
  }

  /** All that a broken polygon's outline encloses, less those of its holes that are sound. */
  static Geometry mended(Polygon broken) {
    Geometry area =
        enclosedBy(List.of(GEOMETRY.createLineString(broken.getExteriorRing().getCoordinates())));
    for (int k = 0; k < broken.getNumInteriorRing() && !area.isEmpty(); k++) {
      Polygon hole = GEOMETRY.createPolygon(broken.getInteriorRingN(k));
      if (hole.isValid() && area.covers(hole) && !hole.covers(area)) {
        area = OverlayNGRobust.overlay(area, hole, OverlayNG.DIFFERENCE);
      }
    }
    return area;
  }

  static List<Polygon> polygons(Geometry area) {
    return IntStream.range(0, area.getNumGeometries())
        .mapToObj(area::getGeometryN)
        .filter(each -> each instanceof Polygon && !each.isEmpty())
        .map(Polygon.class::cast)
        .toList();
  }
}
