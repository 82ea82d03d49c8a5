package org.mdsp.route.internal.flights;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.ZonePolygon;

/**
 * The zones and their edges in R-trees, for testing many legs. A zone's edges are indexed when a
 * leg first meets its box, since most zones of a national file are never met. Safe to share between
 * threads.
 */
final class ZoneIndex {
  /** A place is also sought one turn of the earth to each side, for the sake of the date line. */
  private static final double[] TURNS = {0, -360, 360};

  private static final int NODE_CAPACITY = 4;

  /** More than the rounding error of the test that passes over a box, in square degrees. */
  private static final double SLACK = 1e-9;

  /** A side of a zone. */
  record Edge(Coordinate from, Coordinate to) {
    /** JTS decides each orientation exactly, so that a leg which only grazes a corner is found. */
    boolean touches(Coordinate a, Coordinate b) {
      return Envelope.intersects(from, to, a, b)
          && Orientation.index(a, b, from) * Orientation.index(a, b, to) <= 0
          && Orientation.index(from, to, a) * Orientation.index(from, to, b) <= 0;
    }
  }

  private record Area(
      ZonePolygon zone, IndexedPointInAreaLocator locator, Supplier<AbstractNode> edges) {}

  private final STRtree areas = new STRtree(NODE_CAPACITY);
  private final AbstractNode root;

  ZoneIndex(List<ZonePolygon> zones) {
    for (ZonePolygon zone : zones) {
      Polygon polygon = zone.polygon();
      areas.insert(
          polygon.getEnvelopeInternal(),
          new Area(
              zone,
              new IndexedPointInAreaLocator(polygon),
              Suppliers.memoize(() -> edgesOf(polygon))));
    }
    root = rootOf(areas);
  }

  private static AbstractNode edgesOf(Polygon polygon) {
    STRtree tree = new STRtree(NODE_CAPACITY);
    Geometry rings = polygon.getBoundary();
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      Coordinate[] corners = rings.getGeometryN(ring).getCoordinates();
      for (int k = 1; k < corners.length; k++) {
        tree.insert(new Envelope(corners[k - 1], corners[k]), new Edge(corners[k - 1], corners[k]));
      }
    }
    return rootOf(tree);
  }

  private static AbstractNode rootOf(STRtree tree) {
    AbstractNode root = tree.getRoot();
    // The root computes its box on first use, which must not happen on two threads at once.
    root.getBounds();
    return root;
  }

  /** A zone that has the place inside it or on its edge. */
  Optional<ZonePolygon> containing(Place place) {
    for (double turn : TURNS) {
      Coordinate point = new Coordinate(place.longitude() + turn, place.latitude());
      for (Object found : areas.query(new Envelope(point))) {
        if (found instanceof Area area && area.locator.locate(point) != Location.EXTERIOR) {
          return Optional.of(area.zone);
        }
      }
    }
    return Optional.empty();
  }

  /** An edge that the leg touches, or null. The likely one is tried first. */
  @Nullable Edge edgeAcross(Place from, Place to, @Nullable Edge likely) {
    double across = 360 * Math.rint((from.longitude() - to.longitude()) / 360);
    for (double turn : TURNS) {
      Coordinate a = new Coordinate(from.longitude() + turn, from.latitude());
      Coordinate b = new Coordinate(to.longitude() + (across + turn), to.latitude());
      Edge edge = likely != null && likely.touches(a, b) ? likely : search(root, a, b);
      if (edge != null) {
        return edge;
      }
    }
    return null;
  }

  /** The tree's own query takes a box, and the box of a long leg holds far more than the leg. */
  private static @Nullable Edge search(Boundable node, Coordinate a, Coordinate b) {
    if (!mayCross((Envelope) node.getBounds(), a, b)) {
      return null;
    } else if (node instanceof ItemBoundable leaf) {
      if (leaf.getItem() instanceof Area area) {
        return search(area.edges.get(), a, b);
      }
      Edge edge = (Edge) leaf.getItem();
      return edge.touches(a, b) ? edge : null;
    }
    for (Object child : ((AbstractNode) node).getChildBoundables()) {
      Edge edge = search((Boundable) child, a, b);
      if (edge != null) {
        return edge;
      }
    }
    return null;
  }

  /**
   * A leg misses a box if it misses it along an axis, or if the box lies to one side of its line.
   */
  private static boolean mayCross(Envelope box, Coordinate a, Coordinate b) {
    double east = b.x - a.x;
    double north = b.y - a.y;
    return box.intersects(a, b)
        && Math.abs(
                east * (box.getMinY() + box.getMaxY() - 2 * a.y)
                    - north * (box.getMinX() + box.getMaxX() - 2 * a.x))
            <= Math.abs(east) * box.getHeight() + Math.abs(north) * box.getWidth() + SLACK;
  }
}
