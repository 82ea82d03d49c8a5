package org.mdsp.route.internal.reading.routes;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.Place;
import org.mdsp.route.internal.cleaning.Fix;
import org.mdsp.route.internal.world.Geodesy;

/**
 * Puts timed stops on the line that the truck drives, in their order, so that it follows the line
 * between them.
 */
final class RoadMatcher {
  /**
   * A stop belongs to the first stretch of road that comes within so many metres of its nearest
   * approach.
   */
  private static final double SLACK = 30;

  private static final double FARTHEST = 500;
  private static final double ROUNDING_METRES = 1e-6;

  /** A vertex this near to a stop, or to the vertex before, is the same place. */
  private static final double SAME_PLACE_METRES = 1;

  /** A point on the road, a share of the way from one vertex to the next. */
  private record Foot(int vertex, double share, Place place, double metres) {}

  private RoadMatcher() {}

  /** The road's vertices without times, and the stops among them. */
  static List<Fix> along(Source source, List<Fix> stops, List<Fix> road) throws BadInput {
    List<Fix> merged = new ArrayList<>();
    Foot last = new Foot(0, 0, road.get(0).place(), 0);
    int added = 0;
    for (Fix stop : stops.stream().filter(each -> each.valid() && each.isTimed()).toList()) {
      last = foot(stop.place(), road, last);
      if (last.metres > FARTHEST) {
        throw source.error(
            stop.line(),
            "this timed point lies "
                + Math.round(last.metres)
                + " m from the rest of the line; give the points in the order driven, or remove"
                + " either the line or the points");
      }
      for (; added <= last.vertex; added++) {
        addVertex(merged, road.get(added), last.place);
      }
      merged.add(new Fix(stop.line(), last.place, stop.time(), true, stop.name()));
    }
    for (; added < road.size(); added++) {
      addVertex(merged, road.get(added), last.place);
    }
    return merged;
  }

  /** A vertex at a stop adds nothing, and would count as an untimed end. */
  private static void addVertex(List<Fix> merged, Fix vertex, Place stop) {
    if (Geodesy.roughMetres(vertex.place(), stop) > SAME_PLACE_METRES
        && (merged.isEmpty()
            || Geodesy.roughMetres(vertex.place(), merged.get(merged.size() - 1).place())
                > SAME_PLACE_METRES)) {
      merged.add(vertex);
    }
  }

  private static Foot foot(Place stop, List<Fix> road, Foot from) {
    Foot best = onSegment(stop, road, from.vertex, from.share);

    for (int vertex = from.vertex + 1; vertex < road.size() - 1; vertex++) {
      Foot foot = onSegment(stop, road, vertex, 0);
      // The same approach goes on while it gets no further away. A later one must be clearly
      // nearer.
      boolean sameApproach = vertex == best.vertex + 1 && best.share == 1;
      if (sameApproach
          ? foot.metres < best.metres + ROUNDING_METRES
          : foot.metres < best.metres - SLACK) {
        best = foot;

      } else if (best.metres <= SLACK) {
        break;
      }
    }
    return best;
  }

  private static Foot onSegment(Place stop, List<Fix> road, int vertex, double leastShare) {
    Place from = road.get(vertex).place();
    Place to = road.get(Math.min(vertex + 1, road.size() - 1)).place();
    double share = Doubles.constrainToRange(Geodesy.nearestShare(from, to, stop), leastShare, 1);
    Place place = share == 1 ? to : Geodesy.towards(from, to, share);
    return new Foot(vertex, share, place, Geodesy.roughMetres(place, stop));
  }
}
