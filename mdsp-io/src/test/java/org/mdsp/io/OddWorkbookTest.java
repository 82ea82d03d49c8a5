package org.mdsp.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Workbooks as other programs than Excel write them, put together by hand. */
class OddWorkbookTest {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String PLAIN = "<c><v>5</v></c><c><v>6</v></c>";

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().replace('\'', '"').getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /**
   * The columns are launch, rendezvous, energy and reward. Style 1 is built-in format 33, 2 a time
   * under the number 59, and 3 percent.
   */
  private static byte[] workbook(String namespace, String settings, String rows)
      throws IOException {
    String header =
        Stream.of("launch", "rendezvous", "energy", "reward")
            .map(name -> "<c t='inlineStr'><is><t>" + name + "</t></is></c>")
            .collect(joining());
    return zip(
        Map.of(
            "[Content_Types].xml",
                "<Types><Override PartName='/xl/styles.xml'"
                    + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
            "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='59'"
                    + " formatCode='h:mm'/></numFmts><cellXfs><xf numFmtId='0'/><xf"
                    + " numFmtId='33'/><xf numFmtId='59'/><xf"
                    + " numFmtId='9'/></cellXfs></styleSheet>",
            "xl/workbook.xml",
                "<workbook xmlns:r='"
                    + namespace
                    + "'><sheets><sheet name='Day' sheetId='1' r:id='a'/></sheets>"
                    + settings
                    + "</workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='day.xml'/></Relationships>",
            "xl/day.xml",
                "<worksheet><sheetData><row r='1'>"
                    + header
                    + "</row>"
                    + rows
                    + "</sheetData></worksheet>"));
  }

  private static void assertMeans(byte[] workbook, String plain) throws IOException {
    assertThat(Reading.read(Reading.READER, workbook).instance())
        .isEqualTo(Reading.read(Reading.HEADER + plain).instance());
  }

  @Test
  void timesInEastAsianAndNumbersFormatsAreTimes() throws IOException {
    assertMeans(
        workbook(
            RELATIONS,
            "",
            "<row r='2'><c s='1'><v>0.25</v></c><c s='2'><v>0.5</v></c>" + PLAIN + "</row>"),
        "1,6:00,12:00,5,6");
  }

  @Test
  void theStrictNamespaceAndIsoCellsAreRead() throws IOException {
    assertMeans(
        workbook(
            "http://purl.oclc.org/ooxml/officeDocument/relationships",
            "",
            "<row r='2'><c t='d'><v>07:59:59.99999999999</v></c><c s='2' t='d'><v>09:00:00</v></c>"
                + PLAIN
                + "</row>"),
        "1,8:00,9:00,5,6");
  }

  @Test
  void formulasThatGiveNothingMakeNoRow() throws IOException {
    assertMeans(
        workbook(
            RELATIONS,
            "",
            "<row r='2'>"
                + PLAIN
                + PLAIN
                + "</row><row r='3'><c t='str'><f>Other!A3</f><v/></c></row>"),
        "1,5,6,5,6");
  }

  @Test
  void aColumnOfFormulasThatWereNeverCalculatedIsRefused() throws IOException {
    String unsettled = "<calcPr fullCalcOnLoad='1'/>";
    String zero = "<row r='2'>" + PLAIN + "<c><v>1</v></c><c><f>A2*0</f><v>0</v></c></row>";
    assertThat(Reading.refusal(Reading.READER, workbook(RELATIONS, unsettled, zero)))
        .contains("line 2", "\"reward\" were never calculated");
    assertThat(
            Reading.refusal(
                Reading.READER, workbook(RELATIONS, "", zero.replace("<v>0</v>", "<v></v>"))))
        .contains("never calculated");
    assertMeans(workbook(RELATIONS, "", zero), "1,5,6,1,0");
    assertMeans(
        workbook(
            RELATIONS, unsettled, zero + zero.replace("r='2'", "r='3'").replace("<v>0<", "<v>4<")),
        "1,5,6,1,0\n2,5,6,1,4");
  }

  @Test
  void hiddenRowsAndPercentCellsAreMentioned() throws IOException {
    byte[] bytes =
        workbook(
            RELATIONS,
            "",
            "<row r='7' hidden='true'>" + PLAIN + "<c s='3'><v>0.4</v></c><c><v>1</v></c></row>");
    InstanceFile file = Reading.read(Reading.READER.withBattery("100"), bytes);
    assertThat(String.join("\n", file.warnings())).contains("hidden", "line 7", "read as 100%");
    assertThat(file.instance())
        .isEqualTo(Reading.read(Reading.READER.withBattery("1"), bytes).instance());
  }

  @Test
  void openDocumentIsNamed() throws IOException {
    assertThat(Reading.refusal(Reading.READER, zip(Map.of("mimetype", "", "content.xml", ""))))
        .contains("ODS", "save it as xlsx");
  }
}
