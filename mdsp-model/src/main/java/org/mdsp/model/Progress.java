package org.mdsp.model;

import java.time.Duration;

/** How far a running solver has come. */
public final class Progress {
  private final Duration elapsed;
  private final long reward;
  private final long upperBound;

  private Progress(Duration elapsed, long reward, long upperBound) {
    this.elapsed = elapsed;
    this.reward = reward;
    this.upperBound = upperBound;
  }

  /** Returns a report for a solver to hand to {@link Limits#progressListener}. */
  public static Progress of(Duration elapsed, long reward, long upperBound) {
    return new Progress(elapsed, reward, upperBound);
  }

  /** The time since the run began. */
  public Duration elapsed() {
    return elapsed;
  }

  /** The reward of the best schedule so far. */
  public long reward() {
    return reward;
  }

  /** The best bound so far. */
  public long upperBound() {
    return upperBound;
  }

  @Override
  public String toString() {
    return "reward " + reward + ", at most " + upperBound + ", after " + elapsed.toMillis() + " ms";
  }
}
