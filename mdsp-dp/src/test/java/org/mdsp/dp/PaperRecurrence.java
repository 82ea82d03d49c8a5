package org.mdsp.dp;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;

/**
 * Theorem 6 of the paper, word for word, for unit energies. A subproblem is [t_1..t_m, W_1..W_m].
 */
final class PaperRecurrence {
  private static final long NO_FITTING_FAMILY = Long.MIN_VALUE / 2;

  private final Instance instance;
  private final int m;
  private final List<Long> endTimes;
  private final Map<List<Long>, Long> mpffa = new HashMap<>();

  PaperRecurrence(Instance instance) {
    this.instance = instance;
    m = instance.drones();
    endTimes =
        Stream.concat(Stream.of(0L), instance.deliveries().stream().map(Delivery::rendezvous))
            .distinct()
            .toList();
  }

  long optimum() {
    List<List<Long>> ranges = new ArrayList<>(Collections.nCopies(m, endTimes));
    ranges.addAll(
        Collections.nCopies(m, LongStream.rangeClosed(0, instance.battery()).boxed().toList()));
    return Lists.cartesianProduct(ranges).stream().mapToLong(this::profit).max().orElseThrow();
  }

  private long profit(List<Long> q) {
    if (!mpffa.containsKey(q)) {
      mpffa.put(q, solve(q));
    }
    return mpffa.get(q);
  }

  private long solve(List<Long> q) {
    long height = Collections.max(q.subList(0, m));
    if (height == 0 || Collections.min(q) < 0) {
      return q.stream().allMatch(entry -> entry == 0) ? 0 : NO_FITTING_FAMILY;
    }
    List<Integer> top = IntStream.range(0, m).filter(i -> q.get(i) == height).boxed().toList();
    List<List<Long>> ranges = new ArrayList<>(q.stream().map(List::of).toList());
    for (int i : top) {
      ranges.set(i, endTimes.stream().filter(t -> t < height).toList());
      ranges.set(m + i, List.of(q.get(m + i) - 1));
    }
    List<Delivery> ending =
        instance.deliveries().stream().filter(d -> d.rendezvous() == height).toList();
    long best = NO_FITTING_FAMILY;
    for (List<Long> earlier : Lists.cartesianProduct(ranges)) {
      for (List<Delivery> jobs : Lists.cartesianProduct(Collections.nCopies(top.size(), ending))) {
        if (Set.copyOf(jobs).size() == top.size()
            && IntStream.range(0, top.size())
                .allMatch(k -> earlier.get(top.get(k)) <= jobs.get(k).launch())) {
          best = Math.max(best, profit(earlier) + jobs.stream().mapToLong(Delivery::reward).sum());
        }
      }
    }
    return best;
  }
}
