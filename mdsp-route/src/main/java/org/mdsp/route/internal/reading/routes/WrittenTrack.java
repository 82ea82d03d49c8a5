package org.mdsp.route.internal.reading.routes;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.io.internal.tables.Records;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.internal.reading.formats.WrittenPoint;

/** A named line of points in GPX, KML or GeoJSON, as it is written. */
record WrittenTrack(String name, List<WrittenPoint> points) {
  private static final ImmutableList<String> KEYS =
      ImmutableList.of("latitude", "longitude", "time", "departure", "valid");

  static boolean hasTimes(List<WrittenTrack> tracks) {
    return tracks.stream()
        .flatMap(track -> track.points.stream())
        .anyMatch(point -> !point.time().isEmpty());
  }

  /**
   * The tracks' points, one after another, as columns of text for the parsers that tables use too.
   */
  static Rows rows(Source source, ReadSettings choices, List<WrittenTrack> tracks) throws BadInput {
    Records records = new Records(source, RouteField.LAYOUT, choices, KEYS);
    for (WrittenTrack track : tracks) {
      for (WrittenPoint point : track.points) {
        records.add(
            point.line(),
            key ->
                new Records.Cell(
                    switch (key) {
                      case "latitude" -> point.latitude();
                      case "longitude" -> point.longitude();
                      case "time" -> point.time();
                      case "departure" -> point.departure();
                      default -> point.valid();
                    },
                    true));
      }
    }
    return records.rows();
  }
}
