package org.mdsp.route.internal.world;

import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalLong;
import org.mdsp.route.Day;

/**
 * The drones and batteries of a day, as they are when planning starts. The planner, the bound and
 * the checker ask here, and do not assume that they are alike. Drones and batteries count from 0.
 */
public final class Fleet {
  /** Energy is counted in hundredths of a watt-hour. */
  public static final int ENERGY_DECIMALS = 2;

  private final Day day;

  private Fleet(Day day) {
    this.day = day;
  }

  public static Fleet of(Day day) {
    return new Fleet(day);
  }

  /** How many batteries the truck carries; empty if they are unlimited. */
  public OptionalLong batteries() {
    return day.spares().isPresent()
        ? OptionalLong.of((long) day.drones() + day.spares().getAsInt())
        : OptionalLong.empty();
  }

  /** The first of the route's seconds at which the drone may leave. */
  public long firstFree(int drone) {
    return day.route().start();
  }

  /** For each first free second, how many drones have it. */
  public Map<Long, Integer> dronesByFirstFree() {
    return Map.of(day.route().start(), day.drones());
  }

  /** The Wh that the battery may still give. */
  public BigDecimal energyLeft(int battery) {
    return day.aircraft().usableWh();
  }

  /** The Wh that all the batteries may still give, or 0 if they are unlimited. */
  public BigDecimal totalEnergyLeft() {
    return day.aircraft().usableWh().multiply(BigDecimal.valueOf(batteries().orElse(0)));
  }
}
