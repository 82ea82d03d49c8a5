package org.mdsp.route.internal.planning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mdsp.route.internal.flights.CandidateFlight;

/**
 * The orders of one drone in sequence. Their flights are not fixed: a dynamic program finds those
 * that fit one after another for the least energy. It is kept from both ends, so that a change
 * costs only as much as the part that differs.
 */
final class Tour {
  /** More than any tour takes, and small enough to add to. */
  static final long UNLIMITED = Long.MAX_VALUE / 2;

  private final FlightChoices choices;
  private final ParetoLabels[] scratch = {new ParetoLabels(), new ParetoLabels()};

  /** The orders in the sequence flown. The array is replaced, and never changed. */
  int[] orders = {};

  /** For each of them, the position of its flight among its choices. */
  int[] flights = {};

  long energy;

  /** By how many orders they cover, from the start of the day and from its end. */
  private ParetoLabels[] before = {ParetoLabels.START};

  private ParetoLabels[] after = {ParetoLabels.START};

  Tour(FlightChoices choices) {
    this.choices = choices;
  }

  /**
   * The least energy of another sequence, or {@link ParetoLabels#NEVER} if that exceeds the most.
   */
  long energyOf(int[] other, long most) {
    int head = commonHead(other);
    int tail = commonTail(other, head);
    ParetoLabels rest = after[tail];
    long room = most - rest.leastEnergy();
    for (int k = head; k < other.length - tail; k++) {
      room -= choices.forwards[other[k]].leastEnergy;
    }
    ParetoLabels front = before[head];
    if (room < front.leastEnergy()) {
      return ParetoLabels.NEVER;
    }
    for (int k = head; k < other.length - tail; k++) {
      OrderFlights own = choices.forwards[other[k]];
      room += own.leastEnergy;
      scratch[k % 2].extend(front, own, -rest.earliestEnd(), room);
      front = scratch[k % 2];
      if (front.isEmpty()) {
        return ParetoLabels.NEVER;
      }
    }
    long least = front.join(rest);
    return least <= most ? least : ParetoLabels.NEVER;
  }

  /** Takes on a sequence that can be flown. */
  void become(int[] other) {
    int head = commonHead(other);
    int tail = commonTail(other, head);
    int size = other.length;
    orders = other;
    before = Arrays.copyOf(before, size + 1);
    after = Arrays.copyOf(after, size + 1);
    for (int k = head; k < size; k++) {
      before[k + 1] = extended(before[k], choices.forwards[other[k]]);
    }
    for (int k = tail; k < size; k++) {
      after[k + 1] = extended(after[k], choices.backwards[other[size - 1 - k]]);
    }
    energy = before[size].leastEnergy();
    flights = new int[size];
    for (int k = size - 1, latestEnd = Integer.MAX_VALUE; k >= 0; k--) {
      OrderFlights own = choices.forwards[other[k]];
      flights[k] = scratch[0].extend(before[k], own, latestEnd, UNLIMITED);
      latestEnd = own.start[flights[k]];
    }
  }

  List<CandidateFlight> chosenFlights() {
    return IntStream.range(0, orders.length)
        .mapToObj(k -> choices.flights.get(orders[k]).get(flights[k]))
        .toList();
  }

  /** The middle of the flight at a position. */
  int timeAt(int position) {
    OrderFlights own = choices.forwards[orders[position]];
    return (own.start[flights[position]] + own.end[flights[position]]) / 2;
  }

  /** How many flights have their middle before a time. */
  int countBefore(int time) {
    int count = 0;
    while (count < orders.length && timeAt(count) < time) {
      count++;
    }
    return count;
  }

  private ParetoLabels extended(ParetoLabels front, OrderFlights own) {
    scratch[0].extend(front, own, Integer.MAX_VALUE, UNLIMITED);
    return scratch[0].copy();
  }

  private int commonHead(int[] other) {
    int first = Arrays.mismatch(orders, other);
    return first < 0 ? orders.length : first;
  }

  private int commonTail(int[] other, int head) {
    int tail = 0;
    while (head + tail < Math.min(orders.length, other.length)
        && orders[orders.length - 1 - tail] == other[other.length - 1 - tail]) {
      tail++;
    }
    return tail;
  }
}
