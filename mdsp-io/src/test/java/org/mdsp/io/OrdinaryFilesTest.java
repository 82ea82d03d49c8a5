package org.mdsp.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.testing.Cases;

/**
 * Files as spreadsheets, pandas and dispatchers write them. Each is held against the same
 * deliveries written plainly.
 */
class OrdinaryFilesTest {
  /** Reads lines that a slash ends, with flags such as {@code battery=5 turnaround=2m}. */
  private static InstanceFile read(String lines, @Nullable String flags) throws IOException {
    return Reading.read(reader(flags), lines.replace(" / ", "\n"));
  }

  private static InstanceReader reader(@Nullable String flags) {
    Map<String, String> given =
        flags == null ? Map.of() : Splitter.on(' ').withKeyValueSeparator('=').split(flags);
    InstanceReader reader =
        Reading.READER
            .withBattery(given.getOrDefault("battery", "2000"))
            .withTurnaround(given.getOrDefault("turnaround", "0"));
    return given.containsKey("digits")
        ? reader.withDigits(Integer.parseInt(given.get("digits")))
        : reader;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          id;Datum;start;end;energy;value / x;30.11.2026;8:00;8:20;1;2 / y;01.12.2026;8:00;8:20;3;4 ¦ ¦ x,2026-11-30 8:00,2026-11-30 8:20,1,2 / y,2026-12-01 8:00,2026-12-01 8:20,3,4 ¦
          id,startdate,start_time,endDate,end_time,energy,value / x,2026-01-31,23:50,2026-02-01,0:10,1,2 ¦ ¦ x,2026-01-31 23:50,2026-02-01 0:10,1,2 ¦
          id,day,start,end,energy,value / x,2026-01-31,8:00,8:20,1,2 / y,,9:00,9:20,3,4 ¦ ¦ x,8:00,8:20,1,2 / y,9:00,9:20,3,4 ¦
          [{"id":"x","date":"2026-05-01","start":"8:00","end":"9:00","c":1,"p":2},{"id":"y","date":"2026-05-02","start":"8:00","end":"9:00","c":3,"p":4}] ¦ ¦ x,2026-05-01 8:00,2026-05-01 9:00,1,2 / y,2026-05-02 8:00,2026-05-02 9:00,3,4 ¦
          id,start,end,Cost €,Battery usage [Wh],value / x,0,1,9,5,2 ¦ ¦ x,0,1,5,2 ¦
          id,start,end,cost,energy,value / x,0,1,9,5,2 ¦ ¦ x,0,1,5,2 ¦
          id,start,end,energy,value / x,8.45,9.55,1,2 ¦ turnaround=5min ¦ x,8:45,9:55,1,2 ¦ turnaround=300s
          id,start,end,energy,value / x,0745,1210,1,2 ¦ turnaround=1h ¦ x,7:45,12:10,1,2 ¦ turnaround=60m
          id,start,end,energy,value / x,7h45,12 h,1,2 ¦ ¦ x,7:45,12:00,1,2 ¦
          id,start,end,energy,value / x,0 days 23:00:00,1 days 00:30:00.5,1,2 / y,PT2H,P0DT3H0M0S,1,2 ¦ ¦ x,23:00,24:30:00.5,1,2 / y,2:00,3:00,1,2 ¦
          id,start,end,energy,value / x,2026-07-01T09:00[Asia/Tokyo],2026-07-01T03:00+02:00[Europe/Rome],1,2 ¦ ¦ x,2026-07-01T00:00Z,2026-07-01T01:00Z,1,2 ¦
          id,start,end,energy,value / x,1970-01-01 09:00:00,1970-01-01 10:00:00,1,2 ¦ ¦ x,9:00,10:00,1,2 ¦
          id,takeoff,Flight time,energy,value / x,9:00,1.5 h,1,2 / y,11:00,90s,1,2 ¦ ¦ x,9:00,10:30,1,2 / y,11:00,11:01:30,1,2 ¦
          id,start,duration,energy,value / x,9:00,0:25,1,2 ¦ ¦ x,9:00,9:25,1,2 ¦
          id,start (min),duration (s),energy,value / x,2,45,1,2 ¦ turnaround=1m ¦ x,120,165,1,2 ¦ turnaround=60
          id,start (h),end (h),energy,value / x,1.5,2.25,1,2 ¦ turnaround=10m ¦ x,1.5,2.25,1,2 ¦ turnaround=0.17
          id,start,end,energy (Wh),value / x,0,1,250,2 ¦ battery=1.5kWh ¦ x,0,1,250,2 ¦ battery=1500
          id,start,end,energy,value / x,0,1,1 Wh,2 / y,0,1,100J,2 ¦ battery=2Wh ¦ x,0,1,3600,2 / y,0,1,100,2 ¦ battery=7200
          id;start;end;energy;value / x;0;1;12,5 %;2 ¦ battery=80% ¦ x,0,1,0.125,2 ¦ battery=0.8
          id,start,end,energy (%),value / x,0,1,35,2 ¦ battery=90% ¦ x,0,1,35,2 ¦ battery=90
          id,start,end,energy (min),value / x,0,1,12,2 ¦ battery=0.5h ¦ x,0,1,12,2 ¦ battery=30
          j,t_L,t_R,c_j,p_j / 7,0,1,3,2 ¦ ¦ 7,0,1,3,2 ¦
          Tracking Number,Order Time,start,end,energy,value / T9,7:15,0,1,3,2 ¦ ¦ T9,0,1,3,2 ¦
          Client,start,end,energy,value / Ann,0,1,3,2 / Ann,1,2,3,2 ¦ ¦ 1,0,1,3,2 / 2,1,2,3,2 ¦
          id start end energy (Wh) value / "Old Mill" 0 1 3 2 / # later / y 1 2 3 2 ¦ ¦ Old Mill,0,1,3,2 / y,1,2,3,2 ¦
          `   id  start time   end time  energy  value / 0  Old Mill  9:00 AM  9:30 AM  3  2` ¦ ¦ Old Mill,9:00,9:30,3,2 ¦
          ` id | start | end | energy | value / ----+-----+----+----+---- /  x | 0 | 1 | 3 | 2 / (1 row)` ¦ ¦ x,0,1,3,2 ¦
          +--+--+ / |id|start|end|energy|value| / |-|:-:|-|-|-| / |x|0|1|3|2| / +--+--+ ¦ ¦ x,0,1,3,2 ¦
          id,start,end,energy,value / x,0.1,0.7000000000000001,1.1000000000000001,2 ¦ digits=15 ¦ x,0.1,0.7,1.1,2 ¦
          """)
  void itMeansWhatThePlainFileDoes(
      String file, @Nullable String flags, String plain, @Nullable String plainFlags)
      throws IOException {
    assertThat(read(file, flags).instance())
        .isEqualTo(read(Reading.HEADER + plain, plainFlags).instance());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          id,Order Date,start,end,energy,value / x,2026-01-01,8:00,9:00,1,2 / y,2026-01-02,8:00,9:00,1,2 ¦ ¦ "Order Date" varies
          id,Created date,start,end,energy,value / x,2026-01-01,8:00,9:00,1,2 / y,2026-01-02,8:00,9:00,1,2 ¦ ¦ "Created date" varies
          id,day,start,end,energy,value / x,Mon,8:00,9:00,1,2 / y,Tue,8:00,9:00,1,2 ¦ ¦ "day" varies
          id,start,end,energy,value / x,0,1,1,2 / //y,0,1,1,2 ¦ ¦ "//y" on line 3
          id,start,end,energy,value / # none today / x,0,1,1,2 ¦ ¦ comments are skipped, on line 2
          id,start,end,energy,value / x,9.15,9.55,1,2 ¦ turnaround=5 ¦ look like clock times
          id,start,end,energy,value / x,23:00,25:00,1,2 / y,0:30,1:00,1,2 ¦ ¦ line 3, column 2
          id,start,end,energy,value / x,0,1,45%,2 ¦ battery=100 ¦ is read as 100%
          id,start,end,energy,value / x,0,1,2.500,2 / y,0,1,950,2 ¦ ¦ give --decimal comma
          id,start,end,energy,value / x,0,1,0.7000000000000001,2 / y,1,2,0.3,2 ¦ battery=1 ¦ --digits 15
          id,start,end,energy,value / x,0,0.30000000000000004,1,2 / y,0.3,2,1,2 ¦ ¦ --digits 15
          id,start,end,energy,value / x,0,1,1,2 ¦ battery=5kWh ¦ taken to be in kWh
          """)
  void aGuessIsSaid(String file, @Nullable String flags, String warning) throws IOException {
    assertThat(read(file, flags).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,start,end,energy,value / #1001,0,1,1,2 / #1002,1,2,1,2",
        "id,start,end,energy,value / x,0905,0955,1,2",
        "id,start,end,energy,value / x,0,1,0.7000000000000001,2"
      })
  void whatChangesNothingIsNotMentioned(String file) throws IOException {
    assertThat(read(file, null).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          id,start,end,Cost (EUR),value / x,0,1,1,2 ¦ ¦ A cost in money is not taken for energy
          id,start,end,cost,value / x,0,1,£1.50,2 ¦ ¦ this is money
          id,start,end,energy,value / x,14 March 2026,15 March 2026,1,2 ¦ ¦ time of day
          id,start,duration,energy,value / x,9:00,25,1,2 ¦ ¦ the duration needs a unit
          id,start,end,energy (Wh),value / x,0,1,1,2 ¦ battery=100% ¦ converts to that of the energies, Wh
          id,start,end,energy,value / x,0,1,1 Wh,2 / y,0,1,5 mAh,2 ¦ ¦ line 3
          id,date,start,end,energy,value / x,2026-01-01,8:00,9:00,1,2 / y,,8:00,9:00,1,2 / z,2026-01-02,8:00,9:00,1,2 ¦ ¦ line 3, column 2 "date"
          id start end energy value note / x 0 1 2 ok ¦ ¦ no cell may be empty
          id,start,end,energy,value /  /  / "a" b,0,1,1,2 ¦ ¦ line 4: not valid CSV
          id,start,end,energy,value / x,0,1,=F2*2,2 ¦ ¦ never calculated
          """)
  void aRefusalNamesItsCause(String file, @Nullable String flags, String cause) {
    assertThat(Reading.refusal(reader(flags), file.replace(" / ", "\n").getBytes(UTF_8)))
        .contains(cause);
  }

  @Test
  void onlyALongNumberIsToldOfTheLimit() {
    assertThat(Reading.refusal(Reading.HEADER + "x,0,1,1.2.3.4,2")).doesNotContain("limit");
    assertThat(Reading.refusal(reader("battery=full"), Reading.HEADER.getBytes(UTF_8)))
        .doesNotContain("limit");
    assertThat(Reading.refusal(Reading.HEADER + "x,0,1," + "7".repeat(61) + ",2"))
        .contains("limit of 60 digits");
  }

  @Test
  void gzipIsUnpackedAndItsDamageNamed() throws IOException {
    String text = Reading.HEADER + "x,0,1,3,2";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    assertThat(Reading.read(Reading.READER, bytes.toByteArray()).instance())
        .isEqualTo(Reading.read(text).instance());
    assertThat(Reading.refusal(Reading.READER, Arrays.copyOf(bytes.toByteArray(), 30)))
        .contains("gzip", "cut off");
  }

  @ParameterizedTest
  @CsvSource({
    "inf,0.5,2,1",
    "1e308,0.5,2,1",
    "99999999999999999999,0.5,2,1",
    "0.25,1e30,2,2",
    "0.25,Infinity,2,2",
    "5000,0.5,0.1234567890123456789012,1"
  })
  void whatCannotMatterForcesNoRounding(String energy, String battery, String reward, int flyable)
      throws IOException {
    InstanceFile file =
        read(
            Reading.HEADER + "x,0,1,0.12345678901234567,2 / y,1,2," + energy + "," + reward,
            "battery=" + battery);
    assertThat(file.relaxation()).isEmpty();
    assertThat(file.warnings()).isEmpty();
    assertThat(file.instance().flyable()).hasSize(flyable);
    assertThat(Cases.optimum(file.instance())).isEqualTo(2L * flyable);
  }

  @Test
  void theTableAndTheReportSayWhichColumnServedAsWhat() throws IOException {
    InstanceFile file =
        read(
            "Customer,Start,End,Cost ($),Battery used (kWh),Revenue / Ann,9:00,9:30,1,0.5,2", null);
    Result result = file.solve(Reading::firstFit, Limits.defaults());
    assertThat(Reading.written(ResultFormat.TABLE, file, result))
        .contains(
            "id from \"Customer\"",
            "energy from \"Battery used (kWh)\" in kWh",
            "left out: \"Cost ($)\"");
    assertThat(Reading.written(ResultFormat.HTML, file, result))
        .contains("left out: &quot;Cost ($)&quot;");
  }

  @Test
  void aFenceIsNoRowAndATableWithoutRowsTakesAnyTurnaround() throws IOException {
    assertThat(
            Reading.read("```csv\n" + Reading.HEADER + "a,0,1,1,1\n```\n").instance().deliveries())
        .hasSize(1);
    assertThat(Reading.read(Reading.READER.withTurnaround("2m"), Reading.HEADER).warnings())
        .containsExactly("list: there are no deliveries");
  }
}
