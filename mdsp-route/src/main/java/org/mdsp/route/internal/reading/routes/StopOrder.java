package org.mdsp.route.internal.reading.routes;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.mdsp.model.internal.TimeNotation;
import org.mdsp.route.internal.cleaning.Fix;
import org.mdsp.route.internal.world.Clock;

/** Puts timed stops in the order of their times, whatever their order in the file. */
final class StopOrder {
  private StopOrder() {}

  /**
   * Stops that overlap in time stay as they are, and so do clock times that seem to pass midnight.
   * The cleaning then says what is wrong with them.
   */
  static List<Fix> sorted(List<Fix> fixes, Clock clock, Consumer<String> warnings) {
    List<List<Fix>> stops = new ArrayList<>();
    Fix last = null;
    for (Fix fix : fixes) {
      if (!fix.isTimed()
          || (last != null
              && clock.kind() == TimeNotation.CLOCK
              && last.time() - fix.time() > TimeNotation.DAY / 2.0)) {
        return fixes;
      } else if (last == null || last.line() != fix.line() || !last.place().equals(fix.place())) {
        stops.add(new ArrayList<>());
      }
      stops.get(stops.size() - 1).add(fix);
      last = fix;
    }
    stops.sort(Comparator.comparingDouble(stop -> stop.get(0).time()));
    List<Fix> sorted = stops.stream().flatMap(List::stream).toList();
    if (sorted.equals(fixes)
        || !Comparators.isInOrder(sorted, Comparator.comparingDouble(Fix::time))) {
      return fixes;
    }
    warnings.accept("the stops are not in the order of their times, and are driven in that order");
    return sorted;
  }
}
