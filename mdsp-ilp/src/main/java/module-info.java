import org.jspecify.annotations.NullMarked;

/** The integer program on ojAlgo, and its export. */
@NullMarked
module org.mdsp.ilp {
  requires transitive org.mdsp.model;
  requires ojalgo;

  exports org.mdsp.ilp;
}
