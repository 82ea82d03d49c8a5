package org.mdsp.route.internal.flights;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.mdsp.route.Day;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Scenarios;
import org.mdsp.route.internal.world.ZonePolygon;

class ZoneIndexTest {
  /** A small grid has every way to touch: at a corner, at a leg's end, and along the edge. */
  @Test
  void aLegTouchesAnEdgeExactlyWhenTheJdkSaysThatTheyMeet() {
    List<Coordinate> grid =
        IntStream.range(0, 9).mapToObj(k -> new Coordinate(k % 3, Math.floorDiv(k, 3))).toList();
    for (List<Coordinate> ends : Lists.cartesianProduct(grid, grid, grid, grid)) {
      Coordinate from = ends.get(0);
      Coordinate to = ends.get(1);
      Coordinate a = ends.get(2);
      Coordinate b = ends.get(3);
      if (!from.equals(to) && !a.equals(b)) {
        assertThat(new ZoneIndex.Edge(from, to).touches(a, b))
            .as("%s", ends)
            .isEqualTo(Line2D.linesIntersect(from.x, from.y, to.x, to.y, a.x, a.y, b.x, b.y));
      }
    }
  }

  /** The zones overlap, and a leg may pass through a triangle's box and still miss it. */
  @Test
  void aLegIsStoppedExactlyWhenItMeetsTheOutlineOfSomeZone() {
    Random random = new Random(1);
    Day.Builder day = Scenarios.random(1, 1).toBuilder();
    for (int k = 0; k < 100; k++) {
      Place corner = Place.of(10 * random.nextDouble(), 10 * random.nextDouble());
      List<Place> outline = List.of(corner, near(corner, random), near(corner, random));
      day.noFly("zone " + k, outline, List.of());
    }
    List<ZonePolygon> zones = ZonePolygon.of(day.build());
    ZoneIndex index = new ZoneIndex(zones);
    int stopped = 0;
    for (int k = 0; k < 500; k++) {
      Place from = Place.of(10 * random.nextDouble(), 10 * random.nextDouble());
      Place to = near(from, random);
      LineString leg =
          new LineSegment(from.longitude(), from.latitude(), to.longitude(), to.latitude())
              .toGeometry(new GeometryFactory());
      boolean meets = zones.stream().anyMatch(zone -> zone.polygon().getBoundary().intersects(leg));
      assertThat(index.edgeAcross(from, to, null) != null).as("%s", leg).isEqualTo(meets);
      stopped += meets ? 1 : 0;
    }
    assertThat(stopped).isBetween(100, 400);
  }

  private static Place near(Place place, Random random) {
    return Place.of(
        place.latitude() + random.nextDouble(-1, 1), place.longitude() + random.nextDouble(-1, 1));
  }
}
