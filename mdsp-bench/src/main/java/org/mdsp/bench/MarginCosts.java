package org.mdsp.bench;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.mdsp.model.Limits;
import org.mdsp.route.Conditions;
import org.mdsp.route.Day;
import org.mdsp.route.Plan;
import org.mdsp.route.PlanCheck;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Plans generated days under each allowance, and prints what that costs as one Markdown table. */
@Command(
    name = "mdsp-bench/run margins",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description =
        "Gives the reward under the pad, the wind and the margins, as a share of that without.")
public final class MarginCosts implements Callable<Integer> {
  @Option(names = "--seeds", paramLabel = "N", description = "How many days.")
  private int seeds = 3;

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run.")
  private double seconds = 3;

  private MarginCosts() {}

  /** Runs the benchmark. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new MarginCosts()).execute(args));
  }

  private static ImmutableMap<String, Conditions> allowances() {
    Conditions ideal = Conditions.ideal();
    Conditions pad = ideal.withPadLaunch(60).withPadRecovery(30);
    return ImmutableMap.of(
        "none", ideal,
        "the pad: 60 s and 30 s", pad,
        "a wind of 5 m/s", ideal.withWind(5, 270),
        "a wind margin of 2 m/s", ideal.withWindMargin(2),
        "a delay margin of 5 minutes", ideal.withDelayMargin(300),
        "all four", pad.withWind(5, 270).withWindMargin(2).withDelayMargin(300));
  }

  @Override
  public Integer call() {
    Limits limits = Limits.defaults().withTimeLimit(Duration.ofMillis((long) (1000 * seconds)));
    System.out.println("| allowance | reward lost: mean | most | mean gap |\n|---|---|---|---|");
    double[] without = new double[seeds];
    for (Map.Entry<String, Conditions> allowance : allowances().entrySet()) {
      DoubleSummaryStatistics lost = new DoubleSummaryStatistics();
      DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
      for (int k = 0; k < seeds; k++) {
        Day day =
            DayKind.WINDOWS.generate(80, 3, k + 1).toBuilder()
                .spares(3)
                .conditions(allowance.getValue())
                .build();
        Plan plan = day.plan(limits);
        PlanCheck check = day.check(plan, Limits.defaults());
        if (!check.holds()) {
          System.out.println(allowance.getKey() + ", seed " + (k + 1) + ": " + check);
          return 1;
        } else if (allowance.getValue().equals(Conditions.ideal())) {
          without[k] = plan.reward().doubleValue();
        }
        lost.accept(100 * (1 - plan.reward().doubleValue() / without[k]));
        gaps.accept(100 * plan.gap());
      }
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f%% | %.1f%% | %.1f%% |%n",
          allowance.getKey(),
          lost.getAverage(),
          lost.getMax(),
          gaps.getAverage());
    }
    return 0;
  }
}
