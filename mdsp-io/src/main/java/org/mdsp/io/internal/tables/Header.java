package org.mdsp.io.internal.tables;

import com.google.common.base.Splitter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mdsp.io.internal.Text;

/**
 * The name of a column, taken apart.
 *
 * @param stem what is left without case, spaces, units and fillers: {@code Launch Time (s)}, {@code
 *     launchTime} and {@code LAUNCH_S} all have {@code launch}
 * @param words every word, in lower case
 */
public record Header(String text, String stem, List<String> words) {
  private static final Set<String> TRAILERS =
      set(
          "s sec secs seconds ms min mins minutes h hr hrs hours utc gmt cet cest eet eest est edt"
              + " mst mdt pst pdt local j kj mj wh kwh mah joules usd eur gbp pts points pct"
              + " percent time date datetime timestamp at in");
  private static final Set<String> DATES = set("date day datum");
  private static final Set<String> TIMES = set("time datetime timestamp at");
  private static final Set<String> CURRENCIES =
      set("usd eur gbp chf jpy inr cad aud cny sek nok dkk pln dollars euros cents");
  private static final Pattern CURRENCY_SIGN = Pattern.compile("\\p{Sc}");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]{0,40})[)\\]]");
  private static final Splitter WORDS =
      Splitter.on(
              Pattern.compile(
                  "[^\\p{L}\\p{N}]+|(?<=\\p{Ll}{2})(?=\\p{Lu})|(?i:(?<=start|end|launch|delivery|order)(?=date))"))
          .omitEmptyStrings();

  public static Header of(String text) {
    List<String> words = words(BRACKETED.matcher(text).replaceAll(" "));
    int end = words.size();
    while (end > 1 && TRAILERS.contains(words.get(end - 1))) {
      end--;
    }
    return new Header(
        Text.trim(text),
        String.join("", words.subList(0, end)).replaceFirst("(?<=.)time$", ""),
        words(text));
  }

  /** Whether the stem is one of these, which spaces set apart. */
  public boolean is(String stems) {
    return !stem.isEmpty() && (" " + stems + " ").contains(" " + stem + " ");
  }

  /** The number, from 1, of the first of these lists that holds the stem, or 0. */
  public int rank(String... stems) {
    return 1 + IntStream.range(0, stems.length).filter(k -> is(stems[k])).findFirst().orElse(-1);
  }

  /** Whether it speaks of a date, and not of a time too. */
  public boolean isDate() {
    return !Collections.disjoint(words, DATES) && !isTime();
  }

  public boolean isTime() {
    return !Collections.disjoint(words, TIMES) || text.toLowerCase(Locale.ROOT).endsWith("time");
  }

  public boolean isMoney() {
    return !Collections.disjoint(words, CURRENCIES) || CURRENCY_SIGN.matcher(text).find();
  }

  private static List<String> words(String text) {
    return WORDS.splitToStream(text).map(word -> word.toLowerCase(Locale.ROOT)).toList();
  }

  private static Set<String> set(String words) {
    return Set.copyOf(Splitter.on(' ').splitToList(words));
  }
}
