import org.jspecify.annotations.NullMarked;

/** The greedy algorithms. */
@NullMarked
@SuppressWarnings("module") // The module named below is compiled after this one.
module org.mdsp.greedy {
  requires transitive org.mdsp.model;

  exports org.mdsp.greedy;
  exports org.mdsp.greedy.internal to
      org.mdsp.search;
}
