package org.mdsp.route.internal.checking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.ZonePolygon;

/** The zones, for testing legs with JTS's own predicates. */
final class Airspace {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** Looking for the blocking edge of a zone with more vertices would cost more than it saves. */
  private static final int MOST_SCANNED = 2000;

  /** A zone in the way, and the share of the leg that lies in it. */
  record Intrusion(ZonePolygon zone, DoubleSupplier share) {}

  private record Prepared(ZonePolygon zone, RectangleLineIntersector box, PreparedGeometry shape) {}

  private final STRtree index = new STRtree();

  Airspace(List<ZonePolygon> zones) {
    for (ZonePolygon zone : zones) {
      index.insert(
          zone.polygon().getEnvelopeInternal(),
          new Prepared(
              zone,
              new RectangleLineIntersector(zone.polygon().getEnvelopeInternal()),
              PreparedGeometryFactory.prepare(zone.polygon())));
    }
  }

  /** A zone that the leg touches. The leg goes the short way round, and may be a single point. */
  Optional<Intrusion> intrusion(Place customer, Place truck) {
    for (Coordinate[] ends : legs(customer, truck)) {
      Geometry leg =
          ends[0].equals2D(ends[1])
              ? GEOMETRY.createPoint(ends[0])
              : GEOMETRY.createLineString(ends);
      for (Object near : index.query(leg.getEnvelopeInternal())) {
        if (near instanceof Prepared prepared
            && prepared.box.intersects(ends[0], ends[1])
            && prepared.shape.intersects(leg)) {
          return Optional.of(
              new Intrusion(
                  prepared.zone,
                  () ->
                      leg.intersection(prepared.zone.polygon()).getLength()
                          / Math.max(Double.MIN_NORMAL, leg.getLength())));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Tells whether the leg from one customer to a place touches a zone. The truck moves little in a
   * second, so the edge that blocked the last leg is tried first. The predicate is for one thread.
   */
  Predicate<Place> blockedFrom(Place customer) {
    LineIntersector intersector = new RobustLineIntersector();
    List<LineSegment> lastEdge = new ArrayList<>();
    return truck -> {
      List<Coordinate[]> legs = legs(customer, truck);
      Predicate<LineSegment> blocks =
          edge ->
              legs.stream()
                  .anyMatch(
                      ends -> {
                        intersector.computeIntersection(ends[0], ends[1], edge.p0, edge.p1);
                        return intersector.hasIntersection();
                      });
      if (lastEdge.stream().anyMatch(blocks)) {
        return true;
      }
      lastEdge.clear();
      Optional<Intrusion> found = intrusion(customer, truck);
      found
          .filter(each -> each.zone.polygon().getNumPoints() <= MOST_SCANNED)
          .flatMap(each -> outline(each.zone).filter(blocks).findFirst())
          .ifPresent(lastEdge::add);
      return found.isPresent();
    };
  }

  private static Stream<LineSegment> outline(ZonePolygon zone) {
    LineString ring = zone.polygon().getExteriorRing();
    return IntStream.range(1, ring.getNumPoints())
        .mapToObj(k -> new LineSegment(ring.getCoordinateN(k - 1), ring.getCoordinateN(k)));
  }

  /** The leg as it is, and moved once round the earth each way, for zones beyond the date line. */
  private List<Coordinate[]> legs(Place customer, Place truck) {
    double east = truck.longitude() - customer.longitude();
    double acrossDateLine = east > 180 ? -360 : east < -180 ? 360 : 0;
    List<Coordinate[]> legs = new ArrayList<>();
    for (double shift = -360; shift <= 360 && !index.isEmpty(); shift += 360) {
      legs.add(
          new Coordinate[] {
            new Coordinate(customer.longitude() + shift, customer.latitude()),
            new Coordinate(truck.longitude() + (acrossDateLine + shift), truck.latitude())
          });
    }
    return legs;
  }
}
