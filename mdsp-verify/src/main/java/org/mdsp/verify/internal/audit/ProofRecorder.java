package org.mdsp.verify.internal.audit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.ProvingSolver;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;
import org.mdsp.verify.Verdict;

/**
 * An oracle that keeps the proof of its last run, if it can write one, so that its bound need not
 * be taken on trust.
 */
public final class ProofRecorder implements Solver {
  private final Solver oracle;
  private final ByteArrayOutputStream proof = new ByteArrayOutputStream();

  public ProofRecorder(Solver oracle) {
    this.oracle = oracle;
  }

  @Override
  public Result solve(Instance instance, Limits limits) {
    try {
      return oracle instanceof ProvingSolver proving
          ? proving.solve(instance, limits, proof)
          : oracle.solve(instance, limits);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String name() {
    return oracle.name();
  }

  @Override
  public Optional<Ratio> guarantee(Instance instance) {
    return oracle.guarantee(instance);
  }

  @Override
  public Optional<String> objection(Instance instance) {
    return oracle.objection(instance);
  }

  /**
   * The oracle's answer with its proof checked, if that would lower the bound known. A proof that
   * is too costly leaves the answer as it is.
   */
  public CheckedAnswer examine(
      CheckedAnswer answer, Instance instance, long boundKnown, Limits limits) {
    long bound = answer.result().map(Result::upperBound).orElse(Long.MAX_VALUE);
    if (!(oracle instanceof ProvingSolver) || bound >= boundKnown) {
      return answer;
    }
    BoundCheck.Conclusion outcome;
    try {
      outcome =
          BoundCheck.of(instance, bound, new ByteArrayInputStream(proof.toByteArray()), limits);
    } catch (IOException unreadable) {
      return answer;
    }
    return outcome.verdict() == Verdict.UNDECIDED ? answer : answer.withProof(outcome);
  }
}
