package org.mdsp.route.internal.planning;

import java.util.Arrays;

/** A list of plain ints, for the search's inner loop, where boxing would cost most of the time. */
final class IntList {
  private int[] values = new int[16];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void clear() {
    size = 0;
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Removes and returns the value at an index. The last value takes its place. */
  int take(int index) {
    int taken = values[index];
    values[index] = values[--size];
    return taken;
  }

  void set(int index, int value) {
    values[index] = value;
  }
}
