package org.mdsp.verify.internal.cases;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;

/**
 * Small random changes to an instance, on the scale of the one that a run of a search starts from.
 */
public final class Mutations {

  /** Energies and rewards up to this move in steps of 1, and larger ones in proportion. */
  private static final long FINE = 20_000;

  private final Instance start;
  private final OptionalLong unitEnergy;
  private final Random random;
  private final int mostDeliveries;
  private final long mostReward;
  private final long firstLaunch;

  /** The day is cut into ticks, and new times are multiples of one. */
  private final long tick;

  private final int ticks;

  /**
   * @param ticks into how many parts the day is cut, at least 2
   * @param unitEnergy the energy of every new delivery, if they must all take the same
   */
  public Mutations(
      Instance start,
      int mostDeliveries,
      long mostReward,
      int ticks,
      OptionalLong unitEnergy,
      Random random) {
    this.start = start;
    this.mostDeliveries = mostDeliveries;
    this.mostReward = mostReward;
    this.ticks = ticks;
    this.unitEnergy = unitEnergy;
    this.random = random;
    List<Delivery> all = start.deliveries();
    firstLaunch = all.stream().mapToLong(Delivery::launch).min().orElse(0);
    long day = all.stream().mapToLong(Delivery::rendezvous).max().orElse(0) - firstLaunch;
    tick = Math.max(1, day / ticks);
  }

  /** The instance that a run starts from. */
  public Instance start() {
    return start;
  }

  /** The source of the changes, which a run also draws on to accept one. */
  public Random random() {
    return random;
  }

  /** The instance with one change, or empty if its totals would overflow. */
  public Optional<Instance> mutate(Instance current) {
    try {
      List<Delivery> renamed = new ArrayList<>();
      for (Delivery d : mutate(new ArrayList<>(current.deliveries()))) {
        renamed.add(delivery(renamed.size(), d.launch(), d.rendezvous(), d.energy(), d.reward()));
      }
      return Optional.of(start.toBuilder().name("worst-case").deliveries(renamed).build());
    } catch (IllegalArgumentException overflow) {
      return Optional.empty();
    }
  }

  private List<Delivery> mutate(List<Delivery> next) {
    boolean hasRoom = next.size() < mostDeliveries;
    int move = random.nextInt(20);
    if (next.isEmpty() || (move == 0 && hasRoom)) {
      long launch = anyLaunch();
      long rendezvous = launch + tick * (1 + random.nextInt(3));
      long energy = unitEnergy.orElseGet(() -> upTo(start.battery()));
      next.add(delivery(0, launch, rendezvous, energy, upTo(mostReward)));
      return next;
    }
    int at = random.nextInt(next.size());
    if (move == 1) {
      next.remove(at);
    } else if (move == 2 && hasRoom) {
      next.add(moved(next.get(at)));
    } else if (move < 6) {
      next.set(at, moved(next.get(at)));
    } else {
      next.set(at, revalued(next.get(at), move));
    }
    return next;
  }

  private Delivery moved(Delivery d) {
    long launch = anyLaunch();
    long duration = tick * (1 + random.nextInt(1 + random.nextInt(ticks / 2)));
    return delivery(0, launch, launch + duration, d.energy(), d.reward());
  }

  /** The delivery with another energy, another reward, or both in proportion. */
  private Delivery revalued(Delivery d, int move) {
    long energy = d.energy();
    long reward = d.reward();
    if (unitEnergy.isPresent() || (move >= 10 && move < 14)) {
      reward = nudged(reward, 0, mostReward);
    } else if (move < 10) {
      energy = nudged(energy, 0, start.battery());
    } else {
      // Keeping the density keeps the delivery's place in a greedy order.
      energy = nudged(energy, Math.min(1, start.battery()), start.battery());
      double scaled =
          ((double) reward * (double) energy + (double) upTo(d.energy()))
              / (double) Math.max(1, d.energy());
      reward = Math.min(mostReward, (long) scaled);
    }
    return delivery(0, d.launch(), d.rendezvous(), energy, reward);
  }

  private long anyLaunch() {
    return firstLaunch + tick * random.nextInt(ticks);
  }

  private long upTo(long most) {
    return most < Integer.MAX_VALUE
        ? random.nextInt((int) most + 1)
        : (long) (random.nextDouble() * (double) most);
  }

  private long nudged(long value, long least, long most) {
    long steps = (1L + random.nextInt(1 << random.nextInt(10))) * (random.nextBoolean() ? 1 : -1);
    long moved = LongMath.saturatedAdd(value, steps * Math.max(1, most / FINE));
    return Longs.constrainToRange(moved, least, most);
  }

  private static Delivery delivery(
      int index, long launch, long rendezvous, long energy, long reward) {
    return Delivery.named("d" + (index + 1))
        .between(launch, rendezvous)
        .energy(energy)
        .reward(reward);
  }
}
