package org.mdsp.route.internal.reading.routes;

import java.util.List;
import java.util.stream.IntStream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;

/** Finds what {@code --vehicle} asks for among the names in a route's file. */
final class Vehicles {
  private Vehicles() {}

  /** The numbers, from 0, of the names that are wanted; else of the one at that position. */
  static List<Integer> choose(Source source, List<String> names, String wanted, boolean byPosition)
      throws BadInput {
    List<Integer> named =
        IntStream.range(0, names.size()).filter(k -> names.get(k).equals(wanted)).boxed().toList();
    if (!named.isEmpty()) {
      return named;
    } else if (byPosition
        && wanted.matches("[1-9]\\d{0,8}")
        && Integer.parseInt(wanted) <= names.size()) {
      return List.of(Integer.parseInt(wanted) - 1);
    }
    throw source.error(
        "has no vehicle " + Text.quote(wanted) + "; --vehicle can be " + listed(names));
  }

  /** Each name once. One that is missing shows as its position. */
  static String listed(List<String> names) {
    return Text.some(
        IntStream.range(0, names.size())
            .mapToObj(
                k -> names.get(k).isEmpty() ? String.valueOf(k + 1) : Text.quote(names.get(k)))
            .distinct()
            .toList());
  }
}
