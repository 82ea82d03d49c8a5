package org.mdsp.route.internal.reading;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.values.Amount;
import org.mdsp.io.internal.values.Unit;
import org.mdsp.route.Aircraft;
import org.mdsp.route.Conditions;
import org.mdsp.route.Day;
import org.mdsp.route.Order;
import org.mdsp.route.internal.reading.aircraft.AircraftInput;
import org.mdsp.route.internal.reading.columns.ColumnUsage;
import org.mdsp.route.internal.reading.orders.OrderInput;
import org.mdsp.route.internal.reading.routes.RouteInput;
import org.mdsp.route.internal.reading.routes.RouteSettings;
import org.mdsp.route.internal.reading.zones.ZoneArea;
import org.mdsp.route.internal.reading.zones.ZoneInput;
import org.mdsp.route.internal.world.DayLimits;
import org.mdsp.route.internal.world.Fleet;
import org.mdsp.route.internal.world.PlanSettings;
import org.mdsp.route.internal.world.Trajectory;

/** Reads the files of a day, and assembles the day from them and from the settings. */
public final class DayInput {
  private final DaySettings settings;
  private final ColumnUsage columns = new ColumnUsage();
  private final List<String> warnings = new ArrayList<>();

  private final List<Path> zoneFiles = new ArrayList<>();
  private final List<ZoneArea> laterZones = new ArrayList<>();

  private String routeName = "";

  public DayInput(DaySettings settings) {
    this.settings = settings;
  }

  /** After {@link #read}, what there is to say about the day. */
  public DayNotes notes() {
    return new DayNotes(
        ImmutableList.copyOf(columns.lines()),
        ImmutableList.copyOf(warnings),
        routeName,
        new PlanSettings.Files(
            zoneFiles.stream().map(Path::toString).toList(),
            settings.authorised(),
            settings.start(),
            settings.truckSpeed(),
            settings.vehicle()),
        settings.table().withoutColumns().withoutSheet(),
        ImmutableList.copyOf(laterZones));
  }

  public Day read(Source ordersFile, Source routeFile) throws BadInput {
    routeName =
        routeFile.name().replaceFirst(".*/", "")
            + settings.vehicle().map(vehicle -> ", vehicle " + vehicle).orElse("");
    Aircraft aircraft = aircraft();
    Conditions conditions = conditions(aircraft);
    Day.Builder day =
        Day.builder()
            .conditions(conditions)
            .aircraft(aircraft)
            .drones(settings.drones())
            .turnaround(
                amount("--turnaround", settings.turnaround(), Unit.SECOND, RoundingMode.CEILING))
            .launchAtStops(settings.launchAtStops());
    settings.spares().ifPresentOrElse(day::spares, day::unlimitedSpares);

    ReadSettings table = settings.table();
    boolean routeSheet =
        !ordersFile.guarded(ordersFile::isWorkbook) && routeFile.guarded(routeFile::isWorkbook);
    RouteSettings ofRoute =
        new RouteSettings(
            routeSheet ? table : table.withoutSheet(),
            settings.truckSpeed(),
            settings.start(),
            settings.vehicle());
    Trajectory route = RouteInput.read(routeFile, ofRoute, columns, warnings);
    List<Order> orders =
        OrderInput.read(
            ordersFile, routeSheet ? table.withoutSheet() : table, route, columns, warnings);
    checkRoute(routeFile, route, aircraft);
    checkStops(routeFile, route, conditions);
    checkWeights(ordersFile, orders, aircraft);

    zoneFiles.addAll(settings.zones().isEmpty() ? storedZones() : settings.zones());
    if (!zoneFiles.isEmpty()) {
      ZoneInput noFly = new ZoneInput(route, aircraft, conditions, settings.authorised(), warnings);
      for (Path file : zoneFiles) {
        noFly.add(Source.of(file), table);
      }
      noFly.areas.stream().filter(area -> area.lateness() == 0).forEach(area -> area.addTo(day));
      noFly.areas.stream().filter(area -> area.lateness() > 0).forEach(laterZones::add);
    }
    try {
      return day.route(route.asRoute()).orders(orders).build();
    } catch (IllegalArgumentException pastALimit) {
      throw new BadInput(Text.escape(String.valueOf(pastALimit.getMessage())));
    }
  }

