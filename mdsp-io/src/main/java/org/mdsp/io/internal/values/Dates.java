package org.mdsp.io.internal.values;

import com.google.common.base.Splitter;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Rows;

/**
 * The dates of a file. Whether the day or the month comes first is settled once for all of them.
 */
final class Dates {
  private static final Pattern WEEKDAY =
      Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\h*");
  private static final Splitter PARTS =
      Splitter.on(Pattern.compile("(?:(?<=\\d)(?:st|nd|rd|th))?[\\h,./-]+")).omitEmptyStrings();

  private record Sighting(String date, int row, Field field) {}

  private final Map<String, Sighting> seen = new LinkedHashMap<>();
  private final Map<String, Optional<LocalDate>> resolved = new HashMap<>();
  private boolean dayFirst;

  /** Remembers a spelling, and returns one shared copy of it. */
  String note(String date, int row, Field field) {
    return seen.computeIfAbsent(date, first -> new Sighting(first, row, field)).date();
  }

  static boolean isDate(String text) {
    return text.length() <= 40
        && (parse(text, true).isPresent() || parse(text, false).isPresent())
        && !text.matches("\\d{1,3}([.,\\h]\\d{2,3})*[.,\\h]\\d{3}([.,]\\d*)?");
  }

  void settleOrder(Rows rows) throws BadInput {
    Optional<Boolean> given = rows.choices.dayFirst();
    List<Sighting> differing =
        seen.values().stream()
            .filter(each -> !parse(each.date(), true).equals(parse(each.date(), false)))
            .toList();
    Optional<Sighting> telling =
        differing.stream()
            .filter(
                each -> parse(each.date(), true).isEmpty() || parse(each.date(), false).isEmpty())
            .findFirst();
    dayFirst =
        given.orElseGet(
            () -> telling.map(each -> parse(each.date(), true).isPresent()).orElse(true));
    if (given.isPresent() || telling.isPresent() || differing.isEmpty()) {
      return;
    }
    Sighting first = differing.get(0);
    String doubt =
        rows.where(first.row(), first.field())
            + ": in "
            + Text.quote(first.date())
            + " the day and the month could swap";
    if (seen.size() > 1) {
      throw new BadInput(
          doubt + "; say which comes first with --date-order dmy or --date-order mdy");
    }
    rows.dateOrderIsGuessed = true;
    rows.warnings.add(
        doubt
            + "; every time has that date, so the plan is the same either way (--date-order settles"
            + " it)");
  }

  Optional<LocalDate> resolve(String date) {
    return resolved.computeIfAbsent(date, each -> parse(each, dayFirst));
  }

  private static Optional<LocalDate> parse(String date, boolean dayFirst) {
    List<String> parts =
        PARTS.splitToList(WEEKDAY.matcher(date.toLowerCase(Locale.ROOT)).replaceFirst(""));
    if (parts.size() != 3) {
      return Optional.empty();
    } else if (parts.get(0).matches("\\d{4}")) {
      return of(parts.get(0), parts.get(1), parts.get(2));
    }
    // Nobody writes the month first with dots between.
    boolean monthFirst =
        !parts.get(0).matches("\\d+")
            || (!dayFirst && parts.get(1).matches("\\d+") && !date.contains("."));
    return of(
        parts.get(2).length() == 2 ? "20" + parts.get(2) : parts.get(2),
        parts.get(monthFirst ? 0 : 1),
        parts.get(monthFirst ? 1 : 0));
  }

  private static Optional<LocalDate> of(String year, String month, String day) {
    String name = month.toUpperCase(Locale.ROOT);
    String number =
        Arrays.stream(Month.values())
            .filter(each -> name.length() >= 3 && each.name().startsWith(name))
            .map(each -> String.valueOf(each.getValue()))
            .findFirst()
            .orElse(month);
    try {
      return Optional.of(
              LocalDate.of(Integer.parseInt(year), Integer.parseInt(number), Integer.parseInt(day)))
          .filter(date -> year.length() == 4);
    } catch (NumberFormatException | DateTimeException noSuchDate) {
      return Optional.empty();
    }
  }
}
