package org.mdsp.route.internal.reading.routes;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.Place;
import org.mdsp.route.internal.reading.formats.JsonTree;
import org.mdsp.route.internal.world.DayLimits;
import org.mdsp.route.internal.world.Geodesy;

/** Decodes Google's polyline format: steps north and east in turn, five bits to a character. */
final class Polyline {
  private Polyline() {}

  /**
   * Returns the line's points.
   *
   * @param perDegree how many of its whole units make a degree: 1e5, or 1e6 for polyline6
   */
  static List<Place> decode(Source source, JsonTree geometry, double perDegree) throws BadInput {
    List<Place> line = new ArrayList<>();
    long[] at = new long[2];
    int axis = 0;
    long bits = 0;
    int shift = 0;
    String text = geometry.cell().text();
    boolean sound = CharMatcher.inRange('?', '~').matchesAllOf(text);
    for (int k = 0; k < text.length() && sound; k++) {
      int chunk = text.charAt(k) - '?';
      bits |= (chunk & 31L) << shift;
      shift += 5;
      if (chunk < 32) {
        at[axis] += (bits & 1) == 0 ? bits >> 1 : ~(bits >> 1);
        double latitude = (double) at[0] / perDegree;
        double longitude = (double) at[1] / perDegree;
        sound = Geodesy.isPlace(latitude, longitude);
        if (axis == 1 && sound) {
          line.add(Place.of(latitude, longitude));
        }
        axis = 1 - axis;
        bits = 0;
        shift = 0;
      }
      sound &= shift <= 30 && line.size() <= DayLimits.ROUTE_POINTS;
    }
    if (!sound || axis != 0 || shift != 0) {
      throw source.error(
          geometry.line(),
          "the \"geometry\" is not an encoded polyline of at most "
              + DayLimits.ROUTE_POINTS
              + " points");
    }
    return line;
  }
}
