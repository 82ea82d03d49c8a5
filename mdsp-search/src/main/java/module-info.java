import org.jspecify.annotations.NullMarked;

/** The default solver. */
@NullMarked
module org.mdsp.search {
  requires transitive org.mdsp.model;
  requires org.mdsp.dp;
  requires org.mdsp.greedy;

  exports org.mdsp.search;
}
