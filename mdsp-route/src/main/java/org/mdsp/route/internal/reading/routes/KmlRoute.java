package org.mdsp.route.internal.reading.routes;

import java.util.ArrayList;
import java.util.List;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.internal.reading.formats.KmlFile;
import org.mdsp.route.internal.reading.formats.KmlInput;
import org.mdsp.route.internal.reading.formats.WrittenPoint;

/** Reads the placemarks of a KML file as a route. */
final class KmlRoute {
  private KmlRoute() {}

  /** The file as a route: its timed tracks, or else its lines, and its points that have times. */
  static RouteGeometry read(Source source, KmlFile file) throws BadInput {
    List<KmlInput.Placemark> placemarks = file.placemarks;
    List<WrittenTrack> tracks = traces(placemarks, "Track");
    List<WrittenTrack> lines = tracks.isEmpty() ? traces(placemarks, "LineString") : tracks;
    List<WrittenPoint> stops = new ArrayList<>();
    for (KmlInput.Placemark mark : placemarks) {
      for (WrittenPoint point :
          mark.begin().isEmpty() ? List.<WrittenPoint>of() : points(mark, "Point")) {
        stops.add(point.at(mark.begin(), mark.end()));
      }
    }
    if (lines.isEmpty() && stops.isEmpty()) {
      throw source.error(
          "has no line or track; points without times have no order, so they make no route");
    }
    return new RouteGeometry(lines, stops, RouteTiming.Origin.UNKNOWN);
  }

  private static List<WrittenTrack> traces(List<KmlInput.Placemark> placemarks, String kind) {
    return placemarks.stream()
        .map(mark -> new WrittenTrack(mark.name(), points(mark, kind)))
        .filter(trace -> !trace.points().isEmpty())
        .toList();
  }

  private static List<WrittenPoint> points(KmlInput.Placemark mark, String kind) {
    return mark.shapes().stream()
        .filter(shape -> shape.kind().equals(kind))
        .flatMap(shape -> shape.parts().stream())
        .flatMap(List::stream)
        .toList();
  }
}