  /** The zone files that a stored plan names, where they were or else beside that plan. */
  private List<Path> storedZones() throws BadInput {
    List<Path> found = new ArrayList<>();
    for (String name : settings.stored().map(stored -> stored.files().zones()).orElse(List.of())) {
      found.add(
          places(name, settings.storedIn().orElseThrow())
              .filter(Files::isRegularFile)
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInput(
                          "the plan was made with the no-fly zones of "
                              + Text.quote(name)
                              + ", which is not there; give the zones with --no-fly")));
    }
    return found;
  }

  private static Stream<Path> places(String name, Path plan) {
    try {
      Path file = Path.of(name);
      return Stream.concat(
          Stream.of(file, plan.resolveSibling(file)),
          Stream.ofNullable(file.getFileName()).map(plan::resolveSibling));
    } catch (InvalidPathException notOnThisSystem) {
      return Stream.of();
    }
  }

  private Aircraft aircraft() throws BadInput {
    Aircraft aircraft =
        settings.aircraft().isPresent()
            ? AircraftInput.read(Source.of(settings.aircraft().get()), warnings)
            : settings.stored().map(PlanSettings::aircraft).orElse(Aircraft.defaults());
    if (settings.battery().isEmpty()) {
      return aircraft;
    }
    return aircraft.withBatteryWh(
        amount("--battery", settings.battery().get(), Unit.WATT_HOUR, RoundingMode.FLOOR)
            .doubleValue());
  }

  private Conditions conditions(Aircraft aircraft) throws BadInput {
    Conditions read = settings.stored().map(PlanSettings::conditions).orElse(Conditions.ideal());
    read = withSeconds(read, "--pad-launch", settings.padLaunch(), Conditions::withPadLaunch);
    read = withSeconds(read, "--pad-recovery", settings.padRecovery(), Conditions::withPadRecovery);
    read = withSeconds(read, "--delay-margin", settings.delayMargin(), Conditions::withDelayMargin);
    if (settings.wind().isPresent()) {
      read = WindInput.withWind(read, settings.wind().get());
    }
    if (settings.windMargin().isPresent()) {
      read = WindInput.withMargin(read, settings.windMargin().get());
    }
    try {
      DayLimits.checkWind(aircraft, read);
    } catch (IllegalArgumentException tooStrong) {
      throw new BadInput("--wind: " + tooStrong.getMessage());
    }
    return read;
  }

  /** A time is rounded up to whole seconds. */
  private static Conditions withSeconds(
      Conditions conditions,
      String flag,
      Optional<String> text,
      BiFunction<Conditions, Long, Conditions> setter)
      throws BadInput {
    if (text.isEmpty()) {
      return conditions;
    }
    BigDecimal seconds = amount(flag, text.get(), Unit.SECOND, RoundingMode.CEILING);
    try {
      return setter.apply(conditions, (long) Math.ceil(seconds.doubleValue()));
    } catch (IllegalArgumentException outOfRange) {
      throw new BadInput(flag + ": " + outOfRange.getMessage());
    }
  }

  private void checkStops(Source file, Trajectory route, Conditions conditions) {
    if (settings.launchAtStops()) {
      countShortStops(file, route, conditions.padLaunch(), "launch");
      countShortStops(file, route, conditions.padRecovery(), "recover");
    }
  }

  private void countShortStops(Source file, Trajectory route, int seconds, String verb) {
    long count =
        route.stops().stream()
            .filter(stop -> Math.floor(stop.departure()) - Math.ceil(stop.arrival()) < seconds)
            .count();
    if (count > 0 && seconds > 0) {
      warnings.add(
          "%s: %s of the %s stops %s shorter than the %s s that it takes to %s a drone"
              .formatted(
                  file.name(),
                  count,
                  route.stops().size(),
                  count == 1 ? "is" : "are",
                  seconds,
                  verb));
    }
  }

  private void checkRoute(Source file, Trajectory route, Aircraft aircraft) throws BadInput {
    if (settings.launchAtStops() && route.stops().isEmpty()) {
      throw file.error(
          "the truck never stands, so no drone can fly with --launch-at stops; give each stop an"
              + " arrival and a later departure");
    }
    long lasts = route.end() - route.start();
    long shortest = (long) Math.ceil(2 * aircraft.verticalSeconds() + aircraft.handoverSeconds());
    if (lasts < shortest) {
      warnings.add(
          "%s: the route lasts %s s, and the shortest flight takes %s s, so every order is unreachable"
              .formatted(file.name(), lasts, shortest));
    }
  }

  private void checkWeights(Source file, List<Order> orders, Aircraft aircraft) {
    if (!orders.isEmpty()
        && orders.stream().allMatch(order -> order.weight().compareTo(aircraft.maxKg()) > 0)) {
      warnings.add(
          "%s: every order is heavier than %s kg; if the weights are in g or lb, say so in their header"
              .formatted(file.name(), Text.number(aircraft.maxKg())));
    }
  }

  private static BigDecimal amount(String flag, String text, Unit unit, RoundingMode rounding)
      throws BadInput {
    if (Unit.split(text.strip())
        .unit()
        .filter(given -> given.dimension == Unit.Dimension.CHARGE && unit == Unit.WATT_HOUR)
        .isPresent()) {
      throw new BadInput(
          flag
              + ": "
              + Text.quote(text)
              + " is a charge; give the energy in Wh, which is the Ah times the battery's volts");
    }
    Amount amount = Amount.of(new Rows.Setting(text, flag), Set.of(unit.dimension));
    return unit.convert(
        amount.number(), amount.unit().orElse(unit), Fleet.ENERGY_DECIMALS, rounding);
  }
}
