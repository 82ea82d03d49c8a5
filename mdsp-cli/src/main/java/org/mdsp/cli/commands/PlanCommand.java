package org.mdsp.cli.commands;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdsp.cli.options.LimitOptions;
import org.mdsp.cli.options.OutputOption;
import org.mdsp.cli.options.ReportOption;
import org.mdsp.cli.options.TableOptions;
import org.mdsp.cli.output.Exit;
import org.mdsp.cli.output.Terminal;
import org.mdsp.model.Limits;
import org.mdsp.route.Day;
import org.mdsp.route.DayReader;
import org.mdsp.route.Plan;
import org.mdsp.route.PlanFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Plan a day from the truck's route and the orders' places.",
    footer =
        "  mdsp plan examples/orders.csv --route examples/truck.csv --drones 3 --report plan.html")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class PlanCommand extends Subcommand {
  enum Format {
    TABLE,
    JSON,
    CSV,
    GEOJSON
  }

  enum LaunchAt {
    ANYWHERE,
    STOPS
  }

  @Parameters(
      paramLabel = "ORDERS",
      description =
          "A table or GeoJSON points: id, latitude, longitude, and perhaps weight and reward.")
  private Path orders;

  @Option(
      names = "--route",
      paramLabel = "FILE",
      required = true,
      order = 1,
      description =
          "The truck's route: a table of places and times, GPX, GeoJSON or a VROOM solution.")
  private Path route;

  @Option(
      names = "--drones",
      paramLabel = "N",
      required = true,
      order = 2,
      description = "The number of drones.")
  private int drones;

  @Option(
      names = "--battery",
      paramLabel = "WH",
      order = 3,
      description = "Each drone's full battery (default: the aircraft's, 156 Wh).")
  private @Nullable String battery;

  @Option(
      names = "--aircraft",
      paramLabel = "FILE.json",
      order = 4,
      description = "Overrides the drone's speed, power, payload, battery or reserve.")
  private @Nullable Path aircraft;

  @Option(
      names = "--turnaround",
      paramLabel = "TIME",
      order = 5,
      description =
          "The least gap between a rendezvous and the next launch: seconds, or 2m (default: 0).")
  private String turnaround = "0";

  @Option(
      names = "--launch-at",
      paramLabel = "anywhere|stops",
      order = 6,
      description = "With stops, drones only leave and meet a standing truck (default: anywhere).")
  private LaunchAt launchAt = LaunchAt.ANYWHERE;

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

  @Option(
      names = "--format",
      paramLabel = "table|json|csv|geojson",
      order = 30,
      description = "The default is table, or what the name after -o ends in.")
  private @Nullable Format format;

  @Option(
      names = "--save-instance",
      paramLabel = "FILE.json",
      order = 33,
      description =
          "Also write the chosen flights as an instance, for check, fleet, compare and export.")
  private @Nullable Path instance;

  @Mixin private OutputOption output;
  @Mixin private ReportOption report;
  @Mixin private TableOptions tables;
  @Mixin private LimitOptions running;

  @Override
  int run() throws IOException {
    checkArgument(
        !Terminal.isStandard(orders) || !Terminal.isStandard(route),
        "only one of the orders and the route can be standard input");
    checkOutputs(
        Stream.of(orders, route, aircraft).filter(Objects::nonNull).toList(),
        output.file,
        report.file,
        instance);
    Limits limits = running.boundedLimits();
    Day day = reader().read(readable(orders), readable(route));
    day.warnings().forEach(terminal()::warn);
    terminal().showClock("choosing flights");
    Plan plan = day.plan(terminal().stopOnInterrupt(limits));
    terminal().clearStatus();
    if (instance != null) {
      emit(instance, out -> PlanFormat.INSTANCE.write(plan, out));
    }
    if (report.file != null) {
      emit(report.file, out -> PlanFormat.HTML.write(plan, out));
    }
    PlanFormat chosen =
        PlanFormat.valueOf((format != null ? format : output.format(Format.TABLE)).name());
    emit(output.file, out -> chosen.write(plan, out));
    return Exit.FINE;
  }

  private static Path readable(Path file) {
    return Terminal.isStandard(file) ? Path.of("/dev/stdin") : file;
  }

  private DayReader reader() {
    DayReader reader =
        new DayReader(drones)
            .withTurnaround(turnaround)
            .withLaunchAtStops(launchAt == LaunchAt.STOPS);
    reader = battery == null ? reader : reader.withBattery(battery);
    reader = aircraft == null ? reader : reader.withAircraft(aircraft);
    reader = truckSpeed == null ? reader : reader.withTruckSpeed(truckSpeed);
    reader = start == null ? reader : reader.withStart(start);
    reader = vehicle == null ? reader : reader.withVehicle(vehicle);
    return tables.applyTo(reader);
  }
}
