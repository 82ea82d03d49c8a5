package org.mdsp.greedy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Schedule;
import org.mdsp.testing.Cases;

/** The algorithms as their sources describe them, with no thought for speed. */
final class Literal {
  static final Comparator<List<Delivery>> LOWEST_NUMBER = Comparator.comparingInt(unused -> 0);

  private Literal() {}

  static List<Delivery> byDensity(Instance instance) {
    Comparator<Delivery> denser =
        (a, b) ->
            BigInteger.valueOf(b.reward())
                .multiply(BigInteger.valueOf(a.energy()))
                .compareTo(BigInteger.valueOf(a.reward()).multiply(BigInteger.valueOf(b.energy())));
    return Stream.concat(
            instance.flyable().stream().filter(d -> d.energy() == 0),
            instance.flyable().stream().filter(d -> d.energy() > 0).sorted(denser))
        .toList();
  }

  static long energy(List<Delivery> drone) {
    return drone.stream().mapToLong(Delivery::energy).sum();
  }

  static long reward(List<Delivery> drone) {
    return drone.stream().mapToLong(Delivery::reward).sum();
  }

  /** Lines 3 to 15, with the errata applied. */
  static List<List<Delivery>> fill(Instance instance) {
    return fill(instance, instance.maxConflicts(), false, Literal.LOWEST_NUMBER);
  }

  /** Lines 3 to 15 with m + extra drones. Line 7 takes the first of the drones that it prefers. */
  static List<List<Delivery>> fill(
      Instance instance,
      int extra,
      boolean lineNineAsPrinted,
      Comparator<List<Delivery>> preference) {
    List<List<Delivery>> drones =
        Stream.<List<Delivery>>generate(ArrayList::new)
            .limit((long) instance.drones() + extra)
            .toList();
    List<List<Delivery>> open = new ArrayList<>(drones);
    for (Delivery next : byDensity(instance)) {
      if (drones.size() - open.size() == instance.drones()) {
        break;
      }
      List<Delivery> drone =
          open.stream()
              .filter(flown -> flown.stream().noneMatch(d -> Cases.conflict(instance, d, next)))
              .sorted(preference)
              .findFirst()
              .orElseThrow(() -> new IllegalStateException("no drone for " + next.id()));
      drone.add(next);
      if (energy(drone) + (lineNineAsPrinted ? next.energy() : 0) > instance.battery()) {
        open.remove(drone);
      }
    }
    return drones.stream().filter(drone -> !drone.isEmpty()).toList();
  }

  /** Lines 16 to 24. */
  static List<List<Delivery>> repair(
      List<List<Delivery>> filled, Predicate<List<Delivery>> critical, boolean split) {
    List<List<Delivery>> drones = new ArrayList<>(filled);
    for (int i = 0; i < filled.size(); i++) {
      List<Delivery> drone = filled.get(i);
      if (critical.test(drone)) {
        List<Delivery> rest = drone.subList(0, drone.size() - 1);
        List<Delivery> last = drone.subList(drone.size() - 1, drone.size());
        drones.set(i, reward(rest) >= reward(last) ? rest : last);
        if (split) {
          drones.add(reward(rest) >= reward(last) ? last : rest);
        }
      }
    }
    return drones;
  }

  /** Line 25. */
  static Schedule best(List<List<Delivery>> drones, int count) {
    return Schedule.of(
        drones.stream()
            .sorted(Comparator.comparingLong(Literal::reward).reversed())
            .limit(count)
            .toList());
  }

  static Schedule mrM(Instance instance) {
    List<Delivery> left = new ArrayList<>(byDensity(instance));
    List<List<Delivery>> drones = new ArrayList<>();
    while (drones.size() < instance.drones() && !left.isEmpty()) {
      drones.add(takeWhatFits(instance, left));
      left.removeAll(drones.get(drones.size() - 1));
    }
    return Schedule.of(drones);
  }

  private static List<Delivery> takeWhatFits(Instance instance, List<Delivery> offered) {
    List<Delivery> drone = new ArrayList<>();
    for (Delivery next : offered) {
      drone.add(next);
      if (!Cases.fitsOneDrone(instance, drone)) {
        drone.remove(next);
      }
    }
    return drone;
  }
}
