package org.mdsp.route.internal.reading;

import com.google.auto.value.AutoBuilder;
import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.route.internal.world.PlanSettings;

/**
 * What the user said about a day, apart from its two files. {@code DayReader} describes each.
 *
 * @param spares empty if they are unlimited
 * @param stored the settings of a plan, which hold where the others say nothing
 * @param storedIn the file of that plan
 */
public record DaySettings(
    int drones,
    OptionalInt spares,
    Optional<Path> aircraft,
    Optional<String> battery,
    String turnaround,
    ImmutableList<Path> zones,
    boolean launchAtStops,
    Optional<String> padLaunch,
    Optional<String> padRecovery,
    Optional<String> wind,
    Optional<String> windMargin,
    Optional<String> delayMargin,
    ReadSettings table,
    OptionalDouble truckSpeed,
    Optional<String> start,
    Optional<String> vehicle,
    boolean authorised,
    Optional<PlanSettings> stored,
    Optional<Path> storedIn) {

  public static DaySettings of(int drones) {
    return new AutoBuilder_DaySettings_Builder()
        .drones(drones)
        .spares(OptionalInt.of(0))
        .turnaround("0")
        .zones(List.of())
        .launchAtStops(false)
        .authorised(false)
        .table(ReadSettings.NONE)
        .build();
  }

  public static DaySettings of(PlanSettings stored, Path planFile) {
    Builder settings =
        of(stored.drones()).toBuilder()
            .spares(stored.spares())
            .turnaround(stored.turnaround().toPlainString())
            .launchAtStops(stored.launchAtStops())
            .authorised(stored.files().authorised())
            .stored(stored)
            .storedIn(planFile);
    stored.files().start().ifPresent(settings::start);
    stored.files().truckSpeed().ifPresent(settings::truckSpeed);
    stored.files().vehicle().ifPresent(settings::vehicle);
    return settings.build();
  }

  public Builder toBuilder() {
    return new AutoBuilder_DaySettings_Builder(this);
  }

  /** AutoBuilder writes the code that copies the settings, so none is missed. */
  @AutoBuilder(ofClass = DaySettings.class)
  public interface Builder {
    Builder drones(int drones);

    Builder spares(OptionalInt spares);

    Builder aircraft(Path aircraft);

    Builder battery(String battery);

    Builder turnaround(String turnaround);

    Builder zones(Iterable<Path> zones);

    Builder launchAtStops(boolean launchAtStops);

    Builder padLaunch(String padLaunch);

    Builder padRecovery(String padRecovery);

    Builder wind(String wind);

    Builder windMargin(String windMargin);

    Builder delayMargin(String delayMargin);

    Builder table(ReadSettings table);

    Builder truckSpeed(double truckSpeed);

    Builder start(String start);

    Builder vehicle(String vehicle);

    Builder authorised(boolean authorised);

    Builder stored(PlanSettings stored);

    Builder storedIn(Path storedIn);

    DaySettings build();
  }
}
