package org.mdsp.route.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mdsp.route.internal.flights.Candidates;
import org.mdsp.route.internal.flights.Pad;

/**
 * The blocks of time over which the pad's price is constant. There are none where drones cannot
 * compete for the pad.
 */
final class PadBlocks {
  /**
   * A block lasts about this share of a flight's time on the pad, unless there would be too many.
   */
  private static final double SHARE = 0.25;

  private static final int MOST = 1000;

  final List<Pad.Span> blocks = new ArrayList<>();

  /** The seconds of a whole block. One at the end of a stop may be shorter. */
  final int length;

  private final Candidates candidates;

  PadBlocks(Candidates candidates, int drones) {
    this.candidates = candidates;
    Pad pad = candidates.pad;
    int seconds = pad.spans().stream().mapToInt(span -> span.to() - span.from()).sum();
    int shorter = Math.min(pad.launch(), pad.recovery());
    int whole = shorter > 0 ? shorter : pad.secondsPerFlight();
    // A block that divides the shorter time lets the prices tell how many uses fit into a stop.
    int parts = (int) Math.max(1, Math.round(whole / (SHARE * pad.secondsPerFlight())));
    length = Math.max(whole / parts, 1 + seconds / MOST);
    for (Pad.Span span : pad.takesTime() && drones > 1 ? pad.spans() : List.<Pad.Span>of()) {
      for (int from = span.from(); from < span.to(); from += length) {
        blocks.add(new Pad.Span(from, Math.min(span.to(), from + length)));
      }
    }
  }

  int count() {
    return blocks.size();
  }

  int seconds(int block) {
    return blocks.get(block).to() - blocks.get(block).from();
  }

  /** For each second, the price of the pad from the start up to it. */
  double[] upTo(double[] perSecond) {
    double[] total = new double[candidates.seconds];
    for (int block = 0; block < count(); block++) {
      Arrays.fill(
          total, blocks.get(block).from() + 1, blocks.get(block).to() + 1, perSecond[block]);
    }
    for (int second = 1; second < total.length; second++) {
      total[second] += total[second - 1];
    }
    return total;
  }

  /** For each block, its seconds of use, given by how much the use grows at each second. */
  double[] used(double[] growth) {
    double[] used = new double[count()];
    double users = 0;
    for (int block = 0, second = 0; block < count(); block++) {
      for (; second < blocks.get(block).to(); second++) {
        users += growth[second];
        used[block] += second >= blocks.get(block).from() ? users : 0;
      }
    }
    return used;
  }

  /**
   * The seconds for which it may pay to hover: a recovery then begins or ends where a price does.
   */
  BitSet landingsWorthWaitingFor() {
    BitSet seconds = new BitSet();
    int recovery = candidates.pad.recovery();
    for (Pad.Span block : blocks) {
      IntStream.of(block.from(), block.to() - recovery, (block.from() + block.to()) / 2)
          .filter(candidates.landings::has)
          .forEach(seconds::set);
    }
    return seconds;
  }
}
