package org.mdsp.dp;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Ratio;
import org.mdsp.model.Schedule;
import org.mdsp.testing.Cases;

/**
 * The approximation scheme for a fixed number of drones that docs/theory.md describes, with ε =
 * 1/k. It is far too slow for use, and is here to test the argument.
 */
final class FixedFleetScheme {
  /**
   * What a drone has flown in the dynamic program: when it is next free, and its rounded energy.
   */
  private record Drone(long free, long rounded) {}

  private final Instance instance;
  private final int k;
  private final List<Delivery> byLaunch;
  private Schedule best = Schedule.of(List.of());

  /** The most that any guess earned before deliveries were dropped. */
  long mostBeforeDropping;

  /** Whether rounding let some drone go over its battery, so that it had to drop deliveries. */
  boolean dropped;

  /** Whether rounding made an energy smaller. */
  boolean rounded;

  FixedFleetScheme(Instance instance, int k) {
    this.instance = instance;
    this.k = k;
    byLaunch =
        instance.flyable().stream().sorted(Comparator.comparingLong(Delivery::launch)).toList();
  }

  Schedule solve() {
    List<List<Delivery>> guesses = new ArrayList<>();
    for (int size = 0; size <= Math.min(k, byLaunch.size()); size++) {
      Sets.combinations(new LinkedHashSet<>(byLaunch), size).stream()
          .map(List::copyOf)
          .filter(guess -> Cases.fitsOneDrone(instance, guess))
          .forEach(guesses::add);
    }
    for (List<List<Delivery>> guess :
        Lists.cartesianProduct(Collections.nCopies(instance.drones(), guesses))) {
      List<Delivery> all = guess.stream().flatMap(List::stream).toList();
      if (Set.copyOf(all).size() == all.size()) {
        complete(guess, all);
      }
    }
    return best;
  }

  /** Steps 2 and 3, for one guess of each drone's k most rewarding deliveries. */
  private void complete(List<List<Delivery>> guess, List<Delivery> guessed) {
    int m = guess.size();
    Map<List<Drone>, List<List<Delivery>>> states =
        Map.of(Collections.nCopies(m, new Drone(0, 0)), guess);
    for (Delivery next : byLaunch) {
      Map<List<Drone>, List<List<Delivery>>> after = new LinkedHashMap<>(states);
      for (int drone = 0; drone < m; drone++) {
        if (!guessed.contains(next) && mayJoin(next, guess.get(drone))) {
          extend(states, drone, next, roundedEnergy(next, left(guess.get(drone))), after);
        }
      }
      states = after;
    }
    List<List<Delivery>> richest =
        Collections.max(states.values(), Comparator.comparingLong(FixedFleetScheme::reward));
    mostBeforeDropping = Math.max(mostBeforeDropping, reward(richest));
    Schedule fitted =
        Schedule.of(
            IntStream.range(0, m)
                .mapToObj(drone -> fit(richest.get(drone), guess.get(drone)))
                .toList());
    best = fitted.reward() > best.reward() ? fitted : best;
  }

  private boolean mayJoin(Delivery next, List<Delivery> guess) {
    return guess.size() == k
        && next.energy() <= left(guess)
        && guess.stream()
            .allMatch(d -> d.reward() >= next.reward() && !Cases.conflict(instance, d, next));
  }

  /**
   * The energy in whole multiples of εR/n, rounded down. What is left of the battery is nk of
   * those.
   */
  private long roundedEnergy(Delivery delivery, long left) {
    long scaled = delivery.energy() * byLaunch.size() * k;
    rounded |= left > 0 && scaled % left != 0;
    return left == 0 ? 0 : scaled / left;
  }

  private void extend(
      Map<List<Drone>, List<List<Delivery>>> states,
      int drone,
      Delivery next,
      long energy,
      Map<List<Drone>, List<List<Delivery>>> after) {
    states.forEach(
        (state, flown) -> {
          Drone before = state.get(drone);
          if (before.free <= next.launch()
              && before.rounded + energy <= (long) byLaunch.size() * k) {
            List<Drone> longer = new ArrayList<>(state);
            longer.set(
                drone,
                new Drone(next.rendezvous() + instance.turnaround(), before.rounded + energy));
            List<List<Delivery>> more = new ArrayList<>(flown);
            more.set(drone, Stream.concat(flown.get(drone).stream(), Stream.of(next)).toList());
            after.merge(longer, more, (a, b) -> reward(a) >= reward(b) ? a : b);
          }
        });
  }

  /** Drops unguessed deliveries by rising density until the battery holds the rest. */
  private List<Delivery> fit(List<Delivery> flown, List<Delivery> guess) {
    List<Delivery> kept = new ArrayList<>(flown);
    while (left(kept) < 0) {
      dropped = true;
      kept.remove(
          kept.stream()
              .filter(d -> !guess.contains(d) && d.energy() > 0)
              .min(Comparator.comparing(d -> Ratio.of(d.reward(), d.energy())))
              .orElseThrow());
    }
    return kept;
  }

  private long left(List<Delivery> flown) {
    return instance.battery() - flown.stream().mapToLong(Delivery::energy).sum();
  }

  private static long reward(List<List<Delivery>> drones) {
    return drones.stream().flatMap(List::stream).mapToLong(Delivery::reward).sum();
  }
}
