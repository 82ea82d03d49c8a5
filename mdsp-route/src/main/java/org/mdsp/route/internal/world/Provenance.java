package org.mdsp.route.internal.world;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mdsp.route.Day;
import org.mdsp.route.Flight;

/**
 * Where a plan comes from, and what there is to say about that.
 *
 * @param given the day before the present is applied to it
 * @param states by each flight's id, for a plan that was made from another; otherwise empty
 * @param dropped the ids that the other plan flew, and this one does not
 * @param warnings besides the day's own
 * @param violations what the check of a stored plan found
 */
public record Provenance(
    Day given,
    Present present,
    Map<String, Flight.State> states,
    Optional<List<String>> dropped,
    List<String> warnings,
    List<String> violations) {
  /** That of a plan made from nothing. */
  public static Provenance of(Day day) {
    return new Provenance(day, Present.MORNING, Map.of(), Optional.empty(), List.of(), List.of());
  }

  public boolean isReplanned() {
    return dropped.isPresent();
  }

  public List<String> allWarnings() {
    return Stream.concat(given.warnings().stream(), warnings.stream()).toList();
  }
}
