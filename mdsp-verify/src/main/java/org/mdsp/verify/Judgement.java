package org.mdsp.verify;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.mdsp.model.Ratio;

/** The auditor's view of one answer to one instance. */
public final class Judgement {
  private final ImmutableList<Violation> violations;
  private final ImmutableList<String> doubts;
  private final ImmutableList<Statement> statements;
  private final Optional<Ratio> ratio;
  private final Optional<Ratio> guarantee;
  private final OptionalLong certifiedBound;
  private final int runs;

  private Judgement(Builder builder) {
    violations = ImmutableList.copyOf(builder.violations);
    doubts = ImmutableList.copyOf(builder.doubts);
    statements = ImmutableList.copyOf(builder.statements);
    ratio = builder.ratio;
    guarantee = builder.guarantee;
    certifiedBound = builder.certifiedBound;
    runs = builder.runs;
  }

  /** Starts a judgement that has found nothing wrong. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a judgement from a copy of this one. */
  public Builder toBuilder() {
    Builder builder = builder();
    builder.violations.addAll(violations);
    builder.doubts.addAll(doubts);
    builder.statements.addAll(statements);
    builder.ratio = ratio;
    builder.guarantee = guarantee;
    builder.certifiedBound = certifiedBound;
    builder.runs = runs;
    return builder;
  }

  /** A violation if there is any, else undecided if there is any doubt. */
  public Verdict verdict() {
    if (!violations.isEmpty()) {
      return Verdict.VIOLATION;
    }
    return doubts.isEmpty() ? Verdict.HOLDS : Verdict.UNDECIDED;
  }

  /** Each rule or claim that the answer breaks. It is empty unless the verdict is a violation. */
  public ImmutableList<Violation> violations() {
    return violations;
  }

  /** The claims that could be neither proved nor refuted, in words. */
  public ImmutableList<String> doubts() {
    return doubts;
  }

  /**
   * Reward over the optimum, or over the best bound where that is unknown. Empty without a feasible
   * schedule. Of several {@link #runs}, it is the mean.
   */
  public Optional<Ratio> ratio() {
    return ratio;
  }

  /** The bound of the answer's certificate, if it has one and recomputing confirmed it. */
  public OptionalLong certifiedBound() {
    return certifiedBound;
  }

  /** Each thing that the answer says, with its own verdict and what settled it. */
  public ImmutableList<Statement> statements() {
    return statements;
  }

  /** The guarantee that the answer was held to. */
  public Optional<Ratio> guarantee() {
    return guarantee;
  }

  /** How many runs were judged: one, unless the claim is about their mean. */
  public int runs() {
    return runs;
  }

  @Override
  public String toString() {
    return verdict().name().toLowerCase(Locale.ROOT)
        + Stream.concat(violations.stream().map(Violation::message), doubts.stream())
            .map(reason -> ": " + reason)
            .collect(joining());
  }

  /** Collects the parts of a judgement. Not safe to share between threads. */
  public static final class Builder {
    private final List<Violation> violations = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private Optional<Ratio> ratio = Optional.empty();
    private Optional<Ratio> guarantee = Optional.empty();
    private OptionalLong certifiedBound = OptionalLong.empty();

    private int runs = 1;

    private Builder() {}

    /** Adds a violation. */
    public Builder add(Violation violation) {
      violations.add(violation);
      return this;
    }

    /** Adds a statement. */
    public Builder add(Statement statement) {
      statements.add(statement);
      return this;
    }

    /** Adds a claim that is left open. */
    public Builder doubt(String doubt) {
      doubts.add(doubt);
      return this;
    }

    /** Sets the share of the optimum that was earned. */
    public Builder ratio(Ratio ratio) {
      this.ratio = Optional.of(ratio);
      return this;
    }

    /** Sets the guarantee that the answer was held to. */
    public Builder guarantee(Ratio guarantee) {
      this.guarantee = Optional.of(guarantee);
      return this;
    }

    /** Sets the bound that a certificate was shown to prove. */
    public Builder certifiedBound(long bound) {
      certifiedBound = OptionalLong.of(bound);
      return this;
    }

    /** Sets how many runs were judged. */
    public Builder runs(int runs) {
      this.runs = runs;
      return this;
    }

    /** Returns the judgement. */
    public Judgement build() {
      return new Judgement(this);
    }
  }
}
