package org.mdsp.dp;

import java.util.Arrays;
import org.mdsp.model.TooLargeException;

/** A hash table from fleet states to the best reward that reaches each, on primitive arrays. */
final class FleetStates {
  int size;
  long[] reward = new long[1];
  int[] choices = new int[1];

  private final int width;
  private final long mostStates;
  private long[] fleets;

  /** Open addressing: a state's number plus one, or 0. */
  private int[] table = new int[4];

  FleetStates(int width, long bytes) {
    this.width = width;
    mostStates = Math.min(bytes, 1L << 32) / (8L * width + 28);
    fleets = new long[width];
  }

  static TooLargeException outgrown() {
    return new TooLargeException(
        "the states of unit-dp would outgrow memory; use auto, which is exact given time");
  }

  void clear() {
    size = 0;
    Arrays.fill(table, 0);
  }

  void read(int state, long[] fleet) {
    System.arraycopy(fleets, state * width, fleet, 0, width);
  }

  /**
   * Records a way to reach a state. Returns the state's number if that way is the best so far, else
   * -1.
   */
  int offer(long[] fleet, long earned, int choice) {
    if (size == reward.length) {
      grow();
    }
    int slot = slot(fleet, 0);
    if (table[slot] == 0) {
      System.arraycopy(fleet, 0, fleets, size * width, width);
      table[slot] = ++size;
    } else if (reward[table[slot] - 1] >= earned) {
      return -1;
    }
    int state = table[slot] - 1;
    reward[state] = earned;
    choices[state] = choice;
    return state;
  }

  int best() {
    int best = 0;
    for (int state = 1; state < size; state++) {
      best = reward[state] > reward[best] ? state : best;
    }
    return best;
  }

  private int slot(long[] source, int offset) {
    long hash = 0;
    for (int d = 0; d < width; d++) {
      hash = (hash ^ (hash >>> 29) ^ source[offset + d]) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(table.length - 1L));
    while (table[slot] != 0
        && !Arrays.equals(
            fleets,
            (table[slot] - 1) * width,
            table[slot] * width,
            source,
            offset,
            offset + width)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private void grow() {
    int capacity = 2 * size;
    if (capacity > mostStates) {
      throw outgrown();
    }
    fleets = Arrays.copyOf(fleets, capacity * width);
    reward = Arrays.copyOf(reward, capacity);
    choices = Arrays.copyOf(choices, capacity);
    table = new int[4 * capacity];
    for (int state = 0; state < size; state++) {
      table[slot(fleets, state * width)] = state + 1;
    }
  }
}
