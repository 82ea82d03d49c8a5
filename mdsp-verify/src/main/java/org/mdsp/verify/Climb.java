package org.mdsp.verify;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.mdsp.model.Instance;
import org.mdsp.model.Schedule;
import org.mdsp.verify.internal.cases.Disguise;
import org.mdsp.verify.internal.cases.Known;
import org.mdsp.verify.internal.cases.Planted;
import org.mdsp.verify.internal.cases.Rewards;
import org.mdsp.verify.internal.cases.Tight;

/**
 * The default audit's cases beyond the small seeded ones, by rising size. Most have their optimum
 * planted; the others are generated routes, which need the oracle. Later releases add cases, and
 * never rename or change one.
 */
final class Climb {
  /** Deliveries, the usual fleet, and the largest fleet. */
  private static final int[][] RUNGS = {
    {8, 2, 4}, {16, 3, 5}, {25, 4, 6}, {50, 5, 8}, {100, 6, 12}, {200, 8, 12}
  };

  /** Up to this size the oracle proves any generated route at once. */
  private static final int MOST_GENERATED = 50;

  private static final ImmutableMap<String, Known> CASES = build();

  private Climb() {}

  static ImmutableList<Instance> instances() {
    return CASES.values().stream().map(Known::instance).collect(toImmutableList());
  }

  /** The case that this instance is, if it is one. */
  static Optional<Known> find(Instance instance) {
    return Optional.ofNullable(CASES.get(instance.name()))
        .filter(known -> known.instance().equals(instance));
  }

  static ImmutableMap<String, Known> build() {
    List<Known> cases =
        Lists.newArrayList(
            Tight.of(2, 2),
            Tight.of(2, 5),
            Tight.of(3, 3),
            Tight.of(5, 4),
            Tight.of(12, 3),
            Tight.of(8, 8));
    for (int[] rung : RUNGS) {
      int n = rung[0];
      int usual = rung[1];
      int most = rung[2];
      cases.add(planted(n, usual, 70, Rewards.VARIED, Disguise.SCRIPTS));
      cases.add(planted(n, usual, 80, Rewards.COUNT, Disguise.QUOTES, Disguise.TURNAROUND));
      cases.add(planted(n, usual, 70, Rewards.TIERS, Disguise.EPOCH, Disguise.SORTED));
      cases.add(planted(n, usual, 60, Rewards.FEE, Disguise.LARGE_ENERGIES, Disguise.LOOKALIKES));
      cases.add(planted(n, most, 100, Rewards.VARIED, Disguise.LARGE_REWARDS));
      cases.add(
          planted(
              n,
              most,
              70,
              Rewards.PRIORITY,
              Disguise.EPOCH,
              Disguise.TURNAROUND,
              Disguise.SCRIPTS));
      cases.add(planted(n, most, 60, Rewards.FLAT, Disguise.QUOTES));
      cases.add(
          planted(n, usual, 60, Rewards.ENERGY, Disguise.LARGE_ENERGIES, Disguise.LARGE_REWARDS));
      cases.add(
          planted(
              n, 1, 70, Rewards.VARIED, Disguise.EPOCH, Disguise.LARGE_ENERGIES, Disguise.SCRIPTS));
      cases.add(planted(n, 1, 30, Rewards.FEE, Disguise.TURNAROUND, Disguise.QUOTES));
      cases.add(generated(Family.UNIT, n, 2, Disguise.EPOCH, Disguise.LOOKALIKES));
      cases.add(generated(Family.DENSE, n, 1, Disguise.TURNAROUND));
      cases.add(generated(Family.DEGENERATE, n, most));
      cases.add(generated(Family.HEAVY, n, usual));
      if (n <= MOST_GENERATED) {
        cases.add(generated(Family.DENSE, n, usual, Disguise.EPOCH));
        cases.add(generated(Family.LOOSE, n, 2, Disguise.LARGE_ENERGIES));
        cases.add(generated(Family.SPARSE, n, usual, Disguise.TURNAROUND));
      }
    }
    cases.add(new Known(Family.HEAVY.generate(30, 4, 1), Schedule.of(List.of())));
    cases.add(generated(Family.DIGITS, 16, 2));
    cases.add(generated(Family.DIGITS, 25, 1));
    cases.sort(
        Comparator.comparingInt((Known known) -> known.instance().deliveries().size())
            .thenComparingInt(known -> known.instance().drones()));
    return Maps.uniqueIndex(cases, known -> known.instance().name());
  }

  /** A case whose best schedule serves about this percentage of the deliveries. */
  private static Known planted(
      int size, int drones, int percent, Rewards rewards, Disguise... disguises) {
    String name = name("planted-" + rewards, size, drones);
    Random random = Instances.scrambled(name.hashCode());
    return Disguise.apply(
        Planted.of(size, drones, Math.max(2, size * percent / 100 / drones), rewards, random),
        name,
        Set.of(disguises),
        random);
  }

  private static Known generated(Family family, int size, int drones, Disguise... disguises) {
    String name = name(family.name(), size, drones);
    return Disguise.apply(
        new Known(family.generate(size, drones, size), Schedule.of(List.of())),
        name,
        Set.of(disguises),
        Instances.scrambled(name.hashCode()));
  }

  private static String name(String kind, int size, int drones) {
    return kind.toLowerCase(Locale.ROOT) + "-n" + size + "-m" + drones;
  }
}
