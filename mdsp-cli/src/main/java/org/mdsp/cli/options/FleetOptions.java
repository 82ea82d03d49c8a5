package org.mdsp.cli.options;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdsp.cli.output.Terminal;
import org.mdsp.route.DayReader;
import org.mdsp.route.PlanFile;
import picocli.CommandLine.Option;

/** The flags for a day's drones. */
public final class FleetOptions {
  @Option(
      names = "--drones",
      paramLabel = "N",
      order = 2,
      description = "The number of drones. Without it, a stored plan gives all its settings.")
  private @Nullable Integer drones;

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
  private @Nullable String turnaround;

  /** No flag is given yet. */
  public FleetOptions() {}

  FleetOptions(@Nullable Integer drones, @Nullable String battery, @Nullable String turnaround) {
    this.drones = drones;
    this.battery = battery;
    this.turnaround = turnaround;
  }

  /**
   * The reader that these flags describe. Without {@code --drones}, it starts from the plan's
   * settings.
   */
  public DayReader reader(Optional<PlanFile> plan, Terminal terminal) throws IOException {
    DayReader reader = drones != null ? new DayReader(drones) : stored(plan, terminal);
    reader = battery == null ? reader : reader.withBattery(battery);
    return turnaround == null ? reader : reader.withTurnaround(turnaround);
  }

  private static DayReader stored(Optional<PlanFile> plan, Terminal terminal) throws IOException {
    checkArgument(plan.isPresent(), "Missing required option: '--drones=N' (see mdsp plan --help)");
    Optional<DayReader> reader = plan.get().reader();
    checkArgument(
        reader.isPresent(),
        "a day needs --drones N and its other flags, as it was planned, since this plan has no"
            + " settings");
    terminal.error("the plan's own settings apply, unless a flag overrides them");
    return reader.get();
  }
}
