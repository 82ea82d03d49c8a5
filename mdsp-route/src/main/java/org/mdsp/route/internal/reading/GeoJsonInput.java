package org.mdsp.route.internal.reading;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;

/** Reads the geometries of a GeoJSON file: its lines as tracks, and its polygons as zones. */
final class GeoJsonInput {
  /** A geometry, and the feature that holds it. */
  record Shape(String type, JsonTree geometry, JsonTree feature) {
    boolean isLine() {
      return type.equals("LineString") || type.equals("MultiLineString");
    }
  }

  private final Source source;
  private final List<Shape> shapes = new ArrayList<>();

  GeoJsonInput(Source source, Charset charset) throws IOException {
    this.source = source;
    JsonTree root = JsonTree.read(source, charset);
    String system = root.get("crs").get("properties").get("name").text();
    if (!system.matches("|.*(CRS84|CRS84h|[:/](4326|4979|4258))")) {
      throw source.error(
          root.get("crs").line(),
          "the coordinates are in " + Text.quote(system) + "; save them in WGS 84 (EPSG:4326)");
    }
    gather(root, root);
  }

  private void gather(JsonTree object, JsonTree feature) throws BadInput {
    String type = object.get("type").text();
    if (type.isEmpty() && object.children().stream().anyMatch(part -> !part.children().isEmpty())) {
      throw source.error(object.line(), "this feature or geometry has no \"type\"; add one");
    }
    switch (type) {
      case "FeatureCollection" -> {
        for (JsonTree each : object.get("features").list(source, "features")) {
          gather(each, each);
        }
      }
      case "GeometryCollection" -> {
        for (JsonTree each : object.get("geometries").list(source, "geometries")) {
          gather(each, feature);
        }
      }
      case "Feature" -> gather(object.get("geometry"), object);
      default -> shapes.add(new Shape(type, object, feature));
    }
  }

  GeoJsonTable table() {
    return new GeoJsonTable(source, shapes);
  }

  /** Each line, with the times that converters from GPX put beside it or in its positions. */
  List<RawTrack> lines(List<String> warnings) throws BadInput {
    List<RawTrack> traces = new ArrayList<>();
    for (Shape shape : shapes) {
      if (!shape.isLine()) {
        continue;
      }
      JsonTree properties = shape.feature.get("properties");
      List<JsonTree> positions = flat(shape, shape.geometry.get("coordinates"), "positions");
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
      List<RawTrack.Point> points = new ArrayList<>();
      for (int k = 0; k < positions.size(); k++) {
        points.add(
            point(positions.get(k)).at(times.isEmpty() ? "" : times.get(k).cell().text(), ""));
      }
      String name =
          Stream.of(
                  properties.get("vehicle"),
                  properties.get("name"),
                  properties.get("id"),
                  shape.feature.get("id"))
              .map(JsonTree::text)
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
      traces.add(new RawTrack(name, points));
    }
    return traces;
  }

  /**
   * A fourth value may also be a distance along the line, so only one that looks like a date is a
   * time.
   */
  private List<JsonTree> fourthValues(List<JsonTree> positions, List<String> warnings) {
    List<JsonTree> values =
        positions.stream()
            .map(
                position ->
                    position.elements().size() > 3 ? position.elements().get(3) : position.get(""))
            .toList();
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

  /** Each feature with its polygons. */
  List<ZoneInput.Feature> zones() throws BadInput {
    Set<JsonTree> seen = Sets.newIdentityHashSet();
    List<ZoneInput.Feature> zones = new ArrayList<>();
    for (Shape shape : shapes) {
      if (seen.add(shape.feature)) {
        zones.add(new ZoneInput.Feature(shape.feature.line(), zoneName(shape.feature)));
      }
      ZoneInput.Feature zone = zones.get(zones.size() - 1);
      JsonTree coordinates = shape.geometry.get("coordinates");
      switch (shape.type) {
        case "Polygon" -> zone.polygons().add(outline(coordinates));
        case "MultiPolygon" -> {
          for (JsonTree polygon : coordinates.list(source, "polygons")) {
            zone.polygons().add(outline(polygon));
          }
        }
        case "" -> {}
        default -> zone.others().add(shape.type);
      }
    }
    return zones;
  }

  private static String zoneName(JsonTree feature) {
    return feature.get("properties").members().entrySet().stream()
        .filter(property -> property.getKey().equalsIgnoreCase("name"))
        .map(property -> property.getValue().text())
        .findFirst()
        .orElse("");
  }

  private ZoneInput.Outline outline(JsonTree polygon) throws BadInput {
    List<List<RawTrack.Point>> rings = new ArrayList<>();
    for (JsonTree ring : polygon.list(source, "rings")) {
      List<RawTrack.Point> points = new ArrayList<>();
      for (JsonTree corner : ring.list(source, "positions")) {
        points.add(point(corner));
      }
      rings.add(points);
    }
    return new ZoneInput.Outline(polygon.line(), rings);
  }

  private RawTrack.Point point(JsonTree position) throws BadInput {
    List<JsonTree> values = position.position(source);
    return new RawTrack.Point(
        position.line(), values.get(1).cell().text(), values.get(0).cell().text());
  }

  private List<JsonTree> flat(Shape shape, JsonTree list, String what) throws BadInput {
    List<JsonTree> flat = new ArrayList<>();
    for (JsonTree part :
        shape.type.startsWith("Multi") ? list.list(source, "lines") : List.of(list)) {
      flat.addAll(part.list(source, what));
    }
    return flat;
  }
}
