package org.mdsp.verify.internal.audit;

import com.google.common.collect.Lists;
import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mdsp.verify.Judgement;
import org.mdsp.verify.Verdict;
import org.mdsp.verify.Violation;

/**
 * Writes one solver's audit as a suite of test results, with a test for each case. A violation is a
 * failure. An undecided case is an error, since a skipped one would let the build pass.
 */
public final class JunitXml {
  private static final int MOST_REASONS = 40;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\n]]");

  private JunitXml() {}

  /** The details are the full account of some cases, by name. The remarks are about the whole. */
  public static void writeSuite(
      SolverTally tally, Map<String, String> details, List<String> remarks, Appendable out)
      throws IOException {
    List<Verdict> verdicts = Lists.transform(tally.judgements(), Judgement::verdict);
    int skipped = tally.tooSlowFor().isPresent() ? 1 : 0;
    // A suite without a test would pass, so one in which everything was declined gets an error.
    int declined = verdicts.isEmpty() && skipped == 0 ? 1 : 0;
    out.append(
        "  <testsuite name=%s tests=\"%s\" failures=\"%s\" errors=\"%s\" skipped=\"%s\">\n"
            .formatted(
                attribute(tally.name()),
                verdicts.size() + skipped + declined,
                Collections.frequency(verdicts, Verdict.VIOLATION),
                Collections.frequency(verdicts, Verdict.UNDECIDED) + declined,
                skipped));
    for (int k = 0; k < verdicts.size(); k++) {
      String name = tally.cases().get(k);
      out.append(
          test(
              tally,
              name,
              problem(tally.judgements().get(k), Optional.ofNullable(details.get(name)))));
    }
    if (declined > 0) {
      String why = "nothing was checked" + tally.objection().map(text -> ": " + text).orElse("");
      out.append(
          test(
              tally,
              "any case",
              problem(Judgement.builder().doubt(why).build(), Optional.empty())));
    }
    if (skipped > 0) {
      out.append(
          test(
              tally,
              "the climb from " + tally.tooSlowFor().orElseThrow().name(),
              "<skipped message=\"too slow\"/>"));
    }
    if (!remarks.isEmpty()) {
      out.append("    <system-out>" + content(String.join("\n", remarks)) + "</system-out>\n");
    }
    out.append("  </testsuite>\n");
  }

  private static String test(SolverTally tally, String name, String problem) {
    return "    <testcase classname=%s name=%s%s\n"
        .formatted(
            attribute("mdsp." + tally.name()),
            attribute(name),
            problem.isEmpty() ? "/>" : ">" + problem + "</testcase>");
  }

  /** The element that says why a case did not hold, or nothing if it did. */
  private static String problem(Judgement judgement, Optional<String> detail) {
    if (judgement.verdict() == Verdict.HOLDS) {
      return "";
    }
    List<Violation> faults = judgement.violations();
    String message =
        String.join(
            "; ",
            faults.isEmpty()
                ? judgement.doubts()
                : faults.stream().limit(MOST_REASONS).map(Violation::message).toList());
    return "<%s type=%s message=%s>%s</%1$s>"
        .formatted(
            faults.isEmpty() ? "error" : "failure",
            attribute(
                faults.isEmpty()
                    ? "undecided"
                    : faults.get(0).kind().name().toLowerCase(Locale.ROOT)),
            attribute(message),
            content(detail.orElse(message)));
  }

  private static String attribute(String text) {
    return '"' + XmlEscapers.xmlAttributeEscaper().escape(printable(text)) + '"';
  }

  private static String content(String text) {
    return XmlEscapers.xmlContentEscaper().escape(printable(text));
  }

  /** XML cannot hold control characters, so they are spelt as in JSON. */
  private static String printable(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(found -> "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
  }
}
