package org.mdsp.verify.internal.cases;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Schedule;

/**
 * The instances on which Algorithms 1 and 2 earn only m/(2m+Δ) of the optimum, as K grows. Each
 * group of deliveries has a time slot of its own, and ties fall to input order.
 */
public final class TightInstances {
  /** The ratio is then within 0.1% of its limit for a dozen drones or fewer. */
  private static final long K = 10_000;

  private static final long MOST_DELIVERIES = 2_000_000;

  private final List<Delivery> deliveries = new ArrayList<>();
  private long slot;

  private TightInstances() {}

  /** How many deliveries the construction takes, or the largest long. */
  public static long size(long drones, long conflicts) {
    return LongMath.saturatedAdd(
        conflicts * (conflicts + 3) / 2 + 2 + 2 * drones, 2 * (drones - 1) * (conflicts + 1));
  }

  /** The largest Δ, up to the one wanted, whose construction fits so many deliveries; or 0. */
  public static int conflictsWithin(int drones, int wanted, long deliveries) {
    int conflicts = 0;
    while (conflicts < wanted && size(drones, conflicts + 1L) <= deliveries) {
      conflicts++;
    }
    return conflicts;
  }

  /** The construction for m drones and exactly this Δ. */
  public static SolvedInstance of(int drones, int conflicts) {
    checkArgument(drones >= 1, "the tight family needs at least 1 drone, not %s", drones);
    checkArgument(conflicts >= 0, "max conflicts %s is negative", conflicts);
    checkArgument(
        size(drones, conflicts) <= MOST_DELIVERIES,
        "the tight instance for m = %s and Δ = %s has more than %s deliveries",
        drones,
        conflicts,
        MOST_DELIVERIES);
    TightInstances tight = new TightInstances();
    // The valuable delivery of group d is pushed to drone d + 1.
    List<Delivery> free = new ArrayList<>();
    for (int d = 1; d <= conflicts; d++) {
      free.add(tight.group(d, 0, 0, K));
    }
    // Each pair of groups turns a fresh drone critical.
    for (int drone = 0; drone < drones; drone++) {
      tight.group(drone == 0 ? 0 : conflicts, 1, K + 1, K + 1);
      tight.group(drone == 0 ? 0 : conflicts, 1, K + 1, K + 1);
    }
    // The fill has stopped before it reaches these, which fill the batteries exactly.
    List<List<Delivery>> best = new ArrayList<>();
    for (int drone = 0; drone < drones; drone++) {
      best.add(Lists.newArrayList(tight.group(0, 0, K, K), tight.group(0, 0, K, K)));
    }
    best.get(0).addAll(free);
    return new SolvedInstance(
        Instance.builder()
            .name("tight-m" + drones + "-d" + conflicts)
            .drones(drones)
            .battery(2 * K)
            .deliveries(tight.deliveries)
            .build(),
        Schedule.of(best));
  }

  /**
   * An instance with ω = m = 2 on which both algorithms earn only 2/7 of the optimum. No three
   * deliveries overlap, but chains of them push first fit on to the fourth drone that is open. That
   * leaves seven parts worth about K each.
   */
  public static SolvedInstance firstFit() {
    TightInstances tight = new TightInstances();
    // Free deliveries worth K land on drones 2, 3 and 4.
    tight.add(0, 0, 0, 1, 4, 5, 8, 9, 12, 13, 10, 13);
    List<Delivery> free = tight.add(0, K, 0, 3, 2, 7, 6, 11);
    // Drone 1 goes over its battery.
    List<Delivery> large = tight.add(K + 1, K + 1, 14, 15, 15, 16);
    // Blockers land on drones 2, 3 and 4, a line for each, so that drone 5 takes the next two.
    tight.add(1, 1, 20, 21, 24, 25, 28, 29, 32, 33, 36, 37, 40, 41, 44, 45);
    tight.add(1, 1, 20, 23, 30, 35, 42, 45);
    tight.add(1, 1, 22, 27, 38, 43);
    tight.add(K + 1, K + 1, 26, 31, 34, 39);
    // The fill has stopped before it reaches these.
    List<Delivery> rest = tight.add(K - 1, K - 1, 50, 51, 51, 52);
    return new SolvedInstance(
        Instance.builder()
            .name("erratum-first-fit")
            .drones(2)
            .battery(2 * K)
            .deliveries(tight.deliveries)
            .build(),
        Schedule.of(
            List.of(
                List.of(free.get(0), free.get(2), large.get(0), rest.get(0)),
                List.of(free.get(1), large.get(1), rest.get(1)))));
  }

  /**
   * Adds deliveries that are alike but for their times, which are a launch and a rendezvous each.
   */
  private List<Delivery> add(long energy, long reward, long... times) {
    List<Delivery> added = new ArrayList<>();
    for (int at = 0; at < times.length; at += 2) {
      added.add(
          Delivery.named("d" + (deliveries.size() + added.size() + 1))
              .between(times[at], times[at + 1])
              .energy(energy)
              .reward(reward));
    }
    deliveries.addAll(added);
    return added;
  }

  /**
   * Exactly so many deliveries: the largest construction that fits, with its last group repeated;
   * or the start of the smallest.
   */
  public static Instance.Builder sized(int size, int drones) {
    int fleet = Math.max(1, Math.min(drones, size / 4 + 1));
    TightInstances tight = new TightInstances();
    tight.deliveries.addAll(of(fleet, conflictsWithin(fleet, size, size)).instance().deliveries());
    tight.slot = tight.deliveries.get(tight.deliveries.size() - 1).rendezvous();
    while (tight.deliveries.size() < size) {
      tight.group(0, 0, K, K);
    }
    return Instance.builder().battery(2 * K).deliveries(tight.deliveries.subList(0, size));
  }

  /**
   * Adds blockers whose energy and reward are {@code small}, and then the delivery that they push
   * on.
   */
  private Delivery group(int blockers, long small, long energy, long reward) {
    for (int k = 0; k < blockers; k++) {
      add(small, small, slot, slot + 1);
    }
    Delivery pushed = add(energy, reward, slot, slot + 1).get(0);
    slot++;
    return pushed;
  }
}
