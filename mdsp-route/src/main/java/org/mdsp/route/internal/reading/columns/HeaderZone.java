package org.mdsp.route.internal.reading.columns;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Header;
import org.mdsp.io.internal.tables.Rows;

/** Finds the time zone that the header of a column of times names. */
final class HeaderZone {
  private static final Pattern OFFSET =
      Pattern.compile("(?i)(?:(?:UTC|GMT)\\h*|[(\\[]\\h*)([+-])(\\d\\d?)(?::?(\\d\\d))?\\b");

  private static final Pattern REGION = Pattern.compile("[A-Z][a-z]+(?:/[A-Z][\\w-]+){1,2}");

  /** The abbreviations that mean only one thing, with their hours from UTC. */
  private static final ImmutableMap<String, Integer> HOURS =
      ImmutableMap.<String, Integer>builder()
          .put("utc", 0)
          .put("gmt", 0)
          .put("zulu", 0)
          .put("cet", 1)
          .put("cest", 2)
          .put("mez", 1)
          .put("mesz", 2)
          .put("eet", 2)
          .put("eest", 3)
          .put("est", -5)
          .put("edt", -4)
          .put("mst", -7)
          .put("mdt", -6)
          .put("pst", -8)
          .put("pdt", -7)
          .put("jst", 9)
          .buildOrThrow();

  private static final ImmutableSet<String> UNCLEAR =
      ImmutableSet.of("bst", "cst", "cdt", "ist", "aest", "aedt", "nzst", "nzdt", "et", "ct", "pt");

  private HeaderZone() {}

  /** The zone of some columns, which need be named by only one of them. */
  static Optional<ZoneId> of(Rows rows, List<Field> fields) throws BadInput {
    Set<ZoneId> zones = new LinkedHashSet<>();
    for (Field field : fields) {
      String header = rows.column(field).header;
      try {
        of(header).ifPresent(zones::add);
      } catch (DateTimeException noSuchOffset) {
        throw rows.source.error(
            "the header " + Text.quote(header) + " names no real offset from UTC");
      }
      if (!Collections.disjoint(UNCLEAR, Header.of(header).words())) {
        rows.warn(
            "the time zone in "
                + Text.quote(header)
                + " is not clear, and is not used; write it as in UTC+1 or Europe/London");
      }
    }
    if (zones.size() > 1) {
      throw rows.source.error("its headers name the different time zones " + zones + "; use one");
    }
    return zones.stream().findFirst();
  }

  private static Optional<ZoneId> of(String header) {
    Matcher offset = OFFSET.matcher(header);
    Matcher region = REGION.matcher(header);
    if (offset.find()) {
      int sign = offset.group(1).equals("-") ? -1 : 1;
      int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
      return Optional.of(
          ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(offset.group(2)), sign * minutes));
    } else if (region.find() && ZoneId.getAvailableZoneIds().contains(region.group())) {
      return Optional.of(ZoneId.of(region.group()));
    }
    return Header.of(header).words().stream()
        .filter(HOURS::containsKey)
        .<ZoneId>map(word -> ZoneOffset.ofHours(requireNonNull(HOURS.get(word))))
        .findFirst();
  }
}
