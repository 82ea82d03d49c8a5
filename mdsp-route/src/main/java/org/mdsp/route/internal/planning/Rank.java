package org.mdsp.route.internal.planning;

import com.google.common.collect.ComparisonChain;

/**
 * How good a plan is. Each figure counts only between plans that are equal in those before it.
 *
 * @param needed its value, as far as that is needed
 * @param kept how much it keeps of a former plan
 * @param energy of which less is better
 */
record Rank(long needed, long kept, long value, long energy) {
  boolean beats(Rank other) {
    return earnsOrKeepsMore(other)
        || (kept == other.kept && value == other.value && energy < other.energy);
  }

  boolean earnsOrKeepsMore(Rank other) {
    return ComparisonChain.start()
            .compare(needed, other.needed)
            .compare(kept, other.kept)
            .compare(value, other.value)
            .result()
        > 0;
  }
}
