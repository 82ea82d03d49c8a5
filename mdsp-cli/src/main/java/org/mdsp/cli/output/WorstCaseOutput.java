package org.mdsp.cli.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.writing.InstanceJson;
import org.mdsp.io.internal.writing.JsonObject;
import org.mdsp.io.internal.writing.JsonValue;
import org.mdsp.model.Instance;
import org.mdsp.model.Ratio;
import org.mdsp.verify.Verdict;
import org.mdsp.verify.WorstCase;

/** What a search for a worst case found, as lines for a person and as JSON. */
public record WorstCaseOutput(Instance instance, String summary, JsonObject json) {
  public static WorstCaseOutput of(String algorithm, WorstCase worst) {
    boolean statistical = worst.statisticalNote().isPresent();
    Instance instance = worst.instance();
    BigDecimal mean =
        new BigDecimal(worst.ratio().numerator())
            .multiply(BigDecimal.valueOf(worst.optimum()))
            .divide(new BigDecimal(worst.ratio().denominator()), 2, RoundingMode.FLOOR);
    String summary =
        """
        ratio      %s: %s earns %s of %s%s
        guarantee  %s at m = %s, Δ = %s%s
        tried      %s
        """
            .formatted(
                worst.ratio().roundedDown(4),
                algorithm,
                Text.number(mean),
                worst.optimum(),
                statistical ? ", as the mean of " + worst.runs() + " fresh runs" : "",
                worst.guarantee().map(WorstCaseOutput::guarantee).orElse("none"),
                instance.drones(),
                instance.maxConflicts(),
                switch (worst.verdict()) {
                  case HOLDS -> "";
                  case VIOLATION -> ", which this breaks";
                  case UNDECIDED -> ", which these runs leave undecided";
                },
                Text.count(worst.tried(), "instance", "instances"));
    JsonObject json =
        head(algorithm, worst.verdict())
            .put("ratio", JsonValue.ratio(worst.ratio()))
            .put("reward", JsonValue.number(mean))
            .put("optimum", worst.optimum())
            .put("guarantee", JsonValue.orNull(worst.guarantee(), JsonValue::ratio))
            .put("conflicts", instance.maxConflicts())
            .put("overlap", instance.maxAirborne())
            .put("tried", worst.tried())
            .put("runs", worst.runs())
            .put("statistical", statistical)
            .put("note", JsonValue.orNull(worst.statisticalNote(), JsonValue::text));
    String note = worst.statisticalNote().map(text -> text + "\n").orElse("");
    return new WorstCaseOutput(instance, summary + note, withInstance(json, instance));
  }

  public static WorstCaseOutput of(String algorithm, WorstCase.Failure failure) {
    String reason = String.valueOf(failure.getMessage());
    return new WorstCaseOutput(
        failure.instance(),
        "violation: " + Text.escape(reason) + "\n",
        withInstance(head(algorithm, Verdict.VIOLATION).put("reason", reason), failure.instance()));
  }

  /** A fraction that stands in for an irrational claim is too long to be worth showing. */
  private static String guarantee(Ratio ratio) {
    return ratio.roundedDown(4)
        + (ratio.denominator().bitLength() < Long.SIZE ? " (" + ratio + ")" : "");
  }

  private static JsonObject head(String algorithm, Verdict verdict) {
    return JsonObject.versioned().put("algorithm", algorithm).put("verdict", Text.label(verdict));
  }

  private static JsonObject withInstance(JsonObject json, Instance instance) {
    return json.breakLine().put("instance", InstanceJson.of(instance));
  }
}
