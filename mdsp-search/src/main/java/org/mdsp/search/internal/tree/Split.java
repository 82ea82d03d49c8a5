package org.mdsp.search.internal.tree;

import org.mdsp.search.internal.problem.Restrictions;

/**
 * A question whose two answers share a node's schedules between them. Drones are interchangeable,
 * so none asks which drone.
 */
public sealed interface Split {
  /** Adds one answer to the restrictions. */
  void apply(Restrictions restrictions, boolean yes);

  /** Are more than so many deliveries of a tier served? */
  record Count(int tier, int atMost) implements Split {
    @Override
    public void apply(Restrictions restrictions, boolean yes) {
      if (yes) {
        restrictions.fewest[tier] = Math.max(restrictions.fewest[tier], atMost + 1);
      } else {
        restrictions.most[tier] = Math.min(restrictions.most[tier], atMost);
      }
    }
  }

  /** Is a delivery served? */
  record Serve(int delivery) implements Split {
    @Override
    public void apply(Restrictions restrictions, boolean yes) {
      (yes ? restrictions.required : restrictions.barred)[delivery] = true;
    }
  }

  /** Does every drone fly both deliveries or neither (Ryan and Foster)? If not, none flies both. */
  record Together(int first, int second) implements Split {
    @Override
    public void apply(Restrictions restrictions, boolean yes) {
      restrictions.pairs.add(new Restrictions.Pair(first, second, yes));
    }
  }
}
