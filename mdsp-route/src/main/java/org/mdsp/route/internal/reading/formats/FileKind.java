package org.mdsp.route.internal.reading.formats;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import org.mdsp.io.internal.tables.Json;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.tables.Tables;

/** The kinds of file, told apart by their content. */
public enum FileKind {
  TABLE,
  XML,
  GEOJSON,
  /** A router's answer in JSON, or its error. */
  ROUTER;

  /** An object with only these keys is a router's error. */
  private static final Set<String> ERROR_KEYS =
      Set.of(
          "code",
          "error",
          "message",
          "error_message",
          "error_code",
          "status",
          "status_code",
          "hints",
          "info",
          "data_version",
          "title",
          "cause",
          "action",
          "correlationId");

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

  public static FileKind of(Source source, ReadSettings choices) throws IOException {
    String head = Tables.head(source, choices).stripLeading();
    if (head.startsWith("<")) {
      return XML;
    }
    return head.startsWith("{")
        ? Json.read(
            source, source.charset(choices.encoding(), new ArrayList<>()), FileKind::ofObject)
        : TABLE;
  }

  private static FileKind ofObject(Json json) throws IOException {
    json.parser.nextToken();
    Set<String> keys = new HashSet<>();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      JsonToken value = json.parser.currentToken();
      if (key.matches("routes|vehicles|legs|tracepoints|sources_to_targets")
          || (key.matches("durations|distances|steps")
              && value == JsonToken.START_ARRAY
              && !keys.contains("points")
              && !keys.contains("orders"))
          || (key.equals("waypoints") && keys.contains("code"))
          || (key.matches("trips?|matchings|paths")
              && value.isStructStart()
              && !keys.contains("points")
              && !keys.contains("orders"))) {
        return ROUTER;
      } else if (key.equals("type") && GEOJSON_TYPES.contains(json.parser.getText())) {
        return GEOJSON;
      }
      keys.add(key);
      json.parser.skipChildren();
    }
    return !keys.isEmpty() && ERROR_KEYS.containsAll(keys) ? ROUTER : TABLE;
  }
}
