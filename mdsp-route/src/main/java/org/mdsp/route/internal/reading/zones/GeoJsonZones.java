package org.mdsp.route.internal.reading.zones;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.internal.reading.formats.GeoJsonInput;
import org.mdsp.route.internal.reading.formats.JsonTree;
import org.mdsp.route.internal.reading.formats.WrittenPoint;

/** Reads the polygons of a GeoJSON file as zones. */
record GeoJsonZones(Source source, List<GeoJsonInput.Shape> shapes) {
  static List<ZoneInput.Feature> read(GeoJsonInput input) throws BadInput {
    return new GeoJsonZones(input.source(), input.shapes()).zones();
  }

  /** Each feature with its polygons. */
  private List<ZoneInput.Feature> zones() throws BadInput {
    Set<JsonTree> seen = Sets.newIdentityHashSet();
    List<ZoneInput.Feature> zones = new ArrayList<>();
    for (GeoJsonInput.Shape shape : shapes) {
      if (seen.add(shape.feature())) {
        zones.add(new ZoneInput.Feature(shape.feature().line(), zoneName(shape.feature())));
      }
      ZoneInput.Feature zone = zones.get(zones.size() - 1);
      JsonTree coordinates = shape.geometry().get("coordinates");
      switch (shape.type()) {
        case "Polygon" -> zone.polygons().add(outline(coordinates));
        case "MultiPolygon" -> {
          for (JsonTree polygon : coordinates.list(source, "polygons")) {
            zone.polygons().add(outline(polygon));
          }
        }
        case "" -> {}
        default -> zone.others().add(shape.type());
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
    List<List<WrittenPoint>> rings = new ArrayList<>();
    for (JsonTree ring : polygon.list(source, "rings")) {
      List<WrittenPoint> points = new ArrayList<>();
      for (JsonTree corner : ring.list(source, "positions")) {
        points.add(corner.point(source));
      }
      rings.add(points);
    }
    return new ZoneInput.Outline(polygon.line(), rings);
  }
}
