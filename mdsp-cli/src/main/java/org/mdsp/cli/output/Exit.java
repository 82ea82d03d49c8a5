package org.mdsp.cli.output;

/** The exit statuses. */
public final class Exit {
  public static final int FINE = 0;
  public static final int VIOLATION = 1;
  public static final int BAD_INPUT = 2;
  public static final int UNDECIDED = 3;

  private Exit() {}
}
