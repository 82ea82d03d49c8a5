package org.mdsp.io.internal.tables;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mdsp.io.internal.Text;

/** Tells which of a table's fields a header stands for. */
public final class Headers {
  private static final Set<String> UNITS =
      Set.copyOf(
          Splitter.on(' ')
              .splitToList(
                  "s sec secs seconds ms min mins minutes h hr hrs hours utc j kj mj wh kwh mah"
                      + " joules usd eur gbp pts points"));
  private static final Set<String> FILLERS =
      Set.of("time", "date", "datetime", "timestamp", "at", "in");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]{0,40})[)\\]]");
  private static final Splitter WORDS =
      Splitter.on(Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll}{2})(?=\\p{Lu})"))
          .omitEmptyStrings();

  /** The field that names a row. */
  final Field id;

  /** Every field, in order of {@link Field#ordinal}. */
  final List<Field> fields;

  /** The headers that the user named, which override the synonyms. */
  public final Map<Field, String> mapped;

  public Headers(Field id, List<? extends Field> fields, Map<? extends Field, String> mapped) {
    this.id = id;
    this.fields = List.copyOf(fields);
    this.mapped = ImmutableMap.copyOf(mapped);
  }

  /** The field that a header stands for. */
  public Optional<Field> field(String header) {
    for (Map.Entry<Field, String> entry : mapped.entrySet()) {
      if (Text.trim(entry.getValue()).equalsIgnoreCase(Text.trim(header))) {
        return Optional.of(entry.getKey());
      }
    }
    String stem = stem(header);
    return fields.stream()
        .filter(field -> !mapped.containsKey(field) && field.synonyms().contains(stem))
        .findFirst();
  }

  /**
   * Where among the cells a field could be: under its synonyms, or failing those under its
   * fallbacks.
   */
  List<Integer> candidates(List<String> cells, Field field) {
    List<Integer> found =
        IntStream.range(0, cells.size())
            .filter(at -> field(cells.get(at)).equals(Optional.of(field)))
            .boxed()
            .toList();
    return !found.isEmpty() || mapped.containsKey(field)
        ? found
        : IntStream.range(0, cells.size())
            .filter(
                at ->
                    field.fallbacks().contains(stem(cells.get(at)))
                        && field(cells.get(at)).isEmpty())
            .boxed()
            .toList();
  }

  /** The required fields that none of the cells names. A row with none missing is the header. */
  List<Field> missing(List<String> cells) {
    Set<Field> named = cells.stream().flatMap(cell -> field(cell).stream()).collect(toSet());
    return fields.stream().filter(field -> field.isRequired() && !named.contains(field)).toList();
  }

  /** The unit of time that a header states, as its usual symbol, or the empty string. */
  public static String timeUnit(String header) {
    for (String word : words(header)) {
      if (word.matches("ms|s|secs?|seconds|mins?|minutes|h|hrs?|hours")) {
        return word.equals("ms") ? word : word.startsWith("m") ? "min" : word.substring(0, 1);
      }
    }
    return "";
  }

  /** {@code Launch Time (s)}, {@code launchTime} and {@code LAUNCH_S} all become {@code launch}. */
  private static String stem(String header) {
    List<String> words = words(BRACKETED.matcher(header).replaceAll(" "));
    int end = words.size();
    while (end > 1
        && (UNITS.contains(words.get(end - 1)) || FILLERS.contains(words.get(end - 1)))) {
      end--;
    }
    return String.join("", words.subList(0, end)).replaceFirst("(?<=.)time$", "");
  }

  private static List<String> words(String text) {
    return WORDS.splitToStream(text).map(word -> word.toLowerCase(Locale.ROOT)).toList();
  }
}
