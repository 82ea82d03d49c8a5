package org.mdsp.cli.process;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mdsp.io.InstanceFile;
import org.mdsp.io.InstanceWriter;
import org.mdsp.io.StoredResult;
import org.mdsp.io.internal.Text;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Result;
import org.mdsp.model.Solver;

/**
 * A program in any language, run as a solver. Whatever it does wrong is thrown, for the auditor to
 * report.
 */
public final class OutsideSolver implements Solver {
  public static final String NAME = "command";

  private static final long OUTPUT_BYTES = 4 << 20;
  private static final long OUTPUT_BYTES_PER_DELIVERY = 1000;

  private final List<String> words;

  public OutsideSolver(String command) {
    words = Words.split(command);
    checkArgument(
        words.stream().skip(1).anyMatch(word -> word.contains("{}")),
        "--command needs {} where the instance file goes, as in 'python3 solver.py {}'");
    checkArgument(
        Child.canRun(words.get(0)),
        "--command: there is no program %s that can be run",
        Text.quote(words.get(0)));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Result solve(Instance instance, Limits limits) {
    try (Child child = new Child()) {
      Path input = child.folder.resolve("instance.json");
      try (Writer out = Files.newBufferedWriter(input)) {
        InstanceWriter.write(instance, out);
      }
      Path output =
          child.run(
              Lists.transform(words, word -> word.replace("{}", input.toString())),
              limits.timeLimit().orElseThrow(),
              OUTPUT_BYTES + OUTPUT_BYTES_PER_DELIVERY * instance.deliveries().size());
      StoredResult stored;
      try (InputStream in = Files.newInputStream(output)) {
        stored = StoredResult.read(InstanceFile.of(instance), in, "its output");
      }
      checkState(
          stored.misstatements().isEmpty(),
          "%s",
          String.join("; ", Iterables.limit(stored.misstatements(), 5)));
      // A program that says it stopped early is still held to the claim.
      Result said = stored.result();
      Result.Builder result =
          Result.builder(instance, said.schedule()).algorithm(NAME).upperBound(said.upperBound());
      said.guarantee().ifPresent(result::guarantee);
      said.certificate().ifPresent(result::certificate);
      return result.build();
    } catch (IOException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }
}
