package org.mdsp.route.internal.reading.zones;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.mdsp.io.internal.InputLimits;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.Day;
import org.mdsp.route.Place;
import org.mdsp.route.internal.reading.formats.FileKind;
import org.mdsp.route.internal.reading.formats.GeoJsonInput;
import org.mdsp.route.internal.reading.formats.KmlInput;
import org.mdsp.route.internal.reading.formats.WrittenPoint;
import org.mdsp.route.internal.reading.formats.XmlInput;
import org.mdsp.route.internal.world.DayLimits;
import org.mdsp.route.internal.world.Geodesy;
import org.mdsp.route.internal.world.Trajectory;
import org.mdsp.route.internal.world.ZonePolygon;

/** Reads no-fly zones from the polygons of GeoJSON, KML and KMZ files. */
public final class ZoneInput {
  /** A feature or a placemark, with its polygons and the kinds of its other geometries. */
  record Feature(int line, String name, List<Outline> polygons, List<String> others) {
    Feature(int line, String name) {
      this(line, name, new ArrayList<>(), new ArrayList<>());
    }
  }

  /** A polygon as written: its outline, and then its holes. */
  record Outline(int line, List<List<WrittenPoint>> rings) {}

  /** A zone whose box is this near to that of the route may matter. */
  private static final double NEAR_DEGREES = 1;

  private final Day.Builder day;
  private final Trajectory route;
  private final List<String> warnings;
  private int vertices;

  /** The zones of each file are added to the day. */
  public ZoneInput(Day.Builder day, Trajectory route, List<String> warnings) {
    this.day = day;
    this.route = route;
    this.warnings = warnings;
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
    if (vertices > DayLimits.ZONE_VERTICES) {
      throw source.error(
          "the zones have more than the limit of "
              + DayLimits.ZONE_VERTICES
              + " vertices; keep those near the route, or simplify them");
    }
    boolean anyIsNear = false;
    Envelope around = new Envelope();
    route.places.forEach(place -> around.expandToInclude(place.longitude(), place.latitude()));
    around.expandBy(NEAR_DEGREES);
    SetMultimap<String, String> linesByDoubt = LinkedHashMultimap.create();
    for (int k = 0; k < features.size(); k++) {
      Feature feature = features.get(k);
      String name = feature.name.isEmpty() ? (k + 1) + " of " + source.name() : feature.name;
      String label = "zone " + (feature.name.isEmpty() ? name : Text.quote(name));
      if (feature.polygons.isEmpty()) {
        throw source.error(
            feature.line,
            label
                + (feature.others.isEmpty()
                    ? " has no geometry"
                    : " is a " + Text.quote(feature.others.get(0)))
                + ", and so covers no area; draw it as a polygon, or remove it");
      }
      for (Outline polygon : feature.polygons) {
        List<List<Coordinate>> rings = new ArrayList<>();
        for (List<WrittenPoint> ring : polygon.rings) {
          rings.add(corners(source, ring));
        }
        try {
          checkArgument(!rings.isEmpty(), "the polygon has no outline");
          List<List<Place>> places = rings.stream().map(ZoneInput::places).toList();
          day.noFly(name, places.get(0), places.subList(1, places.size()));
        } catch (IllegalArgumentException broken) {
          throw source.error(polygon.line, label + ": " + broken.getMessage());
        }
        anyIsNear |= mayLieIn(around, rings.get(0));
        for (String doubt : doubts(feature, rings)) {
          linesByDoubt.put(doubt, String.valueOf(polygon.line));
        }
      }
    }
    for (String doubt : linesByDoubt.keySet()) {
      String lines = Text.some(List.copyOf(linesByDoubt.get(doubt)));
      warnings.add(source.name() + ", line " + lines + ": " + doubt);
    }
    // Zones in the wrong place forbid nothing, and the plan would not show it.
    if (!anyIsNear) {
      warnings.add(
          source.name()
              + ": every zone is far from the route; does each position have its longitude first?");
    }
  }

  private static List<String> doubts(Feature feature, List<List<Coordinate>> rings) {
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
                    .anyMatch(
                        k -> ZonePolygon.crossesDateLine(ring.get(k - 1).x, ring.get(k).x)))) {
      doubts.add(
          "an edge spans more than 180 degrees, and is taken the short way, across the date line");
    }
    return doubts;
  }

  /** Beside the date line, any zone is given the benefit of the doubt. */
  private static boolean mayLieIn(Envelope around, List<Coordinate> outline) {
    Envelope box = new Envelope();
    outline.forEach(corner -> box.expandToInclude(Geodesy.wrapped(corner.x), corner.y));
    return around.getMinX() < -180 || around.getMaxX() > 180 || box.intersects(around);
  }

  private List<Feature> features(Source source, ReadSettings choices) throws IOException {
    return switch (FileKind.of(source, choices)) {
      case GEOJSON ->
          GeoJsonZones.read(new GeoJsonInput(source, source.charset(choices.encoding(), warnings)));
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
    for (KmlInput.Placemark placemark : KmlInput.read(xml, DayLimits.ZONE_VERTICES, warnings)) {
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

  /** A file may count longitudes on past 180 degrees, which a place does not. */
  private static List<Place> places(List<Coordinate> ring) {
    List<Place> places = new ArrayList<>(ring.size());
    for (int k = 0; k < ring.size(); k++) {
      Coordinate from = ring.get(k);
      Coordinate to = ring.get((k + 1) % ring.size());
      // An edge from 0 to 360 degrees goes right round the world, and would vanish in one piece.
      int pieces = Math.abs(to.x - from.x) == 360 && Math.abs(from.x) != 180 ? 3 : 1;
      for (int piece = 0; piece < pieces; piece++) {
        Coordinate corner = new LineSegment(from, to).pointAlong((double) piece / pieces);
        places.add(Place.of(corner.y, Geodesy.wrapped(corner.x)));
      }
    }
    return places;
  }

  private static List<Coordinate> corners(Source source, List<WrittenPoint> ring) throws BadInput {
    List<Coordinate> places = new ArrayList<>(ring.size());
    for (WrittenPoint point : ring) {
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
      places.add(new Coordinate(longitude.doubleValue(), latitude.doubleValue()));
    }
    return places;
  }
}
