package org.mdsp.dp.internal;

import com.google.common.math.LongMath;
import java.util.Optional;
import org.mdsp.model.TooLargeException;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.Flights;
import org.mdsp.model.internal.arrays.Divisor;
import org.mdsp.model.internal.arrays.Order;

/**
 * Finds one drone's most valuable schedule, again and again for changing values, without allocating
 * per state. Deliveries worth 0 or less are never taken. Not safe to share between threads.
 */
public final class DronePlanner {
  private static final int TABLE_TURNS = 10;

  private final long battery;
  private final Deadline deadline;
  private final Chain all;
  private final Chain paying;
  private final Chain promising;
  private final Relaxation relaxation;
  private final Fronts fronts;
  private final EnergyTable table;
  private PrefixValues filled;
  private int tableTurns;
  private long scanned;

  /** Plans over the flights, with a quarter of the heap for states. */
  public DronePlanner(Flights flights, Deadline deadline) {
    this(
        flights.launch,
        flights.ready,
        flights.energy,
        flights.battery,
        deadline,
        Runtime.getRuntime().maxMemory() / 4);
  }

  /**
   * Plans over any deliveries, and throws {@link TooLargeException} past so many bytes of states.
   */
  public DronePlanner(
      long[] launch, long[] ready, long[] energy, long battery, Deadline deadline, long bytes) {
    this.battery = battery;
    this.deadline = deadline;
    int size = launch.length;
    all = new Chain(size);
    paying = new Chain(size);
    promising = new Chain(size);
    relaxation = new Relaxation(paying);
    fronts = new Fronts(promising, bytes);
    table = new EnergyTable(promising, battery, Divisor.of(energy), bytes);
    filled = fronts;
    int[] order = Order.rising(ready);
    long[] sorted = Order.gather(ready, order);
    all.size = size;
    for (int i = 0; i < size; i++) {
      all.delivery[i] = order[i];
      all.from[i] = Order.countAtMost(sorted, i, launch[order[i]]);
      all.energy[i] = energy[order[i]];
    }
  }

  /**
   * The most valuable schedule, or a feasible one if the deadline strikes. A high floor prunes
   * most, so this starts with one just under the bound and lowers it until a schedule clears it.
   */
  public int[] best(long[] value) {
    load(value);
    int[] best = relaxation.fitting;
    long bestValue = relaxation.fittingValue;
    long bound = relaxation.bound();
    for (long step = Math.max(1, (bound - bestValue) / 32);
        bestValue < bound;
        step = LongMath.saturatedMultiply(step, 2)) {
      long floor = Math.max(bestValue, bound - step);
      boolean finished = build(floor, false);
      int[] found = filled.best();
      long foundValue = Order.sum(value, found);
      if (foundValue > bestValue) {
        best = found;
        bestValue = foundValue;
      }
      if (!finished || deadline.expired()) {
        break;
      }
      bound = floor;
    }
    return best;
  }

  /** Takes the values, one for each delivery, and returns a value that no schedule exceeds. */
  public long load(long[] value) {
    for (int i = 0; i < all.size; i++) {
      all.value[i] = value[all.delivery[i]];
    }
    paying.select(all, i -> all.value[i] > 0);
    relaxation.tune(battery, deadline);
    scanned += all.size + 8L * paying.size;
    return relaxation.bound();
  }

  /**
   * Replaces a delivery's energy from the next {@link #load} on. Each must be a sum of the first
   * energies, and within the battery.
   */
  public void setEnergies(long[] energy) {
    for (int i = 0; i < all.size; i++) {
      all.energy[i] = energy[all.delivery[i]];
    }
  }

  /**
   * After {@link #load}, tabulates the schedules worth more than the floor. Empty if time ran out.
   */
  public Optional<Completions> tabulate(long floor) {
    return build(floor, true) ? Optional.of(new Completions()) : Optional.empty();
  }

  /** A measure of the effort so far that does not depend on the clock. */
  public long work() {
    return fronts.work + table.work + scanned;
  }

  /**
   * Lists cost by the state and the table by the cell, at a far lower price each. So the lists get
   * as long as the table would take, and if that is not enough, the table serves the next few
   * calls.
   */
  private boolean build(long floor, boolean keepAll) {
    promising.select(paying, i -> relaxation.mayBeat(i, floor));
    long tableWork = table.cost();
    if (tableWork == Long.MAX_VALUE || tableTurns-- <= 0) {
      filled = fronts;
      boolean finished = fronts.build(battery, floor, relaxation, keepAll, tableWork, deadline);
      if (finished || deadline.struck()) {
        return finished;
      }
      tableTurns = TABLE_TURNS;
    }
    filled = table;
    return table.build(deadline);
  }

  /**
   * Exact completion bounds for a search that picks deliveries from the last to the first. Valid
   * until the planner's next call.
   */
  public final class Completions {
    private Completions() {}

    /**
     * How many deliveries can be in a schedule above the floor. They stand in order of ready time.
     */
    public int size() {
      return promising.size;
    }

    /** The delivery at a position. */
    public int delivery(int position) {
      return promising.delivery[position];
    }

    /** How many of the first positions are back in time for the delivery at this one. */
    public int predecessors(int position) {
      return promising.from[position];
    }

    /**
     * What the first {@code count} positions can add, within some energy, to a schedule above the
     * floor; -1 if nothing.
     */
    public long bestWithin(int count, long room) {
      return filled.bestWithin(count, room);
    }
  }
}
