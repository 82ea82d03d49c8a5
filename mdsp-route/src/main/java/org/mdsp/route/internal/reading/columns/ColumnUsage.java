package org.mdsp.route.internal.reading.columns;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.Rows;

/**
 * Which columns of a day's files served as which fields. Those that were left out come last, file
 * by file.
 */
public final class ColumnUsage {
  private final List<String> used = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  /**
   * Each table goes before those that were added earlier, since the route is read before the
   * orders.
   */
  public void add(Rows rows, String leftOutLabel) {
    // A column that has its field's own name needs no mention.
    used.addAll(
        0,
        rows.uses().stream()
            .filter(use -> !use.isPlain("") && !use.isPlain("route-"))
            .map(Rows.Use::toString)
            .toList());
    if (!rows.leftOut().isEmpty()) {
      leftOut.add(
          0, leftOutLabel + ": " + String.join(", ", Lists.transform(rows.leftOut(), Text::quote)));
    }
  }

  public List<String> lines() {
    return Stream.concat(used.stream(), leftOut.stream()).toList();
  }
}
