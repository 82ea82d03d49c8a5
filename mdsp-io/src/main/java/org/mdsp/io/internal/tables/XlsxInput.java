package org.mdsp.io.internal.tables;

import static java.util.stream.Collectors.joining;

import com.google.common.io.ByteStreams;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.mdsp.io.internal.Caps;
import org.mdsp.io.internal.Text;

/** Reads one sheet of an Excel workbook. */
public final class XlsxInput {
  /** Excel keeps 15 digits; the 17 that it stores turn 1.1 into 1.1000000000000001. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");
  private static final long DAY_MILLIS = 86_400_000;

  private XlsxInput() {}

  public static void read(Rows rows, Optional<String> wanted) throws IOException {
    Source source = rows.source;
    // The library holds a stream in memory twice over, and reads a file in place.
    Path copy = Files.createTempFile("mdsp", ".xlsx");
    try {
      source.bytes().copyTo(MoreFiles.asByteSink(copy));
      boolean styled = checkUnpackedSize(source, copy);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(copy.toFile(), new ReadingOptions(styled, true))) {
        readSheet(rows, choose(source, workbook, wanted, rows.headers), workbook.isDate1904());
      }
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw source.error(
          "not a readable xlsx workbook (" + Text.quote(String.valueOf(e.getMessage())) + ")");
    } finally {
      Files.delete(copy);
    }
  }

  /**
   * Unpacks every entry, since the stated sizes may lie. Returns whether the workbook has cell
   * styles.
   */
  private static boolean checkUnpackedSize(Source source, Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > Caps.ZIP_ENTRIES) {
        throw source.error("holds more than the limit of " + Caps.ZIP_ENTRIES + " parts");
      }
      long room = Caps.UNPACKED_BYTES;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          room -=
              entry.getSize() > room
                  ? entry.getSize()
                  : ByteStreams.exhaust(ByteStreams.limit(in, room + 1));
        }
        if (room < 0) {
          throw source.error(
              "unpacks to more than the limit of " + (Caps.UNPACKED_BYTES >> 20) + " MB");
        }
      }
      return zip.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
    }
  }

  /** The sheet asked for, or else the only visible one that has the header. */
  private static Sheet choose(
      Source source, ReadableWorkbook workbook, Optional<String> wanted, Headers headers)
      throws IOException {
    List<Sheet> sheets = workbook.getSheets().toList();
    if (wanted.isPresent()) {
      return Stream.concat(
              sheets.stream().filter(sheet -> sheet.getName().equalsIgnoreCase(wanted.get())),
              sheets.stream()
                  .filter(sheet -> wanted.get().equals(String.valueOf(sheet.getIndex() + 1))))
          .findFirst()
          .orElseThrow(
              () ->
                  source.error(
                      "has no sheet "
                          + Text.quote(wanted.get())
                          + "; --sheet can be "
                          + names(sheets)));
    }
    List<Sheet> headed = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE
            && rows.limit(2 * Caps.TITLE_ROWS)
                .anyMatch(row -> headers.missing(texts(row, false)).isEmpty())) {
          headed.add(sheet);
        }
      }
    }
    if (headed.size() > 1) {
      throw source.error(
          "the sheets " + names(headed) + " all hold deliveries; choose with --sheet");
    }
    return headed.isEmpty() ? sheets.get(0) : headed.get(0);
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream().map(sheet -> Text.quote(sheet.getName())).collect(joining(", "));
  }

  private static void readSheet(Rows rows, Sheet sheet, boolean from1904) throws IOException {
    Grid grid = new Grid(rows);
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
        Row row = each.next();
        List<String> cells = texts(row, from1904);
        if (cells.size() > Caps.COLUMNS
            || cells.stream().anyMatch(cell -> cell.length() > Caps.CELL_CHARS)) {
          throw rows.source.error(
              row.getRowNum(),
              "past the limit of "
                  + Caps.COLUMNS
                  + " columns or "
                  + Caps.CELL_CHARS
                  + " characters a cell");
        }
        grid.add(
            row.getRowNum(),
            cells,
            at ->
                row.getOptionalCell(at)
                    .filter(cell -> cell.getValue() instanceof BigDecimal)
                    .isPresent());
      }
    }
    grid.finish();
  }

  private static List<String> texts(Row row, boolean from1904) {
    return IntStream.range(0, row.getCellCount())
        .mapToObj(at -> row.getOptionalCell(at).map(cell -> text(cell, from1904)).orElse(""))
        .toList();
  }

  private static String text(Cell cell, boolean from1904) {
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      return "=" + cell.getFormula();
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getText();
    }
    if (!Caps.allow(number)) {
      return number.toString();
    }
    String format = format(cell);
    if (format.matches(".*[dyhms].*") && number.signum() >= 0 && number.doubleValue() < 2_958_466) {
      return time(Math.round(number.doubleValue() * DAY_MILLIS), format, from1904);
    }
    return (number.scale() > 0 ? number.round(EXCEL_DIGITS) : number)
        .stripTrailingZeros()
        .toPlainString();
  }

  /**
   * The cell's number format without its literal text. The built-in date formats have only a
   * number.
   */
  private static String format(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47)) {
      return id <= 17 || id == 22 ? "ymd" : "hms";
    }
    return id < 164
        ? ""
        : LITERALS
            .matcher(
                Objects.requireNonNullElse(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT))
            .replaceAll("");
  }

  /** A time cell counts days. Under a year of them, with no date in the format, is a clock time. */
  private static String time(long millis, String format, boolean from1904) {
    boolean clock =
        millis < DAY_MILLIS || (millis < 366 * DAY_MILLIS && !format.matches(".*[dy].*"));
    long ofDay = clock ? millis : millis % DAY_MILLIS;
    String time =
        String.format(
                Locale.ROOT,
                "%02d:%02d:%02d.%03d",
                ofDay / 3_600_000,
                ofDay / 60_000 % 60,
                ofDay / 1000 % 60,
                ofDay % 1000)
            .replaceFirst("(:00)?\\.000$", "");
    return clock
        ? time
        : (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .plusDays(millis / DAY_MILLIS)
            + " "
            + time;
  }
}
