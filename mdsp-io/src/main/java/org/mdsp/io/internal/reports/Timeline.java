package org.mdsp.io.internal.reports;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.deliveries.WrittenInstance;
import org.mdsp.io.internal.deliveries.WrittenTimes;
import org.mdsp.io.internal.values.ParsedTime;
import org.mdsp.io.internal.writing.ResultTable;
import org.mdsp.model.Delivery;
import org.mdsp.model.Schedule;
import org.mdsp.model.internal.TimeNotation;

/**
 * The SVG timeline: a lane for each drone beside its battery use, and the unserved deliveries
 * below.
 */
final class Timeline {
  private static final int LANE = 40;
  private static final int THIN_LANE = 24;
  private static final int AXIS = 26;
  private static final int MOST_UNSERVED_LANES = 12;
  private static final long[] CLOCK_STEPS = {
    1, 5, 15, 30, 60, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200, 86_400
  };

  private final WrittenInstance file;
  private final Schedule schedule;
  private final List<Delivery> unserved;
  private final WrittenTimes times;
  private final double start;
  private final double span;

  Timeline(WrittenInstance file, Schedule schedule) {
    this.file = file;
    this.schedule = schedule;
    unserved = schedule.unserved(file.instance());
    times = file.times;
    double first = Arrays.stream(times.launchAt).min().orElse(0);
    double length =
        Math.max(Math.ulp(first) * 64, Arrays.stream(times.rendezvousAt).max().orElse(1) - first);
    start = first - length / 100;
    span = length * 1.02;
  }

  void write(Appendable out) throws IOException {
    List<List<Delivery>> spare = unservedLanes();
    List<? extends List<Delivery>> drones = schedule.drones();
    int top = AXIS + drones.size() * LANE;
    int height = top + (spare.isEmpty() ? 0 : spare.size() * THIN_LANE + 12) + AXIS;
    String ofUnserved =
        spare.isEmpty()
            ? " The unserved deliveries are too many to draw; they are listed below."
            : " Dashed boxes are unserved.";
    out.append(
        """
        <p class="note">Point at, tap or tab to a flight for its details.<span class="narrow"> \
        Scroll sideways for the rest of the day.</span>%s%s</p>
        <div class="timeline"><div class="labels" style="padding-top:%spx">
        """
            .formatted(
                unserved.isEmpty() ? "" : ofUnserved,
                drones.size() < file.instance().drones()
                    ? " Drones that stay on the truck are not drawn."
                    : "",
                AXIS));
    for (int d = 0; d < drones.size(); d++) {
      BigDecimal used = file.energy(drones.get(d));
      int percent = ResultTable.percentUsed(used, file.battery());
      out.append(
          """
          <div style="height:%spx" data-drone="%s" tabindex="0" aria-label="Drone %s uses %s \
          of %s and earns %s"><b>Drone %s</b><span class="battery"><span style="width:%s%%">\
          </span></span><small>%s%% used</small></div>
          """
              .formatted(
                  LANE,
                  d + 1,
                  d + 1,
                  Text.number(used),
                  Text.number(file.battery()),
                  Text.number(file.reward(drones.get(d))),
                  d + 1,
                  percent,
                  percent));
    }
    out.append(
        """
        %s</div>
        <div class="scroll"><svg class="lanes" role="group" aria-label="Timeline" \
        width="100%%" height="%s" style="min-width:%spx">
        """
            .formatted(
                spare.isEmpty() ? "" : "<div class=\"rest\"><b>Unserved</b></div>",
                height,
                legibleWidth()));
    for (int d = 0; d < drones.size(); d += 2) {
      out.append(
          "<rect class=\"band\" width=\"100%\" y=\""
              + (AXIS + d * LANE)
              + "\" height=\""
              + LANE
              + "\"/>\n");
    }
    axis(height, out);
    for (int d = 0; d < drones.size(); d++) {
      lane(
          "lane", "flight", "drone " + (d + 1), drones.get(d), AXIS + d * LANE + 6, LANE - 12, out);
    }
    for (int lane = 0; lane < spare.size(); lane++) {
      lane(
          "spare",
          "unserved",
          "unserved",
          spare.get(lane),
          top + 12 + lane * THIN_LANE,
          THIN_LANE - 4,
          out);
    }
    out.append("</svg></div></div>\n");
  }

