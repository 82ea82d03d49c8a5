package org.mdsp.ilp;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.Flights;
import org.mdsp.model.internal.arrays.Divisor;
import org.mdsp.model.internal.arrays.Order;

/**
 * Depth-first branch and bound on a {@link Program}, with a {@link Relaxation} at each node.
 *
 * <p>ojAlgo 57's own integer solver is not used, because it calls a worse schedule optimal on some
 * small instances; the regression suite holds two. Here the variables are fixed and the rows
 * checked in exact arithmetic.
 */
final class BranchAndBound {
  private static final double WHOLE = 1e-6;

  /** The variables set to 1, those still open, and what that leaves in each row. */
  private final class Node {
    final BitSet chosen;

    /** The deliveries that a branch wants flown, and that have no drone yet. */
    final BitSet required = new BitSet();

    final boolean[] open;
    final long[] room;
    long reward;

    Node(BitSet chosen, boolean[] open, long[] room, long reward) {
      this.chosen = chosen;
      this.open = open;
      this.room = room;
      this.reward = reward;
    }

    Node copy() {
      Node copy = new Node((BitSet) chosen.clone(), open.clone(), room.clone(), reward);
      copy.required.or(required);
      return copy;
    }

    /** Sets an open variable to 1, and closes all that no longer fit. */
    Node choose(int variable) {
      chosen.set(variable);
      required.clear(program.delivery(variable));
      reward += program.reward(variable);
      for (int r : rowsOf[variable]) {
        Program.Row row = program.rows.get(r);
        room[r] -= program.coefficient(r, variable);
        for (int e = 0; e < row.variables().length; e++) {
          open[row.variables()[e]] &= row.coefficients()[e] <= room[r];
        }
      }
      return this;
    }
  }

  private final Program program;
  private final Flights flights;
  private final int[][] rowsOf;
  private final long rewardUnit;
  private BitSet best = new BitSet();
  private long bestReward;

  BranchAndBound(Program program) {
    this.program = program;
    flights = program.flights;
    rowsOf = program.rowsOfEachVariable();
    rewardUnit = Divisor.of(flights.reward);
  }

  /** The best schedule, or the best found when the deadline struck. */
  List<int[]> run(Deadline deadline) {
    boolean[] paying = new boolean[program.binaryVariables()];
    for (int v = 0; v < paying.length; v++) {
      paying[v] = program.reward(v) > 0;
    }
    Deque<Supplier<Node>> waiting = new ArrayDeque<>();
    waiting.push(
        () ->
            new Node(
                new BitSet(),
                paying,
                program.rows.stream().mapToLong(Program.Row::limit).toArray(),
                0));
    while (!waiting.isEmpty() && !deadline.expired()) {
      Lists.reverse(children(waiting.pop().get(), deadline)).forEach(waiting::push);
    }
    return IntStream.range(0, flights.drones)
        .mapToObj(
            drone ->
                best.get(program.variable(drone, 0), program.variable(drone + 1, 0)).stream()
                    .toArray())
        .toList();
  }

  /**
   * Splits on whether a delivery is flown while the relaxation flies part of one, and then on its
   * drone.
   */
  private List<Supplier<Node>> children(Node node, Deadline deadline) {
    keep(node);
    if (node.reward
                + IntStream.range(0, flights.size)
                    .filter(j -> options(node, j).findAny().isPresent())
                    .mapToLong(j -> flights.reward[j])
                    .sum()
            <= bestReward
        || node.required.stream().anyMatch(j -> options(node, j).findAny().isEmpty())) {
      return List.of();
    }
    Relaxation relaxation = new Relaxation(program, node.open, node.room, node.required, deadline);
    keep(rounded(node, relaxation.level));
    long needed = LongMath.saturatedAdd(bestReward - node.reward, rewardUnit);
    if (!relaxation.mayAdd(needed)) {
      return List.of();
    }
    for (int v = 0; v < node.open.length; v++) {
      node.open[v] = node.open[v] && relaxation.mayAddWith(v, needed);
    }
    for (int j = 0; j < flights.size; j++) {
      double share = options(node, j).mapToDouble(v -> relaxation.level[v]).sum();
      if (share > WHOLE && share < 1 - WHOLE && !node.required.get(j)) {
        Node flying = node.copy();
        flying.required.set(j);
        Node grounded = without(node, j);
        return share < 0.5
            ? List.of(() -> grounded, () -> flying)
            : List.of(() -> flying, () -> grounded);
      }
    }
    int delivery = branchingDelivery(node, relaxation.level);
    return delivery < 0 ? List.of() : byDrone(node, delivery, relaxation.level);
  }

  /** Gives the delivery to each drone that could take it, the likeliest first, and then to none. */
  private List<Supplier<Node>> byDrone(Node node, int delivery, double[] level) {
    List<Supplier<Node>> children = new ArrayList<>();
    boolean triedIdle = false;
    for (int v :
        options(node, delivery)
            .boxed()
            .sorted(Comparator.comparingDouble(each -> -level[each]))
            .toList()) {
      // Idle drones are alike, so only one of them is tried.
      boolean idle = node.chosen.get(v - delivery, v - delivery + flights.size).isEmpty();
      if (!idle || !triedIdle) {
        children.add(() -> node.copy().choose(v));
      }
      triedIdle |= idle;
    }
    if (!node.required.get(delivery)) {
      children.add(() -> without(node, delivery));
    }
    return children;
  }

  private Node without(Node node, int delivery) {
    Node grounded = node.copy();
    options(node, delivery).forEach(v -> grounded.open[v] = false);
    return grounded;
  }

  /** The most rewarding delivery that the relaxation uses, since it has the most to lose; or -1. */
  private int branchingDelivery(Node node, double[] level) {
    int chosen = -1;
    double highest = 0;
    for (int j = 0; j < flights.size; j++) {
      double score =
          options(node, j).mapToDouble(v -> WHOLE + (level[v] > WHOLE ? level[v] : 0)).sum()
              * (double) flights.reward[j];
      if (score > highest) {
        highest = score;
        chosen = j;
      }
    }
    return chosen;
  }

  private IntStream options(Node node, int delivery) {
    return IntStream.range(0, flights.drones)
        .map(drone -> program.variable(drone, delivery))
        .filter(v -> node.open[v]);
  }

  private Node rounded(Node node, double[] level) {
    Node rounded = node.copy();
    for (int v : Order.falling(level)) {
      if (rounded.open[v]) {
        rounded.choose(v);
      }
    }
    return rounded;
  }

  private void keep(Node node) {
    if (node.reward > bestReward) {
      bestReward = node.reward;
      best = node.chosen;
    }
  }
}
