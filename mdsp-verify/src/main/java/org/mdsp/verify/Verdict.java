package org.mdsp.verify;

/** What an audit can say about one answer. */
public enum Verdict {
  /** The schedule is feasible, and every claim about it is proved. */
  HOLDS,
  /** The schedule is infeasible, or a claim about it is refuted. */
  VIOLATION,
  /** Nothing is refuted, but some claim is not proved either. Never a pass. */
  UNDECIDED
}
