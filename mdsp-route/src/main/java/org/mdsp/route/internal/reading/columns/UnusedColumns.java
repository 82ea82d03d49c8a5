package org.mdsp.route.internal.reading.columns;

import com.google.common.base.Splitter;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Header;
import org.mdsp.io.internal.tables.Rows;

/**
 * The one rule for columns: whatever may change the plan is used, or is warned of. A field's own
 * headers are few, so that a column is seldom misread. The words here are many, so that one is
 * seldom passed over.
 */
public final class UnusedColumns {
  /**
   * Headers that may hold a field.
   *
   * @param without what the plan assumes when no column serves as any of the fields
   */
  public record Hint(List<Field> fields, Predicate<Header> suggests, String without) {}

  private UnusedColumns() {}

  public static Predicate<Header> words(String words) {
    Set<String> set = Set.copyOf(Splitter.on(' ').splitToList(words));
    return header -> !Collections.disjoint(set, header.words());
  }

  public static void warn(Rows rows, List<Hint> hints) {
    for (Hint hint : hints) {
      List<String> likely =
          rows.leftOut().stream()
              .filter(header -> hint.suggests.test(Header.of(header)))
              .map(Text::quote)
              .toList();
      if (!likely.isEmpty()
          && hint.fields.stream()
              .noneMatch(
                  field -> rows.isUsed(field) || rows.choices.columns().containsKey(field))) {
        String label = hint.fields.get(0).label();
        rows.warn(
            hint.without
                + ", but "
                + Text.some(likely)
                + (likely.size() == 1 ? " is" : " are")
                + " left out; to use a column give --column "
                + label
                + "=HEADER, and to use none, --column "
                + label
                + "=");
      }
    }
  }
}
