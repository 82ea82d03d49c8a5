package org.mdsp.model.internal.arrays;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Stable sorting of indices by primitive keys. */
public final class IndexSort {
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private IndexSort() {}

  /** The indices of the keys in rising order of key, ties by index. */
  public static int[] rising(long[] keys) {
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> i);
    if (keys.length <= 64) {
      insertionSort(keys, order);
      return order;
    }
    return radixSort(keys, order);
  }

  /** The indices of the keys in falling order of key, ties by index. */
  public static int[] falling(double[] keys) {
    long[] bits = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      long raw = Double.doubleToLongBits(keys[i]);
      bits[i] = ~(raw < 0 ? raw ^ Long.MAX_VALUE : raw);
    }
    return rising(bits);
  }

  /** The indices of the highest keys in falling order, without sorting all the others. */
  public static int[] highest(double[] keys, int count) {
    int stride = count / 256;
    if (stride > 0 && count < keys.length / 4) {
      double[] sample = new double[keys.length / stride];
      Arrays.setAll(sample, i -> keys[i * stride]);
      Arrays.sort(sample);
      double least = sample[Math.max(0, sample.length - 2 * count / stride)];
      int[] high = IntStream.range(0, keys.length).filter(i -> keys[i] >= least).toArray();
      if (high.length >= count) {
        return gather(
            high,
            Arrays.copyOf(falling(Arrays.stream(high).mapToDouble(i -> keys[i]).toArray()), count));
      }
    }
    return Arrays.copyOf(falling(keys), Math.min(count, keys.length));
  }

  /** The values at the given indices. */
  public static long[] gather(long[] values, int[] indices) {
    long[] gathered = new long[indices.length];
    for (int i = 0; i < indices.length; i++) {
      gathered[i] = values[indices[i]];
    }
    return gathered;
  }

  /** The values at the given indices. */
  public static int[] gather(int[] values, int[] indices) {
    int[] gathered = new int[indices.length];
    for (int i = 0; i < indices.length; i++) {
      gathered[i] = values[indices[i]];
    }
    return gathered;
  }

  /** The sum of the values at the given indices. */
  public static long sum(long[] values, int[] indices) {
    long sum = 0;
    for (int index : indices) {
      sum += values[index];
    }
    return sum;
  }

  /** In the sorted values from one index to before another, where those above the limit begin. */
  public static int firstAbove(long[] sorted, int from, int to, long limit) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static void insertionSort(long[] keys, int[] order) {
    for (int i = 1; i < order.length; i++) {
      int at = i;
      for (; at > 0 && keys[order[at - 1]] > keys[i]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = i;
    }
  }

  private static int[] radixSort(long[] signed, int[] identity) {
    int n = signed.length;
    long[] keys = new long[n];
    long varying = 0;
    for (int i = 0; i < n; i++) {
      keys[i] = signed[i] ^ Long.MIN_VALUE;
      varying |= signed[i] ^ signed[0];
    }
    int[] order = identity;
    long[] spareKeys = new long[n];
    int[] spareOrder = new int[n];
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
      if (((varying >>> shift) & DIGIT_MASK) != 0) {
        distribute(keys, order, shift, spareKeys, spareOrder);
        long[] usedKeys = keys;
        keys = spareKeys;
        spareKeys = usedKeys;
        int[] usedOrder = order;
        order = spareOrder;
        spareOrder = usedOrder;
      }
    }
    return order;
  }

  private static void distribute(
      long[] keys, int[] order, int shift, long[] toKeys, int[] toOrder) {
    int[] next = new int[DIGIT_MASK + 2];
    for (long key : keys) {
      next[(int) ((key >>> shift) & DIGIT_MASK) + 1]++;
    }
    for (int digit = 1; digit < next.length; digit++) {
      next[digit] += next[digit - 1];
    }
    for (int i = 0; i < keys.length; i++) {
      int to = next[(int) ((keys[i] >>> shift) & DIGIT_MASK)]++;
      toKeys[to] = keys[i];
      toOrder[to] = order[i];
    }
  }
}
