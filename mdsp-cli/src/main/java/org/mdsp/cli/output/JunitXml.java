package org.mdsp.cli.output;

import static java.util.stream.Collectors.joining;

import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mdsp.io.internal.Text;
import org.mdsp.verify.AuditReport;
import org.mdsp.verify.Judgement;

/**
 * An audit as test results for a CI server: a suite for each solver, and a test for each case. A
 * violation is a failure. An undecided case is an error, since a skipped one would let the build
 * pass.
 */
final class JunitXml {
  private final Writer out;

  JunitXml(Writer out) throws IOException {
    this.out = out;
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"mdsp audit\">\n");
  }

  /** Takes the full account of some cases by name, and remarks on the whole. */
  void suite(AuditReport.Summary summary, Map<String, String> details, List<String> remarks)
      throws IOException {
    int skipped = summary.tooSlowFor().isPresent() ? 1 : 0;
    out.write(
        "  <testsuite name="
            + attribute(summary.algorithm())
            + " tests=\""
            + (summary.checked() + skipped)
            + "\" failures=\""
            + summary.violations()
            + "\" errors=\""
            + summary.undecided()
            + "\" skipped=\""
            + skipped
            + "\">\n");
    for (int k = 0; k < summary.checked(); k++) {
      Judgement judgement = summary.judgements().get(k);
      String name = summary.cases().get(k);
      String message = String.join("; ", AuditOutput.reasons(judgement));
      String detail = details.getOrDefault(name, message);
      test(
          summary,
          name,
          switch (judgement.verdict()) {
            case HOLDS -> "";
            case VIOLATION ->
                outcome(
                    "failure",
                    judgement.violations().get(0).kind().name().toLowerCase(Locale.ROOT),
                    message,
                    detail);
            case UNDECIDED -> outcome("error", "undecided", message, detail);
          });
    }
    if (skipped > 0) {
      test(
          summary,
          "the climb from " + summary.tooSlowFor().orElseThrow().name(),
          "<skipped message=\"too slow\"/>");
    }
    if (!remarks.isEmpty()) {
      out.write("    <system-out>" + content(String.join("\n", remarks)) + "</system-out>\n");
    }
    out.write("  </testsuite>\n");
  }

  void finish() throws IOException {
    out.write("</testsuites>\n");
  }

  private void test(AuditReport.Summary summary, String name, String outcome) throws IOException {
    out.write(
        "    <testcase classname="
            + attribute("mdsp." + summary.algorithm())
            + " name="
            + attribute(name)
            + (outcome.isEmpty() ? "/>\n" : ">" + outcome + "</testcase>\n"));
  }

  private static String outcome(String element, String type, String message, String detail) {
    return "<"
        + element
        + " type="
        + attribute(type)
        + " message="
        + attribute(message)
        + ">"
        + content(detail)
        + "</"
        + element
        + ">";
  }

  private static String attribute(String text) {
    return '"' + XmlEscapers.xmlAttributeEscaper().escape(Text.escape(text)) + '"';
  }

  private static String content(String lines) {
    return XmlEscapers.xmlContentEscaper()
        .escape(lines.lines().map(Text::escape).collect(joining("\n")));
  }
}
