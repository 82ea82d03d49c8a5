package org.mdsp.verify.internal.audit;

import com.google.common.collect.Comparators;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.stream.IntStream;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Ratio;
import org.mdsp.verify.internal.exact.Fraction;

/**
 * How an audit samples the runs of a randomised solver.
 *
 * @param odds each test of a mean errs at most once in so many times
 * @param fewestRuns no case holds with fewer runs
 * @param mostRuns a case that so many runs do not settle is undecided
 */
public record Sampling(long odds, int fewestRuns, int mostRuns) {
  /** The chance that any verdict of an audit about a mean is wrong. */
  public static final Ratio ERROR_PROBABILITY = Ratio.of(1, 1000);

  /** How far, as a share of the optimum, a mean that holds may lie under its claim. */
  public static final Ratio TOLERANCE = Ratio.of(1, 20);

  /**
   * The error probability is shared among at least so many tests. That leaves room for those of
   * shrinking, and gives a case the same verdict alone as among others.
   */
  private static final long FEWEST_SHARES = 1_000_000;

  /** A fault that shows on one run in twenty escapes so many with a chance of about 10^-9. */
  private static final int FEWEST_RUNS_IN_ALL = 400;

  private static final int FEWEST_RUNS_A_CASE = 30;
  private static final int MOST_RUNS = 50_000;

  /** What a reader of a statistical verdict needs to know. */
  public static String note() {
    return ("Verdicts on a mean are statistical. The chance that any of them is wrong is at most"
            + " %s. A mean that holds may be short of its claim by up to %s of the optimum.")
        .formatted(ERROR_PROBABILITY.roundedDown(3), TOLERANCE.roundedDown(2));
  }

  /** The sampling for so many cases of each of so many solvers. */
  public static Sampling of(int cases, int solvers) {
    long shares = Math.max(FEWEST_SHARES, 4L * cases * solvers);
    int eachCase = IntMath.divide(FEWEST_RUNS_IN_ALL, Math.max(1, cases), RoundingMode.CEILING);
    return new Sampling(
        LongMath.saturatedMultiply(shares, ERROR_PROBABILITY.denominator().longValueExact()),
        Math.max(FEWEST_RUNS_A_CASE, eachCase),
        MOST_RUNS);
  }

  /**
   * The sampling for the simpler forms of a case that failed after so many runs. One that needs far
   * more runs is a less clear example, and is not waited for.
   */
  Sampling forShrinking(int runs) {
    return new Sampling(
        odds, fewestRuns, Math.min(mostRuns, Math.max(FEWEST_RUNS_IN_ALL, 2 * runs)));
  }

  /**
   * The seeds of the runs on an instance, which are distinct and below 2^31 so that any language
   * takes them. They depend on the instance's numbers and not on its name, so a saved case gets the
   * same ones.
   */
  public static PrimitiveIterator.OfInt seeds(Instance instance, long seed) {
    Hasher hasher = Hashing.murmur3_128().newHasher().putLong(seed);
    hasher.putInt(instance.drones()).putLong(instance.battery()).putLong(instance.turnaround());
    for (Delivery d : instance.deliveries()) {
      hasher.putLong(d.launch()).putLong(d.rendezvous()).putLong(d.energy()).putLong(d.reward());
    }
    Random random = new Random(hasher.hash().asLong());
    return IntStream.generate(() -> random.nextInt() >>> 1).distinct().iterator();
  }

  /** The least mean that counts as keeping the claim. A small claim may lose only half. */
  public static Ratio leastAccepted(Ratio claim) {
    Fraction claimed = Fraction.of(claim);
    Fraction half = claimed.times(Fraction.of(Ratio.of(1, 2)));
    return Comparators.max(half, claimed.minus(Fraction.of(TOLERANCE))).toRatio();
  }
}
