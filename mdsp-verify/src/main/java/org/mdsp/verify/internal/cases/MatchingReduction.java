package org.mdsp.verify.internal.cases;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;

/**
 * Instances that encode three-dimensional matching, as "No approximation scheme" in docs/theory.md
 * lays out. With q drones the optimum is 10q plus the size of a largest matching.
 */
public final class MatchingReduction {
  private final int q;
  private final Instance.Builder builder = Instance.builder();

  private MatchingReduction(int q) {
    this.q = q;
  }

  /**
   * Three sets of q elements, each of which lies in two random triples. The two deliveries of the
   * triple (x, y, z) are named after it, as in "t3-x0-y2-z1-out" and "t3-x0-y2-z1-back".
   */
  public static Instance.Builder of(int q, Random random) {
    checkArgument(q >= 0, "drones %s is negative", q);
    MatchingReduction reduction = new MatchingReduction(q);
    List<Integer> xs = eachTwice(q, random);
    List<Integer> ys = eachTwice(q, random);
    for (int k = 0; k < q; k++) {
      reduction.add("x" + k, 0, 0, k, 0);
      reduction.add("z" + k, 2, k, k, 0);
      reduction.add("y" + k, 4, k, 0, 0);
      reduction.builder.add(
          Delivery.named("long" + k).between(0, 6 * (q + 1L)).energy(1).reward(10));
    }
    for (int triple = 0; triple < 2 * q; triple++) {
      int z = triple / 2;
      String name = "t" + triple + "-x" + xs.get(triple) + "-y" + ys.get(triple) + "-z" + z;
      reduction.add(name + "-out", 1, xs.get(triple), z, 1 - triple % 2);
      reduction.add(name + "-back", 3, z, ys.get(triple), triple % 2);
    }
    return reduction.builder.battery(10L * q + 1);
  }

  private static List<Integer> eachTwice(int q, Random random) {
    List<Integer> elements = new ArrayList<>();
    for (int k = 0; k < 2 * q; k++) {
      elements.add(k / 2);
      Collections.swap(elements, k, random.nextInt(k + 1));
    }
    return elements;
  }

  private void add(String id, int stage, int launchOffset, int returnOffset, int bonus) {
    builder.add(
        Delivery.named(id)
            .between(stage * (q + 1L) + launchOffset, (stage + 1) * (q + 1L) + returnOffset)
            .energy(2L * q + 2L * (launchOffset - returnOffset) + bonus)
            .reward(2L + bonus));
  }
}
