package org.mdsp.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** What a run may spend, and how to watch or stop it. Each {@code with} method returns a copy. */
public final class Limits {
  private final Optional<Duration> timeLimit;
  private final BooleanSupplier cancellation;
  private final long seed;
  private final int threads;
  private final Consumer<Progress> progressListener;

  private Limits(
      Optional<Duration> timeLimit,
      BooleanSupplier cancellation,
      long seed,
      int threads,
      Consumer<Progress> progressListener) {
    this.timeLimit = timeLimit;
    this.cancellation = requireNonNull(cancellation);
    this.seed = seed;
    this.threads = threads;
    this.progressListener = requireNonNull(progressListener);
  }

  /** No time limit beyond the solver's own default, seed 1, and every core. */
  public static Limits defaults() {
    return new Limits(
        Optional.empty(),
        () -> false,
        1,
        Runtime.getRuntime().availableProcessors(),
        progress -> {});
  }

  /** Stops the run once it has taken this long. */
  public Limits withTimeLimit(Duration timeLimit) {
    checkArgument(!timeLimit.isNegative(), "time limit %s is negative", timeLimit);
    return new Limits(Optional.of(timeLimit), cancellation, seed, threads, progressListener);
  }

  /** Stops the run once the supplier returns true. It is polled often, from any thread. */
  public Limits withCancellation(BooleanSupplier cancellation) {
    return new Limits(timeLimit, cancellation, seed, threads, progressListener);
  }

  /** Seeds the solver's random choices. */
  public Limits withSeed(long seed) {
    return new Limits(timeLimit, cancellation, seed, threads, progressListener);
  }

  /** Lets the solver use up to this many threads. */
  public Limits withThreads(int threads) {
    checkArgument(threads >= 1, "threads must be at least 1, not %s", threads);
    return new Limits(timeLimit, cancellation, seed, threads, progressListener);
  }

  /**
   * Reports each better reward or bound of an anytime solver, one call at a time, from any thread.
   */
  public Limits withProgressListener(Consumer<Progress> progressListener) {
    return new Limits(timeLimit, cancellation, seed, threads, progressListener);
  }

  /** The time limit, if one was set. */
  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  /** Whether the caller wants the run to stop now. */
  public boolean isCancelled() {
    return cancellation.getAsBoolean();
  }

  /** The seed of the solver's random choices. */
  public long seed() {
    return seed;
  }

  /** The most threads that the solver may use. */
  public int threads() {
    return threads;
  }

  /** Where an anytime solver reports its progress. */
  public Consumer<Progress> progressListener() {
    return progressListener;
  }
}
