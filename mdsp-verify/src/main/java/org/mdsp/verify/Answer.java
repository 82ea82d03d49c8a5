package org.mdsp.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.mdsp.model.Certificate;
import org.mdsp.model.Instance;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;

/**
 * What a solver gave for one instance, after the checks that need no optimum.
 *
 * @param result empty when there is no feasible schedule to judge further
 * @param guarantee what the result must keep
 * @param excused what the solver promised, if the run was stopped and so need not keep it
 * @param unknownPromise why the solver's promise has no value, or the empty string
 * @param certified the bound that the certificate was shown to prove
 */
record Answer(
    Attempt.Ending ending,
    Optional<Result> result,
    Optional<Ratio> guarantee,
    Optional<Ratio> excused,
    String unknownPromise,
    OptionalLong certified,
    List<Violation> violations,
    List<String> doubts) {

  /** Holds a result to the stronger of its own guarantee and the one promised. */
  static Answer of(Attempt attempt, Instance instance, Units units) {
    if (attempt.result().isEmpty()) {
      String failed = "the solver failed: " + attempt.problem();
      return switch (attempt.ending()) {
        case HUNG ->
            without(attempt, List.of(new Violation(Violation.Kind.HANG, failed)), List.of());
        case FAILED, OUT_OF_MEMORY ->
            without(attempt, List.of(new Violation(Violation.Kind.FAILURE, failed)), List.of());
        default -> without(attempt, List.of(), List.of("no answer: " + attempt.problem()));
      };
    }
    Result result = attempt.result().get();
    List<Violation> violations =
        new ArrayList<>(Feasibility.violations(instance, result.schedule(), units));
    if (!violations.isEmpty()) {
      return without(attempt, violations, List.of());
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
        Stream.concat(
                attempt.promised().filter(ratio -> !result.stopped()).stream(),
                result.guarantee().stream())
            .max(Comparator.naturalOrder());
    return new Answer(
        attempt.ending(),
        Optional.of(result),
        guarantee,
        attempt.promised().filter(ratio -> result.stopped()),
        attempt.problem(),
        certified,
        violations,
        doubts);
  }

  private static Answer without(Attempt attempt, List<Violation> violations, List<String> doubts) {
    return new Answer(
        attempt.ending(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        "",
        OptionalLong.empty(),
        violations,
        doubts);
  }
}
