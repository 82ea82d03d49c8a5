package org.mdsp.route.internal.flights;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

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
}
