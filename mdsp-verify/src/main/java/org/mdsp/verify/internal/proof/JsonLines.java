package org.mdsp.verify.internal.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.mdsp.verify.internal.json.JsonText;
import org.mdsp.verify.internal.json.Refusal;

/** Reads gzipped JSON Lines, within fixed limits. */
final class JsonLines {
  static final long MOST_BYTES = 1L << 30;

  private final InputStream in;
  private final long longestLine;
  private final long mostValues;
  private final byte[] buffer = new byte[1 << 16];
  private int filled;
  private int taken;
  private long bytes;

  JsonLines(InputStream gzipped, long longestLine, long mostValues) throws IOException {
    in = new GZIPInputStream(gzipped, buffer.length);
    this.longestLine = longestLine;
    this.mostValues = mostValues;
  }

  /** The next line's object, or empty at the end. Going past a limit is an {@link IOException}. */
  Optional<Map<String, Object>> next() throws IOException, Refusal {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (boolean ended = false; !ended && fill(); ) {
      int start = taken;
      while (taken < filled && !ended) {
        ended = buffer[taken++] == '\n';
      }
      line.write(buffer, start, taken - start);
      bytes += taken - start;
      if (line.size() > longestLine) {
        throw new IOException(
            "a line is over the limit of " + longestLine + " bytes for this instance");
      } else if (bytes > MOST_BYTES) {
        throw new IOException("it unpacks to more than the limit of 1 GB");
      }
    }
    if (line.size() == 0) {
      return Optional.empty();
    }
    return Optional.of(JsonText.parse(line.toString(UTF_8), "a proof", mostValues));
  }

  private boolean fill() throws IOException {
    if (taken == filled) {
      taken = 0;
      filled = Math.max(0, in.read(buffer));
    }
    return taken < filled;
  }
}
