package org.mdsp.verify.internal.audit;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.mdsp.model.Limits;

/**
 * Runs code that nobody vouches for on a thread of its own, so that the caller outlives a hang.
 * Java cannot end a thread: one that ignores its interrupt runs on as a daemon.
 */
public final class Watchdog {
  /** On top of twice the time limit, for class loading and pauses of the collector. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  /** A run counts as late after one and a half times its limit, plus this. */
  private static final Duration SLACK = Duration.ofMillis(250);

  private static final long POLL_MILLIS = 50;
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(task -> daemon(task, "mdsp-watched"));

  private Watchdog() {}

  public static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  /** How long a run may take before it counts as hung. Without a time limit, a century. */
  public static Duration patience(Limits limits) {
    return limit(limits).multipliedBy(2).plus(GRACE);
  }

  /** Whether a run that took so long has used up its time. */
  public static boolean isSpent(Duration taken, Limits limits) {
    return taken.compareTo(limit(limits)) >= 0;
  }

  /** Whether work that has run so long must end, because its time is spent or it was stopped. */
  public static boolean mustEnd(Stopwatch clock, Limits limits) {
    return limits.isCancelled()
        || Thread.currentThread().isInterrupted()
        || isSpent(clock.elapsed(), limits);
  }

  /** Whether it came back far past the limit. */
  public static boolean isLate(Duration taken, Limits limits) {
    return taken.compareTo(limit(limits).plus(limit(limits).dividedBy(2)).plus(SLACK)) > 0;
  }

  /**
   * Returns what the task returns.
   *
   * @throws ExecutionException with whatever it threw
   * @throws TimeoutException if it outlasts the patience
   * @throws InterruptedException if the caller is interrupted, or the task ignores a cancellation
   */
  public static <T> T call(Callable<T> task, Duration patience, Limits limits)
      throws ExecutionException, TimeoutException, InterruptedException {
    Stopwatch clock = Stopwatch.createStarted();
    return call(task, () -> clock.elapsed().compareTo(patience) > 0, limits);
  }

  /** The same, for a task that counts as hung once the supplier says so. */
  public static <T> T call(Callable<T> task, BooleanSupplier hung, Limits limits)
      throws ExecutionException, TimeoutException, InterruptedException {
    Future<T> running = THREADS.submit(task);
    Stopwatch sinceCancelled = Stopwatch.createUnstarted();
    try {
      while (true) {
        try {
          return running.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          if (hung.getAsBoolean()) {
            throw stillRunning;
          } else if (sinceCancelled.elapsed().compareTo(GRACE) > 0) {
            throw new InterruptedException("cancelled");
          } else if (!sinceCancelled.isRunning() && limits.isCancelled()) {
            sinceCancelled.start();
          }
        }
      }
    } catch (InterruptedException e) {
      if (!sinceCancelled.isRunning()) {
        Thread.currentThread().interrupt();
      }
      throw e;
    } finally {
      running.cancel(true);
    }
  }

  private static Duration limit(Limits limits) {
    Duration century = Duration.ofDays(36_525);
    return Comparators.min(limits.timeLimit().orElse(century), century);
  }
}
