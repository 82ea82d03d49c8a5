package org.mdsp.verify;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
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
  private final Optional<Ratio> ratio;
  private final Optional<Ratio> guarantee;
  private final OptionalLong certifiedBound;
  private final ImmutableList<Statement> statements;

  Judgement(
      List<Violation> violations,
      List<String> doubts,
      Optional<Ratio> ratio,
      Optional<Ratio> guarantee,
      OptionalLong certifiedBound,
      List<Statement> statements) {
    this.statements = ImmutableList.copyOf(statements);
    this.certifiedBound = certifiedBound;
    this.violations = ImmutableList.copyOf(violations);
    this.doubts = ImmutableList.copyOf(doubts);
    this.ratio = ratio;
    this.guarantee = guarantee;
  }

  static Judgement doubted(String doubt) {
    return new Judgement(
        List.of(),
        List.of(doubt),
        Optional.empty(),
        Optional.empty(),
        OptionalLong.empty(),
        List.of());
  }

  /** A violation if there is any, else undecided if there is any doubt. */
  public Verdict verdict() {
    return !violations.isEmpty()
        ? Verdict.VIOLATION
        : doubts.isEmpty() ? Verdict.HOLDS : Verdict.UNDECIDED;
  }

  /** All that is wrong. */
  public ImmutableList<Violation> violations() {
    return violations;
  }

  /** The claims that could be neither proved nor refuted, in words. */
  public ImmutableList<String> doubts() {
    return doubts;
  }

  /**
   * Reward over the optimum, or over the best bound where that is unknown. Empty without a feasible
   * schedule.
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

  @Override
  public String toString() {
    return verdict().name().toLowerCase(Locale.ROOT)
        + Stream.concat(violations.stream(), doubts.stream())
            .map(reason -> ": " + reason)
            .collect(joining());
  }
}
