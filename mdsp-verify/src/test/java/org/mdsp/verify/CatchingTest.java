package org.mdsp.verify;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mdsp.dp.SequentialDp;
import org.mdsp.dp.UnitDp;
import org.mdsp.greedy.Greedy;
import org.mdsp.greedy.McM;
import org.mdsp.greedy.ModifiedGreedy;
import org.mdsp.greedy.MrM;
import org.mdsp.greedy.MrS;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.testing.Cases;

class CatchingTest {
  private static final Auditor AUDITOR = Auditor.against(new SmallOracle());

  /**
   * Enumeration under another type, so that the second oracle is enumeration too and the tests stay
   * quick.
   */
  static final class SmallOracle implements Solver {
    @Override
    public Result solve(Instance instance, Limits limits) {
      return new ExhaustiveSolver().solve(instance, limits);
    }
  }

  static List<WrongSolvers.Wrong> wrongSolvers() {
    return WrongSolvers.all();
  }

  @ParameterizedTest
  @MethodSource("wrongSolvers")
  void theDefaultAuditCatchesAndShrinks(WrongSolvers.Wrong wrong) {
    AuditReport report =
        AUDITOR.audit(
            wrong,
            ImmutableList.copyOf(
                Iterables.concat(RegressionSuite.instances(), Instances.random(1, 500))));
    assertThat(report.verdict()).isEqualTo(Verdict.VIOLATION);
    assertThat(report.summaries())
        .singleElement()
        .extracting(AuditReport.Summary::undecided)
        .isEqualTo(0);
    assertThat(report.summaries().get(0).findings())
        .anySatisfy(
            finding -> {
              assertThat(finding.judgement().violations())
                  .extracting(Violation::kind)
                  .contains(wrong.kind());
              assertThat(finding.smallest().deliveries()).hasSizeLessThanOrEqualTo(8);
              assertThat(AUDITOR.audit(wrong, List.of(finding.smallest())).verdict())
                  .isEqualTo(Verdict.VIOLATION);
            });
  }

  @ParameterizedTest
  @MethodSource("wrongSolvers")
  void theRegressionSuiteAloneCatchesIt(WrongSolvers.Wrong wrong) {
    assertThatThrownBy(() -> RegressionSuite.cases().forEach(each -> each.verify(wrong)))
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("violation: ");
  }

  @Test
  void shrinkingEndsAtTheSimplestInstance() {
    Solver stacking =
        (instance, limits) ->
            Result.builder(instance, Schedule.of(List.of(instance.deliveries()))).build();
    Instance large =
        Family.DENSE.generate(60, 9, 1).toBuilder().battery(1_000_000).turnaround(50).build();
    Finding finding =
        Auditor.against(new MrM())
            .audit(stacking, List.of(large))
            .summaries()
            .get(0)
            .findings()
            .get(0);
    assertThat(finding.original()).isEqualTo(large);
    assertThat(finding.smallest())
        .extracting(Instance::drones, Instance::battery, Instance::turnaround)
        .containsExactly(0, 0L, 0L);
    assertThat(finding.smallest().deliveries())
        .hasSize(2)
        .allMatch(d -> d.rendezvous() <= 3 && d.energy() == 0 && d.reward() == 0);
  }

