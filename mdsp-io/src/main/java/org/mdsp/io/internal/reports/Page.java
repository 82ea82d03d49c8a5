package org.mdsp.io.internal.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Locale;
import org.mdsp.io.internal.Text;

/** The frame of every HTML report: one file that loads nothing, and runs only its own script. */
public final class Page {
  private Page() {}

  /** Writes everything up to and including the heading. */
  public static void open(String title, Appendable out) throws IOException {
    String hash =
        Base64.getEncoder()
            .encodeToString(Hashing.sha256().hashString(resource("report.js"), UTF_8).asBytes());
    out.append(
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src"
            + " data:; style-src 'unsafe-inline'; script-src 'sha256-"
            + hash
            + "'\">\n<link rel=\"icon\" href=\"data:,\"><title>"
            + Text.html(title)
            + "</title>\n<style>"
            + resource("report.css")
            + "</style></head>\n<body><main><h1>"
            + Text.html(title)
            + "</h1>\n");
  }

  /** Ends the page. */
  public static void close(Appendable out) throws IOException {
    out.append(
        "</main><p id=\"detail\" aria-hidden=\"true\" hidden></p>\n<script>"
            + resource("report.js")
            + "</script></body></html>\n");
  }

  /** A share of the width, for an SVG attribute. */
  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.3f%%", 100 * share);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
