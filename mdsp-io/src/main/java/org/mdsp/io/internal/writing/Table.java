package org.mdsp.io.internal.writing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mdsp.io.internal.Text;

/** Rows of text in aligned columns, or as CSV. */
public final class Table {
  private final List<String> headers;
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table. Columns are aligned right, except those whose header starts with {@code <}. */
  public Table(String... headers) {
    this.headers = List.of(headers);
    rows.add(this.headers.stream().map(header -> header.replace("<", "")).toList());
  }

  /** Appends a row. */
  public void add(List<String> cells) {
    rows.add(cells.stream().map(Text::escape).toList());
  }

  /** Appends a row. */
  public void add(Object... cells) {
    add(Arrays.stream(cells).map(String::valueOf).toList());
  }

  /** Writes the aligned columns. */
  public void write(Appendable out) throws IOException {
    int[] widths =
        IntStream.range(0, headers.size())
            .map(column -> rows.stream().mapToInt(row -> width(row.get(column))).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - width(row.get(column)));
        line.append(
                headers.get(column).startsWith("<")
                    ? row.get(column) + padding
                    : padding + row.get(column))
            .append("  ");
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
  }

  /** Writes the rows as CSV. */
  public void writeCsv(Appendable out) throws IOException {
    for (List<String> row : rows) {
      out.append(Text.csvRow(row));
    }
  }

  /** Writes an HTML table. */
  public void writeHtml(Appendable out) throws IOException {
    out.append("<div class=\"scroll\"><table>");
    for (int r = 0; r < rows.size(); r++) {
      out.append(r == 0 ? "<thead><tr>" : "<tr>");
      for (int column = 0; column < headers.size(); column++) {
        String tag = r == 0 ? "th" : "td";
        out.append(
            "<"
                + tag
                + (headers.get(column).startsWith("<") ? "" : " class=\"n\"")
                + ">"
                + Text.html(rows.get(r).get(column))
                + "</"
                + tag
                + ">");
      }
      out.append(r == 0 ? "</tr></thead><tbody>\n" : "</tr>\n");
    }
    out.append("</tbody></table></div>\n");
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
