package org.mdsp.search.internal.tree;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mdsp.search.internal.problem.Incumbent;
import org.mdsp.search.internal.problem.Prices;
import org.mdsp.search.internal.problem.Problem;
import org.mdsp.search.internal.problem.Restrictions;

/**
 * The open nodes of the branch-and-price search, shared by the workers. It keeps the global bound.
 */
public final class Tree {
  /** The answers that lead to a node, the last first. */
  record Answers(@Nullable Answers earlier, Split split, boolean yes) {}

  /** A part of the problem, with prices that hold for it and so bound it. */
  record Node(@Nullable Answers answers, Prices prices, long number) {
    Restrictions restrictions(Problem problem) {
      Restrictions restrictions = new Restrictions(problem);
      for (Answers each = answers; each != null; each = each.earlier) {
        each.split.apply(restrictions, each.yes);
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
    mostOpen = bytes / (8L * problem.size + 400);
  }

  public synchronized void plant(Prices prices) {
    open.add(create(null, prices));
  }

  public synchronized boolean isPlanted() {
    return created > 0;
  }

  /**
   * Replaces a node by its children for no and yes, which the worker holds until it finishes or
   * shares them.
   */
  synchronized List<Node> split(Node node, Split split, Prices prices) {
    List<Node> children =
        List.of(
            create(new Answers(node.answers(), split, false), prices),
            create(new Answers(node.answers(), split, true), prices));
    finish(node);
    return children;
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

  synchronized void finish(Node node) {
    unfinished.remove(node);
    incumbent.limit(
        unfinished.isEmpty() ? 0 : problem.toReward(unfinished.first().prices().bound()));
  }

  private Node create(@Nullable Answers answers, Prices prices) {
    Node node = new Node(answers, prices, created++);
    unfinished.add(node);
    return node;
  }
}
