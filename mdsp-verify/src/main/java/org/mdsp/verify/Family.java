package org.mdsp.verify;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Locale;
import java.util.Random;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;

/**
 * Kinds of generated instance. The same family, size, fleet and seed always give the same instance.
 *
 * <p>Unless a family says otherwise, the day has 28,800 seconds and the battery holds 5,000.
 */
public enum Family {
  /** Short, cheap flights. */
  LOOSE,
  /** Long flights, with many conflicts. */
  DENSE,
  /** Two to five deliveries a battery. */
  HEAVY,
  /** Energy follows flight time, and reward is energy plus 100. */
  CORRELATED,
  /** Every energy is 1, and the battery holds 8. */
  UNIT,
  /** Δ ≤ m, the case of the paper's ¼ and ⅓. The day grows with the deliveries. */
  SPARSE,
  /** Tiny numbers: ties, zeros, touching intervals, and batteries that fill exactly. */
  DEGENERATE;

  private static final int DAY = 28_800;

  /** Returns an instance with so many deliveries and drones. */
  public Instance generate(int deliveries, int drones, long seed) {
    checkArgument(deliveries >= 0, "deliveries %s is negative", deliveries);
    Random random = Instances.scrambled(seed);
    Instance.Builder builder =
        Instance.builder()
            .drones(drones)
            .name(
                name().toLowerCase(Locale.ROOT) + "-n" + deliveries + "-m" + drones + "-s" + seed);
    builder.battery(this == UNIT ? 8 : this == DEGENERATE ? random.nextInt(7) : 5000);
    for (int j = 0; j < deliveries; j++) {
      builder.add(delivery(Delivery.named("d" + (j + 1)), j, deliveries, drones, random));
    }
    return builder.build();
  }

  private Delivery delivery(
      Delivery.NeedsTimes named, int j, int deliveries, int drones, Random random) {
    return switch (this) {
      case LOOSE ->
          inTheDay(named, between(120, 1500, random), random)
              .energy(between(50, 1200, random))
              .reward(between(1, 100, random));
      case DENSE ->
          inTheDay(named, between(600, 7000, random), random)
              .energy(between(100, 1500, random))
              .reward(between(1, 100, random));
      case HEAVY -> {
        int energy = between(900, 2600, random);
        yield inTheDay(named, between(300, 4000, random), random)
            .energy(energy)
            .reward(energy / 10L + between(-20, 20, random));
      }
      case CORRELATED -> {
        int duration = between(300, 3600, random);
        long energy = 50L + duration * between(300, 420, random) / 1000;
        yield inTheDay(named, duration, random).energy(energy).reward(energy + 100);
      }
      case UNIT ->
          inTheDay(named, between(600, 6000, random), random)
              .energy(1)
              .reward(between(1, 100, random));
      case SPARSE -> {
        // Waves of m + 1 deliveries, each wave in an hour of its own.
        long launch = j / (drones + 1L) * 3600 + random.nextInt(1800);
        yield named
            .between(launch, launch + between(300, 1800, random))
            .energy(between(100, 3000, random))
            .reward(between(1, 100, random));
      }
      case DEGENERATE -> {
        long launch = random.nextInt(deliveries);
        yield named
            .between(launch, launch + between(1, 3, random))
            .energy(random.nextInt(5))
            .reward(random.nextInt(4));
      }
    };
  }

  private static Delivery.NeedsEnergy inTheDay(
      Delivery.NeedsTimes named, int duration, Random random) {
    long launch = random.nextInt(DAY - duration + 1);
    return named.between(launch, launch + duration);
  }

  private static int between(int least, int most, Random random) {
    return least + random.nextInt(most - least + 1);
  }
}
