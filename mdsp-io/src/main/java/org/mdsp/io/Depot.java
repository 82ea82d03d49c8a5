package org.mdsp.io;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Longs;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mdsp.io.internal.AtomicFile;
import org.mdsp.io.internal.FileNames;
import org.mdsp.io.internal.Text;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;
import org.mdsp.model.TooLargeException;

/** Solves many instance files side by side, and writes each result into one folder. Immutable. */
public final class Depot {
  /** The heap that each route is left with, at least. */
  private static final long LEAST_BYTES = 128L << 20;

  /** Once cancelled, a route that is still not back is blocked on its input, and is given up. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private static final long LOOK_MILLIS = 50;

  /** What became of one file. */
  public static final class Outcome {
    private final Path input;
    private final Path output;
    private final ImmutableList<String> warnings;
    private final Optional<String> failure;
    private final BigDecimal reward;
    private final double gap;

    private Outcome(
        Path input,
        Path output,
        List<String> warnings,
        Optional<String> failure,
        BigDecimal reward,
        double gap) {
      this.input = input;
      this.output = output;
      this.warnings = ImmutableList.copyOf(warnings);
      this.failure = failure;
      this.reward = reward;
      this.gap = gap;
    }

    /** The instance file. */
    public Path input() {
      return input;
    }

    /** Where its result was written, unless it failed. */
    public Path output() {
      return output;
    }

    /** What the reader assumed or passed over. */
    public ImmutableList<String> warnings() {
      return warnings;
    }

    /** Why there is no result, in words that name the file. */
    public Optional<String> failure() {
      return failure;
    }

    /** The result's reward, by the file's own numbers; 0 after a failure. */
    public BigDecimal reward() {
      return reward;
    }

    /** The result's {@link Result#gap}, which is 0 only if it is optimal; 1 after a failure. */
    public double gap() {
      return gap;
    }
  }

  private final InstanceReader reader;
  private final Solver solver;
  private final ResultFormat format;

  /** Creates a depot that reads, solves and writes every file in the same way. */
  public Depot(InstanceReader reader, Solver solver, ResultFormat format) {
    this.reader = reader;
    this.solver = solver;
    this.format = format;
  }

  /**
   * Solves the files, and creates the folder if need be. A result is named after its file, with a
   * number added where that would replace an input or another result. One bad file does not stop
   * the rest.
   *
   * @param limits the time is for each file, and the threads are for all together. After a
   *     cancellation, the files under way keep their best so far, and the rest are left out
   * @param listener hears of each file as it ends, on the calling thread
   * @return the outcomes, in the order of the files
   * @throws IOException if there can be no such folder
   */
  public ImmutableList<Outcome> solve(
      List<Path> files, Path folder, Limits limits, Consumer<Outcome> listener) throws IOException {
    List<Path> outputs =
        FileNames.inFolder(
            folder, files, format == ResultFormat.TABLE ? "txt" : Ascii.toLowerCase(format.name()));
    int workers =
        (int)
            Math.max(
                1,
                Longs.min(
                    limits.threads(),
                    files.size(),
                    Runtime.getRuntime().maxMemory() / LEAST_BYTES));
    Limits each =
        limits.withThreads(limits.threads() / workers).withProgressListener(progress -> {});
    ExecutorService pool =
        Executors.newFixedThreadPool(
            workers,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("mdsp-depot-%d").build());
    Limits stoppable = each.withCancellation(() -> limits.isCancelled() || pool.isShutdown());
    try {
      CompletionService<Optional<Outcome>> done = new ExecutorCompletionService<>(pool);
      List<Future<Optional<Outcome>>> tasks =
          IntStream.range(0, files.size())
              .mapToObj(k -> done.submit(() -> solve(files.get(k), outputs.get(k), stoppable)))
              .toList();
      long patience = GRACE.toMillis();
      for (int left = tasks.size(); left > 0 && patience > 0; ) {
        if (Thread.currentThread().isInterrupted()) {
          pool.shutdown();
        }
        Future<Optional<Outcome>> task = done.poll();
        if (task == null) {
          Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(LOOK_MILLIS));
          patience -= stoppable.isCancelled() ? LOOK_MILLIS : 0;
        } else {
          requireNonNull(Futures.getUnchecked(task)).ifPresent(listener);
          left--;
        }
      }
      return tasks.stream()
          .filter(Future::isDone)
          .flatMap(task -> requireNonNull(Futures.getUnchecked(task)).stream())
          .collect(toImmutableList());
    } finally {
      pool.shutdown();
    }
  }

  private Optional<Outcome> solve(Path input, Path output, Limits limits) {
    List<String> warnings = List.of();
    String failure;
    try {
      if (limits.isCancelled()) {
        return Optional.empty();
      }
      InstanceFile file = reader.read(input);
      warnings = file.warnings();
      Result result = file.solve(solver, limits);
      // Cancelled before it had anything, so an earlier result in the folder is worth more.
      if (limits.isCancelled() && result.reward() == 0 && result.stopped()) {
        return Optional.empty();
      }
      AtomicFile.write(output, out -> format.write(file, result, out));
      return Optional.of(
          new Outcome(
              input,
              output,
              warnings,
              Optional.empty(),
              file.written.reward(result.schedule()),
              result.gap()));
    } catch (IOException e) {
      failure = String.valueOf(e.getMessage());
    } catch (IllegalArgumentException | TooLargeException e) {
      failure = Text.escape(input + ": " + e.getMessage());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      failure = Text.escape(input + ": " + e);
    }
    return Optional.of(
        new Outcome(input, output, warnings, Optional.of(failure), BigDecimal.ZERO, 1));
  }
}
