package org.mdsp.verify;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Solver;

/**
 * How an audit hears its cases.
 *
 * @param turns permits to run a subject; one, if the subjects cannot run twice at once
 */
record Court(Solver oracle, Limits limits, Limits oracleLimits, Units units, Semaphore turns) {
  Answer askSubject(Solver subject, Instance instance) {
    turns.acquireUninterruptibly();
    Attempt attempt;
    try {
      attempt = Attempt.of(subject, instance, limits, Watch.patience(limits));
    } finally {
      turns.release();
    }
    return Answer.of(attempt, instance, units);
  }

  Answer askOracle(Solver consulted, Instance instance) {
    return Answer.of(
        Attempt.of(consulted, instance, oracleLimits, Watch.patience(limits)), instance, units);
  }

  /** The same, with the oracle given no longer than this. */
  Court hurried(Duration most) {
    return new Court(
        oracle,
        limits,
        oracleLimits.withTimeLimit(Comparators.min(most, oracleLimits.timeLimit().orElse(most))),
        units,
        turns);
  }

  /** Whether the caller has cancelled the audit, or interrupted this thread. */
  boolean isAdjourned() {
    return limits.isCancelled() || Thread.currentThread().isInterrupted();
  }
}
