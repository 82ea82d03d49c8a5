package org.mdsp.io;

import java.io.IOException;

/**
 * A file cannot be read as it stands. The message says where and why, and may have several lines.
 */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  /** Passes on what a reader found wrong, with the same message. */
  public InputException(IOException cause) {
    super(cause.getMessage(), cause);
  }
}
