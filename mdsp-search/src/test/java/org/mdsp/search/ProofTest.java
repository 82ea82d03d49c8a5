package org.mdsp.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.ProvingSolver;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.testing.Cases;
import org.mdsp.testing.Checkers;
import org.mdsp.verify.AuditReport;
import org.mdsp.verify.Auditor;
import org.mdsp.verify.ExhaustiveSolver;
import org.mdsp.verify.Family;
import org.mdsp.verify.Verdict;
import org.mdsp.verify.Violation;

/** The proofs that auto writes. */
class ProofTest {
  private static final Limits PATIENT =
      Limits.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(2));

  @TempDir Path folder;

  private static Checkers.Trial solved(Instance instance, Limits limits) throws IOException {
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    return trial(instance, new AutoSolver().solve(instance, limits, proof).upperBound(), proof);
  }

  static Checkers.Trial trial(Instance instance, long bound, ByteArrayOutputStream proof)
      throws IOException {
    return new Checkers.Trial(
        instance,
        bound,
        new String(
            new GZIPInputStream(new ByteArrayInputStream(proof.toByteArray())).readAllBytes(),
            UTF_8));
  }

  private static boolean holds(Checkers.Trial trial) throws IOException {
    return Checkers.java(trial).verdict() == Verdict.HOLDS;
  }

  @Test
  void bothCheckersConfirmTheOptimumAndRefuseOneLess() throws Exception {
    List<Checkers.Trial> trials = new ArrayList<>();
    for (int seed = 0; seed < 300; seed++) {
      Checkers.Trial trial = solved(AutoSolverTest.varied(seed), PATIENT);
      trials.add(trial);
      trials.add(new Checkers.Trial(trial.instance(), trial.bound() - 1, trial.proof()));
    }
    assertThat(trials.stream().map(Checkers.Trial::proof).collect(joining()))
        .contains("count", "serve", "together", "knapsack", "batteryPrice");
    List<Boolean> expected = IntStream.range(0, trials.size()).mapToObj(k -> k % 2 == 0).toList();
    for (int k = 0; k < trials.size(); k++) {
      assertThat(holds(trials.get(k))).as("%s", trials.get(k)).isEqualTo(expected.get(k));
    }
    assertThat(Checkers.python(trials, folder)).isEqualTo(expected);
  }

  @Test
  void bothCheckersConfirmRoutesOfFiftyDeliveries() throws Exception {
    List<Checkers.Trial> trials = new ArrayList<>();
    for (Family family : List.of(Family.LOOSE, Family.DENSE, Family.HEAVY)) {
      trials.add(solved(family.generate(50, 3, 2), PATIENT.withThreads(2)));
    }
    for (Checkers.Trial trial : trials) {
      assertThat(holds(trial)).isTrue();
    }
    assertThat(Checkers.python(trials, folder)).containsOnly(true);
  }

  /**
   * On this route a schedule meets the bound just before the worker writes its tree. The pause lets
   * the caller's thread see that first.
   */
  @Test
  void oneThreadWritesTheSameProofHoweverItIsScheduled() throws IOException {
    Instance instance = Family.LOOSE.generate(100, 5, 3);
    Limits pausing =
        PATIENT.withProgressListener(
            progress -> {
              if (progress.reward() == progress.upperBound()) {
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(10));
              }
            });
    String proof = solved(instance, PATIENT).proof();
    for (int run = 0; run < 20; run++) {
      assertThat(solved(instance, pausing).proof()).isEqualTo(proof);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 30, 300, 1000, 3000, 6000})
  void aStoppedRunProvesItsBoundToo(int polls) throws IOException {
    assertThat(
            holds(
                solved(
                    Family.DENSE.generate(120, 6, 1), Cases.cancelledAfter(polls).withThreads(1))))
        .isTrue();
    assertThat(
            holds(
                solved(
                    Family.DIGITS.generate(30, 1, 1),
                    Cases.cancelledAfter(polls / 30).withThreads(1))))
        .isTrue();
  }

  @Test
  @Tag("long")
  void whateverEitherCheckerAcceptsIsTrue() throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    List<Checkers.Trial> trials = new ArrayList<>();
    for (int seed = 0; seed < 150; seed++) {
      Checkers.Trial sound = solved(AutoSolverTest.hard(seed, 1, 1), PATIENT);
      for (int k = 0; k < 12; k++) {
        Instance instance = k % 2 == 0 ? sound.instance() : changed(sound.instance(), random);
        trials.add(
            new Checkers.Trial(
                instance,
                sound.bound() + random.nextInt(-1, 2),
                k % 3 == 1 ? sound.proof() : changed(sound.proof(), random)));
      }
    }
    List<Boolean> python = Checkers.python(trials, folder);
    int accepted = 0;
    for (int k = 0; k < trials.size(); k++) {
      Checkers.Trial trial = trials.get(k);
      if (holds(trial) || python.get(k)) {
        accepted++;
        assertThat(new ExhaustiveSolver().solve(trial.instance()).reward())
            .as("%s", trial)
            .isLessThanOrEqualTo(trial.bound());
      }
    }
    assertThat(accepted).isBetween(trials.size() / 10, trials.size() * 2 / 3);
  }

  private static Instance changed(Instance instance, SplittableRandom random) {
    String id = instance.deliveries().get(random.nextInt(instance.deliveries().size())).id();
    int kind = random.nextInt(5);
    return Cases.map(
            instance,
            d ->
                !d.id().equals(id)
                    ? d
                    : Delivery.named(id)
                        .between(d.launch(), kind == 0 ? d.launch() + 1 : d.rendezvous())
                        .energy(kind == 1 ? d.energy() / 2 : d.energy())
                        .reward(d.reward() + (kind == 2 ? 2 : 0)))
        .toBuilder()
        .battery(instance.battery() + (kind == 3 ? 3 : 0))
        .drones(instance.drones() + (kind == 4 ? 1 : 0))
        .build();
  }

  /** Drops a line, swaps two answers, or changes a number. */
  private static String changed(String proof, SplittableRandom random) {
    List<String> lines = new ArrayList<>(proof.lines().toList());
    int at = 1 + random.nextInt(lines.size() - 1);
    String line = lines.remove(at);
    List<MatchResult> numbers = Pattern.compile("-?[\\d.]+").matcher(line).results().toList();
    MatchResult number = numbers.get(random.nextInt(numbers.size()));
    switch (random.nextInt(6)) {
      case 0 -> {}
      case 1 ->
          lines.add(
              at,
              line.replace("\"no\"", "\"was\"")
                  .replace("\"yes\"", "\"no\"")
                  .replace("\"was\"", "\"yes\""));
      default ->
          lines.add(
              at,
              line.substring(0, number.start())
                  + new BigDecimal(number.group())
                      .add(BigDecimal.valueOf(random.nextInt(-3, 3)))
                      .toPlainString()
                  + line.substring(number.end()));
    }
    return String.join("\n", lines) + "\n";
  }

  @Test
  void idsInAnyScriptSurvive() throws IOException {
    Instance instance =
        Cases.map(
            AutoSolverTest.hard(1, 1, 1),
            d ->
                Delivery.named("\"荷\\\n😀" + d.id())
                    .between(d.launch(), d.rendezvous())
                    .energy(d.energy())
                    .reward(d.reward()));
    assertThat(holds(solved(instance, PATIENT))).isTrue();
  }

  @Test
  void aStreamThatFailsIsReported() {
    OutputStream full =
        new OutputStream() {
          private int written;

          @Override
          public void write(int b) throws IOException {
            if (++written > 20) {
              throw new IOException("disk full");
            }
          }
        };
    assertThatThrownBy(() -> new AutoSolver().solve(Family.DENSE.generate(40, 3, 1), PATIENT, full))
        .isInstanceOf(IOException.class)
        .hasMessage("disk full");
  }

  @Test
  void anAuditTakesNothingOnTheWordOfAnOracleThatProves() {
    List<Instance> instances =
        IntStream.range(0, 6).mapToObj(seed -> Family.HEAVY.generate(16, 3, seed)).toList();
    Solver exact = new ExhaustiveSolver();
    AuditReport.Summary proved =
        Auditor.against(new AutoSolver()).audit(exact, instances).summaries().get(0);
    assertThat(List.of(proved.checked(), proved.undecided(), proved.trusted()))
        .containsExactly(6, 0, 0);
    assertThat(Auditor.against(exact).audit(exact, instances).summaries().get(0).trusted())
        .isPositive();
  }

  @Test
  void anOracleWithAFalseProofIsAtFault() {
    ProvingSolver liar =
        new ProvingSolver() {
          @Override
          public Result solve(Instance instance, Limits limits) {
            return Result.builder(instance, Schedule.of(List.of())).upperBound(0).build();
          }

          @Override
          public Result solve(Instance instance, Limits limits, OutputStream proof)
              throws IOException {
            new AutoSolver().solve(instance, limits, proof);
            return solve(instance, limits);
          }
        };
    Solver idle = (instance, limits) -> liar.solve(instance, limits);
    AuditReport report =
        Auditor.against(liar).audit(idle, List.of(Family.HEAVY.generate(13, 2, 1)));
    assertThat(report.summaries().get(0).undecided()).isEqualTo(1);
    assertThat(report.summaries().get(1).findings().get(0).judgement().violations())
        .extracting(Violation::kind)
        .contains(Violation.Kind.PROOF);
  }

  /**
   * The certificate has no split, so a lower bound that the run reaches at once comes from the
   * split on the count.
   */
  @ParameterizedTest
  @EnumSource(names = {"FLAT", "PRIORITY"})
  void aSplitOnTheNumberServedClosesTheGapOfALargeInstance(Family family) throws Exception {
    Instance instance = family.generate(400, 12, 1);
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    Result result = new AutoSolver().solve(instance, PATIENT.withGap(1e-5), proof);
    assertThat(result.gap()).isLessThanOrEqualTo(1e-5);
    assertThat(result.certificate().orElseThrow().bound() - result.upperBound())
        .isGreaterThan(10_000_000);
    Checkers.Trial trial = trial(instance, result.upperBound(), proof);
    assertThat(trial.proof()).contains("\"split\":\"count\"");
    assertThat(holds(trial)).isTrue();
    assertThat(holds(new Checkers.Trial(instance, result.reward() - 1, trial.proof()))).isFalse();
  }
}
