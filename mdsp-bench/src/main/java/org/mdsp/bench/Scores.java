package org.mdsp.bench;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.mdsp.model.Result;

/**
 * One solver's results on the instances of one kind, beside the best that any solver reached on
 * each.
 */
final class Scores {
  private final List<Double> proofSeconds = new ArrayList<>();
  private final List<Double> shortfalls = new ArrayList<>();

  /** Takes a result, and the lowest bound that any solver proved for its instance. */
  void add(Result result, long bestBound) {
    if (result.status() == Result.Status.OPTIMAL) {
      proofSeconds.add((double) result.elapsed().toMillis() / 1000);
    }
    shortfalls.add(
        bestBound == 0 ? 0 : 100 * (double) (bestBound - result.reward()) / (double) bestBound);
  }

  /**
   * The share proved, the median time of those proofs, and the median and largest shortfall from
   * the best bound.
   */
  @Override
  public String toString() {
    if (shortfalls.isEmpty()) {
      return "too large";
    }
    String proved =
        proofSeconds.size()
            + "/"
            + shortfalls.size()
            + (proofSeconds.isEmpty()
                ? ""
                : String.format(
                    Locale.ROOT, " in %.2f s", Quantiles.median().compute(proofSeconds)));
    return proofSeconds.size() == shortfalls.size()
        ? proved
        : String.format(
            Locale.ROOT,
            "%s; %.3f%%, %.3f%%",
            proved,
            Quantiles.median().compute(shortfalls),
            Collections.max(shortfalls));
  }
}
