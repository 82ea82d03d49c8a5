package org.mdsp.verify.internal.audit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mdsp.greedy.Greedy;
import org.mdsp.greedy.GreedyTrace;
import org.mdsp.greedy.ModifiedGreedy;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Ratio;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.verify.Judgement;
import org.mdsp.verify.Violation;

/**
 * The paper's theorems, checked on the intermediate states of Algorithms 1 and 2.
 *
 * @param split whether the states are Algorithm 2's
 */
public record TheoremCheck(
    Instance instance, boolean split, Schedule filled, Schedule repaired, Schedule chosen) {

  /**
   * Adds the theorems to the judgement of either greedy algorithm, and leaves any other as it is.
   */
  public static Judgement extend(
      Judgement judgement, Solver solver, Instance instance, OptimumBounds evidence) {
    if (!(solver instanceof Greedy || solver instanceof ModifiedGreedy)
        || judgement.guarantee().isEmpty()) {
      return judgement;
    }
    boolean split = solver instanceof ModifiedGreedy;
    GreedyTrace first = new Greedy().trace(instance);
    GreedyTrace trace = split ? new ModifiedGreedy().trace(instance) : first;
    TheoremCheck theorems =
        new TheoremCheck(instance, split, trace.filled(), trace.repaired(), trace.chosen());
    Judgement.Builder extended = judgement.toBuilder();
    theorems
        .failures(evidence.bound(), first.chosen().reward())
        .forEach(failure -> extended.add(Violation.of(Violation.Kind.THEOREM, failure)));
    return extended.build();
  }

  /**
   * The statements that fail. The proofs compare with the fractional knapsack, not just the
   * optimum, so they must hold against any bound at or below it, and none is ever undecided.
   */
  List<String> failures(long bound, long algorithmOneReward) {
    long m = instance.drones();
    long delta = maxConflicts();
    long reward = chosen.reward();
    Map<String, Boolean> holds = new LinkedHashMap<>();
    holds.put(
        "line 7: one of m+Δ drones is always found",
        filled.drones().size() <= m + delta && fillRanItsCourse());
    holds.put("Theorem 1: repair keeps half of each critical drone", repairKeepsHalf());
    holds.put("Theorem 2: the filled drones earn at least the optimum", filled.reward() >= bound);
    holds.put(
        "Theorem 4: the split loses nothing",
        !split
            || (repaired.reward() == filled.reward() && repaired.drones().size() <= 2 * m + delta));
    holds.put(
        "Theorem 3: the ratio m/(2(m+Δ))",
        m == 0 || Ratio.of(m, 2 * (m + delta)).isMetBy(reward, bound));
    holds.put(
        (split ? "Theorem 5" : "the sharper ratio of Algorithm 1") + ": m/(2m+Δ)",
        m == 0 || Ratio.of(m, 2 * m + delta).isMetBy(reward, bound));
    holds.put("Algorithm 2 never earns less than Algorithm 1", reward >= algorithmOneReward);
    return holds.keySet().stream()
        .filter(statement -> !holds.getOrDefault(statement, true))
        .map(statement -> "this fails: " + statement)
        .toList();
  }

  /**
   * The fill holds the densest deliveries, without overlaps, and ended only for one of its two
   * reasons.
   */
  private boolean fillRanItsCourse() {
    List<Delivery> order = PlainBounds.byDensity(instance);
    List<Delivery> flown = filled.drones().stream().flatMap(List::stream).toList();
    long critical =
        IntStream.range(0, filled.drones().size())
            .filter(drone -> filled.energy(drone) > instance.battery())
            .count();
    return flown.size() <= order.size()
        && new HashSet<>(flown).containsAll(order.subList(0, flown.size()))
        && (critical == instance.drones()
            || (critical < instance.drones() && flown.size() == order.size()))
        && FeasibilityCheck.violations(instance, filled, DecimalUnits.WHOLE).stream()
            .noneMatch(violation -> violation.kind() == Violation.Kind.OVERLAP);
  }

  private boolean repairKeepsHalf() {
    return repaired.drones().size() >= filled.drones().size()
        && IntStream.range(0, filled.drones().size())
            .allMatch(
                drone ->
                    repaired.energy(drone) <= instance.battery()
                        && repaired.reward(drone) >= filled.reward(drone) - repaired.reward(drone));
  }

  /** Δ: all the others, less those wholly before and those wholly after. */
  private long maxConflicts() {
    List<Delivery> flyable = PlainBounds.flyable(instance);
    NavigableMap<Long, Integer> readyBy =
        runningCount(flyable.stream().mapToLong(d -> d.rendezvous() + instance.turnaround()));
    NavigableMap<Long, Integer> launchedBy =
        runningCount(flyable.stream().mapToLong(Delivery::launch));
    return flyable.stream()
        .mapToLong(
            d ->
                (long) countBy(launchedBy, d.rendezvous() + instance.turnaround() - 1)
                    - countBy(readyBy, d.launch())
                    - 1)
        .max()
        .orElse(0);
  }

  private static NavigableMap<Long, Integer> runningCount(LongStream times) {
    NavigableMap<Long, Integer> counts = new TreeMap<>();
    long[] sorted = times.sorted().toArray();
    for (int i = 0; i < sorted.length; i++) {
      counts.put(sorted[i], i + 1);
    }
    return counts;
  }

  private static int countBy(NavigableMap<Long, Integer> counts, long time) {
    Map.Entry<Long, Integer> entry = counts.floorEntry(time);
    return entry == null ? 0 : entry.getValue();
  }
}
