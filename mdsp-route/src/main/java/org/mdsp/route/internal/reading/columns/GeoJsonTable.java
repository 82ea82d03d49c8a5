package org.mdsp.route.internal.reading.columns;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mdsp.io.internal.InputLimits;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Header;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.io.internal.tables.Records;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.tables.TableSchema;
import org.mdsp.route.internal.reading.formats.GeoJsonInput.Shape;
import org.mdsp.route.internal.reading.formats.JsonTree;

/** Reads the points of a GeoJSON file as the rows of a table. */
public record GeoJsonTable(Source source, List<Shape> shapes) {
  /**
   * A row for each feature that is no line, with its properties as columns. The geometry gives the
   * place, whatever they say.
   */
  public Rows points(TableSchema layout, ReadSettings choices, Coordinates.Fields place)
      throws BadInput {
    List<Shape> points = shapes.stream().filter(shape -> !shape.isLine()).toList();
    Rows rows = rows(points, layout, choices, place);
    if (points.size() < shapes.size()) {
      rows.warn(
          "only the points are read, and not its "
              + Text.count(shapes.size() - points.size(), "line", "lines"));
    }
    return rows;
  }

  private Rows rows(
      List<Shape> points, TableSchema layout, ReadSettings choices, Coordinates.Fields place)
      throws BadInput {
    Set<String> keys = new LinkedHashSet<>();
    points.forEach(point -> keys.addAll(point.feature().get("properties").members().keySet()));
    if (keys.size() > InputLimits.COLUMNS) {
      throw source.error("more than the limit of " + InputLimits.COLUMNS + " different keys");
    }
    keys.removeIf(key -> Header.of(key).is("latitude lat y longitude lon lng long x"));
    keys.addAll(List.of("latitude", "longitude"));
    boolean ownIds = usesFeatureIds(points, keys, layout.fields().get(0));
    if (ownIds) {
      keys.add("id");
    }
    Records records =
        new Records(
            source,
            layout,
            choices
                .withColumn(place.latitude(), "latitude")
                .withColumn(place.longitude(), "longitude"),
            List.copyOf(keys));
    for (Shape point : points) {
      // A feature without a geometry has no coordinates, and so gives two empty cells.
      List<JsonTree> position =
          point.type().isEmpty()
              ? List.of(point.geometry().element(0), point.geometry().element(1))
              : place(point).position(source);
      records.add(
          point.feature().line(),
          key ->
              (switch (key) {
                    case "latitude" -> position.get(1);
                    case "longitude" -> position.get(0);
                    default ->
                        (ownIds && key.equals("id")
                                ? point.feature()
                                : point.feature().get("properties"))
                            .get(key);
                  })
                  .cell());
    }
    return records.rows();
  }

  /**
   * The features' own ids name the rows, unless a property is an id, or they are running numbers
   * beside a name for each.
   */
  private static boolean usesFeatureIds(List<Shape> points, Set<String> keys, Field id) {
    List<String> ids = points.stream().map(point -> point.feature().get("id").text()).toList();
    boolean running =
        Stream.of(0, 1)
            .anyMatch(
                first ->
                    IntStream.range(0, ids.size())
                        .allMatch(k -> ids.get(k).equals(String.valueOf(first + k))));
    return ids.stream().anyMatch(each -> !each.isEmpty())
        && keys.stream()
            .noneMatch(
                key ->
                    id.rank(Header.of(key)) == 1
                        || (running
                            && id.rank(Header.of(key)) == 2
                            && points.stream()
                                    .map(point -> point.feature().get("properties").get(key).text())
                                    .filter(name -> !name.isEmpty())
                                    .distinct()
                                    .count()
                                == points.size()));
  }

  private JsonTree place(Shape point) throws BadInput {
    JsonTree coordinates = point.geometry().get("coordinates");
    if (point.type().equals("MultiPoint") && coordinates.elements().size() == 1) {
      return coordinates.elements().get(0);
    } else if (!point.type().equals("Point")) {
      throw source.error(
          point.feature().line(),
          "feature "
              + (shapes.indexOf(point) + 1)
              + " is a "
              + Text.quote(point.type())
              + "; expected a Point");
    }
    return coordinates;
  }
}
