package org.mdsp.model;

/** Thrown in place of running out of memory. The message names an algorithm that can cope. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message for the user. */
  public TooLargeException(String message) {
    super(message);
  }
}
