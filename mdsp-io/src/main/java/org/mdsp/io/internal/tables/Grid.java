package org.mdsp.io.internal.tables;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.mdsp.io.internal.Caps;
import org.mdsp.io.internal.Text;

/** Finds the header among the rows of a CSV file or a sheet, and hands the rows below it on. */
final class Grid {

  private static final Pattern TOTALS =
      Pattern.compile("(?i)((grand |sub ?)?totals?|sum|summe|gesamt):?");

  private final Rows rows;
  private final Headers headers;
  private final Field[] fields;
  private final int[] position;
  private int width;
  private int titleRows;
  private List<String> likeliestHeader = List.of();
  private long likeliestLine;

  Grid(Rows rows) {
    this.rows = rows;
    headers = rows.headers;
    fields = headers.fields.toArray(Field[]::new);
    position = new int[fields.length];
  }

  void add(long line, List<String> cells, IntPredicate typed) throws BadInput {
    int filled = cells.size();
    while (filled > 0 && Text.trim(cells.get(filled - 1)).isEmpty()) {
      filled--;
    }
    if (filled == 0) {
      return;
    } else if (width == 0) {
      seekHeader(line, cells);
      return;
    }
    rows.startRow(line);
    for (Field field : fields) {
      int at = position[field.ordinal()];
      boolean present = at >= 0 && at < filled;
      rows.column(field).add(present ? Text.trim(cells.get(at)) : "", present && typed.test(at));
    }
    String id = rows.column(headers.id).get(rows.size() - 1);
    if (!id.isEmpty() && "tTsSgG".indexOf(id.charAt(0)) >= 0 && TOTALS.matcher(id).matches()) {
      rows.reject(
          rows.size() - 1,
          headers.id,
          "this looks like a row of totals; remove it, or rename the delivery");
    } else if (filled > width && rows.separator != 0) {
      rows.rejectRow(
          rows.size() - 1,
          filled
              + " cells under a header of "
              + width
              + "; put quotes round a value that holds the separator");
    }
  }

  void finish() throws BadInput {
    if (width > 0) {
      return;
    } else if (titleRows == 0) {
      throw rows.source.error("is empty; expected a header row and deliveries");
    }
    List<String> missing = headers.missing(likeliestHeader).stream().map(Field::label).toList();
    throw rows.source.error(
        likeliestLine,
        "no column for "
            + String.join(", ", missing)
            + " among "
            + likeliestHeader.stream().limit(12).map(Text::quote).collect(joining(", "))
            + "; name one with --column "
            + missing.get(0)
            + "=HEADER");
  }

  private void seekHeader(long line, List<String> cells) throws BadInput {
    int missing = headers.missing(cells).size();
    if (missing > 0) {
      if (titleRows == 0 || missing < headers.missing(likeliestHeader).size()) {
        likeliestHeader = cells;
        likeliestLine = line;
      }
      if (++titleRows > Caps.TITLE_ROWS) {
        finish();
      }
      return;
    }
    for (Field field : fields) {
      List<Integer> found = headers.candidates(cells, field);
      if (found.size() > 1) {
        throw rows.source.error(
            line,
            "both "
                + Text.quote(cells.get(found.get(0)))
                + " and "
                + Text.quote(cells.get(found.get(1)))
                + " could be the "
                + field.label()
                + "; choose with --column "
                + field.label()
                + "=HEADER, or rename one");
      } else if (found.isEmpty() && headers.mapped.containsKey(field)) {
        throw rows.source.error(
            line, "no column " + Text.quote(headers.mapped.get(field)) + ", which --column names");
      }
      position[field.ordinal()] = found.isEmpty() ? -1 : found.get(0);
      found.forEach(at -> rows.placeColumn(field, cells.get(at), at));
    }
    width = cells.size();
    if (titleRows > 0) {
      rows.warnings.add(
          rows.source.name()
              + ": the header is on line "
              + line
              + "; what stands above it is taken for a title");
    }
  }
}
