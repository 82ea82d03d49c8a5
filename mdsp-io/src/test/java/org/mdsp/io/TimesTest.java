package org.mdsp.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.testing.Cases;

class TimesTest {
  private static Delivery read(InstanceReader reader, String rows) throws IOException {
    return Reading.read(reader, Reading.HEADER + rows).instance().deliveries().get(0);
  }

  static Stream<String> halfAnHour() {
    return Stream.of(
        "9:05,9:35",
        "09:05:30,09:35:30",
        "11:45 AM,12:15 PM",
        "12:30 am,1 a.m.",
        "23:45,24:15",
        "2026-03-14T23:45:00,2026-03-15 00:15",
        "2026-03-29T01:45:00+01:00,2026-03-29T03:15:00+02:00",
        "2026-03-14T09:00:00.000Z,2026-03-14 04:30 -0500",
        "31/03/2026 23:45,01/04/2026 00:15",
        "3/31/26 11:45 PM,4/1/26 12:15 AM",
        "01.04.2026 23:45,02.04.2026 0:15",
        "2026/04/01 23:45,2-Apr-2026 00:15",
        "\"Sat, March 14th, 2026 at 9:05 AM\",14 Mar 2026 09:35");
  }

  @ParameterizedTest
  @MethodSource("halfAnHour")
  void eachSpellingMeansTheSameSpanAndIsShownAsWritten(String times) throws IOException {
    InstanceFile file = Reading.read(Reading.HEADER + "a," + times + ",1,1");
    Delivery delivery = file.instance().deliveries().get(0);
    assertThat(delivery.rendezvous() - delivery.launch()).isEqualTo(1800);
    assertThat(
            Reading.written(
                ResultFormat.CSV, file, file.solve(Reading::firstFit, Limits.defaults())))
        .contains("a," + times + ",1,1,1,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "23:50,0:20|crosses midnight",
        "01/02/2026 9:00,02/02/2026 9:00|--date-order dmy",
        "9:00,9:75|expected a clock time",
        "9:00,600|expected a",
        "2026-02-30 9:00,2026-03-01 9:00|expected a real date",
        "2026-03-14T09:00,2026-03-14T10:00Z|without an offset",
        "13/01/2026 9:00,01/14/2026 9:00|written like the others"
      })
  void anUnclearTimeIsRefused(String times, String message) {
    assertThat(Reading.refusal(Reading.HEADER + "a," + times + ",1,1")).contains(message);
  }

  @Test
  void theDateOrderFlagSettlesASwap() throws IOException {
    String row = "a,01/02/2026 9:00,02/02/2026 9:00,1,1";
    assertThat(
            read(Reading.READER.withDayFirst(true), row).launch()
                - read(Reading.READER.withDayFirst(false), row).launch())
        .isEqualTo(30 * 86_400);
    assertThat(Reading.read(Reading.HEADER + "a,01/02/2026 9:00,01/02/2026 9:30,1,1").warnings())
        .singleElement()
        .asString()
        .contains("could swap");
  }

  @Test
  void aTurnaroundNeedsAUnitExactlyWhenTheTimesHaveOne() throws IOException {
    String clock = Reading.HEADER + "a,9:00,9:30,1,1";
    for (String turnaround : List.of("90s", "1.5m", "1.5 min", "0.025h")) {
      assertThat(
              Reading.read(Reading.READER.withTurnaround(turnaround), clock)
                  .instance()
                  .turnaround())
          .isEqualTo(90);
    }
    assertThat(Reading.refusal(Reading.READER.withTurnaround("2"), clock.getBytes(UTF_8)))
        .contains("90s or 2m");
    assertThat(
            Reading.refusal(
                Reading.READER.withTurnaround("2m"),
                (Reading.HEADER + "a,0,1,1,1").getBytes(UTF_8)))
        .contains("plain numbers");
  }

  @Test
  void timesTooFineToScaleStillTouchAndOverlapExactly() throws IOException {
    Instance instance =
        Reading.read(
                Reading.READER.withTurnaround("1"),
                Reading.HEADER
                    + "a,0,0.30000000000000004,0,1\n"
                    + "b,1.30000000000000004,90000,0,1\n"
                    + "c,1.30000000000000003,2,0,1")
            .instance();
    List<Delivery> all = instance.deliveries();
    assertThat(
            List.of(
                Cases.conflict(instance, all.get(0), all.get(1)),
                Cases.conflict(instance, all.get(0), all.get(2)),
                Cases.conflict(instance, all.get(1), all.get(2))))
        .containsExactly(false, true, true);
  }
}
