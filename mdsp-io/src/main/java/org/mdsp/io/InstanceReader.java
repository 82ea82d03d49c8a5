package org.mdsp.io;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.deliveries.Assembly;
import org.mdsp.io.internal.deliveries.DeliveryField;
import org.mdsp.io.internal.deliveries.JsonInput;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.CsvInput;
import org.mdsp.io.internal.tables.Headers;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.tables.XlsxInput;

/**
 * Reads JSON, JSON Lines, CSV, TSV and xlsx, telling them apart by content. Where a file can be
 * read in two ways, it says so and names the command's flag that settles it; each flag is a method
 * here.
 *
 * <p>A reader is immutable: each {@code with} method returns a copy.
 */
public final class InstanceReader {
  private final Map<String, Rows.Setting> settings = new HashMap<>();
  private final Map<DeliveryField, String> columns = new EnumMap<>(DeliveryField.class);
  private Optional<String> sheet = Optional.empty();
  private Optional<Charset> encoding = Optional.empty();
  private Optional<Character> decimalMark = Optional.empty();
  private Optional<Boolean> dayFirst = Optional.empty();

  /** Creates a reader that takes everything from the file. */
  public InstanceReader() {}

  /** Sets or overrides the number of drones. */
  public InstanceReader withDrones(int drones) {
    return withSetting("drones", String.valueOf(drones));
  }

  /** Sets or overrides the battery: a decimal in the unit of the file's energies. */
  public InstanceReader withBattery(String battery) {
    return withSetting("battery", battery);
  }

  /**
   * Sets or overrides the turnaround: a number, or beside clock times {@code 90s}, {@code 2m} or
   * {@code 1h}.
   */
  public InstanceReader withTurnaround(String turnaround) {
    return withSetting("turnaround", turnaround);
  }

  /** Says which header or key holds a field: id, launch, rendezvous, energy or reward. */
  public InstanceReader withColumn(String field, String header) {
    DeliveryField known =
        DeliveryField.labelled(field)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "there is no field "
                            + Text.quote(field)
                            + "; the fields are id, launch, rendezvous, energy and reward"));
    return with(copy -> copy.columns.put(known, header));
  }

  /** Picks a workbook's sheet by name, or by number from 1. */
  public InstanceReader withSheet(String name) {
    return with(copy -> copy.sheet = Optional.of(name));
  }

  /** Sets the encoding of text that has no byte-order mark. */
  public InstanceReader withEncoding(Charset charset) {
    return with(copy -> copy.encoding = Optional.of(charset));
  }

  /** Sets the decimal mark of numbers that are stored as text: a point or a comma. */
  public InstanceReader withDecimalMark(char mark) {
    checkArgument(
        mark == '.' || mark == ',', "the decimal mark must be a point or a comma, not %s", mark);
    return with(copy -> copy.decimalMark = Optional.of(mark));
  }

  /** Says whether 03/04/2026 is the third of April, or the fourth of March. */
  public InstanceReader withDayFirst(boolean first) {
    return with(copy -> copy.dayFirst = Optional.of(first));
  }

  /** Reads a file. */
  public InstanceFile read(Path file) throws InputException {
    try {
      return read(Source.of(file));
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /** Reads a stream to its end, and leaves it open. The name is for messages. */
  public InstanceFile read(InputStream in, String name) throws IOException {
    try {
      return read(Source.of(in, Text.escape(name)));
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  private InstanceFile read(Source source) throws BadInput {
    return source.guarded(
        () -> {
          Rows rows =
              new Rows(
                  source, new Headers(DeliveryField.ID, List.of(DeliveryField.values()), columns));
          readRows(rows);
          rows.settings.putAll(settings);
          return new InstanceFile(new Assembly(rows, decimalMark, dayFirst).written());
        });
  }

  private void readRows(Rows rows) throws IOException {
    Source source = rows.source;
    if (source.startsWith('P', 'K', 3, 4)) {
      XlsxInput.read(rows, sheet);
      return;
    } else if (source.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
      throw source.error(
          "an old or password-protected Excel workbook; save it as a plain xlsx or as CSV");
    } else if (sheet.isPresent()) {
      rows.warnings.add(source.name() + ": not a workbook, so --sheet is not used");
    }
    Charset charset = source.charset(encoding, rows.warnings);
    String head = source.head(charset);
    if (Pattern.compile("\\s*+(\\{|\\[\\s*+([\\[\\]{\"\\d]|$))").matcher(head).lookingAt()
        || source.name().matches("(?i).*\\.(jsonl?|ndjson)")) {
      JsonInput.read(rows, charset);
    } else {
      CsvInput.read(rows, charset, head);
    }
  }

  private InstanceReader withSetting(String key, String text) {
    return with(copy -> copy.settings.put(key, new Rows.Setting(text, "--" + key)));
  }

  private InstanceReader with(Consumer<InstanceReader> change) {
    InstanceReader copy = new InstanceReader();
    copy.settings.putAll(settings);
    copy.columns.putAll(columns);
    copy.sheet = sheet;
    copy.encoding = encoding;
    copy.decimalMark = decimalMark;
    copy.dayFirst = dayFirst;
    change.accept(copy);
    return copy;
  }
}
