package org.mdsp.dp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mdsp.model.internal.Deadline;

/**
 * The textbook table with a cell for every node and every amount of energy. It prunes nothing, but
 * its inner loop has no branch and runs on vector instructions, so it wins when rewards follow
 * energy and the battery is small.
 */
final class EnergyTable implements PrefixValues {
  private static final int MOST_STEPS = 1 << 16;

  /** About how many cells take as long as one state of {@link Fronts}. */
  private static final int CELLS_PER_STATE = 24;

  long work;

  private final Chain chain;
  private final long step;
  private final int width;
  private final long mostRows;
  private final List<long[]> rows = new ArrayList<>();
  private int reached;

  /** Every energy must be a multiple of the step. */
  EnergyTable(Chain chain, long battery, long step, long bytes) {
    this.chain = chain;
    this.step = step;
    width = (int) Math.min(battery / step, MOST_STEPS) + 1;
    mostRows = width > MOST_STEPS ? 0 : Math.min(bytes / 2, 128 << 20) / (8L * width + 24);
  }

  /** The work that the chain would take, or the largest long if it does not fit. */
  long cost() {
    return chain.size >= mostRows
        ? Long.MAX_VALUE
        : (long) chain.size * (16 + width / CELLS_PER_STATE);
  }

  /** Fills the table, and returns false if time ran out. */
  boolean build(Deadline deadline) {
    work += cost();
    reached = 0;
    row(0);
    for (; reached < chain.size; reached++) {
      if (reached % 64 == 63 && deadline.expired()) {
        return false;
      }
      int steps = (int) (chain.energy[reached] / step);
      long[] skipping = rows.get(reached);
      long[] next = row(reached + 1);
      System.arraycopy(skipping, 0, next, 0, steps);
      System.arraycopy(rows.get(chain.from[reached]), 0, next, steps, width - steps);
      keepBetter(next, skipping, steps, chain.value[reached]);
    }
    return true;
  }

  /**
   * A maximum written as arithmetic, since Java 17 does not vectorise {@code Math.max} on longs.
   */
  private static void keepBetter(long[] taking, long[] skipping, int from, long value) {
    for (int e = from; e < taking.length; e++) {
      long lead = skipping[e] - taking[e] - value;
      taking[e] = skipping[e] - (lead & (lead >> 63));
    }
  }

  @Override
  public int[] best() {
    IntStream.Builder taken = IntStream.builder();
    int room = width - 1;
    for (int node = reached; node > 0; ) {
      if (rows.get(node)[room] > rows.get(node - 1)[room]) {
        taken.add(chain.delivery[node - 1]);
        room -= (int) (chain.energy[node - 1] / step);
        node = chain.from[node - 1];
      } else {
        node--;
      }
    }
    return taken.build().toArray();
  }

  @Override
  public long bestWithin(int node, long room) {
    return rows.get(node)[(int) (room / step)];
  }

  private long[] row(int node) {
    if (node == rows.size()) {
      rows.add(new long[width]);
    }
    return rows.get(node);
  }
}
