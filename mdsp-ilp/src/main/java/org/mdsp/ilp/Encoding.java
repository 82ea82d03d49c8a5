package org.mdsp.ilp;

/** How equation 4 forbids overlaps. Both encodings have the same optimum. */
public enum Encoding {
  /** As in the paper: a row for each drone and each conflicting pair. */
  PAIRWISE,
  /**
   * A row for each drone and each maximal set of deliveries under way at once: fewer rows, and
   * tighter.
   */
  CLIQUE
}
