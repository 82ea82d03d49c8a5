package org.mdsp.cli;

/** The exit statuses. */
final class Exit {
  static final int FINE = 0;
  static final int VIOLATION = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  private Exit() {}
}
