package org.mdsp.cli;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mdsp.io.InstanceFile;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.reports.RatioPage;
import org.mdsp.io.internal.writing.Table;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;

/** The results of several algorithms on several files, each beside the best bound for its file. */
final class Comparison {
  private record Row(String file, int decimals, Result result, long bound, boolean proved) {
    Ratio share() {
      return bound == 0 ? Ratio.ONE : Ratio.of(result.reward(), bound);
    }

    String shareOf() {
      return proved ? "optimum" : "bound";
    }

    String number(long units) {
      return Text.number(units, decimals);
    }
  }

  private record Summary(
      String algorithm, int files, Ratio mean, Ratio worst, long best, Duration time) {}

  private final List<List<Row>> files = new ArrayList<>();
  private final Map<String, List<Row>> byAlgorithm = new LinkedHashMap<>();

  void add(String name, InstanceFile file, List<Result> results) {
    long bound = results.stream().mapToLong(Result::upperBound).min().orElse(0);
    boolean proved = results.stream().anyMatch(result -> result.reward() == bound);
    List<Row> rows =
        results.stream()
            .map(result -> new Row(name, file.rewardDecimals(), result, bound, proved))
            .toList();
    rows.forEach(
        row ->
            byAlgorithm
                .computeIfAbsent(row.result().algorithm(), unused -> new ArrayList<>())
                .add(row));
    if (!rows.isEmpty()) {
      files.add(rows);
    }
  }

  void writeTable(Writer out) throws IOException {
    for (int k = 0; k < files.size(); k++) {
      Row first = files.get(k).get(0);
      out.write(
          (k > 0 ? "\n" : "")
              + Text.escape(first.file())
              + ": "
              + (first.proved()
                  ? "the optimum is "
                  : "the optimum is not proved; the best bound is ")
              + first.number(first.bound())
              + "\n");
      Table table =
          new Table(
              "<algorithm", "reward", "share of " + first.shareOf(), "guarantee", "seconds", "<");
      for (Row row : files.get(k)) {
        table.add(
            row.result().algorithm(),
            row.number(row.result().reward()),
            row.share().roundedDown(4),
            row.result().guarantee().map(ratio -> ratio.roundedDown(4).toString()).orElse("none"),
            Text.seconds(row.result().elapsed()),
            row.result().stopped() ? "stopped" : "");
      }
      table.write(out);
    }
    if (files.size() > 1) {
      out.write(
          "\nAcross "
              + files.size()
              + " files"
              + (files.stream().allMatch(rows -> rows.get(0).proved())
                  ? ""
                  : ", with the best bound standing in for an optimum that is not proved")
              + "\n");
      summaryTable().write(out);
    }
  }

  void writeCsv(Writer out) throws IOException {
    Table table =
        new Table(
            "file",
            "algorithm",
            "reward",
            "share",
            "shareOf",
            "bound",
            "guarantee",
            "seconds",
            "stopped");
    for (Row row : Iterables.concat(files)) {
      table.add(
          row.file(),
          row.result().algorithm(),
          row.number(row.result().reward()),
          Text.ratio(row.share()),
          row.shareOf(),
          row.number(row.bound()),
          row.result().guarantee().map(Text::ratio).orElse(""),
          Text.seconds(row.result().elapsed()),
          row.result().stopped());
    }
    table.writeCsv(out);
  }

  void writeJson(Writer out) throws IOException {
    out.write("{\"version\": 1, \"results\": ");
    Text.jsonList(
        out,
        ImmutableList.copyOf(Iterables.concat(files)),
        row ->
            Text.jsonObject(
                "file",
                Text.json(row.file()),
                "algorithm",
                Text.json(row.result().algorithm()),
                "reward",
                row.number(row.result().reward()),
                "share",
                Text.ratio(row.share()),
                "shareOf",
                Text.json(row.shareOf()),
                "bound",
                row.number(row.bound()),
                "guarantee",
                row.result().guarantee().map(Text::ratio).orElse("null"),
                "seconds",
                Text.seconds(row.result().elapsed()),
                "stopped",
                row.result().stopped()));
    out.write(",\n \"summary\": ");
    Text.jsonList(
        out,
        summaries(),
        each ->
            Text.jsonObject(
                "algorithm",
                Text.json(each.algorithm()),
                "files",
                each.files(),
                "meanShare",
                Text.ratio(each.mean()),
                "worstShare",
                Text.ratio(each.worst()),
                "optimal",
                each.best(),
                "seconds",
                Text.seconds(each.time())));
    out.write("}\n");
  }

  void writeHtml(Writer out) throws IOException {
    List<RatioPage.Series> series = new ArrayList<>();
    byAlgorithm.forEach(
        (name, rows) ->
            series.add(
                new RatioPage.Series(
                    name,
                    Lists.transform(rows, Row::share),
                    rows.stream().flatMap(row -> row.result().guarantee().stream()).toList())));
    RatioPage.write(
        "Comparison on " + Text.count(files.size(), "file", "files"), series, summaryTable(), out);
  }

  private Table summaryTable() {
    Table table =
        new Table("<algorithm", "files", "mean share", "worst share", "optimal", "seconds");
    summaries()
        .forEach(
            each ->
                table.add(
                    each.algorithm(),
                    each.files(),
                    each.mean().roundedDown(4),
                    each.worst().roundedDown(4),
                    each.best(),
                    Text.seconds(each.time())));
    return table;
  }

  private List<Summary> summaries() {
    List<Summary> summaries = new ArrayList<>();
    byAlgorithm.forEach(
        (name, rows) -> {
          List<Ratio> shares = Lists.transform(rows, Row::share);
          long total =
              shares.stream()
                  .mapToLong(share -> share.roundedDown(9).unscaledValue().longValue())
                  .sum();
          summaries.add(
              new Summary(
                  name,
                  rows.size(),
                  Ratio.of(total, 1_000_000_000L * rows.size()),
                  Collections.min(shares),
                  Collections.frequency(shares, Ratio.ONE),
                  rows.stream()
                      .map(row -> row.result().elapsed())
                      .reduce(Duration.ZERO, Duration::plus)));
        });
    return summaries;
  }
}
