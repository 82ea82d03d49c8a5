package org.mdsp.route.internal.reading.zones;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.mdsp.route.Day;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Geodesy;

/**
 * An area that was read, ready for a day.
 *
 * @param lateness by how many seconds the truck must be late for it to apply; usually 0
 */
public record ZoneArea(String name, List<Place> outline, List<List<Place>> holes, long lateness) {
  static ZoneArea of(String name, Polygon polygon, long lateness) {
    return new ZoneArea(
        name,
        places(polygon.getExteriorRing()),
        IntStream.range(0, polygon.getNumInteriorRing())
            .mapToObj(k -> places(polygon.getInteriorRingN(k)))
            .toList(),
        lateness);
  }

  private static List<Place> places(LinearRing ring) {
    return Arrays.stream(ring.getCoordinates())
        .map(corner -> Place.of(corner.y, Geodesy.wrapped(corner.x)))
        .toList();
  }

  public void addTo(Day.Builder day) {
    day.noFly(name, outline, holes);
  }
}