  private void lane(
      String kind,
      String itemKind,
      String owner,
      List<Delivery> deliveries,
      int y,
      int height,
      Appendable out)
      throws IOException {
    out.append("<g class=\"" + kind + "\">\n");
    for (Delivery delivery : deliveries) {
      int row = file.row(delivery);
      List<String> cells = ResultTable.cells(file, delivery);
      String detail =
          Text.html(
              "%s (%s): %s to %s, energy %s, reward %s"
                  .formatted(
                      cells.get(0), owner, cells.get(1), cells.get(2), cells.get(3), cells.get(4)));
      // A nested svg clips the label to its own box.
      out.append(
          """
          <svg class="%s" data-row="%s" tabindex="0" role="img" aria-label="%s" x="%s" y="%s" \
          width="%s" height="%s"><rect width="100%%" height="100%%" rx="3"/><text x="4" \
          y="%s">%s</text></svg>
          """
              .formatted(
                  itemKind,
                  row,
                  detail,
                  x(times.launchAt[row]),
                  y,
                  Page.percent(
                      Math.max(0.001, (times.rendezvousAt[row] - times.launchAt[row]) / span)),
                  height,
                  height / 2 + 4,
                  Text.html(delivery.id())));
    }
    out.append("</g>\n");
  }

  private void axis(int height, Appendable out) throws IOException {
    double rough = span / Math.max(8, legibleWidth() / 110.0);

    double step =
        times.kind == TimeNotation.NUMBER
            ? Page.roundStep(rough)
            : Arrays.stream(CLOCK_STEPS)
                .asDoubleStream()
                .filter(seconds -> seconds >= rough)
                .findFirst()
                .orElse(86_400 * Math.ceil(rough / 86_400));
    double shift = localShift();
    for (long tick = (long) Math.ceil((Math.max(0, start) + shift) / step);
        (double) tick * step - shift < start + span;
        tick++) {
      double at = (double) tick * step - shift;
      out.append(
          """
          <line class="grid" x1="%s" x2="%s" y1="8" y2="%s"/>\
          """
              .formatted(x(at), x(at), height - 8));
      for (int y : at < start + 0.96 * span ? new int[] {AXIS - 8, height - 8} : new int[0]) {
        out.append(
            """
            <text class="tick" dx="4" x="%s" y="%s">%s</text>
            """
                .formatted(x(at), y, label(tick, step)));
      }
    }
  }

  /** Times with an offset are held in UTC. The axis shows them at the offset of the first row. */
  private double localShift() {
    return times.kind == TimeNotation.OFFSET ? ParsedTime.offsetSeconds(times.launch.get(0)) : 0;
  }

  private String label(long tick, double step) {
    if (times.kind == TimeNotation.NUMBER) {
      return Text.number(
          new BigDecimal(step, new MathContext(3)).multiply(BigDecimal.valueOf(tick)));
    }
    long seconds = tick * (long) step;
    if (times.kind != TimeNotation.CLOCK && seconds % 86_400 == 0) {
      return LocalDate.ofEpochDay(seconds / 86_400).toString();
    }
    return String.format(
            Locale.ROOT,
            "%02d:%02d",
            times.kind == TimeNotation.CLOCK ? seconds / 3600 : seconds / 3600 % 24,
            seconds / 60 % 60)
        + (step < 60 ? String.format(Locale.ROOT, ":%02d", seconds % 60) : "");
  }

  /** Wide enough for the labels of most flights, within reason. A narrower screen scrolls. */
  private int legibleWidth() {
    double[] needs =
        schedule.drones().stream()
            .flatMap(List::stream)
            .mapToDouble(
                d ->
                    (8 + 6.5 * Math.min(12, d.id().length()))
                        * span
                        / (times.rendezvousAt[file.row(d)] - times.launchAt[file.row(d)]))
            .sorted()
            .toArray();
    return (int) Math.max(640, Math.min(3000, needs.length == 0 ? 0 : needs[needs.length * 4 / 5]));
  }

  /** The unserved deliveries packed into lanes, or none if they need too many. */
  private List<List<Delivery>> unservedLanes() {
    List<List<Delivery>> lanes = new ArrayList<>();
    for (Delivery delivery :
        unserved.size() > 2000
            ? List.<Delivery>of()
            : ImmutableList.sortedCopyOf(Comparator.comparingLong(Delivery::launch), unserved)) {
      lanes.stream()
          .filter(lane -> lane.get(lane.size() - 1).rendezvous() <= delivery.launch())
          .findFirst()
          .ifPresentOrElse(
              lane -> lane.add(delivery), () -> lanes.add(Lists.newArrayList(delivery)));
    }
    return lanes.size() > MOST_UNSERVED_LANES ? List.of() : lanes;
  }

  private String x(double time) {
    return Page.percent((time - start) / span);
  }
}
