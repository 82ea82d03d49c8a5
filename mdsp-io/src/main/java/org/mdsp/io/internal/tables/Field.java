package org.mdsp.io.internal.tables;

import java.util.Locale;
import java.util.Set;

/**
 * Something that a table says about each of its rows. Each kind of table lists its fields in an
 * enum.
 */
public interface Field {
  /** The field's place among those of its table, from 0. */
  int ordinal();

  /** The name of its constant. */
  String name();

  /** Its name in messages and in {@code --column}. */
  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether a table must have it, given the fields that it does have. */
  boolean isRequired(Set<Field> present);

  /**
   * How well a header suits it: 1 for its usual names, more for those that serve only where there
   * is no better one, and 0 for not at all.
   */
  int rank(Header header);

  /** Whether two columns of this rank are an error. If not, the first is taken. */
  default boolean mustBeClear(int rank) {
    return true;
  }
}
