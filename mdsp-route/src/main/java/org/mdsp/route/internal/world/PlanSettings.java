package org.mdsp.route.internal.world;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.mdsp.route.Aircraft;
import org.mdsp.route.Conditions;
import org.mdsp.route.Day;

/**
 * All that a stored plan says about its day, apart from the orders and the route.
 *
 * @param spares empty if they are unlimited
 * @param zones how many zones it was made with
 */
public record PlanSettings(
    int drones,
    OptionalInt spares,
    BigDecimal turnaround,
    boolean launchAtStops,
    Aircraft aircraft,
    Conditions conditions,
    int zones,
    Files files) {

  /** How the day's files were read, as far as that changes the day. */
  public record Files(
      List<String> zones,
      boolean authorised,
      Optional<String> start,
      OptionalDouble truckSpeed,
      Optional<String> vehicle) {
    public static final Files NONE =
        new Files(List.of(), false, Optional.empty(), OptionalDouble.empty(), Optional.empty());
  }

  public static PlanSettings of(Day day, Files files) {
    return new PlanSettings(
        day.drones(),
        day.spares(),
        day.turnaround(),
        day.launchAtStops(),
        day.aircraft(),
        day.conditions(),
        day.zones().size(),
        files);
  }

  /** Whether a day has just these settings. */
  public boolean areThoseOf(Day day) {
    return equals(of(day, files));
  }
}
