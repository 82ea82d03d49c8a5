package org.mdsp.route.internal.reading.plans;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.Conditions;
import org.mdsp.route.internal.reading.aircraft.AircraftInput;
import org.mdsp.route.internal.reading.formats.JsonTree;
import org.mdsp.route.internal.world.PlanSettings;
import org.mdsp.route.internal.world.Present;

/** Reads what a stored plan was made for, and the present that it starts from. */
record SettingsInput(Source source, JsonTree json) {
  PlanSettings settings() throws BadInput {
    String launchAt = json.get("launchAt").text();
    if (!launchAt.matches("stops|anywhere")) {
      throw source.error(
          json.get("launchAt").line(), "expected stops or anywhere for \"launchAt\"");
    }
    if (json.get("aircraft").members().isEmpty()) {
      throw source.error(json.line(), "the settings have no \"aircraft\"");
    }
    try {
      BigDecimal turnaround = json.get("turnaround").decimal(source, "turnaround");
      checkArgument(turnaround.signum() >= 0, "the turnaround is negative");
      return new PlanSettings(
          count("drones"),
          json.get("spares").text().equals("unlimited")
              ? OptionalInt.empty()
              : OptionalInt.of(count("spares")),
          turnaround,
          launchAt.equals("stops"),
          AircraftInput.of(source, json.get("aircraft"), new ArrayList<>()),
          Conditions.ideal()
              .withPadLaunch(count("padLaunch"))
              .withPadRecovery(count("padRecovery"))
              .withWind(number("windSpeed"), number("windFrom"))
              .withWindMargin(number("windMargin"))
              .withDelayMargin(count("delayMargin")),
          count("zoneCount"),
          files());
    } catch (IllegalArgumentException outOfRange) {
      throw source.error(json.line(), "in the settings, " + outOfRange.getMessage());
    }
  }

  private PlanSettings.Files files() throws BadInput {
    boolean timed = !json.get("truckSpeed").isNull();
    checkArgument(!timed || number("truckSpeed") > 0, "the truck's speed is not above 0");
    return new PlanSettings.Files(
        json.get("zones").list(source, "zone files").stream().map(JsonTree::text).toList(),
        json.get("authorised").truth(source, "authorised").orElse(false),
        text("start"),
        timed ? OptionalDouble.of(number("truckSpeed")) : OptionalDouble.empty(),
        text("vehicle"));
  }

  /** The plan's seconds are so many behind the route's. */
  Present present(long shift) throws BadInput {
    Map<Integer, BigDecimal> charges = new TreeMap<>();
    for (JsonTree charge : json.get("charges").list(source, "charges")) {
      charges.put(
          (int) charge.get("battery").whole(source, "battery", 1, Integer.MAX_VALUE),
          charge.get("wh").decimal(source, "wh"));
    }
    Set<Integer> grounded = new TreeSet<>();
    for (JsonTree drone : json.get("grounded").list(source, "grounded drones")) {
      grounded.add((int) drone.whole(source, "grounded", 1, Integer.MAX_VALUE));
    }
    return new Present(
        json.get("now").isNull()
            ? OptionalLong.empty()
            : OptionalLong.of(shift + json.get("now").whole(source, "now", 0, PlanInput.LATEST)),
        count("late"),
        List.of(),
        charges,
        grounded);
  }

  private int count(String key) throws BadInput {
    return (int) json.get(key).whole(source, key, 0, Integer.MAX_VALUE);
  }

  private double number(String key) throws BadInput {
    return json.get(key).number(source, key);
  }

  private Optional<String> text(String key) {
    return Optional.of(json.get(key).text()).filter(text -> !text.isEmpty());
  }
}
