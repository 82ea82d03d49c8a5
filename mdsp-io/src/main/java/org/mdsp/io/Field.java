package org.mdsp.io;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.mdsp.io.internal.Text;

/** The five things that a file says about a delivery, and the headers that they go by. */
enum Field {
  ID("id deliveryid orderid jobid parcelid identifier"),
  LAUNCH("launch start begin departure depart takeoff"),
  RENDEZVOUS("rendezvous end return finish landing"),
  ENERGY("energy cost energycost energyuse energyused consumption"),
  REWARD("reward profit value revenue");

  /** Headers that serve as the id only where there is no better one. */
  private static final Set<String> NAMES =
      Set.of("name", "delivery", "deliveryname", "job", "order");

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

  private final ImmutableSet<String> synonyms;

  Field(String synonyms) {
    this.synonyms = ImmutableSet.copyOf(Splitter.on(' ').splitToList(synonyms));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Field> labelled(String label) {
    return Arrays.stream(values())
        .filter(field -> field.label().equalsIgnoreCase(label.strip()))
        .findFirst();
  }

  /** The field that a header stands for, where the user's own mapping overrides the synonyms. */
  static Optional<Field> of(String header, Map<Field, String> mapped) {
    for (Map.Entry<Field, String> entry : mapped.entrySet()) {
      if (Text.trim(entry.getValue()).equalsIgnoreCase(Text.trim(header))) {
        return Optional.of(entry.getKey());
      }
    }
    String stem = stem(header);
    return Arrays.stream(values())
        .filter(field -> !mapped.containsKey(field) && field.synonyms.contains(stem))
        .findFirst();
  }

  static boolean isName(String header) {
    return NAMES.contains(stem(header));
  }

  /** The unit of time that a header states, as its usual symbol, or the empty string. */
  static String timeUnit(String header) {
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
