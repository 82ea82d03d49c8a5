package org.mdsp.route.internal.reading.routes;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.internal.cleaning.Fix;
import org.mdsp.route.internal.reading.formats.JsonTree;

/**
 * Tells which router wrote a JSON file. It reads VROOM's, OSRM's and Mapbox's, and says what to
 * export from the others.
 */
final class RouterInput {
  /** A router whose answer is not read, and a value that only its answers have. */
  private record Other(String name, UnaryOperator<JsonTree> mark, String advice) {}

  private static final String CONVERT = "convert its line to GPX or GeoJSON";

  private static final ImmutableList<Other> OTHERS =
      ImmutableList.of(
          new Other("GraphHopper", root -> root.get("paths"), "ask it for GPX with type=gpx"),
          new Other("Valhalla", root -> root.get("trip").get("legs"), "ask it for format=osrm"),
          new Other(
              "openrouteservice",
              root -> first(root).get("way_points"),
              "ask it for GeoJSON or GPX, and give --truck-speed KMH"),
          new Other("Google's Directions", root -> first(root).get("overview_polyline"), CONVERT),
          new Other("Google's Routes", root -> first(root).get("polyline"), CONVERT),
          new Other("HERE", root -> first(root).get("sections"), CONVERT),
          new Other(
              "TomTom or Azure Maps",
              root -> first(root).get("summary").get("lengthInMeters"),
              CONVERT));

  private RouterInput() {}

  static List<Fix> read(
      Source source, Charset charset, Optional<String> vehicle, List<String> warnings)
      throws IOException {
    JsonTree root = JsonTree.read(source, charset);
    String code = root.get("code").text();
    Optional<String> error =
        Stream.of(
                root.get("error"),
                root.get("error").get("message"),
                root.get("error_message"),
                root.get("message"),
                root.get("title"))
            .map(JsonTree::text)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .or(
                () ->
                    Stream.of(code, root.get("status").text())
                        .filter(text -> !text.matches("(?i)|0|200|ok"))
                        .findFirst());
    if (error.isPresent() && !code.matches("0|Ok") && first(root).isNull()) {
      throw source.error(
          "holds no route, but the router's error: "
              + Text.escape(Ascii.truncate(error.get(), 300, "...")));
    }
    refusePartOfAnAnswer(source, root);
    for (Other other : OTHERS) {
      if (!other.mark.apply(root).isNull()) {
        throw source.error(
            "seems to be an answer of " + other.name + ", which is not read; " + other.advice);
      }
    }
    if (code.equals("Ok")
        || OsrmInput.LISTS.stream()
            .anyMatch(key -> !root.get(key).element(0).get("weight_name").isNull())) {
      return OsrmInput.read(source, root, vehicle, warnings);
    } else if (!first(root).isNull() && first(root).get("steps").isNull()) {
      throw source.error(
          "seems to be a router's answer, but has no \"steps\" as VROOM's has, and is not OSRM's or"
              + " Mapbox's; "
              + CONVERT);
    }
    return VroomInput.read(source, root, vehicle);
  }

  private static void refusePartOfAnAnswer(Source source, JsonTree root) throws BadInput {
    if (OsrmInput.LISTS.stream().anyMatch(key -> !root.get(key).isNull())) {
      return;
    } else if (Stream.of("durations", "distances", "sources_to_targets")
        .anyMatch(key -> !root.get(key).isNull())) {
      throw source.error(
          "is a router's table, a matrix of times between places, and holds no route; ask its route"
              + " service for one");
    } else if (!root.get("legs").isNull() || !root.get("steps").isNull()) {
      throw source.error(
          "is a bare route, cut out of an answer of %s; give the whole answer, with this in its list of \"routes\""
              .formatted(root.get("legs").isNull() ? "VROOM" : "OSRM or Mapbox"));
    } else if (!root.get("waypoints").isNull()) {
      throw source.error(
          "has only waypoints, as the answer of OSRM's nearest service has; ask its route service"
              + " for a route");
    }
  }

  private static JsonTree first(JsonTree root) {
    return root.get("routes").element(0);
  }
}