  @Test
  void correctSolversPassWithTheSameReportOnAnyNumberOfThreads() {
    List<Solver> solvers =
        List.of(
            new Greedy(),
            new ModifiedGreedy(),
            new MrS(),
            new McM(),
            new SequentialDp(),
            new UnitDp());
    AtomicInteger done = new AtomicInteger();
    AuditReport one =
        AUDITOR
            .withLimits(Limits.defaults().withThreads(1))
            .withProgressListener(done::set)
            .audit(solvers, Instances.random(2, 300));
    AuditReport three =
        AUDITOR
            .withLimits(Limits.defaults().withThreads(3))
            .audit(solvers, Instances.random(2, 300));
    assertThat(one.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(done).hasValue(300);
    assertThat(one.toString())
        .isEqualTo(three.toString())
        .startsWith("greedy: 300 checked, 0 violations, 0 undecided\nmodified-greedy");
    assertThat(one.summaries().get(2).checked())
        .isEqualTo(Instances.random(2, 300).stream().filter(i -> i.drones() <= 1).count());
    assertThat(Lists.transform(one.summaries(), AuditReport.Summary::meanRatio))
        .isEqualTo(Lists.transform(three.summaries(), AuditReport.Summary::meanRatio));
    RegressionSuite.cases().forEach(each -> each.verify(new ModifiedGreedy()));
  }

  @Test
  void numbersShrinkToTheThresholdOfTheFault() {
    Solver touchy =
        (instance, limits) -> {
          checkState(
              instance.battery() < 333
                  || instance.deliveries().stream().noneMatch(d -> d.energy() >= 700)
                  || instance.deliveries().stream()
                      .noneMatch(d -> d.energy() < 700 && d.reward() >= 37),
              "boom");
          return new MrM().solve(instance);
        };
    Instance large =
        Cases.of(3, 1L << 60, 50, 90, 1L << 59, 1L << 58, 10, 20, 600, 1L << 57, 0, 5, 1, 1);
    assertThat(
            AUDITOR.audit(touchy, List.of(large)).summaries().get(0).findings().get(0).smallest())
        .isEqualTo(Cases.of(0, 333, 2, 3, 700, 0, 0, 1, 0, 37));
  }

  /** A reported worst case can be found again only while a seed means the same search. */
  @Test
  void aSeedFixesTheInstancesThatTheSearchTries() {
    List<String> tried = new ArrayList<>();
    Solver recording =
        (instance, limits) -> {
          // The runs from the tight instance have another battery, and a stream of their own.
          if (instance.battery() == 1000) {
            tried.add(instance.toString());
          }
          return new ModifiedGreedy().solve(instance);
        };
    WorstCase.search(
        recording,
        new MrM(),
        2,
        3,
        Limits.defaults()
            .withTimeLimit(Duration.ofHours(1))
            .withCancellation(() -> tried.size() >= 7000));
    assertThat(tried.hashCode()).isEqualTo(1_220_859_612);
  }

  @Test
  void theSearchFindsABadCaseForMrM() {
    WorstCase worst =
        WorstCase.search(
            new MrM(), 1, 0, Cases.cancelledAfter(60_000).withTimeLimit(Duration.ofHours(1)));
    assertThat(worst.ratio())
        .isLessThan(Ratio.of(1, 10))
        .isEqualTo(
            Ratio.of(new MrM().solve(worst.instance()).reward(), Cases.optimum(worst.instance())));
    assertThat(worst.instance().maxConflicts()).isZero();
    assertThat(worst.toString())
        .startsWith(worst.reward() + " of " + worst.optimum() + " on worst-case: drones 1");
  }

  @Test
  void theSearchNearsTheGuaranteeOfAlgorithmTwo() {
    WorstCase worst =
        WorstCase.search(
            new ModifiedGreedy(),
            1,
            1,
            Cases.cancelledAfter(150_000).withTimeLimit(Duration.ofHours(1)));
    assertThat(worst.ratio()).isBetween(Ratio.of(1, 3), Ratio.of(2, 5));
  }

  @Test
  void theSearchStartsFromTheTightInstance() {
    WorstCase worst =
        WorstCase.search(
            Claim.of("0.34").about(new ModifiedGreedy()),
            new MrM(),
            3,
            3,
            Cases.cancelledAfter(200));
    assertThat(worst.ratio()).isBetween(Ratio.of(1, 3), Ratio.of(334, 1000));
    assertThat(worst.instance().deliveries()).hasSizeGreaterThan(12);
    assertThat(worst.breaksGuarantee()).isTrue();
  }

  @Test
  void theSearchRefusesWhatItCannotMeasure() {
    assertThatThrownBy(() -> WorstCase.search(new MrS(), 2, 0, Limits.defaults()))
        .hasMessageContaining("use mr-m");
    assertThatThrownBy(() -> WorstCase.search(new MrS(), 0, 0, Limits.defaults()))
        .hasMessageContaining("not 0");
    assertThatThrownBy(() -> WorstCase.search(new MrS(), 1, -1, Limits.defaults()))
        .hasMessageContaining("-1");
    assertThatThrownBy(() -> WorstCase.search(wrongSolvers().get(3), 1, 3, Limits.defaults()))
        .hasMessageContaining("is infeasible on");
  }
}
