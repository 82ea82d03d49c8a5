package org.mdsp.model;

import java.io.IOException;
import java.io.OutputStream;

/**
 * A solver that can write down why its {@link Result#upperBound} holds, for a checker that trusts
 * no solver.
 */
public interface ProvingSolver extends Solver {
  /**
   * Solves the instance, and writes a proof of the result's bound as gzipped JSON Lines while it
   * searches. A stopped run has a proof too. The stream is left open.
   *
   * @throws IOException if the proof cannot be written
   */
  Result solve(Instance instance, Limits limits, OutputStream proof) throws IOException;
}
