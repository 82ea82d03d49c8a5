package org.mdsp.cli.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdsp.cli.output.Terminal;
import org.mdsp.io.InstanceFile;
import org.mdsp.io.InstanceReader;
import org.mdsp.io.internal.Text;
import picocli.CommandLine.Option;

/** The flags that say how to read an instance file. */
public final class ReadOptions {
  enum Decimal {
    POINT,
    COMMA
  }

  enum DateOrder {
    DMY,
    MDY
  }

  @Option(
      names = "--drones",
      paramLabel = "N",
      order = 10,
      description = "The number of drones. Overrides the file; needed for CSV and xlsx.")
  @Nullable Integer drones;

  @Option(
      names = "--battery",
      paramLabel = "ENERGY",
      order = 11,
      description =
          "Each drone's battery, perhaps with a unit: 1.2kWh, 100%%. Overrides the file; needed for"
              + " CSV and xlsx.")
  private @Nullable String battery;

  @Option(
      names = "--turnaround",
      paramLabel = "TIME",
      order = 12,
      description =
          "The least gap between a rendezvous and the next launch: a number, or 90s or 2m beside"
              + " clock times.")
  private @Nullable String turnaround;

  @Option(
      names = "--column",
      paramLabel = "FIELD=HEADER",
      order = 40,
      description =
          "The column that holds id, launch, rendezvous, energy, reward, duration or date."
              + " Repeatable.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 41,
      description = "The sheet of a workbook, by name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 42,
      description = "The text encoding, where it is not UTF-8, UTF-16 or Windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      order = 43,
      description = "The decimal mark, where the file leaves it open.")
  private @Nullable Decimal decimal;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      order = 44,
      description = "Whether the day or the month comes first, where the file leaves it open.")
  private @Nullable DateOrder dateOrder;

  @Option(
      names = "--digits",
      paramLabel = "N",
      order = 45,
      description = "Round numbers to so many significant digits; 15 removes floating-point noise.")
  private @Nullable Integer digits;

  /** Reads a file, or standard input for {@code -}, and prints the reader's warnings. */
  public InstanceFile read(Path file, Terminal terminal) throws IOException {
    InstanceFile read =
        Terminal.isStandard(file)
            ? reader().read(terminal.in, "standard input")
            : reader().read(file);
    read.warnings().forEach(terminal::warn);
    return read;
  }

  /** The flags given that override a file's own numbers. */
  List<String> overrides() {
    return Stream.of(
            drones == null ? "" : "--drones",
            battery == null ? "" : "--battery",
            turnaround == null ? "" : "--turnaround")
        .filter(flag -> !flag.isEmpty())
        .toList();
  }

  private InstanceReader reader() {
    InstanceReader reader = new InstanceReader();
    reader = drones == null ? reader : reader.withDrones(drones);
    reader = battery == null ? reader : reader.withBattery(battery);
    reader = turnaround == null ? reader : reader.withTurnaround(turnaround);
    reader = digits == null ? reader : reader.withDigits(digits);
    reader = sheet == null ? reader : reader.withSheet(sheet);
    reader = encoding == null ? reader : reader.withEncoding(charset(encoding));
    reader =
        decimal == null ? reader : reader.withDecimalMark(decimal == Decimal.POINT ? '.' : ',');
    reader = dateOrder == null ? reader : reader.withDayFirst(dateOrder == DateOrder.DMY);
    for (Map.Entry<String, String> column : columns.entrySet()) {
      reader = reader.withColumn(column.getKey(), column.getValue());
    }
    return reader;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          "--encoding: "
              + Text.quote(name)
              + " is not known; try a name such as windows-1251 or Shift_JIS",
          unknown);
    }
  }
}
