package org.mdsp.model;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;

/** A solver's answer: a schedule, and what the solver claims about it. */
public final class Result {
  /** Whether a better schedule may exist. */
  public enum Status {
    /** The reward meets the upper bound. */
    OPTIMAL,
    /** The upper bound leaves room for a better schedule. */
    FEASIBLE
  }

  private final String algorithm;
  private final Schedule schedule;
  private final long upperBound;
  private final Optional<Ratio> guarantee;
  private final Optional<Certificate> certificate;
  private final boolean stopped;
  private final Duration elapsed;

  private Result(Builder builder) {
    algorithm = builder.algorithm;
    schedule = builder.schedule;
    upperBound = builder.upperBound.getAsLong();
    guarantee = builder.guarantee;
    certificate = builder.certificate;
    stopped = builder.stopped;
    elapsed = builder.elapsed;
  }

  /** Starts the result of a schedule for an instance. Everything else is optional. */
  public static Builder builder(Instance instance, Schedule schedule) {
    return new Builder(instance::knapsackBound, schedule);
  }

  /** Starts a result from a copy of this one. */
  public Builder toBuilder() {
    Builder builder =
        new Builder(() -> upperBound, schedule)
            .algorithm(algorithm)
            .stopped(stopped)
            .elapsed(elapsed);
    builder.guarantee = guarantee;
    builder.certificate = certificate;
    return builder;
  }

  /** The name of the solver. */
  public String algorithm() {
    return algorithm;
  }

  /** The best schedule found. */
  public Schedule schedule() {
    return schedule;
  }

  /** The schedule's reward. */
  public long reward() {
    return schedule.reward();
  }

  /** A reward that no schedule exceeds. */
  public long upperBound() {
    return upperBound;
  }

  /** Optimal exactly when the reward equals the upper bound. */
  public Status status() {
    return reward() == upperBound ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** (upper bound − reward) / upper bound, or 0 when the bound is 0. For display. */
  public double gap() {
    return upperBound == 0 ? 0 : (double) (upperBound - reward()) / (double) upperBound;
  }

  /** The share of the optimum that this run is sure to have earned, by its algorithm's theory. */
  public Optional<Ratio> guarantee() {
    return guarantee;
  }

  /** Prices that prove a bound. It can be above {@link #upperBound} when branching proved more. */
  public Optional<Certificate> certificate() {
    return certificate;
  }

  /** Whether the time limit or cancellation ended the run before the algorithm did. */
  public boolean stopped() {
    return stopped;
  }

  /** The time spent solving. */
  public Duration elapsed() {
    return elapsed;
  }

  @Override
  public String toString() {
    return algorithm
        + ": reward "
        + reward()
        + (status() == Status.OPTIMAL
            ? ", optimal"
            : String.format(Locale.ROOT, ", at most %d (gap %.2f%%)", upperBound, 100 * gap()));
  }

  /** Collects the parts of a result. It checks no claim, so that false ones can be audited. */
  public static final class Builder {

    private final Schedule schedule;
    private String algorithm = "unnamed";
    private LongSupplier upperBound;
    private Optional<Ratio> guarantee = Optional.empty();
    private Optional<Certificate> certificate = Optional.empty();
    private boolean stopped;
    private Duration elapsed = Duration.ZERO;

    private Builder(LongSupplier upperBound, Schedule schedule) {
      this.upperBound = upperBound;
      this.schedule = requireNonNull(schedule);
    }

    /** Sets the solver's name. */
    public Builder algorithm(String algorithm) {
      this.algorithm = requireNonNull(algorithm);
      return this;
    }

    /**
     * Sets the bound, by default {@link Instance#knapsackBound}. The schedule's own reward claims
     * optimality.
     */
    public Builder upperBound(long upperBound) {
      this.upperBound = () -> upperBound;
      return this;
    }

    /** Sets the guarantee that the run earned. */
    public Builder guarantee(Ratio guarantee) {
      this.guarantee = Optional.of(guarantee);
      return this;
    }

    /** Attaches a certificate. */
    public Builder certificate(Certificate certificate) {
      this.certificate = Optional.of(certificate);
      return this;
    }

    /**
     * Says whether a limit ended the run early, which releases it from {@link Solver#guarantee}.
     */
    public Builder stopped(boolean stopped) {
      this.stopped = stopped;
      return this;
    }

    /** Sets the time spent solving. */
    public Builder elapsed(Duration elapsed) {
      this.elapsed = requireNonNull(elapsed);
      return this;
    }

    /** Returns the result. */
    public Result build() {
      return new Result(this);
    }
  }
}
