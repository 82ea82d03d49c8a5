package org.mdsp.route.internal.reading;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Choices;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.tables.Tables;

/** Reads the tracks of a GPX file, or its routes where it has no track. */
final class GpxInput {
  private static final int DEEPEST = 50;
  private static final Pattern ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]{0,80}encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]{0,40})");

  private final Source source;
  private final XMLStreamReader xml;
  private final List<Trace> tracks = new ArrayList<>();
  private final List<Trace> routes = new ArrayList<>();
  private int points;

  private GpxInput(Source source, XMLStreamReader xml) {
    this.source = source;
    this.xml = xml;
  }

  static List<Trace> read(Source source, Choices choices, List<String> warnings)
      throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    Matcher declared = ENCODING.matcher(Tables.head(source, choices));
    Optional<Charset> stated =
        declared.lookingAt()
                && !declared.group(1).matches("(?i)utf.*")
                && Charset.isSupported(declared.group(1))
            ? Optional.of(Charset.forName(declared.group(1)))
            : Optional.empty();
    try (Reader text = source.open(source.charset(choices.encoding().or(() -> stated), warnings))) {
      return new GpxInput(source, factory.createXMLStreamReader(text)).document();
    } catch (XMLStreamException e) {
      throw source.error(
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
          "not valid XML: "
              + Text.escape(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")));
    }
  }

  private List<Trace> document() throws XMLStreamException, BadInput {
    nextChild();
    if (!xml.getLocalName().equals("gpx")) {
      throw error(
          "this XML is "
              + Text.quote(xml.getLocalName())
              + ", not GPX; save the route as GPX, GeoJSON or CSV");
    }
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "trk" -> trace(tracks);
        case "rte" -> trace(routes);
        default -> skip();
      }
    }
    while (xml.hasNext()) {
      xml.next();
    }
    if (tracks.isEmpty() && routes.isEmpty()) {
      throw source.error(
          "has no track or route with points in it; waypoints have no order, so they make no"
              + " route");
    }
    return tracks.isEmpty() ? routes : tracks;
  }

  private void trace(List<Trace> traces) throws XMLStreamException, BadInput {
    String name = "";
    List<Trace.Point> line = new ArrayList<>();
    for (int depth = 1; depth > 0; ) {
      if (!nextChild()) {
        depth--;
      } else if (xml.getLocalName().equals("trkseg") && depth == 1) {
        depth++;
      } else if (xml.getLocalName().equals("trkpt") || xml.getLocalName().equals("rtept")) {
        line.add(point());
      } else if (xml.getLocalName().equals("name")) {
        name = text();
      } else {
        skip();
      }
    }
    if (!line.isEmpty()) {
      traces.add(new Trace(name, line));
    }
  }

  private Trace.Point point() throws XMLStreamException, BadInput {
    if (++points > RouteField.MOST_POINTS) {
      throw error("more than the limit of " + RouteField.MOST_POINTS + " points");
    }
    int line = xml.getLocation().getLineNumber();
    String latitude = Strings.nullToEmpty(xml.getAttributeValue(null, "lat"));
    String longitude = Strings.nullToEmpty(xml.getAttributeValue(null, "lon"));
    String time = "";
    while (nextChild()) {
      if (xml.getLocalName().equals("time")) {
        time = text();
      } else {
        skip();
      }
    }
    return new Trace.Point(line, latitude, longitude, time, "");
  }

  private String text() throws XMLStreamException {
    return xml.getElementText().strip();
  }

  /** Moves to the next element within this one, or to this one's end. */
  private boolean nextChild() throws XMLStreamException, BadInput {
    while (true) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw error("has a DOCTYPE, which GPX does not need and mdsp never follows; remove it");
      } else if (event == XMLStreamConstants.START_ELEMENT
          || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
  }

  private void skip() throws XMLStreamException, BadInput {
    for (int depth = 1; depth > 0; depth += nextChild() ? 1 : -1) {
      if (depth > DEEPEST) {
        throw error("nested deeper than the limit of " + DEEPEST);
      }
    }
  }

  private BadInput error(String why) {
    return source.error(xml.getLocation().getLineNumber(), why);
  }
}
