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
   * How many were proved and the median time of those proofs. If some were not, it adds the largest
   * shortfall from the best bound.
   */
  @Override
  public String toString() {
    if (shortfalls.isEmpty()) {
      return "too large";
    }
    String proved =
        proofSeconds.isEmpty()
            ? "proves none"
            : String.format(
                Locale.ROOT,
                "proves %d, in %.2f s",
                proofSeconds.size(),
                Quantiles.median().compute(proofSeconds));
    return proofSeconds.size() == shortfalls.size()
        ? proved
        : String.format(
            Locale.ROOT, "%s; at most %.3f%% short", proved, Collections.max(shortfalls));
  }
}
