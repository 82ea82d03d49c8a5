package org.mdsp.route.internal.cleaning;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdsp.route.internal.world.Geodesy;

/** The fixes that are left of a route. */
final class Track {
  /** A list with fewer timed points is taken for a list of stops. */
  private static final int FEWEST_RECORDED = 20;

  /**
   * A logger reports at least this often, in seconds, or at a fixed interval up to the second
   * figure.
   */
  private static final double FREQUENT = 60;

  private static final double SLOWEST_INTERVAL = 300;

  /** So many steps are enough to tell a quantile. */
  private static final int SAMPLES = 2000;

  private final Fix[] fixes;
  private final BitSet afterBreak;

  /** The metres to each fix from the one before, once they have been asked for. */
  private double @Nullable [] steps;

  Track(List<Fix> fixes, BitSet afterBreak) {
    this.fixes = fixes.toArray(new Fix[0]);
    this.afterBreak = afterBreak;
  }

  List<Fix> fixes() {
    return Arrays.asList(fixes);
  }

  /** The fixes that follow one that was dropped, or a jump that no truck could make. */
  BitSet afterBreak() {
    return afterBreak;
  }

  int size() {
    return fixes.length;
  }

  Fix get(int fix) {
    return fixes[fix];
  }

  /** The seconds from the fix before to this one. */
  double secondsTo(int fix) {
    return get(fix).time() - get(fix - 1).time();
  }

  /** The metres from the fix before to this one. */
  double metresTo(int fix) {
    if (steps == null) {
      steps = new double[size()];
      Arrays.setAll(steps, k -> k == 0 ? 0 : get(k - 1).metresTo(get(k)));
    }
    return steps[fix];
  }

  double metresBetween(int from, int to) {
    return to == from + 1 ? metresTo(to) : get(from).metresTo(get(to));
  }

  Track without(BitSet dropped) {
    if (dropped.isEmpty()) {
      return this;
    }
    List<Fix> kept = new ArrayList<>();
    BitSet breaks = new BitSet();
    for (int fix = dropped.nextClearBit(0); fix < size(); fix = dropped.nextClearBit(fix + 1)) {
      breaks.set(kept.size(), !kept.isEmpty() && (afterBreak.get(fix) || dropped.get(fix - 1)));
      kept.add(get(fix));
    }
    return new Track(kept, breaks);
  }

  /** Whether it looks like a logger's work: many timed points, frequent or evenly spaced. */
  boolean isRecording() {
    long timed = fixes().stream().filter(Fix::isTimed).count();
    double usual = quantile(0.5, this::secondsTo);
    return timed >= FEWEST_RECORDED
        && timed >= size() / 2
        && (usual <= FREQUENT
            || (usual <= SLOWEST_INTERVAL
                && quantile(0.5, fix -> 1 + Math.abs(secondsTo(fix) - usual)) <= 1 + usual / 10));
  }

  /**
   * A quantile of some measure of the steps, among those where it is above 0. It is 0 if there are
   * none.
   */
  double quantile(double share, IntToDoubleFunction ofStepTo) {
    // An odd stride sees both kinds of step where two kinds alternate.
    int stride = (size() / SAMPLES) | 1;
    double[] sorted =
        IntStream.iterate(1, fix -> fix < size(), fix -> fix + stride)
            .mapToDouble(ofStepTo)
            .filter(each -> each > 0 && Double.isFinite(each))
            .sorted()
            .toArray();
    return sorted.length == 0 ? 0 : sorted[(int) (share * (sorted.length - 1))];
  }

  /** Times the fixes between two timed ones by their distance. Both ends must have a time. */
  Track interpolated() {
    List<Fix> timed = new ArrayList<>(fixes());
    for (int from = 0, to = 1; to < size(); to++) {
      if (get(to).isTimed()) {
        if (to - from > 1) {
          double[] metres =
              Geodesy.odometer(Lists.transform(fixes().subList(from, to + 1), Fix::place));
          double length = Math.max(Double.MIN_NORMAL, metres[to - from]);
          double seconds = get(to).time() - get(from).time();
          for (int fix = from + 1; fix < to; fix++) {
            timed.set(
                fix,
                get(fix)
                    .at(
                        Math.min(
                            get(to).time(),
                            get(from).time() + seconds * (metres[fix - from] / length))));
          }
        }
        from = to;
      }
    }
    return new Track(timed, afterBreak);
  }
}
