package org.mdsp.io.internal.tables;

import java.io.IOException;

/**
 * Input that cannot be read as it stands. The exported readers pass its message on as an {@code
 * InputException}.
 */
public final class BadInput extends IOException {
  private static final long serialVersionUID = 1;

  public BadInput(String message) {
    super(message);
  }
}
