package org.mdsp.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mdsp.model.Instance;
import org.mdsp.model.Solver;

/** Gathers one solver's judgements, in the order of the instances. */
final class Tally {
  private static final int UNDECIDED_SHOWN = 3;

  private final Solver solver;
  private final String name;
  private final List<Judgement> judgements = new ArrayList<>();
  private final Map<Violation.Kind, Finding> firstOfKind = new LinkedHashMap<>();
  private final List<Finding> undecided = new ArrayList<>();

  Tally(Solver solver, String name) {
    this.solver = solver;
    this.name = name;
  }

  void add(Instance instance, Judgement judgement) {
    judgements.add(judgement);
    if (judgement.verdict() == Verdict.VIOLATION) {
      firstOfKind.putIfAbsent(
          judgement.violations().get(0).kind(), new Finding(instance, instance, judgement));
    } else if (judgement.verdict() == Verdict.UNDECIDED && undecided.size() < UNDECIDED_SHOWN) {
      undecided.add(new Finding(instance, instance, judgement));
    }
  }

  AuditReport.Summary summary(Shrinker shrinker) {
    List<Finding> findings = new ArrayList<>();
    firstOfKind.forEach((kind, finding) -> findings.add(shrinker.shrink(solver, finding, kind)));
    findings.addAll(undecided);
    return new AuditReport.Summary(name, judgements, findings);
  }
}
