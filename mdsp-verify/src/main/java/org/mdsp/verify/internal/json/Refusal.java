package org.mdsp.verify.internal.json;

/** Why a proof or another stored text is not accepted. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }
}
