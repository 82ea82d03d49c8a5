package org.mdsp.route.internal.reading;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.locationtech.jts.geom.Envelope;
import org.mdsp.io.internal.InputLimits;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.internal.world.GeoPoint;
import org.mdsp.route.internal.world.Trajectory;
import org.mdsp.route.internal.world.Zone;

/** Reads no-fly zones from the polygons of GeoJSON, KML and KMZ files. */
public final class ZoneInput {
  /** A feature or a placemark, with its polygons and the kinds of its other geometries. */
  record Feature(int line, String name, List<Outline> polygons, List<String> others) {
    Feature(int line, String name) {
      this(line, name, new ArrayList<>(), new ArrayList<>());
    }
  }

  /** A polygon as written: its outline, and then its holes. */
  record Outline(int line, List<List<RawTrack.Point>> rings) {}

  /** A zone whose box is this near to that of the route may matter. */
  private static final double NEAR_DEGREES = 1;

  private final Trajectory route;
  private final List<String> warnings;
  private final List<Zone> zones = new ArrayList<>();
  private int vertices;

  public ZoneInput(Trajectory route, List<String> warnings) {
    this.route = route;
    this.warnings = warnings;
  }

  /** The zones of every file that was added. */
  public List<Zone> zones() {
    return List.copyOf(zones);
  }

  public void add(Source file, ReadSettings choices) throws BadInput {
    Source source = file.guarded(() -> KmlInput.unpacked(file));
    List<Feature> features = source.guarded(() -> features(source, choices));
    if (features.isEmpty()) {
      throw source.error("has no zone; expected at least one polygon");
    }
    vertices +=
        features.stream()
            .flatMap(each -> each.polygons.stream())
            .flatMap(each -> each.rings.stream())
            .mapToInt(List::size)
            .sum();
    if (vertices > Zone.MOST_VERTICES) {
      throw source.error(
          "the zones have more than the limit of "
              + Zone.MOST_VERTICES
              + " vertices; keep those near the route, or simplify them");
    }
    int before = zones.size();
    SetMultimap<String, String> linesByDoubt = LinkedHashMultimap.create();
    for (int k = 0; k < features.size(); k++) {
      Feature feature = features.get(k);
      String name =
          "zone "
              + (feature.name.isEmpty()
                  ? (k + 1) + " of " + source.name()
                  : Text.quote(feature.name));
      if (feature.polygons.isEmpty()) {
        throw source.error(
            feature.line,
            name
                + (feature.others.isEmpty()
                    ? " has no geometry"
                    : " is a " + Text.quote(feature.others.get(0)))
                + ", and so covers no area; draw it as a polygon, or remove it");
      }
      for (Outline polygon : feature.polygons) {
        List<List<GeoPoint>> rings = new ArrayList<>();
        for (List<RawTrack.Point> ring : polygon.rings) {
          rings.add(places(source, ring));
        }
        try {
          zones.add(Zone.of(name, rings));
        } catch (IllegalArgumentException broken) {
          throw source.error(polygon.line, name + ": " + broken.getMessage());
        }
        for (String doubt : doubts(feature, rings)) {
          linesByDoubt.put(doubt, String.valueOf(polygon.line));
        }
      }
    }
    for (String doubt : linesByDoubt.keySet()) {
      String lines = Text.some(List.copyOf(linesByDoubt.get(doubt)));
      warnings.add(source.name() + ", line " + lines + ": " + doubt);
    }
    warnIfFar(source, zones.subList(before, zones.size()));
  }

  private static List<String> doubts(Feature feature, List<List<GeoPoint>> rings) {
    List<String> doubts = new ArrayList<>();
    if (!feature.others.isEmpty()) {
      doubts.add("only the zone's polygons count, and not its points or lines");
    }
    if (rings.stream().anyMatch(ring -> !ring.get(0).equals(Iterables.getLast(ring)))) {
      doubts.add("a ring does not end where it starts, so it is closed with a straight edge");
    }
    if (rings.stream()
        .anyMatch(
            ring ->
                IntStream.range(1, ring.size())
                    .anyMatch(k -> Zone.crossesDateLine(ring.get(k - 1), ring.get(k))))) {
      doubts.add(
          "an edge spans more than 180 degrees, and is taken the short way, across the date line");
    }
    return doubts;
  }

  /** Zones in the wrong place forbid nothing, and the plan would not show it. */
  private void warnIfFar(Source source, List<Zone> added) {
    Envelope around = new Envelope();
    route.places.forEach(place -> around.expandToInclude(place.longitude(), place.latitude()));
    around.expandBy(NEAR_DEGREES);
    boolean atDateLine = around.getMinX() < -180 || around.getMaxX() > 180;
    if (!atDateLine
        && added.stream()
            .noneMatch(zone -> zone.polygon().getEnvelopeInternal().intersects(around))) {
      warnings.add(
          source.name()
              + ": every zone is far from the route; does each position have its longitude first?");
    }
  }

  private List<Feature> features(Source source, ReadSettings choices) throws IOException {
    return switch (FileKind.of(source, choices)) {
      case GEOJSON ->
          new GeoJsonInput(source, source.charset(choices.encoding(), warnings)).zones();
      case XML -> XmlInput.read(source, choices, warnings, this::placemarks);
      default -> throw source.error("is not GeoJSON or KML, as zones are");
    };
  }

  private List<Feature> placemarks(XmlInput xml) throws XMLStreamException, BadInput {
    if (!xml.name().equals("kml")) {
      throw xml.error(
          "this XML is " + Text.quote(xml.name()) + ", not KML; save the zones as KML or GeoJSON");
    }
    List<Feature> features = new ArrayList<>();
    for (KmlInput.Placemark placemark : KmlInput.read(xml, Zone.MOST_VERTICES, warnings)) {
      Feature feature = new Feature(placemark.line(), placemark.name());
      for (KmlInput.Shape shape : placemark.shapes()) {
        if (shape.kind().equals("Polygon")) {
          feature.polygons.add(new Outline(shape.line(), shape.parts()));
        } else {
          feature.others.add(shape.kind());
        }
      }
      features.add(feature);
    }
    return features;
  }

  private static List<GeoPoint> places(Source source, List<RawTrack.Point> ring) throws BadInput {
    List<GeoPoint> places = new ArrayList<>(ring.size());
    for (RawTrack.Point point : ring) {
      BigDecimal latitude = InputLimits.number(point.latitude());
      BigDecimal longitude = InputLimits.number(point.longitude());
      if (latitude == null
          || longitude == null
          || Math.abs(latitude.doubleValue()) > 90
          || Math.abs(longitude.doubleValue()) > 360) {
        throw source.error(
            point.line(),
            Text.quote(point.longitude() + ", " + point.latitude())
                + " is not a longitude and then a latitude, in degrees of WGS 84");
      }
      places.add(new GeoPoint(latitude.doubleValue(), longitude.doubleValue()));
    }
    return places;
  }
}
