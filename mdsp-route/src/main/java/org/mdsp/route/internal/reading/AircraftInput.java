package org.mdsp.route.internal.reading;

import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Json;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.Aircraft;

/** Reads an aircraft file, in which each key overrides a default. */
public final class AircraftInput {
  private static final ImmutableMap<String, BiFunction<Aircraft, Double, Aircraft>> FIGURES =
      ImmutableMap.<String, BiFunction<Aircraft, Double, Aircraft>>builder()
          .put("speed", Aircraft::withSpeed)
          .put("verticalSeconds", Aircraft::withVerticalSeconds)
          .put("handoverSeconds", Aircraft::withHandoverSeconds)
          .put("handoverWatts", Aircraft::withHandoverWatts)
          .put("watts", Aircraft::withWatts)
          .put("wattsPerKg", Aircraft::withWattsPerKg)
          .put("maxKg", Aircraft::withMaxKg)
          .put("batteryWh", Aircraft::withBatteryWh)
          .put("reserve", Aircraft::withReserve)
          .buildOrThrow();

  private record Usual(double least, double most, String unit) {}

  private static final ImmutableMap<String, Usual> USUAL =
      ImmutableMap.of(
          "speed",
          new Usual(1, 50, "m/s"),
          "watts",
          new Usual(5, 50_000, "W"),
          "maxKg",
          new Usual(0, 300, "kg"),
          "batteryWh",
          new Usual(5, 20_000, "Wh"));

  private AircraftInput() {}

  /**
   * Adds a warning for each figure that no delivery drone has, since it is likely in another unit.
   */
  public static Aircraft read(Source source, List<String> warnings) throws BadInput {
    return source.guarded(
        () ->
            Json.read(
                source,
                source.charset(Optional.empty(), new ArrayList<>()),
                json -> of(json, doubt -> warnings.add(source.at(json.line()) + ": " + doubt))));
  }

  private static Aircraft of(Json json, Consumer<String> doubts) throws IOException {
    json.parser.nextToken();
    json.expect(JsonToken.START_OBJECT, "a JSON object such as {\"version\": 1, \"reserve\": 0.2}");
    Aircraft aircraft = Aircraft.defaults();
    Set<String> seen = new HashSet<>();
    for (String key = json.nextKey(seen); key != null; key = json.nextKey(seen)) {
      BiFunction<Aircraft, Double, Aircraft> figure = FIGURES.get(key);
      if (key.equals("version")) {
        json.checkVersion();
      } else if (figure == null) {
        throw json.error(
            "unknown key "
                + Text.quote(key)
                + "; the keys are version, "
                + String.join(", ", FIGURES.keySet()));
      } else {
        try {
          BigDecimal value = json.number(key);
          aircraft = figure.apply(aircraft, value.doubleValue());
          Usual usual = USUAL.get(key);
          if (usual != null
              && (value.doubleValue() < usual.least || value.doubleValue() > usual.most)) {
            doubts.accept(
                "a "
                    + key
                    + " of "
                    + Text.number(value)
                    + " is unlike a delivery drone's; it is read in "
                    + usual.unit);
          }
        } catch (IllegalArgumentException outOfRange) {
          throw json.error(String.valueOf(outOfRange.getMessage()));
        }
      }
    }
    json.expectEnd();
    return aircraft;
  }
}
