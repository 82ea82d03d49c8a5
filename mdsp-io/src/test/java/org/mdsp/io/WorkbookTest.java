package org.mdsp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsp.model.Delivery;

class WorkbookTest {
  private static byte[] workbook(String format, double launch, double rendezvous, String... sheets)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      workbook.newWorksheet("Notes").value(0, 0, "nothing here");
      for (String name : sheets) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(0, 0, "Deliveries");
        List<String> header = List.of("ID", "Start", "End", "Energy (kWh)", "Value");
        for (int column = 0; column < header.size(); column++) {
          sheet.value(2, column + 1, header.get(column));
        }
        List<Number> row =
            List.of(name.length(), launch, rendezvous, new BigDecimal("1.1000000000000001"), 1.234);
        for (int column = 0; column < row.size(); column++) {
          sheet.value(4, column + 1, row.get(column));
        }
        sheet.range(4, 2, 4, 3).style().format(format).set();
        sheet.style(4, 4).format("0.0 \"kWh\"").set();
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "General,5,7.5,5,7.5",
    "h:mm AM/PM,0.3784722222222222,0.5,09:05,12:00",
    "[h]:mm:ss,0.99,1.25,23:45:36,30:00",
    "d/m/yyyy hh:mm,46095.375,46096,2026-03-14 09:00,2026-03-15 00:00"
  })
  void cellsMeanWhatExcelShows(
      String format, double launch, double rendezvous, String from, String to) throws IOException {
    assertThat(Reading.read(Reading.READER, workbook(format, launch, rendezvous, "Mon")).instance())
        .isEqualTo(Reading.read(Reading.HEADER + "3," + from + "," + to + ",1.1,1.234").instance());
  }

  @Test
  void twoSheetsOfDeliveriesNeedAChoice() throws IOException {
    byte[] bytes = workbook("General", 0, 1, "Mon", "Tuesday");
    assertThat(Reading.refusal(Reading.READER, bytes))
        .isEqualTo(
            "list: the sheets \"Mon\", \"Tuesday\" all hold deliveries; choose with --sheet");
    assertThat(Reading.read(Reading.READER.withSheet("tuesday"), bytes).instance().deliveries())
        .extracting(Delivery::id)
        .containsExactly("7");
    assertThat(Reading.read(Reading.READER.withSheet("2"), bytes).instance().deliveries())
        .extracting(Delivery::id)
        .containsExactly("3");
    assertThat(Reading.refusal(Reading.READER.withSheet("Wed"), bytes))
        .contains("no sheet \"Wed\"", "\"Notes\"");
  }

  @Test
  void aZipBombIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      for (int megabyte = 0; megabyte <= 200; megabyte++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThat(Reading.refusal(Reading.READER, bytes.toByteArray()))
        .contains("unpacks to more than the limit");
  }

  @Property(seed = "1", tries = 150)
  void aDamagedWorkbookIsReadOrRefusedAndNothingElse(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = workbook("General", 0, 1, "Mon");
    bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
    try {
      assertThat(Reading.read(Reading.READER, bytes).instance().drones()).isEqualTo(2);
    } catch (InputException refused) {
      assertThat(refused).hasMessageStartingWith("list");
    }
  }
}
