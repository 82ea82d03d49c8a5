package org.mdsp.route.internal.reading.formats;

import com.google.common.io.ByteSource;
import com.google.common.io.ByteStreams;
import com.google.common.primitives.Bytes;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.mdsp.io.internal.InputLimits;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;

/**
 * Unpacks every KML file of a KMZ archive. The limit on size holds for all its members together.
 */
public final class Kmz {
  private static final int DEEPEST = 2;

  /** The record that ends an archive starts with these bytes, within so many of its end. */
  private static final byte[] END = {'P', 'K', 5, 6};

  private static final int END_WITHIN = 22 + 65_535;

  private final Source archive;
  private final Map<String, ByteSource> members = new LinkedHashMap<>();
  private long unpacked;
  private int entries;

  private Kmz(Source archive) {
    this.archive = archive;
  }

  /**
   * The KML files within, by their names there. It is empty for anything else, such as a workbook.
   */
  public static Map<String, Source> members(Source source) throws IOException {
    if (!source.isWorkbook()) {
      return Map.of();
    }
    Kmz kmz = new Kmz(source);
    try {
      kmz.unpack(source.bytes(), "", 1);
    } catch (ZipException | EOFException damaged) {
      // Without any KML, the reader of workbooks says what is wrong with the archive.
      if (!kmz.members.isEmpty()) {
        throw source.error(
            "the archive is damaged or cut off, so some of its files may be missing");
      }
    }
    Map<String, Source> sources = new LinkedHashMap<>();
    kmz.members.forEach(
        (name, bytes) ->
            sources.put(
                name,
                new Source(
                    source.name() + (kmz.members.size() == 1 ? "" : ", " + Text.escape(name)),
                    bytes)));
    return sources;
  }

  private void unpack(ByteSource bytes, String folder, int depth) throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(bytes.openBufferedStream(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String name = folder + entry.getName();
        InputStream capped = ByteStreams.limit(zip, InputLimits.UNPACKED_BYTES - unpacked + 1);
        boolean wanted = name.matches("(?is)(?!(.*/)?(__MACOSX/|\\._)).*\\.km[lz]");
        byte[] content = wanted ? capped.readAllBytes() : new byte[0];
        count(content.length + ByteStreams.exhaust(capped));
        if (wanted && name.matches("(?is).*z")) {
          if (depth == DEEPEST) {
            throw archive.error("holds archives within archives within it; unpack it once");
          }
          unpack(ByteSource.wrap(content), name + "/", depth + 1);
        } else if (wanted) {
          members.put(
              members.containsKey(name) ? name + " (" + entries + ")" : name,
              ByteSource.wrap(content));
        }
      }
    }
    if (Bytes.indexOf(bytes.slice(Math.max(0, bytes.size() - END_WITHIN), END_WITHIN).read(), END)
        < 0) {
      throw new EOFException();
    }
  }

  private void count(long bytes) throws BadInput {
    unpacked += bytes;
    if (unpacked > InputLimits.UNPACKED_BYTES) {
      throw archive.error(
          "unpacks to more than the limit of " + (InputLimits.UNPACKED_BYTES >> 20) + " MB");
    } else if (++entries > InputLimits.ZIP_ENTRIES) {
      throw archive.error("has more than the limit of " + InputLimits.ZIP_ENTRIES + " entries");
    }
  }
}
