package org.mdsp.cli.options;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdsp.cli.output.Terminal;
import org.mdsp.io.internal.Text;
import org.mdsp.route.Day;
import org.mdsp.route.DayReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe a day, beyond those that an instance has too. */
public final class DayOptions {
  enum LaunchAt {
    ANYWHERE,
    STOPS
  }

  @Option(
      names = "--route",
      paramLabel = "FILE",
      order = 1,
      description =
          "The truck's route: a table of places and times, GPX, KML, GeoJSON, or the answer of"
              + " VROOM, OSRM or Mapbox.")
  private @Nullable Path route;

  @Option(
      names = "--spares",
      paramLabel = "N|unlimited",
      order = 4,
      description =
          "Batteries beyond one for each drone (default: 0). Unlimited stands for charging on"
              + " board.")
  private @Nullable String spares;

  @Option(
      names = "--no-fly",
      paramLabel = "FILE",
      order = 6,
      description =
          "Zones that no flight may touch: GeoJSON, KML, KMZ, ED-269 or ED-318. Repeatable.")
  private List<Path> zones = new ArrayList<>();

  @Option(
      names = "--authorised",
      order = 6,
      description =
          "You hold the permission for the zones that only ask for one, so they are open.")
  private boolean authorised;

  @Option(
      names = "--aircraft",
      paramLabel = "FILE.json",
      order = 4,
      description = "The drone's figures, as its data sheet has them.")
  private @Nullable Path aircraft;

  @Option(
      names = "--launch-at",
      paramLabel = "anywhere|stops",
      order = 6,
      description = "With stops, drones only leave and meet a standing truck (default: anywhere).")
  private @Nullable LaunchAt launchAt;

  @Option(
      names = "--truck-speed",
      paramLabel = "KMH",
      order = 7,
      description = "The truck's speed, for a route without times.")
  private @Nullable Double truckSpeed;

  @Option(
      names = "--start",
      paramLabel = "TIME",
      order = 8,
      description = "When the truck sets off, such as 8:30. Moves any times that the route has.")
  private @Nullable String start;

  @Option(
      names = "--vehicle",
      paramLabel = "ID",
      order = 9,
      description = "The vehicle, track or line to take from a route file that has several.")
  private @Nullable String vehicle;

  @Mixin private ConditionOptions conditions = new ConditionOptions();

  /** Whether the command is about a day. If it is not, none of these flags may be given. */
  public boolean isGiven() {
    checkArgument(
        route != null
            || (zones.isEmpty()
                && !authorised
                && Stream.of(spares, aircraft, launchAt, truckSpeed, start, vehicle)
                    .allMatch(Objects::isNull)),
        "--spares, --no-fly, --authorised, --aircraft, --launch-at, --truck-speed, --start and"
            + " --vehicle describe a day, so they need --route FILE");
    checkArgument(
        route != null || !conditions.isGiven(),
        "the pad, the wind and the margins describe a day, so they need --route FILE");
    return route != null;
  }

  /** The files that are read, with the command's others. */
  public List<Path> inputs(@Nullable Path... others) {
    return Streams.concat(Arrays.stream(others), Stream.of(route, aircraft), zones.stream())
        .filter(Objects::nonNull)
        .toList();
  }

  /** Reads the day with a reader that has the other flags, and prints its warnings. */
  public Day read(DayReader plain, Path orders, Terminal terminal) throws IOException {
    checkArgument(
        inputs(orders).stream().filter(Terminal::isStandard).count() <= 1,
        "only one of the orders and the route can be standard input");
    DayReader reader = withSpares(plain);
    reader = launchAt == null ? reader : reader.withLaunchAtStops(launchAt == LaunchAt.STOPS);
    reader = conditions.applyTo(reader);
    reader = authorised ? reader.withAuthorised(true) : reader;
    reader = aircraft == null ? reader : reader.withAircraft(Terminal.readable(aircraft));
    reader = truckSpeed == null ? reader : reader.withTruckSpeed(truckSpeed);
    reader = start == null ? reader : reader.withStart(start);
    reader = vehicle == null ? reader : reader.withVehicle(vehicle);
    for (Path file : zones) {
      reader = reader.withNoFly(Terminal.readable(file));
    }
    Day day = reader.read(Terminal.readable(orders), Terminal.readable(requireNonNull(route)));
    if (aircraft != null) {
      terminal.error("aircraft: " + Text.escape(day.aircraft().toString()));
    }
    day.warnings().forEach(terminal::warn);
    return day;
  }

  /**
   * For an output that has no place for them, says which columns served and which were left out.
   */
  public static void sayColumns(Day day, Terminal terminal) {
    if (!day.columns().isEmpty()) {
      terminal.error("columns: " + String.join(", ", day.columns()));
    }
  }

  private DayReader withSpares(DayReader reader) {
    if (spares == null || spares.equalsIgnoreCase("unlimited")) {
      return spares == null ? reader : reader.withUnlimitedSpares();
    }
    checkArgument(
        spares.matches("\\d{1,9}"),
        "--spares: %s is not a number of 0 or more, or \"unlimited\"",
        Text.quote(spares));
    return reader.withSpares(Integer.parseInt(spares));
  }
}
