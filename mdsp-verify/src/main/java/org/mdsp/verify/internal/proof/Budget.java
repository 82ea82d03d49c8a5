package org.mdsp.verify.internal.proof;

import java.util.function.BooleanSupplier;

/** What a check may spend. Past it, the check is undecided. */
public final class Budget {
  /** The check ran out of time or room. */
  public static final class Spent extends Exception {
    private static final long serialVersionUID = 1;

    Spent(String message) {
      super(message);
    }
  }

  private static final int BYTES_PER_STATE = 16;
  private static final int STEPS_BETWEEN_LOOKS = 1 << 16;

  /** How many states of one drone may be held at once. */
  final long states;

  private final long mostSteps;
  private final BooleanSupplier timeIsUp;
  private long steps;
  private long nextLook;

  public Budget(long mostSteps, long states, BooleanSupplier timeIsUp) {
    this.mostSteps = mostSteps;
    this.states = states;
    this.timeIsUp = timeIsUp;
  }

  /** So many steps of a few nanoseconds, and an eighth of the heap. */
  public Budget(long mostSteps, BooleanSupplier timeIsUp) {
    this(
        mostSteps,
        Math.min(1 << 24, Runtime.getRuntime().maxMemory() / 8 / BYTES_PER_STATE),
        timeIsUp);
  }

  void spend(long more) throws Spent {
    steps += more;
    if (steps > mostSteps) {
      throw new Spent("it is too large to recompute");
    } else if (steps >= nextLook) {
      nextLook = steps + STEPS_BETWEEN_LOOKS;
      if (timeIsUp.getAsBoolean()) {
        throw new Spent("the time limit passed");
      }
    }
  }
}
