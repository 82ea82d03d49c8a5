import org.jspecify.annotations.NullMarked;

/** Checks of schedules, certificates, ratios and theorems; generators; the regression suite. */
@NullMarked
module org.mdsp.verify {
  requires transitive org.mdsp.model;
  requires org.mdsp.greedy;
  requires org.mdsp.ilp;

  exports org.mdsp.verify;
}
