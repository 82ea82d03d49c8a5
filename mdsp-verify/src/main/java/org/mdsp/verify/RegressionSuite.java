package org.mdsp.verify;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Solver;
import org.mdsp.verify.internal.audit.CheckedAnswer;
import org.mdsp.verify.internal.audit.DecimalUnits;
import org.mdsp.verify.internal.audit.GuardedRun;
import org.mdsp.verify.internal.audit.OptimumBounds;
import org.mdsp.verify.internal.audit.TheoremCheck;

/** Small named instances on which solvers have gone wrong or could, each with its optimum. */
public final class RegressionSuite {
  private static final ImmutableList<Case> CASES = load();

  /** No case has more than a dozen deliveries, so a run this long has hung. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private RegressionSuite() {}

  /** Every case. Later releases add cases, and never rename or change one. */
  public static ImmutableList<Case> cases() {
    return CASES;
  }

  /** The cases' instances, for {@link Auditor#audit(Solver, List)}. */
  public static ImmutableList<Instance> instances() {
    return CASES.stream().map(Case::instance).collect(toImmutableList());
  }

  private static ImmutableList<Case> load() {
    try (InputStream corpus =
        requireNonNull(RegressionSuite.class.getResourceAsStream("corpus.txt"))) {
      String text = new String(corpus.readAllBytes(), UTF_8);
      return Splitter.on("\n\n")
          .splitToStream(text)
          .filter(block -> !block.startsWith("#"))
          .map(block -> parse(block.lines().toList()))
          .collect(toImmutableList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Case parse(List<String> lines) {
    long[] numbers =
        Splitter.on(CharMatcher.inRange('0', '9').negate())
            .omitEmptyStrings()
            .splitToStream(String.join(" ", lines.subList(2, lines.size())))
            .mapToLong(Long::parseLong)
            .toArray();
    Instance.Builder builder =
        Instance.builder()
            .name(lines.get(0))
            .drones((int) numbers[0])
            .battery(numbers[1])
            .turnaround(numbers[2]);
    for (int at = 4; at < numbers.length; at += 4) {
      builder.add(
          Delivery.named("d" + at / 4)
              .between(numbers[at], numbers[at + 1])
              .energy(numbers[at + 2])
              .reward(numbers[at + 3]));
    }
    return new Case(builder.build(), lines.get(1), numbers[3]);
  }

  /** One instance of the suite. */
  public static final class Case {
    private final Instance instance;
    private final String reason;
    private final long optimum;

    private Case(Instance instance, String reason, long optimum) {
      this.instance = instance;
      this.reason = reason;
      this.optimum = optimum;
    }

    /** The instance, which carries the case's name. */
    public Instance instance() {
      return instance;
    }

    /** Why the case is in the suite. */
    public String reason() {
      return reason;
    }

    /** The highest reward of any schedule. */
    public long optimum() {
      return optimum;
    }

    /**
     * Runs the solver, and checks feasibility and every claim against the known optimum.
     *
     * @throws AssertionError unless all hold, or if the solver does not apply, hangs for a minute,
     *     or stops short of its guarantee
     */
    public void verify(Solver solver) {
      OptimumBounds evidence = new OptimumBounds(optimum, optimum);
      Judgement judgement =
          TheoremCheck.extend(
              evidence.judge(
                  CheckedAnswer.of(
                      GuardedRun.of(solver, instance, Limits.defaults(), PATIENCE),
                      instance,
                      DecimalUnits.WHOLE),
                  DecimalUnits.WHOLE),
              solver,
              instance,
              evidence);
      if (judgement.verdict() != Verdict.HOLDS) {
        throw new AssertionError(judgement + "\n" + reason + "\n" + instance);
      }
    }

    /** The case's name. */
    @Override
    public String toString() {
      return instance.name();
    }
  }
}
