package org.mdsp.route;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Finds every set of orders that a {@link SmallDay} with a pad can serve. It takes a plan's
 * launches and landings in the sequence in which they have the pad. A launch is tried at every
 * second, and a landing is as early as the pad allows, which is never worse for what follows.
 */
final class PadEnumeration {
  private record Airborne(int order, int launch, int battery) {}

  /** States of the same kind differ only in numbers of which less is better. */
  private record Kind(int launched, List<Airborne> airborne) {}

  /** States wait their turn by when the pad is free, so that most are beaten before it comes. */
  private final PriorityQueue<Map.Entry<Kind, int[]>> waiting =
      new PriorityQueue<>(Comparator.comparingInt(entry -> entry.getValue()[0]));

  private final SmallDay day;
  private final SmallDay.Start start;
  private final int fleet;
  private final int batteries;
  private final BitSet servable = new BitSet();
  private final Map<Kind, List<int[]>> seen = new HashMap<>();

  /** By order, launch and first free second of the pad, the earliest rendezvous, or 0. */
  private final int[][][] landing;

  PadEnumeration(SmallDay day, SmallDay.Start start) {
    this.day = day;
    this.start = start;
    fleet = start.drones().length;
    batteries = start.batteries().length;
    landing = new int[day.size][SmallDay.END + 1][SmallDay.END + 2];
    for (int order = 0; order < day.size; order++) {
      for (int launch = 0; launch <= SmallDay.END; launch++) {
        for (int from = SmallDay.END; from >= 0; from--) {
          int energy = day.energy(order, launch, from);
          landing[order][launch][from] =
              energy >= 0 && energy <= day.capacity ? from : landing[order][launch][from + 1];
        }
      }
    }
  }

  BitSet run() {
    visit(
        new Kind(0, List.of()),
        Ints.concat(new int[1], start.drones(), Ints.concat(start.batteries())));
    while (!waiting.isEmpty()) {
      Map.Entry<Kind, int[]> next = waiting.remove();
      if (seen.get(next.getKey()).contains(next.getValue())) {
        expand(next.getKey(), next.getValue());
      }
    }
    return servable;
  }

  /**
   * A state is when the pad is free, when each drone on the truck is ready, and for each battery
   * when it is ready and what it has given. The drones in the air have the last places among the
   * drones.
   */
  private void visit(Kind kind, int[] state) {
    int earliest = state[0] + day.padLaunch;
    for (int k = 1; k < state.length; k += k <= fleet ? 1 : 2) {
      state[k] = Math.max(state[k], earliest);
    }
    Arrays.sort(state, 1, 1 + fleet);
    for (Airborne drone : kind.airborne) {
      if (landing[drone.order][drone.launch][state[0]] == 0) {
        return;
      }
    }
    if (kind.airborne.size() == fleet) {
      // Only landings can follow, so remembering it would save nothing.
      expand(kind, state);
    } else if (isNew(kind, state)) {
      waiting.add(Map.entry(kind, state));
    }
  }

  private void expand(Kind kind, int[] state) {
    if (kind.airborne.isEmpty()) {
      servable.set(kind.launched);
    }
    kind.airborne.forEach(drone -> land(kind, state, drone));
    for (int order = 0; order < day.size && kind.airborne.size() < fleet; order++) {
      for (int battery = 0; battery < Math.max(1, batteries); battery++) {
        if ((kind.launched >> order & 1) == 0) {
          launch(kind, state, order, battery);
        }
      }
    }
  }

  private void launch(Kind kind, int[] state, int order, int battery) {
    int at = 1 + fleet + 2 * battery;
    if (battery > 0 && state[at - 1] == state[at + 1] && state[at - 2] == state[at]) {
      // Batteries that are alike are taken in turn.
      return;
    }
    for (int time = Math.max(state[1], batteries == 0 ? 0 : state[at]);
        time < SmallDay.END;
        time++) {
      int back = landing[order][time][time];
      if (back > 0
          && (batteries == 0 || state[at + 1] + day.energy(order, time, back) <= day.capacity)) {
        int[] after = state.clone();
        after[0] = time;
        after[1] = Integer.MAX_VALUE;
        if (batteries > 0) {
          after[at] = Integer.MAX_VALUE;
        }
        List<Airborne> airborne = new ArrayList<>(kind.airborne);
        airborne.add(new Airborne(order, time, battery));
        visit(new Kind(kind.launched | 1 << order, airborne), after);
      }
    }
  }

  private void land(Kind kind, int[] state, Airborne drone) {
    int time = landing[drone.order][drone.launch][state[0]];
    int at = 1 + fleet + 2 * drone.battery;
    int[] after = state.clone();
    after[0] = time + day.padRecovery;
    after[fleet] = time + day.turnaround;
    if (batteries > 0) {
      after[at] = time + day.turnaround;
      after[at + 1] += day.energy(drone.order, drone.launch, time);
    }
    if (batteries == 0 || after[at + 1] <= day.capacity) {
      List<Airborne> airborne = new ArrayList<>(kind.airborne);
      airborne.remove(drone);
      visit(new Kind(kind.launched, airborne), after);
    }
  }

  private boolean isNew(Kind kind, int[] state) {

    List<int[]> others = seen.computeIfAbsent(kind, any -> new ArrayList<>());
    for (int[] other : others) {
      if (SmallDay.isNoWorse(other, state)) {
        return false;
      }
    }
    others.removeIf(other -> SmallDay.isNoWorse(state, other));
    return others.add(state);
  }
}
