package org.mdsp.cli.output;

import org.mdsp.verify.Verdict;

/** The exit statuses. */
public final class Exit {
  public static final int FINE = 0;
  public static final int VIOLATION = 1;
  public static final int BAD_INPUT = 2;
  public static final int UNDECIDED = 3;

  /** What a shell reports of any program that Ctrl-C ends. */
  public static final int INTERRUPTED = 130;

  /** What a shell reports of any program that a closed pipe ends. */
  public static final int CLOSED_PIPE = 141;

  private Exit() {}

  /** The status that stands for a verdict. */
  public static int of(Verdict verdict) {
    return switch (verdict) {
      case HOLDS -> FINE;
      case VIOLATION -> VIOLATION;
      case UNDECIDED -> UNDECIDED;
    };
  }
}
