package org.mdsp.ilp;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mdsp.model.internal.arrays.Divisor;

/**
 * A part of the search: the variables set to 1, those still open, and what that leaves in each row.
 * A variable is closed when it does not fit, or when no schedule with it can beat the best one
 * known.
 */
final class Node {
  /** A battery of up to so many steps is tightened by listing every sum. */
  private static final int MOST_SUMS = 1 << 14;

  final BitSet chosen;

  /** The deliveries that have a drone. */
  final BitSet flown;

  /** The deliveries that a branch wants flown, and that have no drone yet. */
  final BitSet required;

  final boolean[] open;
  final long[] room;
  long reward;
  private final Program program;
  private final int[][] rowsOf;

  /** The root, in which every variable that pays is open. */
  Node(Program program) {
    this.program = program;
    rowsOf = program.rowsOfEachVariable();
    chosen = new BitSet();
    flown = new BitSet();
    required = new BitSet();
    open = new boolean[program.binaryVariables()];
    for (int v = 0; v < open.length; v++) {
      open[v] = program.reward(v) > 0;
    }
    room = program.rows.stream().mapToLong(Program.Row::limit).toArray();
  }

  /** A copy. */
  Node(Node other) {
    program = other.program;
    rowsOf = other.rowsOf;
    chosen = (BitSet) other.chosen.clone();
    flown = (BitSet) other.flown.clone();
    required = (BitSet) other.required.clone();
    open = other.open.clone();
    room = other.room.clone();
    reward = other.reward;
  }

  /** Sets an open variable to 1, and closes all that no longer fit. */
  void choose(int variable) {
    chosen.set(variable);
    flown.set(program.delivery(variable));
    required.clear(program.delivery(variable));
    reward += program.reward(variable);
    for (int r : rowsOf[variable]) {
      Program.Row row = program.rows.get(r);
      room[r] -= program.coefficient(r, variable);
      for (int e = 0; e < row.variables().length; e++) {
        open[row.variables()[e]] &= row.coefficients()[e] <= room[r];
      }
    }
  }

  /** The open variables of a delivery. */
  IntStream options(int delivery) {
    return IntStream.range(0, program.flights.drones)
        .map(drone -> program.variable(drone, delivery))
        .filter(v -> open[v]);
  }

  /** Whether two drones can swap whatever else they will fly. */
  boolean areAlike(int drone, int other) {
    int size = program.flights.size;
    return (isIdle(drone) && isIdle(other))
        || (room[drone] == room[other]
            && Arrays.equals(
                open, drone * size, (drone + 1) * size, open, other * size, (other + 1) * size));
  }

  /** The energy of the deliveries that a drone has been given. */
  long energy(int drone) {
    long energy = 0;
    for (int v = chosen.nextSetBit(program.variable(drone, 0));
        v >= 0 && program.drone(v) == drone;
        v = chosen.nextSetBit(v + 1)) {
      energy += program.flights.energy[program.delivery(v)];
    }
    return energy;
  }

  private boolean isIdle(int drone) {
    return chosen.get(program.variable(drone, 0), program.variable(drone + 1, 0)).isEmpty();
  }

  /**
   * Takes from each battery what no choice of its open deliveries could use, which the relaxation
   * would otherwise fill.
   */
  void tighten() {
    for (int drone = 0; drone < program.flights.drones; drone++) {
      long[] energies =
          IntStream.range(program.variable(drone, 0), program.variable(drone + 1, 0))
              .filter(v -> open[v])
              .mapToLong(v -> program.flights.energy[program.delivery(v)])
              .sorted()
              .toArray();
      room[drone] = usable(energies, room[drone]);
    }
  }

  /** No less than the largest sum of some of the rising energies that fits the room. */
  static long usable(long[] energies, long room) {
    long step = Divisor.of(energies);
    if (room / step <= MOST_SUMS) {
      BigInteger fitting =
          BigInteger.ONE.shiftLeft((int) (room / step) + 1).subtract(BigInteger.ONE);
      BigInteger sums = BigInteger.ONE;
      for (long energy : energies) {
        sums = energy > room ? sums : sums.or(sums.shiftLeft((int) (energy / step))).and(fitting);
      }
      return (sums.bitLength() - 1) * step;
    }
    long lightest = 0;
    long heaviest = 0;
    for (int k = 0; k < energies.length && energies[k] <= room - lightest; k++) {
      lightest += energies[k];
      heaviest += energies[energies.length - 1 - k];
    }
    return Math.min(heaviest, room / step * step);
  }
}
