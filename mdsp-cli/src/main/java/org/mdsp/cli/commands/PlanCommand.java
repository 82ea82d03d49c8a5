package org.mdsp.cli.commands;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mdsp.cli.options.DayOptions;
import org.mdsp.cli.options.GapOption;
import org.mdsp.cli.options.IterationsOption;
import org.mdsp.cli.options.LimitOptions;
import org.mdsp.cli.options.OutputOption;
import org.mdsp.cli.options.ReportOption;
import org.mdsp.cli.options.TableOptions;
import org.mdsp.cli.output.Exit;
import org.mdsp.model.Limits;
import org.mdsp.route.Day;
import org.mdsp.route.DayReader;
import org.mdsp.route.MapTiles;
import org.mdsp.route.Order;
import org.mdsp.route.Plan;
import org.mdsp.route.PlanFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Plan a day from the truck's route and the orders' places.",
    footer = {
      "  mdsp plan examples/orders.csv --route examples/truck.csv --drones 2 \\",
      "    --spares 2 --turnaround 90s --report plan.html"
    })
public final class PlanCommand extends Subcommand {
  enum Format {
    TABLE,
    JSON,
    CSV,
    GEOJSON
  }

  @Parameters(
      paramLabel = "ORDERS",
      description =
          "A table or GeoJSON points: id, latitude, longitude, and perhaps weight, reward, a window"
              + " and required.")
  private Path orders;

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
      names = "--turnaround",
      paramLabel = "TIME",
      order = 5,
      description =
          "The least gap between a rendezvous and the next launch: seconds, or 2m (default: 0).")
  private String turnaround = "0";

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

  @Option(
      names = "--tiles",
      paramLabel = "URL",
      order = 34,
      description =
          "Put streets beneath the report's map, from a server such as"
              + " https://HOST/{z}/{x}/{y}.png. It learns the area.")
  private @Nullable String tileUrl;

  @Option(
      names = "--tiles-attribution",
      paramLabel = "TEXT",
      order = 35,
      description = "The credit that the tiles' licence asks for (default: their host).")
  private @Nullable String attribution;

  @Mixin private DayOptions describing;
  @Mixin private GapOption gap;
  @Mixin private OutputOption output;
  @Mixin private ReportOption report;
  @Mixin private TableOptions tables;
  @Mixin private LimitOptions running;
  @Mixin private IterationsOption iterations;

  @Override
  int run() throws IOException {
    checkArgument(
        describing.isGiven(), "Missing required option: '--route=FILE' (see mdsp plan --help)");
    checkOutputs(describing.inputs(orders), output.file, report.file, instance);
    Optional<MapTiles> tiles = tiles();
    DayReader reader = new DayReader(drones).withTurnaround(turnaround);
    Day day =
        describing.read(
            tables.applyTo(battery == null ? reader : reader.withBattery(battery)),
            orders,
            terminal());
    PlanFormat chosen = PlanFormat.valueOf(output.format(format, Format.TABLE).name());
    boolean hasRequired = day.orders().stream().anyMatch(Order::isRequired);
    if (chosen != PlanFormat.TABLE
        && (hasRequired || day.orders().stream().anyMatch(PlanCommand::hasWindow))) {
      terminal().error("columns: " + String.join(", ", day.columns()));
    }
    boolean hasPad = day.conditions().padLaunch() + day.conditions().padRecovery() > 0;
    if (instance != null && (!day.spares().equals(OptionalInt.of(0)) || hasRequired || hasPad)) {
      terminal()
          .warn(
              "an instance has no spares, no pad and no required orders, so the saved one cannot"
                  + " say everything; check this plan with mdsp check ORDERS PLAN --route FILE");
    }
    Limits limits =
        terminal()
            .showProgress(
                terminal().stopOnInterrupt(gap.applyTo(iterations.applyTo(running.limits()))),
                day.rewardDecimals());
    Plan plan = day.plan(limits);
    terminal().clearStatus();
    emitIfNamed(instance, out -> PlanFormat.INSTANCE.write(plan, out));
    emitIfNamed(
        report.file,
        tiles.isEmpty()
            ? out -> PlanFormat.HTML.write(plan, out)
            : out -> PlanFormat.writeHtml(plan, tiles.get(), out));
    emit(output.file, out -> chosen.write(plan, out));
    if (plan.requiredLeft().isEmpty()) {
      return Exit.FINE;
    } else if (chosen != PlanFormat.TABLE || output.file != null) {
      terminal().error(plan.toString());
    }
    return Exit.VIOLATION;
  }

  private Optional<MapTiles> tiles() {
    checkArgument(tileUrl != null || attribution == null, "--tiles-attribution needs --tiles URL");
    if (tileUrl == null) {
      return Optional.empty();
    }
    checkArgument(report.file != null, "--tiles is for the map, so it needs --report FILE.html");
    MapTiles tiles = MapTiles.of(tileUrl);
    terminal()
        .warn("the report will load its streets from " + tiles + ", which so learns the area");
    return Optional.of(attribution == null ? tiles : tiles.withAttribution(attribution));
  }

  private static boolean hasWindow(Order order) {
    return Double.isFinite(order.windowStart()) || Double.isFinite(order.windowEnd());
  }
}
