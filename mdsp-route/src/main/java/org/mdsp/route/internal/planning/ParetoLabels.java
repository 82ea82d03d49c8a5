package org.mdsp.route.internal.planning;

import java.util.Arrays;

/**
 * The ways to fly some orders in a given sequence that are worth keeping: each ends later than the
 * one before it, and takes less energy.
 */
final class ParetoLabels {
  /** The energy of what cannot be flown. */
  static final long NEVER = Long.MAX_VALUE;

  /** The labels of a drone that has not flown yet. */
  static final ParetoLabels START =
      new ParetoLabels(new int[] {Integer.MIN_VALUE / 2}, new long[1], 1);

  private int[] end;
  private long[] energy;
  private int size;

  private ParetoLabels(int[] end, long[] energy, int size) {
    this.end = end;
    this.energy = energy;
    this.size = size;
  }

  /** Creates an empty set of labels, for {@link #extend} to fill. */
  ParetoLabels() {
    this(new int[0], new long[0], 0);
  }

  ParetoLabels copy() {
    return new ParetoLabels(Arrays.copyOf(end, size), Arrays.copyOf(energy, size), size);
  }

  boolean isEmpty() {
    return size == 0;
  }

  int earliestEnd() {
    return end[0];
  }

  long leastEnergy() {
    return energy[size - 1];
  }

  /**
   * Replaces these labels with those of another sequence and one more order, within a time and an
   * energy. Returns that order's flight in the label of least energy, or -1 if there is no label.
   */
  int extend(ParetoLabels before, OrderFlights own, int latestEnd, long most) {
    if (end.length < own.end.length) {
      end = new int[own.end.length];
      energy = new long[own.end.length];
    }
    size = 0;
    long toBeat = most + 1;
    int cheapestFlight = -1;
    int way = 0;
    int k = own.firstFrom(before.end[0]);
    while (k < own.end.length && own.end[k] <= latestEnd) {
      while (way + 1 < before.size && before.end[way + 1] <= own.start[k]) {
        way++;
      }
      long total = before.energy[way] + own.energy[k];
      if (total < toBeat) {
        toBeat = total;
        cheapestFlight = k;
        end[size] = own.end[k];
        energy[size++] = total;
      }
      k = way + 1 < before.size ? k + 1 : own.nextCheaper[k];
    }
    return cheapestFlight;
  }

  /** The least energy of these orders followed by those of a mirrored front. */
  long join(ParetoLabels after) {
    long least = NEVER;
    int rest = after.size - 1;
    for (int way = 0; way < size; way++) {
      while (rest >= 0 && -after.end[rest] < end[way]) {
        rest--;
      }
      if (rest < 0) {
        break;
      }
      least = Math.min(least, energy[way] + after.energy[rest]);
    }
    return least;
  }
}
