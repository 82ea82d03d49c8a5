package org.mdsp.route.internal.reading.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.internal.reading.formats.GeoJsonInput;
import org.mdsp.route.internal.reading.formats.JsonTree;
import org.mdsp.route.internal.reading.formats.WrittenPoint;

/** Reads the lines of a GeoJSON file as tracks. */
record GeoJsonLines(Source source, List<GeoJsonInput.Shape> shapes) {
  static List<WrittenTrack> read(GeoJsonInput input, List<String> warnings) throws BadInput {
    return new GeoJsonLines(input.source(), input.shapes()).lines(warnings);
  }

  /** Each line, with the times that converters from GPX put beside it or in its positions. */
  private List<WrittenTrack> lines(List<String> warnings) throws BadInput {
    List<WrittenTrack> traces = new ArrayList<>();
    for (GeoJsonInput.Shape shape : shapes) {
      if (!shape.isLine()) {
        continue;
      }
      JsonTree properties = shape.feature().get("properties");
      List<JsonTree> positions = flat(shape, shape.geometry().get("coordinates"), "positions");
      JsonTree timed =
          Stream.of(
                  properties.get("coordinateProperties").get("times"),
                  properties.get("coordTimes"),
                  properties.get("times"))
              .filter(each -> !each.isNull())
              .findFirst()
              .orElse(null);
      List<JsonTree> times =
          timed == null ? fourthValues(positions, warnings) : flat(shape, timed, "times");
      if (timed != null && times.size() != positions.size()) {
        throw source.error(
            timed.line(),
            times.size() + " times for " + positions.size() + " positions; expected one for each");
      }
      List<WrittenPoint> points = new ArrayList<>();
      for (int k = 0; k < positions.size(); k++) {
        points.add(
            positions
                .get(k)
                .point(source)
                .at(times.isEmpty() ? "" : times.get(k).cell().text(), ""));
      }
      String name =
          Stream.of(
                  properties.get("vehicle"),
                  properties.get("name"),
                  properties.get("id"),
                  shape.feature().get("id"))
              .map(JsonTree::text)
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
      traces.add(new WrittenTrack(name, points));
    }
    return traces;
  }

  /**
   * A fourth value may also be a distance along the line, so only one that looks like a date is a
   * time.
   */
  private List<JsonTree> fourthValues(List<JsonTree> positions, List<String> warnings) {
    List<JsonTree> values = positions.stream().map(position -> position.element(3)).toList();
    Optional<JsonTree> first = values.stream().filter(value -> !value.isNull()).findFirst();
    if (first.isPresent()
        && !first.get().text().matches("\\d{9,}(\\.\\d*)?|[\\d.]+[eE]\\+?(9|1\\d)|.*:.*")) {
      warnings.add(
          source.at(first.get().line())
              + ": a position's fourth value is not read, since it is no date; if those are times,"
              + " list them in the property \"times\"");
      return List.of();
    }
    return values;
  }

  private List<JsonTree> flat(GeoJsonInput.Shape shape, JsonTree list, String what)
      throws BadInput {
    List<JsonTree> flat = new ArrayList<>();
    for (JsonTree part :
        shape.type().startsWith("Multi") ? list.list(source, "lines") : List.of(list)) {
      flat.addAll(part.list(source, what));
    }
    return flat;
  }
}
