package org.mdsp.io;

import java.io.IOException;
import org.mdsp.io.internal.tables.BadInput;

/**
 * A file cannot be read as it stands. The message says where and why, and may have several lines.
 */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  InputException(BadInput cause) {
    super(cause.getMessage(), cause);
  }
}
