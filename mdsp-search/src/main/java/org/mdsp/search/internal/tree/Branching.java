package org.mdsp.search.internal.tree;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mdsp.model.internal.Deadline;
import org.mdsp.model.internal.arrays.Order;
import org.mdsp.search.internal.bounds.ColumnGeneration;
import org.mdsp.search.internal.bounds.Master;
import org.mdsp.search.internal.problem.Incumbent;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.problem.Restrictions;
import org.mdsp.search.internal.problem.Tuning;

/**
 * One worker's share of branch and price. Drones are interchangeable, so no branch asks which
 * drone: it asks how many deliveries are served, then whether one is, then whether two share a
 * drone (Ryan and Foster).
 */
public final class Branching {

  private final Problem problem;
  private final Incumbent incumbent;
  private final Tree tree;
  private final ColumnGeneration generation;
  private final Deadline deadline;
  private final Deque<Tree.Node> held = new ArrayDeque<>();

  public Branching(
      Problem problem,
      Incumbent incumbent,
      Tree tree,
      ColumnGeneration generation,
      Deadline deadline) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.tree = tree;
    this.generation = generation;
    this.deadline = deadline;
  }

  /** Solves one node, and returns false if there was none to take. */
  public boolean step() {
    Tree.Node node = held.isEmpty() ? tree.take() : held.pop();
    if (node == null) {
      return false;
    }
    Restrictions restrictions = node.restrictions(problem);
    if (Math.min(problem.toReward(node.prices().bound()), restrictions.wholeReward())
        > incumbent.reward()) {
      generation.restrict(restrictions, node.prices(), Tuning.NODE_SMOOTHING);
      generation.solve(incumbent::reward, 0);
      while (isOpen() && breaksRequirement(restrictions) && generation.master.raiseBonus()) {
        generation.solve(incumbent::reward, 0);
      }
      if (isOpen()) {
        branch(node, restrictions);
      }
    }
    // A node that the deadline cut short proves nothing, and stays in the bound.
    if (!deadline.struck()) {
      tree.finish(node);
    }
    return true;
  }

  private boolean isOpen() {
    return generation.bound() > incumbent.reward() && !deadline.struck();
  }

  private boolean breaksRequirement(Restrictions restrictions) {
    double[] served = generation.master.served();
    return Arrays.stream(served).sum() < restrictions.fewest - Tuning.FRACTIONAL
        || IntStream.range(0, problem.size)
            .anyMatch(j -> restrictions.required[j] && served[j] < 1 - Tuning.FRACTIONAL);
  }

  private void branch(Tree.Node node, Restrictions restrictions) {
    incumbent.offer(rounded());
    if (!isOpen()) {
      return;
    }
    List<Consumer<Restrictions>> sides =
        BranchingRule.choose(problem, generation.master, restrictions);
    if (sides.isEmpty()) {
      Partition.of(problem, restrictions.required, deadline).ifPresent(incumbent::offer);
      return;
    }
    Tree.Node later = tree.child(node, sides.get(1), generation.prices());
    if (!tree.share(later)) {
      held.push(later);
    }
    held.push(tree.child(node, sides.get(0), generation.prices()));
  }

  /** The heaviest columns that share no delivery. */
  private List<int[]> rounded() {
    List<Master.Column> support = generation.master.support();
    Restrictions taken = new Restrictions(problem);
    for (int k : Order.falling(support.stream().mapToDouble(generation.master::weight).toArray())) {
      if (taken.drones > 0 && taken.allow(support.get(k).deliveries)) {
        taken.settle(support.get(k).deliveries);
      }
    }
    return taken.settled;
  }
}
