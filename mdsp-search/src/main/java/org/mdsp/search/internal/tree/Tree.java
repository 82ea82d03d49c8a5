package org.mdsp.search.internal.tree;

import java.util.Comparator;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mdsp.search.internal.problem.Incumbent;
import org.mdsp.search.internal.problem.Prices;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.problem.Restrictions;

/**
 * The open nodes of the branch-and-price search, shared by the workers. It keeps the global bound.
 */
public final class Tree {
  /**
   * A part of the problem.
   *
   * @param decision what it adds to its parent's restrictions
   * @param prices prices that hold for it, and so bound it
   */
  record Node(@Nullable Node parent, Consumer<Restrictions> decision, Prices prices, long number) {
    Restrictions restrictions(Problem problem) {
      Restrictions restrictions = new Restrictions(problem);
      for (Node node = this; node != null; node = node.parent) {
        node.decision.accept(restrictions);
      }
      return restrictions;
    }
  }

  private final Problem problem;
  private final Incumbent incumbent;
  private final long mostOpen;
  private final TreeSet<Node> open =
      new TreeSet<>(
          Comparator.comparingLong((Node node) -> -node.prices().bound())
              .thenComparingLong(node -> -node.number()));

  /** Every node not yet finished, including those that a worker holds. */
  private final TreeSet<Node> unfinished = new TreeSet<>(open.comparator());

  private long created;

  public Tree(Problem problem, Incumbent incumbent, long bytes) {
    this.problem = problem;
    this.incumbent = incumbent;
    mostOpen = bytes / (16L * problem.size + 400);
  }

  public synchronized void plant(Prices prices) {
    open.add(child(null, restrictions -> {}, prices));
  }

  public synchronized boolean isPlanted() {
    return created > 0;
  }

  /** Creates a node that its worker holds until it finishes or shares it. */
  synchronized Node child(@Nullable Node parent, Consumer<Restrictions> decision, Prices prices) {
    Node node = new Node(parent, decision, prices, created++);
    unfinished.add(node);
    return node;
  }

  /**
   * Hands a node to all workers, unless memory is short. Its own worker then goes on depth first.
   */
  synchronized boolean share(Node node) {
    return open.size() < mostOpen && open.add(node);
  }

  /** The open node with the highest bound, or null. */
  synchronized @Nullable Node take() {
    return open.pollFirst();
  }

  /** Closes a node whose children, if it has any, were created. */
  synchronized void finish(Node node) {
    unfinished.remove(node);
    incumbent.limit(
        unfinished.isEmpty() ? 0 : problem.toReward(unfinished.first().prices().bound()));
  }
}
