package org.mdsp.greedy.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mdsp.model.Ratio;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.Flights;
import org.mdsp.model.internal.arrays.Order;

/**
 * Algorithms 1 and 2 as three steps: fill, repair, pick the best m. They differ only in the repair.
 */
public final class GreedySteps {
  /** What becomes of the lesser part of a critical drone. */
  public enum Repair {
    /** Algorithm 1 drops it. */
    DISCARD,
    /** Algorithm 2 gives it to a spare drone. */
    SPLIT
  }

  private final List<int[]> filled;
  private final List<int[]> repaired;
  private final List<int[]> chosen;

  /** Runs the three steps. */
  public GreedySteps(Flights flights, Repair repair, Deadline deadline) {
    filled = FastFill.drones(flights, deadline);
    repaired = repair(flights, filled, repair);
    chosen = pickBest(flights, repaired, flights.drones);
  }

  /** m/(2m + extra). With no drones every answer is optimal. */
  public static Ratio ratio(int drones, long extra) {
    return drones == 0 ? Ratio.ONE : Ratio.of(drones, 2L * drones + extra);
  }

  /**
   * Lines 16–24. A critical drone keeps its last delivery or all the others, whichever pays more.
   */
  private static List<int[]> repair(Flights flights, List<int[]> filled, Repair repair) {
    List<int[]> repaired = new ArrayList<>();
    List<int[]> spares = new ArrayList<>();
    for (int[] drone : filled) {
      if (Order.sum(flights.energy, drone) <= flights.battery) {
        repaired.add(drone);
        continue;
      }
      int[] rest = Arrays.copyOf(drone, drone.length - 1);
      int[] last = {drone[drone.length - 1]};
      boolean keepRest = Order.sum(flights.reward, rest) >= Order.sum(flights.reward, last);
      repaired.add(keepRest ? rest : last);
      if (repair == Repair.SPLIT) {
        spares.add(keepRest ? last : rest);
      }
    }
    repaired.addAll(spares);
    return repaired;
  }

  /** Line 25. The most rewarding drones, best first; ties fall to the lower number. */
  public static List<int[]> pickBest(Flights flights, List<int[]> drones, int count) {
    long[] loss = drones.stream().mapToLong(drone -> -Order.sum(flights.reward, drone)).toArray();
    return Arrays.stream(Order.rising(loss)).limit(count).mapToObj(drones::get).toList();
  }

  /** The drones after the fill, each in the order that its deliveries were added. */
  public List<int[]> filled() {
    return filled;
  }

  /** The drones after the repair, spares last. */
  public List<int[]> repaired() {
    return repaired;
  }

  /** The answer. */
  public List<int[]> chosen() {
    return chosen;
  }
}
