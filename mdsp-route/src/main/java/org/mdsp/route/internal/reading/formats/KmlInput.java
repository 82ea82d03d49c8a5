package org.mdsp.route.internal.reading.formats;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.io.ByteStreams;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLStreamException;
import org.mdsp.io.internal.InputLimits;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;

/** Reads the placemarks of a KML file, in whatever folders they lie. */
public final class KmlInput {
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();
  private static final Pattern SPACED_COMMA = Pattern.compile("\\s++,\\s*+|,\\s++");

  /**
   * A geometry.
   *
   * @param kind its element's name: Point, LineString, LinearRing, Polygon, Track or Model
   * @param parts its lists of points. A polygon has its outline first, and then its holes.
   */
  public record Shape(int line, String kind, List<List<WrittenPoint>> parts) {}

  /** The times are those of its TimeStamp or TimeSpan, or empty. */
  public record Placemark(int line, String name, List<Shape> shapes, String begin, String end) {}

  private final XmlInput xml;
  private final int mostPoints;
  private final List<String> warnings;
  private final List<Placemark> placemarks = new ArrayList<>();
  private int points;

  private KmlInput(XmlInput xml, int mostPoints, List<String> warnings) {
    this.xml = xml;
    this.mostPoints = mostPoints;
    this.warnings = warnings;
  }

  public static List<Placemark> read(XmlInput xml, int mostPoints, List<String> warnings)
      throws XMLStreamException, BadInput {
    KmlInput input = new KmlInput(xml, mostPoints, warnings);
    input.folder();
    return input.placemarks;
  }

  /** The KML within a KMZ file. Any other source is returned as it is. */
  public static Source unpacked(Source source) throws IOException {
    if (!source.startsWith('P', 'K', 3, 4)) {
      return source;
    }
    try (ZipInputStream zip =
        new ZipInputStream(source.bytes().openBufferedStream(), StandardCharsets.ISO_8859_1)) {
      InputStream capped = ByteStreams.limit(zip, InputLimits.UNPACKED_BYTES);
      for (ZipEntry entry = zip.getNextEntry();
          entry != null && !entry.getName().endsWith(".xml");
          entry = zip.getNextEntry()) {
        if (entry.getName().matches("(?i)(?!__MACOSX).*\\.kml")) {
          return Source.of(zip, source.name());
        }
        ByteStreams.exhaust(capped);
        if (zip.read() >= 0) {
          throw source.error(
              "unpacks to more than the limit of " + (InputLimits.UNPACKED_BYTES >> 20) + " MB");
        }
      }
    } catch (ZipException | EOFException damaged) {
      // The reader of workbooks says what is wrong with the archive.
      return source;
    }
    return source;
  }

  private void folder() throws XMLStreamException, BadInput {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "Placemark" -> placemark();
        case "NetworkLink", "GroundOverlay" -> {
          warnings.add(
              xml.source.at(xml.line())
                  + ": a "
                  + xml.name()
                  + " is not read, since only placemarks in the file itself are");
          xml.skip();
        }
        default -> folder();
      }
    }
  }

  private void placemark() throws XMLStreamException, BadInput {
    int line = xml.line();
    String name = "";
    List<Shape> shapes = new ArrayList<>();
    Map<String, String> times = new HashMap<>();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "name" -> name = xml.text();
        case "TimeStamp", "TimeSpan" -> {
          while (xml.nextChild()) {
            times.put(xml.name(), xml.text());
          }
        }
        default -> geometry(shapes);
      }
    }
    placemarks.add(
        new Placemark(
            line,
            name,
            shapes,
            times.getOrDefault("when", times.getOrDefault("begin", "")),
            times.getOrDefault("end", "")));
  }

  private void geometry(List<Shape> shapes) throws XMLStreamException, BadInput {
    switch (xml.name()) {
      case "MultiGeometry", "MultiTrack" -> {
        while (xml.nextChild()) {
          geometry(shapes);
        }
      }
      case "Track" -> shapes.add(new Shape(xml.line(), xml.name(), List.of(track())));
      case "Point", "LineString", "LinearRing", "Polygon", "Model" -> {
        Shape shape = new Shape(xml.line(), xml.name(), new ArrayList<>());
        parts(shape.parts, false);
        shapes.add(shape);
      }
      default -> xml.skip();
    }
  }

  private void parts(List<List<WrittenPoint>> parts, boolean outline)
      throws XMLStreamException, BadInput {
    while (xml.nextChild()) {
      if (xml.name().equals("coordinates")) {
        int line = xml.line();
        List<WrittenPoint> part = new ArrayList<>();
        for (String position : WORDS.split(SPACED_COMMA.matcher(xml.text()).replaceAll(","))) {
          part.add(point(line, Splitter.on(',').splitToList(position)));
        }
        parts.add(outline ? 0 : parts.size(), part);
      } else {
        parts(parts, outline || xml.name().equals("outerBoundaryIs"));
      }
    }
  }

  /** A track lists its times and its positions apart. */
  private List<WrittenPoint> track() throws XMLStreamException, BadInput {
    List<String> times = new ArrayList<>();
    List<WrittenPoint> positions = new ArrayList<>();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "when" -> times.add(xml.text());
        case "coord" -> positions.add(point(xml.line(), WORDS.splitToList(xml.text())));
        default -> xml.skip();
      }
    }
    if (!times.isEmpty() && times.size() != positions.size()) {
      throw xml.error(
          times.size() + " times for " + positions.size() + " positions; expected one for each");
    }
    for (int k = 0; k < times.size(); k++) {
      positions.set(k, positions.get(k).at(times.get(k), ""));
    }
    return positions;
  }

  private WrittenPoint point(int line, List<String> position) throws BadInput {
    if (++points > mostPoints) {
      throw xml.error("more than the limit of " + mostPoints + " points");
    } else if (position.size() < 2 || position.size() > 3) {
      throw xml.source.error(
          line,
          Text.quote(String.join(",", position))
              + " is not a position such as 13.405,52.52, longitude first");
    }
    return new WrittenPoint(line, position.get(1), position.get(0));
  }
}
