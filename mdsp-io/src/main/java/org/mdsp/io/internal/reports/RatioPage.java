package org.mdsp.io.internal.reports;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.writing.Table;
import org.mdsp.model.Ratio;

/** A page that plots each algorithm's ratios against its guarantee. */
public final class RatioPage {
  private static final int BINS = 200;
  private static final int ROW = 64;
  private static final int BASE = 44;

  /**
   * One algorithm's share of the optimum on each instance, and its guarantee wherever it had one.
   */
  public record Series(String algorithm, List<Ratio> ratios, List<Ratio> guarantees) {}

  private RatioPage() {}

  /** Writes the plot above a table of the figures. */
  public static void write(String title, List<Series> all, Table figures, Appendable out)
      throws IOException {
    Page.open(title, out);
    out.append(
        "<p>Bars above each line show the reward as a share of the optimum, or of the best bound"
            + " where the optimum is not known; a taller bar means more instances. Triangles below"
            + " it mark the guarantees, which can differ from one instance to the next.</p>\n");
    out.append(
        "<svg class=\"ratios\" role=\"img\" aria-label=\"Ratios against guarantees\" width=\"100%\""
            + " height=\""
            + (all.size() * ROW + 24)
            + "\">\n");
    for (int tick = 0; tick <= 4; tick++) {
      out.append(
          "<line class=\"grid\" x1=\""
              + x(tick / 4.0)
              + "\" x2=\""
              + x(tick / 4.0)
              + "\" y1=\"0\" y2=\""
              + all.size() * ROW
              + "\"/><text class=\"tick\" text-anchor=\"middle\" x=\""
              + x(tick / 4.0)
              + "\" y=\""
              + (all.size() * ROW + 16)
              + "\">"
              + Text.ratio(Ratio.of(tick, 4))
              + "</text>\n");
    }
    for (int row = 0; row < all.size(); row++) {
      series(all.get(row), row * ROW, out);
    }
    out.append("</svg>\n<h2>Figures</h2>\n");
    figures.writeHtml(out);
    Page.close(out);
  }

  private static void series(Series series, int top, Appendable out) throws IOException {
    String worst =
        series.ratios().stream()
            .min(Comparator.naturalOrder())
            .map(ratio -> "worst " + ratio.roundedDown(3))
            .orElse("no answer");
    String promise =
        series.guarantees().stream()
            .min(Comparator.naturalOrder())
            .map(ratio -> "lowest guarantee " + ratio.roundedDown(3))
            .orElse("no guarantee");
    out.append(
        "<g class=\"series\"><text x=\""
            + x(0)
            + "\" y=\""
            + (top + 14)
            + "\"><tspan class=\"name\">"
            + Text.html(series.algorithm())
            + "</tspan> "
            + worst
            + ", "
            + promise
            + "</text><line class=\"base\" x1=\""
            + x(0)
            + "\" x2=\""
            + x(1)
            + "\" y1=\""
            + (top + BASE)
            + "\" y2=\""
            + (top + BASE)
            + "\"/>\n");
    int[] counts = histogram(series.ratios());
    int[] promised = histogram(series.guarantees());
    for (int bin = 0; bin <= BINS; bin++) {
      String at = x((double) bin / BINS);
      if (counts[bin] > 0) {
        long height = Math.round(8 + 16 * Math.log(counts[bin]) / Math.log(Ints.max(counts) + 1));
        out.append(
            "<line class=\"ratio\" x1=\""
                + at
                + "\" x2=\""
                + at
                + "\" y1=\""
                + (top + BASE - height)
                + "\" y2=\""
                + (top + BASE)
                + "\"><title>"
                + Text.count(counts[bin], "instance", "instances")
                + " near "
                + Text.ratio(Ratio.of(bin, BINS))
                + "</title></line>\n");
      }
      if (promised[bin] > 0) {
        out.append(
            "<svg x=\""
                + at
                + "\" y=\""
                + (top + BASE + 2)
                + "\" overflow=\"visible\"><path class=\"promise\" d=\"M0 0l5"
                + " 9h-10z\"><title>guarantee near "
                + Text.ratio(Ratio.of(bin, BINS))
                + "</title></path></svg>\n");
      }
    }
    out.append("</g>\n");
  }

  private static int[] histogram(List<Ratio> ratios) {
    int[] counts = new int[BINS + 1];
    ratios.forEach(
        ratio ->
            counts[
                Math.min(BINS, ratio.roundedDown(3).unscaledValue().intValue() * BINS / 1000)]++);
    return counts;
  }

  private static String x(double ratio) {
    return Page.percent(0.02 + 0.96 * ratio);
  }
}
