package org.mdsp.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.mdsp.io.InstanceFile;
import org.mdsp.io.InstanceReader;
import org.mdsp.verify.Family;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reading CSV into an instance. The peer is FastCSV only splitting the same rows. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class ReadBenchmark {
  @Param({"100000", "1000000"})
  public int rows;

  private byte[] csv;

  @Setup
  public void generate() {
    csv =
        Family.LOOSE.generate(rows, 100, 1).deliveries().stream()
            .map(
                d ->
                    d.id()
                        + ","
                        + d.launch()
                        + ","
                        + d.rendezvous()
                        + ","
                        + d.energy()
                        + ","
                        + d.reward())
            .collect(joining("\n", "id,launch,rendezvous,energy,reward\n", "\n"))
            .getBytes(UTF_8);
  }

  @Benchmark
  public InstanceFile read() throws IOException {
    return new InstanceReader()
        .withDrones(100)
        .withBattery("5000")
        .read(new ByteArrayInputStream(csv), "generated");
  }

  @Benchmark
  public long peerSplit() throws IOException {
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder().ofCsvRecord(new ByteArrayInputStream(csv))) {
      return reader.stream().mapToLong(CsvRecord::getFieldCount).sum();
    }
  }
}
