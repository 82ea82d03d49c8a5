package org.mdsp.route.internal.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Set;
import org.mdsp.io.internal.tables.Choices;
import org.mdsp.io.internal.tables.Json;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.tables.Tables;

/** The kinds of file, told apart by their content. */
enum Form {
  TABLE,
  XML,
  GEOJSON,
  VROOM;

  private static final Set<String> GEOJSON_TYPES =
      Set.of(
          "FeatureCollection",
          "Feature",
          "GeometryCollection",
          "Point",
          "MultiPoint",
          "LineString",
          "MultiLineString",
          "Polygon",
          "MultiPolygon");

  static Form of(Source source, Choices choices) throws IOException {
    String head = Tables.head(source, choices).stripLeading();
    if (head.startsWith("<")) {
      return XML;
    }
    return head.startsWith("{")
        ? Json.read(source, source.charset(choices.encoding(), new ArrayList<>()), Form::ofObject)
        : TABLE;
  }

  private static Form ofObject(Json json) throws IOException {
    json.parser.nextToken();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      if (key.equals("routes") || key.equals("vehicles")) {
        return VROOM;
      } else if (key.equals("type") && GEOJSON_TYPES.contains(json.parser.getText())) {
        return GEOJSON;
      }
      json.parser.skipChildren();
    }
    return TABLE;
  }
}
