package org.mdsp.route.internal.showing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.writing.CheckJson;
import org.mdsp.io.internal.writing.JsonObject;
import org.mdsp.io.internal.writing.JsonValue;
import org.mdsp.route.FlightFailure;
import org.mdsp.route.internal.checking.Findings;
import org.mdsp.route.internal.world.Trajectory;

/** Writes what the check of a plan found. */
public final class CheckText {
  private CheckText() {}

  /** The rules that are broken, by the launch of their flight. */
  public static List<FlightFailure> failures(Findings findings) {
    return findings.failures.stream()
        .sorted(Comparator.comparingLong(FlightFailure::launch))
        .toList();
  }

  private static Collection<List<FlightFailure>> byFlight(Findings findings) {
    return failures(findings).stream()
        .collect(
            Collectors.groupingBy(
                failure -> Map.entry(failure.id(), failure.launch()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  private static int holding(Findings findings) {
    return findings.flights - byFlight(findings).size();
  }

  /** One line for each flight that fails, in time order, and then one for each other violation. */
  public static List<String> violations(Findings findings, Trajectory route) {
    List<String> lines = new ArrayList<>();
    for (List<FlightFailure> own : byFlight(findings)) {
      lines.add(
          "at %s, the flight to %s %s"
              .formatted(
                  route.timeOfDay(own.get(0).launch()),
                  Text.quote(own.get(0).id()),
                  own.stream().map(FlightFailure::words).collect(Collectors.joining("; it "))));
    }
    findings.violations().stream()
        .filter(each -> !findings.ofFlights.contains(each))
        .forEach(lines::add);
    return lines;
  }

  /** In sentences, one a line. */
  public static String sentences(Findings findings, Trajectory route) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s of %s."
            .formatted(
                holding(findings), Text.count(findings.flights, "flight holds", "flights hold")));
    violations(findings, route).forEach(violation -> lines.add("violation: " + violation));
    if (findings.holds(Findings.Subject.FEASIBLE)) {
      lines.add(
          "Every flight can be flown, and together they earn "
              + Text.number(findings.reward)
              + ".");
    }
    if (findings.holds(Findings.Subject.REQUIRED)) {
      lines.add("Every required order is served.");
    }
    if (findings.holds(Findings.Subject.UNAVOIDABLE)) {
      lines.add("No plan can serve every required order.");
    }
    if (findings.holds(Findings.Subject.TOTALS) && findings.holds(Findings.Subject.REASONS)) {
      lines.add("The plan's figures hold, and so does the reason for each unserved order.");
    }
    findings.certifiedBound.ifPresent(
        bound ->
            lines.add(
                "The certificate holds: no plan"
                    + (findings.claims.containsKey(Findings.Subject.REQUIRED)
                        ? " that serves the same required orders"
                        : "")
                    + " earns more than "
                    + Text.number(bound)
                    + "."));
    if (findings.violations().isEmpty()) {
      if (findings.holds(Findings.Subject.OPTIMAL)) {
        lines.add("It is optimal.");
      } else if (findings.claims.keySet().stream()
          .allMatch(subject -> subject.compareTo(Findings.Subject.REQUIRED) <= 0)) {
        lines.add(
            "Only the drones, batteries, launches and rendezvous were read, and no bound was"
                + " checked.");
      }
    }
    findings.doubts().forEach(doubt -> lines.add("Not confirmed: " + doubt + "."));
    return String.join("\n", lines);
  }

  /** With the fields of the check of an instance's result, and then those of the flights. */
  public static void writeJson(Findings findings, Appendable out) throws IOException {
    CheckJson json = new CheckJson();
    findings.claims.forEach(
        (subject, objections) ->
            json.claim(
                Text.label(subject),
                !objections.violations().isEmpty(),
                !objections.doubts().isEmpty(),
                subject == Findings.Subject.UPPER_BOUND || subject == Findings.Subject.OPTIMAL
                    ? "certificate"
                    : "recomputation"));
    json.document(findings.violations(), findings.doubts())
        .breakLine()
        .put("flights", findings.flights)
        .put("holding", holding(findings))
        .breakLine()
        .put("failures", JsonValue.lines(failures(findings), CheckText::json))
        .writeDocument(out);
  }

  private static JsonValue json(FlightFailure failure) {
    return new JsonObject()
        .put("flight", failure.id())
        .put("launch", failure.launch())
        .put("rule", PlanWords.label(failure.rule()))
        .put("amount", JsonValue.orNull(failure.amount(), JsonValue::number))
        .put(
            "unit",
            JsonValue.orNull(failure.amount(), any -> JsonValue.text(failure.rule().unit())))
        .put("text", failure.words());
  }
}
