package org.mdsp.route.internal.reading.columns;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Cells;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Header;
import org.mdsp.io.internal.tables.Records;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.values.Numbers;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Geodesy;

/**
 * The places in a table. They may stand in two columns or in one, as decimal degrees, degrees and
 * minutes or WKT, with the hemisphere as a sign, a letter or a column of its own. Every form is
 * first rewritten as two columns of decimal degrees.
 */
public final class Coordinates {
  /** The fields that may hold a table's places. */
  public record Fields(
      Field latitude, Field longitude, Field position, Field northSouth, Field eastWest) {}

  private static final Set<String> LATITUDES = Set.of("latitude", "lat");
  private static final Set<String> LONGITUDES = Set.of("longitude", "lon", "lng", "long");

  /**
   * "LAT N/S" holds only the letter beside a column of latitudes, and the whole latitude without
   * one.
   */
  private static final int LAST_RESORT = 4;

  private static final Pattern HEMISPHERE_HEADER =
      Pattern.compile(
          "(?:gps)?(lat|lon|lng)(?:g|g?itude)?(?:dir|direction|ref|hem|hemisphere|ns|ew|indicator)");
  private static final Pattern PAIR_HEADER =
      Pattern.compile(
          "(?:lat|latitude|lon|lng|long|longitude|and|gps|coordinates|coords|location|position)+");
  private static final Pattern MISSING =
      Pattern.compile("(?i)|-|n/?a|#n/a|nan|null|none|point empty");
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)(?:SRID=(?:4326|4979|4258);)?POINT\\h*+(?:Z|M|ZM)?\\h*+\\(\\h*+(\\S++)\\h++([^\\h)]++)[^)]*+\\)");
  private static final Pattern ENCLOSING = Pattern.compile("^(?:geo:|[(\\[])|[)\\]]$");

  /** The ways to cut a pair, in the order tried. The first that gives two angles counts. */
  private static final ImmutableList<Splitter> PAIRS =
      Stream.of("[;/|]", ",\\h+", ",", "\\h+", "(?<=[NSEW])\\h*(?=\\d)", "\\h(?=[NSEW])")
          .map(cut -> Splitter.onPattern(cut).trimResults())
          .collect(ImmutableList.toImmutableList());

  private final Rows rows;
  private final Fields fields;
  private final BitSet missing = new BitSet();

  public Coordinates(Rows rows, Fields fields) {
    this.rows = rows;
    this.fields = fields;
    if (rows.has(fields.latitude) && rows.has(fields.longitude)) {
      respell(fields.latitude, fields.northSouth, "NS");
      respell(fields.longitude, fields.eastWest, "EW");
      rows.use(fields.latitude, "");
      rows.use(fields.longitude, "");
    } else {
      split();
      rows.use(fields.position, "");
    }
  }

  public static int latitudeRank(Header header) {
    return header.is("latns latitudens") ? LAST_RESORT : rank(header, LATITUDES, "y");
  }

  public static int longitudeRank(Header header) {
    return header.is("lonew lngew longew longitudeew")
        ? LAST_RESORT
        : rank(header, LONGITUDES, "x");
  }

  private static int rank(Header header, Set<String> names, String axis) {
    if (positionRank(header) == 1 || HEMISPHERE_HEADER.matcher(header.stem()).matches()) {
      return 0;
    }
    return names.contains(header.stem())
        ? 1
        : !Collections.disjoint(names, header.words()) ? 2 : header.is(axis) ? 3 : 0;
  }

  /** For a column that holds both coordinates. */
  public static int positionRank(Header header) {
    // A whole row of headers that was cut at the wrong separator must not pass for one such header.
    boolean both =
        PAIR_HEADER.matcher(header.stem()).matches()
            && CharMatcher.anyOf(";\t|").matchesNoneOf(header.text())
            && !Collections.disjoint(LATITUDES, header.words())
            && !Collections.disjoint(LONGITUDES, header.words());
    return both
        ? 1
        : header.isTime()
                || header.words().stream()
                    .anyMatch(word -> LATITUDES.contains(word) || LONGITUDES.contains(word))
            ? 0
            : header.rank(
                "latlon latlng latlong lonlat lnglat longlat",
                "coordinates coordinate coords geometry geom thegeom wkt geolocation geopoint",
                "gps location position");
  }

  /** For a column of N and S, or of E and W. */
  public static int hemisphereRank(Header header, boolean northSouth) {
    Matcher named = HEMISPHERE_HEADER.matcher(header.stem());
    return named.matches()
        ? (named.group(1).equals("lat") == northSouth ? 1 : 0)
        : String.join("", header.words())
                .matches(northSouth ? "ns(indicator)?|northsouth" : "ew(indicator)?|eastwest")
            ? 1
            : 0;
  }

  /** The two columns of decimal degrees. */
  public List<Field> fields() {
    return List.of(fields.latitude, fields.longitude);
  }

  /** A row with neither coordinate has no place. Half a place, or one out of range, is rejected. */
  public List<Optional<Place>> read(Numbers numbers) throws BadInput {
    BigDecimal[] north = numbers.degrees(fields.latitude);
    BigDecimal[] east = numbers.degrees(fields.longitude);
    List<Optional<Place>> places = new ArrayList<>(rows.size());
    for (int row = 0; row < rows.size(); row++) {
      double latitude = north[row].doubleValue();
      double longitude = east[row].doubleValue();
      if (Math.abs(latitude) > 90) {
        rows.reject(
            row,
            fields.latitude,
            "expected a latitude from -90 to 90 degrees"
                + (Math.abs(latitude) <= 180 && Math.abs(longitude) <= 90
                    ? "; are latitude and longitude swapped?"
                    : ""));
      } else if (Math.abs(longitude) > 180) {
        rows.reject(row, fields.longitude, "expected a longitude from -180 to 180 degrees");
      }
      places.add(
          missing.get(row) || !Geodesy.isPlace(latitude, longitude)
              ? Optional.empty()
              : Optional.of(Place.of(latitude, longitude)));
    }
    return places;
  }

  private void respell(Field field, Field hemisphere, String letters) {
    Cells cells = rows.column(field);
    if (!rows.has(hemisphere)
        && IntStream.range(0, rows.size()).allMatch(row -> isPlain(cells.get(row)))) {
      return;
    }
    rows.use(hemisphere, "");
    rows.replace(
        field,
        cells.header,
        row -> {
          String cell = cells.get(row);
          if (missing.get(row)
              || fields().stream()
                  .allMatch(each -> MISSING.matcher(rows.column(each).get(row)).matches())) {
            missing.set(row);
            return new Records.Cell("0", true);
          }
          String letter = rows.has(hemisphere) ? rows.column(hemisphere).get(row) : "";
          Optional<Angle> angle =
              isPlain(cell) && letter.isEmpty() ? Optional.empty() : Angle.of(cell + letter);
          if (angle.isPresent() && !angle.get().fits(letters)) {
            rows.reject(
                row,
                field,
                "expected "
                    + letters.charAt(0)
                    + " or "
                    + letters.charAt(1)
                    + "; are latitude and longitude swapped?");
          } else if (angle.isEmpty() && !letter.isEmpty()) {
            rows.reject(
                row, field, "expected degrees that go with the hemisphere " + Text.quote(letter));
          }
          return angle.map(Angle::cell).orElse(rows.cell(row, field));
        });
  }

  private static boolean isPlain(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      // These are the digits, the signs, the decimal marks and the slash.
      if (cell.charAt(at) < '+' || cell.charAt(at) > '9') {
        return false;
      }
    }
    return cell.length() > 1 || (cell.length() == 1 && cell.charAt(0) >= '0');
  }

  private void split() {
    Cells cells = rows.column(fields.position);
    String header = cells.header.toLowerCase(Locale.ROOT);
    List<List<Angle>> pairs = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      String cell = cells.get(row);
      // GeoJSON's brackets have the longitude first, unless the header says otherwise.
      Optional<List<Angle>> pair =
          pair(
              cell,
              header.contains("lat") ? header.matches(".*(lon|lng).*lat.*") : cell.startsWith("["));
      missing.set(row, pair.isEmpty());
      if (pair.isEmpty() && !MISSING.matcher(cell).matches()) {
        rows.reject(
            row,
            fields.position,
            "expected a latitude and a longitude, such as \"52.52, 13.405\" or POINT (13.405"
                + " 52.52); mdsp does not look up addresses");
      }
      pairs.add(pair.orElse(List.of(Angle.ZERO, Angle.ZERO)));
    }
    rows.replace(fields.latitude, cells.header, row -> pairs.get(row).get(0).cell());
    rows.replace(fields.longitude, cells.header, row -> pairs.get(row).get(1).cell());
  }

  /** The latitude, and then the longitude. */
  private static Optional<List<Angle>> pair(String cell, boolean longitudeFirst) {
    if (cell.length() > 2 * Angle.LONGEST) {
      return Optional.empty();
    }
    Matcher point = WKT.matcher(cell);
    if (point.matches()) {
      return ordered(List.of(point.group(1), point.group(2)), true);
    }
    String bare = ENCLOSING.matcher(cell).replaceAll("").strip();
    return PAIRS.stream()
        .flatMap(cut -> ordered(cut.splitToList(bare), longitudeFirst).stream())
        .findFirst()
        // "52,4" is one number with a decimal comma.
        .filter(any -> !bare.matches("-?\\d+,\\d+"));
  }

  private static Optional<List<Angle>> ordered(List<String> parts, boolean longitudeFirst) {
    List<Angle> angles = parts.stream().flatMap(part -> Angle.of(part).stream()).toList();
    if (parts.size() != 2 || angles.size() != 2) {
      return Optional.empty();
    }
    List<Angle> likely = longitudeFirst ? Lists.reverse(angles) : angles;
    return Stream.of(likely, Lists.reverse(likely))
        .filter(pair -> pair.get(0).fits("NS") && pair.get(1).fits("EW"))
        .findFirst();
  }
}
