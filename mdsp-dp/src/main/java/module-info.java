import org.jspecify.annotations.NullMarked;

/** The dynamic programs. */
@NullMarked
@SuppressWarnings("module") // The module named below is compiled after this one.
module org.mdsp.dp {
  requires transitive org.mdsp.model;

  exports org.mdsp.dp;
  exports org.mdsp.dp.internal to
      org.mdsp.search;
}
