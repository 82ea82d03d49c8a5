package org.mdsp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Schedule;

/**
 * Instances for the tests of every module, and answers to them that share no code with a solver.
 */
public final class Cases {
  private Cases() {}

  /** An instance whose deliveries d0, d1, ... are given as launch, rendezvous, energy, reward. */
  public static Instance of(int drones, long battery, long... fours) {
    Instance.Builder builder = Instance.builder().drones(drones).battery(battery);
    for (int i = 0; i < fours.length; i += 4) {
      builder.add(
          Delivery.named("d" + i / 4)
              .between(fours[i], fours[i + 1])
              .energy(fours[i + 2])
              .reward(fours[i + 3]));
    }
    return builder.build();
  }

  /**
   * Up to {@code most} deliveries and three drones, rich in ties, zeros, touching ends and huge
   * numbers.
   */
  public static Instance small(long seed, int most) {
    SplittableRandom random = new SplittableRandom(seed);
    long energyUnit = random.nextInt(4) == 0 ? 1L << 50 : 1;
    long rewardUnit = random.nextInt(4) == 0 ? 1L << 50 : 1;
    int energies = random.nextBoolean() ? 5 : 40;
    int rewards = random.nextBoolean() ? 4 : 50;
    Instance.Builder builder =
        Instance.builder()
            .drones(random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(3))
            .battery(energyUnit * random.nextInt(2 * energies))
            .turnaround(random.nextInt(3) / 2);
    int day = 4 + random.nextInt(4 * most);
    for (int j = random.nextInt(most + 1); j > 0; j--) {
      long launch = random.nextInt(day);
      builder.add(
          Delivery.named("d" + j)
              .between(launch, launch + 1 + random.nextInt(5))
              .energy(energyUnit * random.nextInt(energies) + random.nextInt(3) / 2)
              .reward(rewardUnit * random.nextInt(rewards) + random.nextInt(3) / 2));
    }
    return builder.build();
  }

  /** Exactly {@code size} deliveries with times up to 1,100, and energies and rewards up to 100. */
  public static Instance sized(long seed, int size, int drones, long battery) {
    SplittableRandom random = new SplittableRandom(seed);
    Instance.Builder builder = Instance.builder().drones(drones).battery(battery);
    for (int j = 0; j < size; j++) {
      long launch = random.nextInt(1000);
      builder.add(
          Delivery.named("d" + j)
              .between(launch, launch + 1 + random.nextInt(100))
              .energy(1 + random.nextInt(100))
              .reward(1 + random.nextInt(100)));
    }
    return builder.build();
  }

  /** The instance with each delivery replaced. */
  public static Instance map(Instance instance, UnaryOperator<Delivery> change) {
    return instance.toBuilder()
        .deliveries(instance.deliveries().stream().map(change).toList())
        .build();
  }

  /** The instance with every energy set to one value. */
  public static Instance withEnergy(Instance instance, long energy) {
    return map(
        instance,
        d ->
            Delivery.named(d.id())
                .between(d.launch(), d.rendezvous())
                .energy(energy)
                .reward(d.reward()));
  }

  /** Whether one drone cannot fly both for want of time. */
  public static boolean conflict(Instance instance, Delivery a, Delivery b) {
    return Math.max(a.launch(), b.launch())
        < Math.min(a.rendezvous(), b.rendezvous()) + instance.turnaround();
  }

  /** Whether one drone can fly them all. */
  public static boolean fitsOneDrone(Instance instance, List<Delivery> deliveries) {
    for (int a = 0; a < deliveries.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (conflict(instance, deliveries.get(a), deliveries.get(b))) {
          return false;
        }
      }
    }
    return deliveries.stream().mapToLong(Delivery::energy).sum() <= instance.battery();
  }

  /** Fails unless the schedule obeys every rule. */
  public static void assertFeasible(Instance instance, Schedule schedule) {
    assertThat(schedule.drones().size()).isLessThanOrEqualTo(instance.drones());
    List<Delivery> flown = schedule.drones().stream().flatMap(List::stream).toList();
    assertThat(new HashSet<>(flown)).hasSameSizeAs(flown);
    assertThat(new HashSet<>(instance.deliveries()).containsAll(flown)).isTrue();
    assertThat(schedule.drones()).allMatch(drone -> fitsOneDrone(instance, drone));
  }

  /** The optimum, by a dynamic program over subsets. For a dozen deliveries at most. */
  public static long optimum(Instance instance) {
    List<Delivery> all = instance.deliveries();
    long[] alone = new long[1 << all.size()];
    for (int set = 0; set < alone.length; set++) {
      List<Delivery> chosen = BitSet.valueOf(new long[] {set}).stream().mapToObj(all::get).toList();
      alone[set] =
          fitsOneDrone(instance, chosen) ? chosen.stream().mapToLong(Delivery::reward).sum() : 0;
    }
    long[] best = new long[alone.length];
    for (int drone = 0; drone < Math.min(instance.drones(), all.size()); drone++) {
      for (int set = alone.length - 1; set > 0; set--) {
        for (int part = set; part > 0; part = (part - 1) & set) {
          best[set] = Math.max(best[set], best[set ^ part] + alone[part]);
        }
      }
    }
    return best[best.length - 1];
  }

  /** Limits that cancel the run once it has asked this many times. */
  public static Limits cancelledAfter(int polls) {
    AtomicInteger asked = new AtomicInteger();
    return Limits.defaults().withCancellation(() -> asked.incrementAndGet() > polls);
  }
}
