package org.mdsp.ilp;

import java.io.IOException;
import org.mdsp.model.Instance;
import org.mdsp.model.TooLargeException;
import org.mdsp.model.internal.Flights;

/**
 * Files that hand equations 1–5 to another solver, such as Gurobi, CPLEX, HiGHS, CBC or GLPK.
 *
 * <p>Variable {@code x2_7} is 1 when drone 2 flies the seventh flyable delivery. Ids appear only in
 * comments, escaped, so that they can never become syntax.
 */
public enum ModelFormat {
  /** The CPLEX LP format. */
  LP,
  /**
   * The MPS format. It has no portable way to maximise, so the file minimises the negated reward.
   */
  MPS;

  private static final long MOST_COEFFICIENTS = Runtime.getRuntime().maxMemory() / 100;

  /**
   * Writes the program of an instance.
   *
   * @throws TooLargeException before writing anything, if the program would outgrow memory
   */
  public void write(Instance instance, Encoding encoding, Appendable out) throws IOException {
    ProgramText text =
        new ProgramText(
            new Program(new Flights(instance), encoding, Math.min(MOST_COEFFICIENTS, 50_000_000)),
            out);
    if (this == LP) {
      text.writeLp();
    } else {
      text.writeMps();
    }
  }
}
