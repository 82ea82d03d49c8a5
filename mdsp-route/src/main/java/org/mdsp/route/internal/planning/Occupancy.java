package org.mdsp.route.internal.planning;

import java.util.Arrays;

/**
 * How many users a resource has at each second, as the drones have flights. It is kept as the times
 * at which that number changes, so a long day costs no more than a short one.
 */
final class Occupancy {
  private final int capacity;

  /** From each time up to the next there are so many users. The first time is before any other. */
  private int[] times = {Integer.MIN_VALUE, Integer.MAX_VALUE, 0, 0};

  private int[] users = new int[times.length];
  private int size = 2;

  Occupancy(int capacity) {
    this.capacity = capacity;
  }

  /** Adds so many users from one second up to another. A negative number takes them away. */
  void add(int from, int to, int count) {
    if (from < to) {
      int first = split(from);
      int end = split(to);
      for (int k = first; k < end; k++) {
        users[k] += count;
      }
      mergeWithPrevious(end);
      mergeWithPrevious(first);
    }
  }

  /** The first second from this one at which there is no room, or the latest if that is sooner. */
  int nextFull(int second, int latest) {
    int k = at(second);
    while (times[k] < latest && users[k] < capacity) {
      k++;
    }
    return Math.max(second, Math.min(latest, times[k]));
  }

  /** Since when there has been room up to this second, or the earliest if that is later. */
  int roomSince(int second, int earliest) {
    int k = at(second - 1);
    while (users[k] < capacity && times[k] > earliest) {
      k--;
    }
    return users[k] < capacity ? earliest : Math.min(second, Math.max(earliest, times[k + 1]));
  }

  /**
   * The first second from this one after which there is room for so long, or one far past the day.
   */
  int nextRoom(int second, int length) {
    int start = second;
    for (int k = at(second); length > 0 && times[k] - (long) length < start; k++) {
      if (users[k] >= capacity) {
        start = times[k + 1];
      }
    }
    return start;
  }

  boolean hasRoom(int from, int to) {
    return nextFull(from, to) == to;
  }

  /**
   * Lists the gaps between two seconds that have room throughout and last at least so long. Each is
   * put into the list as its start and its end.
   */
  void gaps(int from, int to, int shortest, IntList gaps) {
    gaps.clear();
    int start = from;
    for (int k = at(from); times[k] < to; k++) {
      if (users[k] >= capacity) {
        if (times[k] - shortest >= start) {
          gaps.add(start);
          gaps.add(times[k]);
        }
        start = times[k + 1];
      }
    }
    if (to - start >= shortest) {
      gaps.add(start);
      gaps.add(to);
    }
  }

  private int at(int second) {
    int found = Arrays.binarySearch(times, 0, size, second);
    return found >= 0 ? found : -found - 2;
  }

  private int split(int second) {
    int k = at(second);
    if (times[k] == second) {
      return k;
    } else if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      users = Arrays.copyOf(users, 2 * size);
    }
    System.arraycopy(times, k, times, k + 1, size - k);
    System.arraycopy(users, k, users, k + 1, size++ - k);
    times[k + 1] = second;
    return k + 1;
  }

  private void mergeWithPrevious(int k) {
    if (users[k] == users[k - 1]) {
      System.arraycopy(times, k + 1, times, k, --size - k);
      System.arraycopy(users, k + 1, users, k, size - k);
    }
  }
}
