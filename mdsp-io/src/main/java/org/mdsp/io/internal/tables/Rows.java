package org.mdsp.io.internal.tables;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.mdsp.io.internal.Caps;
import org.mdsp.io.internal.Text;

/**
 * What a file says, before any of it is understood as a number or a time, and what is wrong with
 * it.
 */
public final class Rows {
  private static final int MOST_PROBLEMS = 20;

  private record Problem(int line, String message) {}

  public final Source source;
  public final Headers headers;
  public final List<String> warnings = new ArrayList<>();

  /** The values of name, drones, battery and turnaround that a JSON file gives. */
  public final Map<String, Setting> settings = new HashMap<>();

  /**
   * What separates the cells of a CSV file, which hints at its decimal mark; 0 for other formats.
   */
  public char separator;

  private final Cells[] columns;
  private final Map<Field, Integer> positions = new HashMap<>();
  private final PriorityQueue<Problem> earliest =
      new PriorityQueue<>(Comparator.comparingInt(Problem::line).reversed());
  private final BitSet bad = new BitSet();
  private int problems;
  private int[] lines = new int[64];
  private int size;

  /** A value for the whole instance, and the words that lead the user to it. */
  public record Setting(String text, String where) {
    public BadInput error(String expected) {
      return new BadInput(where + ": " + Text.quote(text) + " is not " + expected);
    }
  }

  public Rows(Source source, Headers headers) {
    this.source = source;
    this.headers = headers;
    columns = headers.fields.stream().map(field -> new Cells()).toArray(Cells[]::new);
  }

  public Cells column(Field field) {
    return columns[field.ordinal()];
  }

  void placeColumn(Field field, String header, int position) {
    column(field).header = Text.trim(header);
    positions.put(field, position + 1);
  }

  public int size() {
    return size;
  }

  public int line(int row) {
    return lines[row];
  }

  /** Starts a row, to which the caller adds one cell in every column. */
  public void startRow(long line) throws BadInput {
    if (size == Caps.DELIVERIES) {
      throw source.error(line, "more than the limit of " + Caps.DELIVERIES + " deliveries");
    } else if (size == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size);
    }
    lines[size++] = (int) line;
  }

  /** Where a cell is, for a message. */
  public String where(int row, Field field) {
    String header =
        Text.quote(column(field).header.isEmpty() ? field.label() : column(field).header);
    if (positions.containsKey(field)) {
      return source.name()
          + ", line "
          + lines[row]
          + ", column "
          + positions.get(field)
          + " "
          + header;
    }
    String id = column(headers.id).get(row);
    return source.name()
        + ", line "
        + lines[row]
        + ", delivery "
        + (id.isEmpty() ? String.valueOf(row + 1) : Text.quote(id))
        + ", "
        + header;
  }

  /** Notes a bad cell, and goes on so that all can be reported at once. */
  public void reject(int row, Field field, String why) {
    note(
        row,
        () ->
            where(row, field)
                + ": "
                + (column(field).get(row).isEmpty()
                    ? "is empty"
                    : Text.quote(column(field).get(row)))
                + "; "
                + why);
  }

  void rejectRow(int row, String why) {
    note(row, () -> source.name() + ", line " + lines[row] + ": " + why);
  }

  /** One problem a row, so that twenty rows get their say. */
  private void note(int row, Supplier<String> message) {
    if (bad.get(row)) {
      return;
    }
    bad.set(row);
    if (++problems <= MOST_PROBLEMS || lines[row] < earliest.element().line()) {
      earliest.add(new Problem(lines[row], message.get()));
      if (earliest.size() > MOST_PROBLEMS) {
        earliest.remove();
      }
    }
  }

  public boolean isBad(int row) {
    return bad.get(row);
  }

  public void throwProblems() throws BadInput {
    if (problems > 0) {
      throw new BadInput(
          earliest.stream()
                  .sorted(Comparator.comparingInt(Problem::line))
                  .map(Problem::message)
                  .collect(joining("\n"))
              + (problems > MOST_PROBLEMS
                  ? "\n" + source.name() + ": and " + (problems - MOST_PROBLEMS) + " more bad rows"
                  : ""));
    }
  }
}
