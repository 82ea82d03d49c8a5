package org.mdsp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsp.io.internal.InputLimits;
import org.mdsp.io.internal.Text;
import org.mdsp.model.Instance;
import org.mdsp.model.internal.TimeNotation;

/** The edges of how values are read and written. */
class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "32705.50, NUMBER, 0, 32705.5",
    "32705.5, CLOCK, 0, 09:05:05.5",
    "90610, CLOCK, 0, 25:10:10",
    "90610, LOCAL, 0, 1970-01-02 01:10:10",
    "90610, OFFSET, -7200, 1970-01-01T23:10:10-02:00"
  })
  void aTimeIsSpeltInItsKind(BigDecimal seconds, TimeNotation kind, int offset, String spelt) {
    assertThat(kind.spell(seconds, offset)).isEqualTo(spelt);
  }

  @Test
  void aNumberMayHaveSixtyDigitsAndAnExponentOfSixty() {
    assertThat(Stream.of("9".repeat(60), "1e60", "1e-60").map(InputLimits::number))
        .doesNotContainNull();
    assertThat(Stream.of("9".repeat(61), "1e61", "1e-70").map(InputLimits::number))
        .containsOnlyNulls();
  }

  @Test
  void aListIsCutOnlyPastEightItems() {
    assertThat(Text.some(Collections.nCopies(8, "a"))).endsWith("a, a");
    assertThat(Text.some(Collections.nCopies(9, "a"))).endsWith("a and 1 more");
  }

  @Test
  void theLastControlCharactersAreEscapedAndTheirNeighboursAreNot() {
    assertThat(Text.escape("\u001f ~\u007f\u009f\u00a0"))
        .isEqualTo("\\u001f ~\\u007f\\u009f\u00a0");
  }

  @Test
  void datesBefore1970KeepTheirOrderHoweverTheRowsAreSorted() throws IOException {
    Instance instance =
        Reading.read(
                Reading.HEADER
                    + """
                    c,1969-12-31 12:00,1969-12-31 13:00,1,1
                    a,1969-12-31 09:00,1969-12-31 11:00,1,1
                    d,1969-12-31 13:00,1969-12-31 14:00,1,1
                    b,1969-12-31 10:00,1969-12-31 12:00,1,1
                    """)
            .instance();
    assertThat(instance.maxConflicts()).isEqualTo(1);
    assertThat(instance.deliveries().get(3).launch())
        .isLessThan(instance.deliveries().get(1).rendezvous());
  }

  @Test
  void aJsonNumberKeepsItsPointBesideDecimalCommas() throws IOException {
    InstanceFile file =
        Reading.read(
            Reading.READER.withDecimalMark(','),
            """
            [{"id": "a", "launch": 0, "rendezvous": 1, "energy": 1.500, "reward": "2,5"}]
            """);
    assertThat(file.energy(file.instance().deliveries())).isEqualByComparingTo("1.5");
    assertThat(file.reward(file.instance().deliveries())).isEqualByComparingTo("2.5");
  }

  @Test
  void aSheetOfWhatIsNoWorkbookIsWarnedOf() throws IOException {
    assertThat(
            Reading.read(Reading.READER.withSheet("2"), Reading.HEADER + "a,0,1,1,1\n").warnings())
        .containsExactly("list: not a workbook, so --sheet is not used");
  }
}
