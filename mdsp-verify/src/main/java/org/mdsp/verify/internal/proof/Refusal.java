package org.mdsp.verify.internal.proof;

/** Why a proof does not hold. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
