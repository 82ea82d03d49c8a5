package org.mdsp.cli.output;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mdsp.io.InstanceFile;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.reports.CurvePage;
import org.mdsp.io.internal.writing.Table;
import org.mdsp.search.FleetCurve;

/** What each size of fleet earns, in the terms of the file. */
public final class FleetOutput {
  private record Row(
      int drones, BigDecimal reward, BigDecimal added, int served, BigDecimal bound) {
    boolean isProved() {
      return bound.compareTo(reward) == 0;
    }

    String status() {
      return isProved() ? "optimal" : "feasible";
    }
  }

  private final InstanceFile file;
  private final FewestOutput fewest;
  private final Optional<BigDecimal> cost;
  private final int best;
  private final List<Row> rows = new ArrayList<>();
  private final BigDecimal total;

  /** The bounds come from a second curve, which differs only for a rounded file. */
  public FleetOutput(
      InstanceFile file, FleetCurve curve, FleetCurve bounding, Optional<BigDecimal> cost) {
    this.file = file;
    this.cost = cost;
    fewest = new FewestOutput(file, curve.fewest().schedule(), bounding.fewest().lowerBound());
    best =
        cost.map(each -> curve.mostProfitable(each.movePointRight(file.rewardDecimals())))
            .orElse(0);
    total = file.reward(file.instance().flyable());
    BigDecimal before = BigDecimal.ZERO;
    for (FleetCurve.Fleet fleet : curve.fleets()) {
      BigDecimal reward =
          file.relaxation().isEmpty()
              ? BigDecimal.valueOf(fleet.reward(), file.rewardDecimals())
              : file.reward(fleet.schedule().drones().stream().flatMap(List::stream).toList());
      long bound =
          bounding
              .fleets()
              .get(Math.min(fleet.drones(), bounding.fleets().size()) - 1)
              .upperBound();
      rows.add(
          new Row(
              fleet.drones(),
              reward,
              reward.subtract(before),
              fleet.served(),
              total.min(BigDecimal.valueOf(bound, file.rewardDecimals()))));
      before = reward;
    }
  }

  public void writeTable(Appendable out) throws IOException {
    table().write(out);
    out.append('\n');
    if (cost.isPresent()) {
      out.append(advice() + "\n");
    }
    fewest.writeTable(out);
  }

  public void writeCsv(Appendable out) throws IOException {
    out.append(
        Text.csvRow(
            withProfit(
                List.of("drones", "reward", "upperBound", "status", "served", "added"), "profit")));
    for (Row row : rows) {
      List<Object> cells =
          withProfit(
              List.of(
                  row.drones,
                  Text.number(row.reward),
                  Text.number(row.bound),
                  row.status(),
                  row.served,
                  Text.number(row.added)),
              Text.number(profit(row.reward, row.drones)));
      out.append(Joiner.on(',').join(cells) + "\r\n");
    }
  }

  public void writeJson(Appendable out) throws IOException {
    fewest.writeFields(out);
    out.append((cost.isPresent() ? ",\n \"mostProfitable\": " + best : "") + ",\n \"fleets\": ");
    Text.jsonList(
        out,
        rows,
        row ->
            Text.jsonObject(
                "drones",
                row.drones,
                "reward",
                Text.number(row.reward),
                "upperBound",
                Text.number(row.bound),
                "status",
                Text.json(row.status()),
                "served",
                row.served));
    out.append("}\n");
  }

  public void writeHtml(Appendable out) throws IOException {
    String name = file.instance().name();
    new CurvePage(
            rows.stream()
                .map(
                    row ->
                        new CurvePage.Point(
                            row.reward.doubleValue(),
                            row.bound.doubleValue(),
                            Text.count(row.drones, "drone", "drones")
                                + ": reward "
                                + Text.number(row.reward)
                                + ", "
                                + row.served
                                + " served"))
                .toList())
        .write(
            "Fleet sizes" + (name.isEmpty() ? "" : ": " + name),
            cost.isPresent() ? List.of(advice(), fewest.sentence()) : List.of(fewest.sentence()),
            cost.stream().mapToDouble(BigDecimal::doubleValue).findFirst(),
            best,
            table(),
            out);
  }

  private Table table() {
    List<String> headers = withProfit(List.of("drones", "reward", "added", "served"), "profit");
    Collections.addAll(headers, "<proved", "<");
    Table table = new Table(headers.toArray(String[]::new));
    for (Row row : rows) {
      List<String> cells =
          withProfit(
              List.of(
                  String.valueOf(row.drones),
                  Text.number(row.reward),
                  Text.number(row.added),
                  String.valueOf(row.served)),
              Text.number(profit(row.reward, row.drones)));
      cells.add(row.isProved() ? "yes" : "no, at most " + Text.number(row.bound));
      cells.add(row.drones == best ? "most profitable" : "");
      table.add(cells);
    }
    return table;
  }

  private <T> List<T> withProfit(List<T> cells, T profit) {
    List<T> all = new ArrayList<>(cells);
    cost.ifPresent(any -> all.add(profit));
    return all;
  }

  private BigDecimal profit(BigDecimal reward, int drones) {
    return reward.subtract(cost.orElse(BigDecimal.ZERO).multiply(BigDecimal.valueOf(drones)));
  }

  /** It is certain only if no other size's bound leaves room for more. */
  private String advice() {
    BigDecimal most = best == 0 ? BigDecimal.ZERO : profit(rows.get(best - 1).reward, best);
    boolean rivalled =
        rows.stream()
            .anyMatch(
                row -> row.drones != best && profit(row.bound, row.drones).compareTo(most) > 0);
    return "At "
        + Text.number(cost.orElseThrow())
        + " a drone, "
        + (best == 0
            ? "no fleet makes a profit."
            : "a fleet of " + best + " makes the most profit: " + Text.number(most) + ".")
        + (rivalled ? " A size that is not proved may do better." : "")
        + (profit(total, rows.size() + 1).compareTo(most) > 0
            ? " More than " + Text.count(rows.size(), "drone was", "drones were") + " not tried."
            : "");
  }
}
