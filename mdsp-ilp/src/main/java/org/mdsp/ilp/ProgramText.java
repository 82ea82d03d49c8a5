package org.mdsp.ilp;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Spells a {@link Program} in the LP and MPS formats. */
final class ProgramText {
  private static final int TERMS_PER_LINE = 6;
  private static final int LONGEST_COMMENT = 60;

  private final Program program;
  private final Appendable out;

  ProgramText(Program program, Appendable out) {
    this.program = program;
    this.out = out;
  }

  void writeLp() throws IOException {
    legend("\\");
    int[] all = IntStream.range(0, program.binaryVariables()).toArray();
    if (all.length == 0) {
      out.append(
          """
          Maximize
           reward: 0 none
          Subject To
           idle: none <= 0
          Binary
           none
          End
          """);
      return;
    }
    out.append("Maximize\n reward:");
    terms(all, Arrays.stream(all).mapToLong(program::reward).toArray());
    out.append("\nSubject To\n");
    for (Program.Row row : program.rows) {
      out.append(" " + row.name() + ":");
      terms(row.variables(), row.coefficients());
      out.append(" <= " + row.limit() + "\n");
    }
    out.append("Binary\n");
    for (int variable : all) {
      out.append(" " + name(variable) + "\n");
    }
    out.append("End\n");
  }

  void writeMps() throws IOException {
    legend("*");
    out.append(
        """
        * The objective is the negated reward, to be minimised.
        NAME          MDSP
        ROWS
         N  loss
        """);
    for (Program.Row row : program.rows) {
      out.append(" L  " + row.name() + "\n");
    }
    out.append("COLUMNS\n");
    int[][] rowsOf = program.rowsOfEachVariable();
    for (int variable = 0; variable < rowsOf.length; variable++) {
      card("", name(variable), "loss", -program.reward(variable));
      for (int row : rowsOf[variable]) {
        card("", name(variable), program.rows.get(row).name(), program.coefficient(row, variable));
      }
    }
    out.append("RHS\n");
    for (Program.Row row : program.rows) {
      card("", "limit", row.name(), row.limit());
    }
    out.append("BOUNDS\n");
    for (int variable = 0; variable < rowsOf.length; variable++) {
      card("BV", "binary", name(variable), 1);
    }
    out.append("ENDATA\n");
  }

  /** Fixed-format columns, which free-format readers accept too. */
  private void card(String kind, String first, String second, long value) throws IOException {
    out.append(
        " "
            + Strings.padEnd(kind, 2, ' ')
            + " "
            + Strings.padEnd(first, 8, ' ')
            + "  "
            + Strings.padEnd(second, 8, ' ')
            + "  "
            + value
            + "\n");
  }

  private void terms(int[] variables, long[] coefficients) throws IOException {
    for (int k = 0; k < variables.length; k++) {
      out.append(
          (k == 0 ? " " : k % TERMS_PER_LINE == 0 ? "\n   + " : " + ")
              + coefficients[k]
              + " "
              + name(variables[k]));
    }
  }

  private void legend(String comment) throws IOException {
    out.append(comment + " x<i>_<j> is 1 when drone i flies delivery j.\n");
    for (int j = 0; j < program.flights.size; j++) {
      String id =
          program
              .flights
              .delivery(j)
              .id()
              .codePoints()
              .mapToObj(
                  c ->
                      c >= ' ' && c <= '~'
                          ? Character.toString(c)
                          : "<U+" + Integer.toHexString(c) + ">")
              .collect(joining());
      out.append(
          comment + " " + (j + 1) + ": " + Ascii.truncate(id, LONGEST_COMMENT, "...") + "\n");
    }
  }

  private String name(int variable) {
    return "x" + (program.drone(variable) + 1) + "_" + (program.delivery(variable) + 1);
  }
}
