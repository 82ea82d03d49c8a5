package org.mdsp.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdsp.io.internal.Text;

/**
 * One run of another program in a scratch folder. Closing it ends the program and all that it
 * started.
 */
final class Child implements AutoCloseable {
  private static final long POLL_MILLIS = 10;
  private static final int ERROR_TAIL = 200;

  /** With its own process group, even a descendant whose parent has gone can be found. */
  private static final boolean GROUPS = canRun("setsid") && canRun("sh");

  private static final Set<Child> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Child::close)));
  }

  final Path folder = Files.createTempDirectory("mdsp");
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Process process;

  Child() throws IOException {
    OPEN.add(this);
  }

  static boolean canRun(String program) {
    Stream<String> folders =
        program.contains("/") || program.contains(File.separator)
            ? Stream.of("")
            : Splitter.on(File.pathSeparator)
                .splitToStream(System.getenv().getOrDefault("PATH", ""));
    return folders
        .flatMap(
            folder ->
                Stream.of("", ".exe", ".cmd")
                    .map(ending -> Path.of(folder).resolve(program + ending)))
        .anyMatch(file -> Files.isRegularFile(file) && Files.isExecutable(file));
  }

  /** Returns the file of its standard output, or throws if it crashes, hangs or floods. */
  Path run(List<String> words, Duration limit, long mostBytes) throws IOException {
    Path output = folder.resolve("stdout");
    Path errors = folder.resolve("stderr");
    Process running =
        new ProcessBuilder(
                Stream.concat(GROUPS ? Stream.of("setsid") : Stream.of(), words.stream()).toList())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    process = running;
    running.getOutputStream().close();
    long start = System.nanoTime();
    for (int poll = 1;
        !exited(running) && Files.size(output) + Files.size(errors) <= mostBytes;
        poll++) {
      if (poll % 10 == 0) {
        running.descendants().forEach(descendants::add);
      }
      if (System.nanoTime() - start > limit.toNanos()) {
        throw new IOException(
            "it gave no answer within " + Text.number(limit.toMillis(), 3) + " s");
      }
    }
    if (Files.size(output) + Files.size(errors) > mostBytes) {
      throw new IOException("it flooded its output with more than " + (mostBytes >> 20) + " MB");
    } else if (running.exitValue() != 0) {
      String last =
          new String(Files.readAllBytes(errors), UTF_8)
              .replace(folder + File.separator, "")
              .strip()
              .lines()
              .reduce("", (earlier, later) -> later);
      throw new IOException(
          "it exited with status "
              + running.exitValue()
              + (last.isEmpty()
                  ? ""
                  : ": " + last.substring(Math.max(0, last.length() - ERROR_TAIL))));
    }
    return output;
  }

  private static boolean exited(Process process) throws IOException {
    try {
      return process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  @Override
  public synchronized void close() {
    if (!OPEN.remove(this)) {
      return;
    }
    try {
      Process running = process;
      if (running != null) {
        running.descendants().forEach(descendants::add);
        if (GROUPS) {
          new ProcessBuilder("sh", "-c", "kill -s KILL -- -" + running.pid())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .onExit()
              .join();
        }
        running.destroyForcibly().onExit().join();
        descendants.forEach(ProcessHandle::destroyForcibly);
      }
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
