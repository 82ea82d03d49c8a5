package org.mdsp.verify;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mdsp.model.Certificate;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;

/** Recomputes a {@link Certificate} in exact decimals. */
final class CertificateCheck {
  /** The strong form is a knapsack problem; past these counts of states the check gives up. */
  private static final long MOST_STATES = 100_000_000;

  private static final long MOST_LIVE_STATES = Runtime.getRuntime().maxMemory() / 1000;

  private record State(long energy, BigDecimal pay) {}

  /** Whether the prices prove the bound, and if not, why. */
  record Outcome(Verdict verdict, String reason) {}

  private final Instance instance;
  private final BigDecimal drones;

  /** The deliveries that still pay after their price, by rendezvous. */
  private final List<Delivery> paying;

  private final BigDecimal[] pay;

  /** For each paying delivery, how many of them are back in time for it. */
  private final int[] before;

  /** The bound holds exactly when m times one drone's best pay is below this. */
  private final BigDecimal limit;

  private CertificateCheck(Instance instance, Certificate certificate) {
    this.instance = instance;
    drones = BigDecimal.valueOf(instance.drones());
    Function<Delivery, BigDecimal> net =
        d ->
            BigDecimal.valueOf(d.reward())
                .subtract(certificate.prices().getOrDefault(d.id(), BigDecimal.ZERO));
    List<Delivery> flyable = PlainBounds.flyable(instance);
    paying =
        flyable.stream()
            .filter(d -> net.apply(d).signum() > 0)
            .sorted(Comparator.comparingLong(Delivery::rendezvous))
            .toList();
    pay = paying.stream().map(net).toArray(BigDecimal[]::new);
    before = new int[pay.length];
    NavigableMap<Long, Integer> backBy = new TreeMap<>(Map.of(0L, 0));
    for (int i = 0; i < pay.length; i++) {
      before[i] = requireNonNull(backBy.floorEntry(paying.get(i).launch())).getValue();
      backBy.put(paying.get(i).rendezvous() + instance.turnaround(), i + 1);
    }
    long divisor =
        Math.max(1, flyable.stream().mapToLong(Delivery::reward).reduce(0, LongMath::gcd));
    BigDecimal nextMultiple =
        BigDecimal.valueOf(Math.floorDiv(certificate.bound(), divisor))
            .add(BigDecimal.ONE)
            .multiply(BigDecimal.valueOf(divisor));
    limit = certificate.prices().values().stream().reduce(nextMultiple, BigDecimal::subtract);
  }

  static Outcome of(Instance instance, Certificate certificate) {
    return of(instance, certificate, MOST_STATES, MOST_LIVE_STATES);
  }

  static Outcome of(Instance instance, Certificate certificate, long mostBuilt, long mostLive) {
    Set<String> ids = instance.deliveries().stream().map(Delivery::id).collect(Collectors.toSet());
    for (Map.Entry<String, BigDecimal> price : certificate.prices().entrySet()) {
      if (!ids.contains(price.getKey())) {
        return new Outcome(
            Verdict.VIOLATION, "it prices " + price.getKey() + ", which is not in the instance");
      } else if (price.getValue().signum() < 0) {
        return new Outcome(Verdict.VIOLATION, "the price of " + price.getKey() + " is negative");
      }
    }
    if (certificate.energyPrice().filter(price -> price.signum() < 0).isPresent()) {
      return new Outcome(Verdict.VIOLATION, "the energy price is negative");
    }
    CertificateCheck check = new CertificateCheck(instance, certificate);
    Verdict verdict =
        certificate
            .energyPrice()
            .map(check::cheapForm)
            .orElseGet(() -> check.strongForm(mostBuilt, mostLive));
    return new Outcome(
        verdict,
        verdict == Verdict.UNDECIDED
            ? "it is too large to recompute"
            : "its prices prove only a higher one");
  }

  private Verdict cheapForm(BigDecimal energyPrice) {
    return breaksLimit(relaxed(energyPrice)) ? Verdict.VIOLATION : Verdict.HOLDS;
  }

