package org.mdsp.verify;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.mdsp.model.Instance;
import org.mdsp.model.Ratio;
import org.mdsp.verify.internal.audit.JunitXml;
import org.mdsp.verify.internal.audit.Sampling;
import org.mdsp.verify.internal.audit.SolverTally;

/** The outcome of an audit. */
public final class AuditReport {
  private final ImmutableList<Summary> summaries;

  private final boolean statistical;

  AuditReport(List<SolverTally> tallies, boolean statistical) {
    this.statistical = statistical;
    summaries = ImmutableList.copyOf(Lists.transform(tallies, Summary::new));
  }

  /**
   * One summary for each subject in the order given, then one for each oracle that was found at
   * fault.
   */
  public ImmutableList<Summary> summaries() {
    return summaries;
  }

  /**
   * A violation if there was any; else undecided if any case was, or if nothing at all was checked.
   */
  public Verdict verdict() {
    if (summaries.stream().anyMatch(summary -> summary.violations() > 0)) {
      return Verdict.VIOLATION;
    }
    return summaries.stream().anyMatch(summary -> summary.undecided() > 0) || checkedNothing()
        ? Verdict.UNDECIDED
        : Verdict.HOLDS;
  }

  private boolean checkedNothing() {
    return summaries.stream().allMatch(summary -> summary.checked() == 0);
  }

  /**
   * How the verdicts were reached, in a sentence or two, if they are about means and so
   * statistical.
   */
  public Optional<String> statisticalNote() {
    return statistical ? Optional.of(Sampling.note()) : Optional.empty();
  }

  /**
   * Writes the audit as JUnit XML for a CI server, with a suite for each solver and a test for each
   * case. A violation is a failure, and an undecided case is an error. The XML declares UTF-8.
   */
  public void writeJunit(Appendable out) throws IOException {
    writeJunit(out, (summary, finding) -> finding.toString());
  }

  /** The same, with the caller's own account of each finding, such as how to replay it. */
  public void writeJunit(Appendable out, BiFunction<Summary, Finding, String> account)
      throws IOException {
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"mdsp audit\">\n");
    for (Summary each : summaries) {
      Map<String, String> details = new HashMap<>();
      each.findings.forEach(
          finding -> details.put(finding.original().name(), account.apply(each, finding)));
      if (each.checked() > 0 || each.tooSlowFor().isPresent() || checkedNothing()) {
        List<String> remarks =
            Stream.concat(each.remarks().stream(), statisticalNote().stream()).toList();
        JunitXml.writeSuite(each.tally, details, remarks, out);
      }
    }
    out.append("</testsuites>\n");
  }

  @Override
  public String toString() {
    return Stream.concat(summaries.stream().map(Summary::toString), statisticalNote().stream())
        .collect(joining("\n"));
  }

  /** How one solver fared. */
  public static final class Summary {
    private final SolverTally tally;
    private final ImmutableList<Judgement> judgements;
    private final ImmutableList<Finding> findings;
    private final ImmutableList<String> cases;

    private Summary(SolverTally tally) {
      this.tally = tally;
      cases = ImmutableList.copyOf(tally.cases());
      judgements = ImmutableList.copyOf(tally.judgements());
      findings = ImmutableList.copyOf(tally.findings());
    }

    /** The solver's name. */
    public String algorithm() {
      return tally.name();
    }

    /** A judgement for each instance that the solver applies to, in their order. */
    public ImmutableList<Judgement> judgements() {
      return judgements;
    }

    /** The name of the instance of each judgement. */
    public ImmutableList<String> cases() {
      return cases;
    }

    /** The most deliveries in any case that was decided. */
    public int mostDeliveries() {
      return tally.mostDeliveries();
    }

    /** The case at which {@link Instances#climb} ended, if the solver was too slow for one. */
    public Optional<Instance> tooSlowFor() {
      return tally.tooSlowFor();
    }

    /**
     * How many runs came back after more than one and a half times the time limit, plus a quarter
     * of a second.
     */
    public int late() {
      return tally.late();
    }

    /** The first violation of each kind, shrunk, and then the first few undecided cases. */
    public ImmutableList<Finding> findings() {
      return findings;
    }

    /** How many instances the solver applies to. */
    public int checked() {
      return judgements.size();
    }

    /** How many instances it objected to. */
    public int declined() {
      return tally.declined();
    }

    /** Its objection to the first of them. */
    public Optional<String> objection() {
      return tally.objection();
    }

    /** How many of the instances that it applies to showed a violation. */
    public int violations() {
      return count(Verdict.VIOLATION);
    }

    /** How many of them could not be decided. */
    public int undecided() {
      return count(Verdict.UNDECIDED);
    }

    /** How many of them hold only if an oracle's unchecked bound does. */
    public int trusted() {
      return (int)
          judgements.stream()
              .filter(
                  judgement ->
                      judgement.verdict() == Verdict.HOLDS
                          && judgement.statements().stream()
                              .anyMatch(statement -> statement.ground() == Statement.Ground.ORACLE))
              .count();
    }

    /** The lowest {@link Judgement#ratio}, or empty if no answer was feasible. */
    public Optional<Ratio> worstRatio() {
      return ratios().min(Comparator.naturalOrder());
    }

    /** The mean {@link Judgement#ratio}, to within 10^-12, or empty if no answer was feasible. */
    public Optional<Ratio> meanRatio() {
      long count = ratios().count();
      return ratios()
          .map(ratio -> ratio.roundedDown(12))
          .reduce(BigDecimal::add)
          .map(sum -> Ratio.of(sum.divide(BigDecimal.valueOf(count), 12, RoundingMode.FLOOR)));
    }

    /**
     * Sentences on what the counts do not show: where the climb ended, runs that ignored the time
     * limit, and how far a search for a worse case went.
     */
    public ImmutableList<String> remarks() {
      ImmutableList.Builder<String> remarks = ImmutableList.builder();
      tooSlowFor()
          .ifPresent(
              next ->
                  remarks.add(
                      "%s was too slow for %s, which has %s deliveries, and was checked no further."
                          .formatted(algorithm(), next.name(), next.deliveries().size())));
      if (late() > 0) {
        remarks.add(
            "%s came back far past the time limit in %s %s."
                .formatted(algorithm(), late(), late() == 1 ? "run" : "runs"));
      }
      if (tally.searched() > 0) {
        remarks.add(
            "A search for a case that breaks the guarantee of %s tried %s more instances."
                .formatted(algorithm(), tally.searched()));
      }
      return remarks.build();
    }

    private Stream<Ratio> ratios() {
      return judgements.stream().flatMap(judgement -> judgement.ratio().stream());
    }

    private int count(Verdict verdict) {
      return (int) judgements.stream().filter(judgement -> judgement.verdict() == verdict).count();
    }

    @Override
    public String toString() {
      return "%s: %s checked, %s violations, %s undecided"
              .formatted(algorithm(), checked(), violations(), undecided())
          + (late() > 0 ? ", " + late() + " far past the time limit" : "")
          + tooSlowFor()
              .map(
                  next ->
                      ", up to " + mostDeliveries() + " deliveries; too slow for " + next.name())
              .orElse("")
          + findings.stream().map(finding -> "\n  " + finding).collect(joining());
    }
  }
}
