package org.mdsp.cli.output;

import com.google.common.base.CaseFormat;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mdsp.io.InstanceFile;
import org.mdsp.io.StoredResult;
import org.mdsp.io.internal.Text;
import org.mdsp.model.Result;
import org.mdsp.verify.Judgement;
import org.mdsp.verify.Statement;
import org.mdsp.verify.Verdict;
import org.mdsp.verify.Violation;

/** Writes what the check of a stored result found, and decides its exit status. */
public final class CheckOutput {
  private final InstanceFile file;
  private final StoredResult stored;
  private final Judgement judgement;
  private final boolean refutes;
  private final boolean strict;
  private final List<String> doubts;
  private final List<String> violations;

  /**
   * Unless it is strict, an upper bound that only tightens a valid certificate may stay
   * unconfirmed. Unless the judgement refutes, its better schedule only leaves a claim open.
   */
  public CheckOutput(
      InstanceFile file,
      StoredResult stored,
      Judgement judgement,
      boolean refutes,
      boolean strict) {
    this.refutes = refutes;
    this.file = file;
    this.stored = stored;
    this.judgement = judgement;
    this.strict = strict;
    violations =
        Stream.concat(
                stored.misstatements().stream(),
                judgement.violations().stream()
                    .filter(each -> refutes || !byBetterSchedule(each))
                    .map(Violation::message))
            .toList();
    doubts =
        refutes || !hasBetterSchedule(judgement)
            ? judgement.doubts()
            : List.of(
                "the file has too many digits to settle what the result claims; see --digits");
  }

  /** Whether a better schedule speaks against a claim. */
  public static boolean hasBetterSchedule(Judgement judgement) {
    return judgement.violations().stream().anyMatch(CheckOutput::byBetterSchedule);
  }

  private static boolean byBetterSchedule(Violation violation) {
    return violation.kind() == Violation.Kind.BOUND || violation.kind() == Violation.Kind.RATIO;
  }

  private Verdict verdict(Statement statement) {
    return statement.ground() == Statement.Ground.SCHEDULE && !refutes
        ? Verdict.UNDECIDED
        : statement.verdict();
  }

  /**
   * A schedule may meet its bound only once its rewards are rounded up. That shows the bound, and
   * no more.
   */
  private Statement.Subject subject(Statement statement) {
    return statement.subject() == Statement.Subject.OPTIMAL
            && stored.result().status() != Result.Status.OPTIMAL
        ? Statement.Subject.UPPER_BOUND
        : statement.subject();
  }

  public int exitStatus() {
    if (!violations.isEmpty()) {
      return Exit.VIOLATION;
    }
    boolean onlyTheBound =
        judgement.certifiedBound().isPresent()
            && unconfirmed().equals(List.of(Statement.Subject.UPPER_BOUND));
    return judgement.verdict() == Verdict.HOLDS || (onlyTheBound && !strict)
        ? Exit.FINE
        : Exit.UNDECIDED;
  }

  public void writeTable(Writer out) throws IOException {
    for (String violation : violations) {
      out.write("violation: " + Text.escape(violation) + "\n");
    }
    if (!violations.isEmpty()) {
      return;
    }
    Result result = stored.result();
    out.write(
        "The schedule is feasible, earns "
            + Text.number(stored.reward())
            + ", and its totals hold.\n");
    for (Statement statement : judgement.statements()) {
      if (statement.verdict() == Verdict.HOLDS) {
        out.write(
            switch (subject(statement)) {
              case CERTIFICATE -> holds("certificate", judgement.certifiedBound().orElseThrow());
              case PROOF -> holds("proof", stored.relaxed().orElse(result).upperBound());
              case OPTIMAL ->
                  isFresh(statement)
                      ? "It is optimal, as a fresh bound confirms.\n"
                      : "It is optimal.\n";
              default -> "";
            });
      }
    }
    for (String doubt : doubts) {
      out.write("Not confirmed: " + Text.escape(doubt) + ".\n");
    }
    if (unconfirmed().contains(Statement.Subject.PROOF)) {
      out.write("Raise --time-limit to check more of the --proof.\n");
    } else if (!unconfirmed().isEmpty() && !hasProof()) {
      out.write("To settle that, solve with --proof FILE.gz, and give check the same flag.\n");
    }
  }

  public void writeJson(Writer out) throws IOException {
    List<String> claims = new ArrayList<>();
    claims.add(
        claim(
            "totals",
            stored.misstatements().isEmpty() ? Verdict.HOLDS : Verdict.VIOLATION,
            Statement.Ground.RECOMPUTATION));
    judgement
        .statements()
        .forEach(
            each ->
                claims.add(
                    claim(
                        CaseFormat.UPPER_UNDERSCORE.to(
                            CaseFormat.LOWER_CAMEL, subject(each).name()),
                        verdict(each),
                        each.ground())));
    out.write(
        "{\"version\": 1, \"verdict\": "
            + word(
                !violations.isEmpty()
                    ? Verdict.VIOLATION
                    : doubts.isEmpty() ? Verdict.HOLDS : Verdict.UNDECIDED)
            + ",\n \"claims\": ");
    Text.jsonList(out, claims, json -> json);
    out.write(",\n \"violations\": ");
    Text.jsonList(out, violations, Text::json);
    out.write(",\n \"unconfirmed\": ");
    Text.jsonList(out, doubts, Text::json);
    out.write("}\n");
  }

  private String holds(String what, long bound) {
    return "The "
        + what
        + " holds: no schedule earns more than "
        + Text.number(bound, file.rewardDecimals())
        + ".\n";
  }

  /** Whether it took a run of the oracle. */
  private boolean isFresh(Statement optimal) {
    return optimal.ground() != Statement.Ground.KNAPSACK
        && !hasProof()
        && judgement.certifiedBound().orElse(-1) != stored.result().reward();
  }

  private boolean hasProof() {
    return judgement.statements().stream()
        .anyMatch(each -> each.subject() == Statement.Subject.PROOF);
  }

  private List<Statement.Subject> unconfirmed() {
    return judgement.statements().stream()
        .filter(each -> each.verdict() == Verdict.UNDECIDED)
        .map(Statement::subject)
        .toList();
  }

  private static String claim(String name, Verdict verdict, Statement.Ground ground) {
    return Text.jsonObject(
        "claim",
        Text.json(name),
        "verdict",
        word(verdict),
        "settledBy",
        verdict == Verdict.UNDECIDED ? "null" : word(ground));
  }

  private static String word(Enum<?> constant) {
    return Text.json(constant.name().toLowerCase(Locale.ROOT));
  }
}
