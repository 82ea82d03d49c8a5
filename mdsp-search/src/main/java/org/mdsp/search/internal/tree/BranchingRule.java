package org.mdsp.search.internal.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mdsp.search.internal.bounds.Master;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.problem.Restrictions;
import org.mdsp.search.internal.problem.Tuning;

/** Picks the question that splits a node. */
final class BranchingRule {

  private BranchingRule() {}

  /**
   * The two answers, the more promising first; or none when every delivery is barred or required.
   */
  static List<Consumer<Restrictions>> choose(
      Problem problem, Master master, Restrictions restrictions) {
    double[] served = master.served();
    double count = Arrays.stream(served).sum();
    int below = (int) count;
    boolean untouched =
        restrictions.pairs.isEmpty()
            && IntStream.range(0, problem.size)
                .noneMatch(j -> restrictions.barred[j] || restrictions.required[j]);
    if (untouched
        && distanceFromWhole(count - below) > Tuning.FRACTIONAL
        && below >= restrictions.fewest
        && below < restrictions.most) {
      return sides(
          count - below,
          r -> r.fewest = Math.max(r.fewest, below + 1),
          r -> r.most = Math.min(r.most, below));
    }
    int delivery = -1;
    for (int j = 0; j < problem.size; j++) {
      if (!restrictions.barred[j]
          && !restrictions.required[j]
          && (delivery < 0 || score(problem, served, j) > score(problem, served, delivery))) {
        delivery = j;
      }
    }
    if (delivery < 0 || distanceFromWhole(served[delivery]) <= Tuning.FRACTIONAL) {
      List<Consumer<Restrictions>> byPair = byPair(problem, master, served);
      // A whole solution that does not close the node differs from the bound by less than doubles
      // show.
      if (!byPair.isEmpty() || delivery < 0) {
        return byPair;
      }
    }
    int chosen = delivery;
    return sides(served[chosen], r -> r.required[chosen] = true, r -> r.barred[chosen] = true);
  }

  /** Settling a valuable delivery moves the bound most. */
  private static double score(Problem problem, double[] served, int j) {
    double value = (double) problem.value[j];
    return (distanceFromWhole(served[j]) + 1e-6) * value * value * value;
  }

  private static List<Consumer<Restrictions>> byPair(
      Problem problem, Master master, double[] served) {
    Map<Long, Double> together = new HashMap<>();
    for (Master.Column column : master.support()) {
      int[] flown = column.deliveries;
      for (int a = 0; a < flown.length && master.weight(column) < 1 - Tuning.WHOLE; a++) {
        for (int b = a + 1; b < Math.min(flown.length, a + 32); b++) {
          together.merge(
              (long) flown[a] * problem.size + flown[b], master.weight(column), Double::sum);
        }
      }
    }
    List<Consumer<Restrictions>> best = List.of();
    double bestScore = 0;
    for (Map.Entry<Long, Double> pair : together.entrySet()) {
      int a = (int) (pair.getKey() / problem.size);
      int b = (int) (pair.getKey() % problem.size);
      double split = Math.min(pair.getValue(), Math.max(served[a], served[b]) - pair.getValue());
      double score = split * ((double) problem.energy[a] + (double) problem.energy[b] + 1);
      if (split > 10 * Tuning.WHOLE && score > bestScore) {
        bestScore = score;
        best =
            sides(
                1,
                r -> r.pairs.add(new Restrictions.Pair(a, b, true)),
                r -> r.pairs.add(new Restrictions.Pair(a, b, false)));
      }
    }
    return best;
  }

  private static double distanceFromWhole(double share) {
    return Math.max(0, Math.min(share, 1 - share));
  }

  private static List<Consumer<Restrictions>> sides(
      double share, Consumer<Restrictions> up, Consumer<Restrictions> down) {
    return share >= 0.5 ? List.of(up, down) : List.of(down, up);
  }
}
