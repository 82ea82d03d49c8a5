package org.mdsp.verify;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.mdsp.model.Certificate;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;
import org.mdsp.model.TooLargeException;

/**
 * What a solver gave for one instance, after the checks that need no optimum.
 *
 * @param result empty when there is no feasible schedule to judge further
 * @param certified the bound that the certificate was shown to prove
 */
record Answer(
    Optional<Result> result,
    Optional<Ratio> guarantee,
    OptionalLong certified,
    List<Violation> violations,
    List<String> doubts) {

  /** Runs the solver. Whatever it throws becomes part of the answer. */
  static Answer from(Solver solver, Instance instance, Limits limits, Units units) {
    long start = System.nanoTime();
    Result result;
    Optional<Ratio> promised;
    try {
      result = requireNonNull(solver.solve(instance, limits), "the solver returned null");
      promised = result.stopped() ? Optional.empty() : solver.guarantee(instance);
    } catch (TooLargeException refusal) {
      return without(List.of(), List.of("no answer: " + refusal.getMessage()));
    } catch (RuntimeException | AssertionError | StackOverflowError failure) {
      Duration taken = Duration.ofNanos(System.nanoTime() - start);
      boolean late = limits.timeLimit().filter(limit -> taken.compareTo(limit) >= 0).isPresent();
      String what =
          failure instanceof IllegalStateException && failure.getMessage() != null
              ? failure.getMessage()
              : failure.toString();
      return without(
          List.of(
              new Violation(
                  late ? Violation.Kind.HANG : Violation.Kind.FAILURE,
                  "the solver failed: " + what)),
          List.of());
    }
    return of(result, promised, instance, units);
  }

  /** Holds the result to the stronger of its own guarantee and the one promised. */
  static Answer of(Result result, Optional<Ratio> promised, Instance instance, Units units) {
    List<Violation> violations =
        new ArrayList<>(Feasibility.violations(instance, result.schedule(), units));
    if (!violations.isEmpty()) {
      return without(violations, List.of());
    }
    List<String> doubts = new ArrayList<>();
    OptionalLong certified = OptionalLong.empty();
    if (result.certificate().isPresent()) {
      Certificate certificate = result.certificate().get();
      CertificateCheck.Outcome outcome = CertificateCheck.of(instance, certificate);
      String problem =
          "the certificate claims the bound "
              + units.reward(certificate.bound())
              + ", but "
              + outcome.reason();
      switch (outcome.verdict()) {
        case HOLDS -> certified = OptionalLong.of(certificate.bound());
        case VIOLATION -> violations.add(new Violation(Violation.Kind.CERTIFICATE, problem));
        case UNDECIDED -> doubts.add(problem);
      }
    }
    Optional<Ratio> guarantee =
        Stream.concat(promised.stream(), result.guarantee().stream())
            .max(Comparator.naturalOrder());
    return new Answer(Optional.of(result), guarantee, certified, violations, doubts);
  }

  private static Answer without(List<Violation> violations, List<String> doubts) {
    return new Answer(Optional.empty(), Optional.empty(), OptionalLong.empty(), violations, doubts);
  }
}
