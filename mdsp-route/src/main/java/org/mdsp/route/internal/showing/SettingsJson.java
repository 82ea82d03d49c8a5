package org.mdsp.route.internal.showing;

import java.math.BigDecimal;
import org.mdsp.io.internal.writing.JsonObject;
import org.mdsp.io.internal.writing.JsonValue;
import org.mdsp.route.Aircraft;
import org.mdsp.route.Conditions;
import org.mdsp.route.internal.world.PlanSettings;
import org.mdsp.route.internal.world.Present;

/** Writes what a plan was made for, so that it can be checked and continued from its file. */
final class SettingsJson {
  private SettingsJson() {}

  static JsonObject of(PlanSettings settings) {
    Conditions conditions = settings.conditions();
    PlanSettings.Files files = settings.files();
    JsonObject json =
        new JsonObject()
            .put("drones", settings.drones())
            .put(
                "spares",
                settings.spares().isPresent()
                    ? JsonValue.number(settings.spares().getAsInt())
                    : JsonValue.text("unlimited"))
            .put("turnaround", settings.turnaround())
            .put("launchAt", settings.launchAtStops() ? "stops" : "anywhere")
            .put("padLaunch", conditions.padLaunch())
            .put("padRecovery", conditions.padRecovery())
            .put("windSpeed", BigDecimal.valueOf(conditions.windSpeed()))
            .put("windFrom", BigDecimal.valueOf(conditions.windFrom()))
            .put("windMargin", BigDecimal.valueOf(conditions.windMargin()))
            .put("delayMargin", conditions.delayMargin())
            .breakLine()
            .put("aircraft", aircraft(settings.aircraft()))
            .breakLine()
            .put("zoneCount", settings.zones())
            .put("zones", JsonValue.list(files.zones(), JsonValue::text))
            .put("authorised", files.authorised());
    files.start().ifPresent(start -> json.put("start", start));
    files.truckSpeed().ifPresent(kmh -> json.put("truckSpeed", BigDecimal.valueOf(kmh)));
    files.vehicle().ifPresent(vehicle -> json.put("vehicle", vehicle));
    return json;
  }

  /** As an aircraft file has it. */
  private static JsonObject aircraft(Aircraft aircraft) {
    JsonObject json =
        new JsonObject()
            .put("name", aircraft.name())
            .put("speed", BigDecimal.valueOf(aircraft.speed()))
            .put("verticalSeconds", BigDecimal.valueOf(aircraft.verticalSeconds()))
            .put("handoverSeconds", BigDecimal.valueOf(aircraft.handoverSeconds()))
            .put("handoverWatts", BigDecimal.valueOf(aircraft.handoverWatts()))
            .put("watts", BigDecimal.valueOf(aircraft.watts()))
            .put("wattsPerKg", BigDecimal.valueOf(aircraft.wattsPerKg()))
            .put("maxKg", aircraft.maxKg())
            .put("batteryWh", aircraft.batteryWh())
            .put("reserve", aircraft.reserve())
            .put("height", BigDecimal.valueOf(aircraft.height()));
    aircraft.maxWind().ifPresent(most -> json.put("maxWind", BigDecimal.valueOf(most)));
    return json;
  }

  static JsonObject of(Present present) {
    JsonObject json = new JsonObject();
    present.now().ifPresent(now -> json.put("now", now));
    return json.put("late", present.late())
        .put("grounded", JsonValue.list(present.grounded(), drone -> JsonValue.number(drone)))
        .put(
            "charges",
            JsonValue.list(
                present.charges().entrySet(),
                charge ->
                    new JsonObject().put("battery", charge.getKey()).put("wh", charge.getValue())));
  }
}
