package org.mdsp.route.internal.reading.routes;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.route.internal.reading.formats.WrittenPoint;
import org.mdsp.route.internal.reading.formats.XmlInput;
import org.mdsp.route.internal.world.DayLimits;

/** Reads the tracks of a GPX file, or its routes where it has no track. */
final class GpxInput {
  private final XmlInput xml;
  private final List<WrittenTrack> tracks = new ArrayList<>();
  private final List<WrittenTrack> routes = new ArrayList<>();
  private int count;

  private GpxInput(XmlInput xml) {
    this.xml = xml;
  }

  static RouteGeometry read(XmlInput xml) throws XMLStreamException, BadInput {
    return new GpxInput(xml).document();
  }

  private RouteGeometry document() throws XMLStreamException, BadInput {
    if (!xml.name().equals("gpx")) {
      throw xml.error(
          "this XML is "
              + Text.quote(xml.name())
              + ", not GPX or KML; save the route as GPX, GeoJSON or CSV");
    }
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "trk" -> trace(tracks);
        case "rte" -> trace(routes);
        default -> xml.skip();
      }
    }
    if (tracks.isEmpty() && routes.isEmpty()) {
      throw xml.source.error(
          "has no track or route with points in it; waypoints have no order, so they make no"
              + " route");
    }
    return tracks.isEmpty()
        ? new RouteGeometry(routes, List.of(), RouteTiming.Origin.SAVED)
        : new RouteGeometry(tracks, List.of(), RouteTiming.Origin.UNKNOWN);
  }

  private void trace(List<WrittenTrack> traces) throws XMLStreamException, BadInput {
    String name = "";
    List<WrittenPoint> line = new ArrayList<>();
    for (int depth = 1; depth > 0; ) {
      if (!xml.nextChild()) {
        depth--;
      } else if (xml.name().equals("trkseg") && depth == 1) {
        depth++;
      } else if (xml.name().equals("trkpt") || xml.name().equals("rtept")) {
        point(line);
      } else if (xml.name().equals("name")) {
        name = xml.text();
      } else {
        xml.skip();
      }
    }
    if (!line.isEmpty()) {
      traces.add(new WrittenTrack(name, line));
    }
  }

  /** Adds a point, and after it those by which Garmin gives the road to the next. */
  private void point(List<WrittenPoint> points) throws XMLStreamException, BadInput {
    if (++count > DayLimits.ROUTE_POINTS) {
      throw xml.error("more than the limit of " + DayLimits.ROUTE_POINTS + " points");
    }
    int at = points.size();
    int line = xml.line();
    String latitude = xml.attribute("lat");
    String longitude = xml.attribute("lon");
    String time = "";
    String fix = "";
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "time" -> time = xml.text();
        case "fix" -> fix = xml.text();
        default -> road(points);
      }
    }
    points.add(at, new WrittenPoint(line, latitude, longitude, time, "", fix));
  }

  private void road(List<WrittenPoint> points) throws XMLStreamException, BadInput {
    if (xml.name().equals("rpt")) {
      point(points);
      return;
    }
    while (xml.nextChild()) {
      road(points);
    }
  }
}
