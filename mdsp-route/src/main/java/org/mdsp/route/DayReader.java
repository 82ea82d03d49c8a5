package org.mdsp.route;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.mdsp.io.InputException;
import org.mdsp.io.TableReader;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.tables.TableSchema;
import org.mdsp.route.internal.reading.DayInput;
import org.mdsp.route.internal.reading.DaySettings;
import org.mdsp.route.internal.reading.orders.OrderField;
import org.mdsp.route.internal.reading.routes.RouteField;

/**
 * Reads a day: orders from a table or GeoJSON points, and the truck's route from a table, GPX, KML,
 * GeoJSON, or the answer of VROOM, OSRM or Mapbox. The route is cleaned of fixes that cannot be
 * true. Its messages name the command's flags, and each flag is a method here.
 *
 * <p>A reader is immutable: each {@code with} method returns a copy.
 */
public final class DayReader implements TableReader<DayReader> {
  private final DaySettings settings;

  /**
   * Creates a reader for a truck with so many drones.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public DayReader(int drones) {
    checkArgument(drones >= 0, "drones %s is negative", drones);
    settings = DaySettings.of(drones);
  }

  DayReader(DaySettings settings) {
    this.settings = settings;
  }

  /**
   * Sets another number of drones.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public DayReader withDrones(int drones) {
    checkArgument(drones >= 0, "drones %s is negative", drones);
    return with(copy -> copy.drones(drones));
  }

  /**
   * Overrides the aircraft's full battery: a number of Wh, or with a unit, as in {@code 1.2kWh}.
   */
  public DayReader withBattery(String energy) {
    return with(copy -> copy.battery(energy));
  }

  /**
   * Sets the least gap between a rendezvous and the next launch: seconds, or with a unit, as in
   * {@code 2m}.
   */
  public DayReader withTurnaround(String time) {
    return with(copy -> copy.turnaround(time));
  }

  /** Names a JSON file that overrides any of the aircraft's defaults. */
  public DayReader withAircraft(Path file) {
    return with(copy -> copy.aircraft(file));
  }

  /**
   * Sets how many batteries the truck carries beyond one for each drone; 0 by default.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public DayReader withSpares(int count) {
    checkArgument(count >= 0, "spares %s is negative", count);
    return with(copy -> copy.spares(OptionalInt.of(count)));
  }

  /** Says that batteries are charged on board, so that only each flight alone must fit one. */
  public DayReader withUnlimitedSpares() {
    return with(copy -> copy.spares(OptionalInt.empty()));
  }

  /** Adds a file of no-fly zones. The first replaces those of a {@link PlanFile#reader}. */
  public DayReader withNoFly(Path file) {
    return with(copy -> copy.zones(Iterables.concat(settings.zones(), List.of(file))));
  }

  /**
   * Says whether the operator holds the permission for the zones that only ask for one. They are
   * then open, and so are the FAA's cells whose ceiling is at least the aircraft's height.
   */
  public DayReader withAuthorised(boolean authorised) {
    return with(copy -> copy.authorised(authorised));
  }

  /** Says whether the drones can only leave and meet a standing truck. */
  public DayReader withLaunchAtStops(boolean only) {
    return with(copy -> copy.launchAtStops(only));
  }

  /** Sets the time on the pad before each launch: seconds, or with a unit, as in {@code 1m}. */
  public DayReader withPadLaunch(String time) {
    return with(copy -> copy.padLaunch(time));
  }

  /** Sets the time on the pad after each rendezvous: seconds, or with a unit. */
  public DayReader withPadRecovery(String time) {
    return with(copy -> copy.padRecovery(time));
  }

  /**
   * Sets the wind's speed and where it comes from, as in {@code 5m/s@270} or {@code 10kt@WSW}, or
   * as in a METAR's {@code 27010G16KT}. A gust gives the margin, unless {@link #withWindMargin}
   * does.
   */
  public DayReader withWind(String wind) {
    return with(copy -> copy.wind(wind));
  }

  /** Sets by how much the wind may differ, with a unit, as in {@code 2m/s}. */
  public DayReader withWindMargin(String speed) {
    return with(copy -> copy.windMargin(speed));
  }

  /** Sets the time that the truck may lose in all: seconds, or with a unit, as in {@code 5m}. */
  public DayReader withDelayMargin(String time) {
    return with(copy -> copy.delayMargin(time));
  }

  /**
   * Sets the truck's speed in km/h, for a route without times.
   *
   * @throws IllegalArgumentException unless it is above 0 and at most 1,000
   */
  public DayReader withTruckSpeed(double kmh) {
    checkArgument(
        kmh > 0 && kmh <= 1000,
        "the truck's speed must be above 0 and at most 1000 km/h, not %s",
        kmh);
    return with(copy -> copy.truckSpeed(kmh));
  }

  /** Moves the route so that it starts at this time, written as in a table. */
  public DayReader withStart(String time) {
    return with(copy -> copy.start(time));
  }

  /** Picks one vehicle, track or line of a file that has several. */
  public DayReader withVehicle(String id) {
    return with(copy -> copy.vehicle(id));
  }

  /**
   * Says which header or key holds a field, such as weight, window-start or route-latitude. An
   * empty header turns the field off, and for {@code window} both of its ends too.
   *
   * @throws IllegalArgumentException if there is no such field; the message lists those that there
   *     are
   */
  @Override
  public DayReader withColumn(String field, String header) {
    Field known =
        OrderField.LAYOUT
            .labelled(field)
            .or(() -> RouteField.LAYOUT.labelled(field))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "there is no field "
                            + Text.quote(field)
                            + "; the orders have "
                            + labels(OrderField.LAYOUT)
                            + ", and the route has "
                            + labels(RouteField.LAYOUT)));
    ReadSettings choices = settings.table();
    ReadSettings named =
        known == OrderField.WINDOW
            ? choices.withColumn(OrderField.WINDOW_START, "").withColumn(OrderField.WINDOW_END, "")
            : choices;
    return withTable(named.withColumn(known, header));
  }

  private static String labels(TableSchema layout) {
    return layout.fields().stream().map(Field::label).collect(joining(", "));
  }

  /** Picks the sheet of the orders, or of the route if only that is a workbook. */
  @Override
  public DayReader withSheet(String name) {
    return withTable(settings.table().withSheet(name));
  }

  @Override
  public DayReader withEncoding(Charset charset) {
    return withTable(settings.table().withEncoding(charset));
  }

  @Override
  public DayReader withDecimalMark(char mark) {
    return withTable(settings.table().withDecimalMark(mark));
  }

  @Override
  public DayReader withDayFirst(boolean first) {
    return withTable(settings.table().withDayFirst(first));
  }

  @Override
  public DayReader withDigits(int digits) {
    return withTable(settings.table().withDigits(digits));
  }

  /**
   * Reads the two files.
   *
   * @throws InputException if a file cannot be read as it stands; the message says where and why
   */
  public Day read(Path orders, Path route) throws InputException {
    try {
      DayInput input = new DayInput(settings);
      Day day = input.read(Source.of(orders), Source.of(route));
      return day.withNotes(input.notes());
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  private DayReader withTable(ReadSettings table) {
    return with(copy -> copy.table(table));
  }

  private DayReader with(UnaryOperator<DaySettings.Builder> change) {
    return new DayReader(change.apply(settings.toBuilder()).build());
  }
}