  /**
   * Lists the undominated states of one drone, except those that the cheap form shows to be
   * harmless.
   */
  private Verdict strongForm(long mostBuilt, long mostLive) {
    if (breaksLimit(BigDecimal.ZERO)) {
      return Verdict.VIOLATION;
    }
    BigDecimal energyPrice = goodEnergyPrice();
    BigDecimal[] onward = bestOnward(energyPrice);
    int[] lastUse = IntStream.rangeClosed(0, pay.length).toArray();
    for (int i = 0; i < pay.length; i++) {
      lastUse[before[i]] = i;
    }
    List<List<State>> fronts = new ArrayList<>(List.of(List.of(new State(0, BigDecimal.ZERO))));
    long built = 0;
    long live = 1;
    for (int i = 0; i < pay.length; i++) {
      List<State> front = extend(fronts.get(i), fronts.get(before[i]), i);
      if (!front.isEmpty() && breaksLimit(front.get(front.size() - 1).pay())) {
        return Verdict.VIOLATION;
      }
      built += front.size();
      BigDecimal rest = onward[i + 1];
      front.removeIf(
          state ->
              !breaksLimit(
                  state
                      .pay()
                      .add(rest)
                      .add(
                          energyPrice.multiply(
                              BigDecimal.valueOf(instance.battery() - state.energy())))));
      fronts.add(front);
      live += front.size();
      for (int node : new int[] {i, before[i]}) {
        if (lastUse[node] == i) {
          live -= fronts.set(node, List.of()).size();
        }
      }
      if (built > mostBuilt || live > mostLive) {
        return Verdict.UNDECIDED;
      }
    }
    return Verdict.HOLDS;
  }

  private List<State> extend(List<State> skipping, List<State> taking, int i) {
    long energy = paying.get(i).energy();
    List<State> all = new ArrayList<>(skipping);
    for (State state : taking) {
      if (state.energy() + energy <= instance.battery()) {
        all.add(new State(state.energy() + energy, state.pay().add(pay[i])));
      }
    }
    all.sort(
        Comparator.comparingLong(State::energy)
            .thenComparing(State::pay, Comparator.reverseOrder()));
    List<State> front = new ArrayList<>();
    for (State state : all) {
      if (front.isEmpty() || state.pay().compareTo(front.get(front.size() - 1).pay()) > 0) {
        front.add(state);
      }
    }
    return front;
  }

  /**
   * Ternary search on a convex function. Any price is sound; a good one only makes the check
   * faster.
   */
  private BigDecimal goodEnergyPrice() {
    double low = 0;
    double high =
        instance.battery() == 0
            ? 0
            : relaxed(BigDecimal.ZERO).doubleValue() / (double) instance.battery();
    for (int step = 0; step < Math.min(40, pay.length); step++) {
      double left = low + (high - low) / 3;
      double right = high - (high - low) / 3;
      if (relaxed(rounded(left)).compareTo(relaxed(rounded(right))) <= 0) {
        high = right;
      } else {
        low = left;
      }
    }
    return rounded(low);
  }

  private static BigDecimal rounded(double price) {
    return new BigDecimal(price, new MathContext(7));
  }

  private BigDecimal relaxed(BigDecimal energyPrice) {
    return bestOnward(energyPrice)[0].add(
        energyPrice.multiply(BigDecimal.valueOf(instance.battery())));
  }

  /**
   * The most that non-overlapping deliveries still pay, net of energy, once the first i are
   * settled.
   */
  private BigDecimal[] bestOnward(BigDecimal energyPrice) {
    BigDecimal[] onward = new BigDecimal[pay.length + 1];
    Arrays.fill(onward, BigDecimal.ZERO);
    for (int i = pay.length - 1; i >= 0; i--) {
      BigDecimal net =
          pay[i].subtract(energyPrice.multiply(BigDecimal.valueOf(paying.get(i).energy())));
      onward[i] = onward[i].max(onward[i + 1]);
      onward[before[i]] = onward[before[i]].max(onward[i + 1].add(net));
    }
    return onward;
  }

  private boolean breaksLimit(BigDecimal oneDrone) {
    return drones.multiply(oneDrone).compareTo(limit) >= 0;
  }
}
