package org.mdsp.verify;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;

/** Seeded batches of instances that are small enough for an exact oracle. */
public final class Instances {
  private static final long SEED_STRIDE = 1_000_003;

  /**
   * A seed picks from these by position, so the list must never change, whatever families are
   * added.
   */
  private static final ImmutableList<Family> SEEDED =
      ImmutableList.of(
          Family.LOOSE,
          Family.DENSE,
          Family.HEAVY,
          Family.CORRELATED,
          Family.UNIT,
          Family.SPARSE,
          Family.DEGENERATE);

  private Instances() {}

  /**
   * Returns instances of up to 10 deliveries and 3 drones, from the first seven of {@link Family},
   * some with a turnaround, near-equal rewards, or numbers near 2^55. Each is named {@code seed-S}
   * and equals the one instance of {@code random(S, 1)}. The list makes them on demand.
   */
  public static List<Instance> random(long seed, int count) {
    checkArgument(count >= 0, "count %s is negative", count);
    return new AbstractList<>() {
      @Override
      public Instance get(int index) {
        return one(seed + SEED_STRIDE * Objects.checkIndex(index, count));
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  /** {@link Random} is specified bit for bit, but starts alike from neighbouring seeds. */
  static Random scrambled(long seed) {
    long mixed = (seed ^ (seed >>> 31)) * 0x9E3779B97F4A7C15L;
    return new Random(mixed ^ (mixed >>> 29));
  }

  private static Instance one(long seed) {
    Random random = scrambled(seed);
    Family family = SEEDED.get(random.nextInt(SEEDED.size()));
    int drones = random.nextInt(50) == 0 ? 0 : 1 + random.nextInt(3);
    Instance base =
        family.generate(
            Math.max(random.nextInt(11), random.nextInt(11)), drones, random.nextLong());
    Instance.Builder builder = base.toBuilder().name("seed-" + seed);
    // So few deliveries seldom empty the family's own battery. Some subset fills this one exactly.
    long battery =
        random.nextInt(3) == 0
            ? base.battery()
            : base.deliveries().stream()
                .filter(delivery -> random.nextInt(3) == 0)
                .mapToLong(Delivery::energy)
                .sum();
    if (family != Family.SPARSE && random.nextInt(5) == 0) {
      builder.turnaround(family == Family.DEGENERATE ? 1 : random.nextInt(2000));
    }
    int twist = random.nextInt(10);
    long energyFactor = twist == 0 ? 1L << 43 : 1;
    List<Delivery> deliveries = new ArrayList<>();
    for (Delivery d : base.deliveries()) {
      long energy =
          d.energy() * energyFactor + (twist == 0 && family != Family.UNIT ? random.nextInt(2) : 0);
      long reward =
          twist == 0
              ? (d.reward() << 45) + random.nextInt(3)
              : twist == 1 ? 1_000_000L + random.nextInt(3) : d.reward();
      deliveries.add(
          Delivery.named(d.id()).between(d.launch(), d.rendezvous()).energy(energy).reward(reward));
    }
    return builder.battery(battery * energyFactor).deliveries(deliveries).build();
  }
}
