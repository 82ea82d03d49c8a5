package org.mdsp.io.internal.tables;

import java.util.Set;

/**
 * Something that a table says about each of its rows. Each kind of table lists its fields in an
 * enum.
 */
public interface Field {
  /** The field's place among those of its table, from 0. */
  int ordinal();

  /** Its name in messages and in {@code --column}. */
  String label();

  /** Whether a table must have it. */
  boolean isRequired();

  /** The headers that it goes by, in lower case and without spaces or units. */
  Set<String> synonyms();

  /** Headers that serve only where there is no better one. */
  Set<String> fallbacks();
}
