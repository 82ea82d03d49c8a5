package org.mdsp.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mdsp.model.Limits;

/** The process's three streams, its status line, and Ctrl-C. */
public final class Terminal {
  private static final long STATUS_MILLIS = 100;

  public final InputStream in;
  public final Writer out;
  public final PrintWriter err;

  private final boolean interactive;
  private final boolean ownsProcess;
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private volatile boolean interrupted;
  private @Nullable Timer ticker;

  public Terminal(
      InputStream in, Writer out, Writer err, boolean interactive, boolean ownsProcess) {
    this.in = in;
    this.out = out;
    this.err = new PrintWriter(err, true);
    this.interactive = interactive;
    this.ownsProcess = ownsProcess;
  }

  /** Java cannot ask whether standard error alone is a terminal, so the launcher says. */
  @SuppressWarnings("SystemConsoleNull")
  public static Terminal ofProcess() {
    String told = System.getProperty("mdsp.terminal");
    int release = Runtime.version().feature();
    // Java 22 to 24 have a console even when redirected.
    boolean interactive =
        told != null
            ? Boolean.parseBoolean(told)
            : (release < 22 || release > 24) && System.console() != null;
    return new Terminal(
        System.in, utf8(FileDescriptor.out), utf8(FileDescriptor.err), interactive, true);
  }

  private static Writer utf8(FileDescriptor stream) {
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), 1 << 16);
  }

  public void warn(String warning) {
    err.println("mdsp: warning: " + warning);
  }

  /** On a terminal, keeps one line of standard error up to date until {@link #clearStatus}. */
  public synchronized void showStatus(Supplier<String> status) {
    if (interactive) {
      Timer timer = new Timer(true);
      ticker = timer;
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw(timer, status.get());
            }
          },
          2 * STATUS_MILLIS,
          STATUS_MILLIS);
    }
  }

  public synchronized void clearStatus() {
    if (ticker != null) {
      ticker.cancel();
      draw(ticker, "");
      ticker = null;
    }
  }

  private synchronized void draw(Timer from, String status) {
    if (from.equals(ticker)) {
      err.print("\r" + status + "\033[K");
      err.flush();
    }
  }

  /**
   * From now on Ctrl-C only cancels these limits, and the process ends when the command has
   * printed.
   */
  public Limits stopOnInterrupt(Limits limits) {
    if (ownsProcess) {
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    if (!exit.isDone()) {
                      interrupted = true;
                      Runtime.getRuntime().halt(exit.join());
                    }
                  }));
    }
    return limits.withCancellation(() -> interrupted);
  }

  public void finished(int status) {
    exit.complete(status);
  }

  /** Whether the name of a file stands for standard input or output. */
  public static boolean isStandard(Path file) {
    return file.toString().equals("-");
  }
}
