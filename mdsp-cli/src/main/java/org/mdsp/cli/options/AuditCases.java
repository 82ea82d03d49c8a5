package org.mdsp.cli.options;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mdsp.cli.output.Terminal;
import org.mdsp.io.internal.Text;
import org.mdsp.model.Instance;
import org.mdsp.verify.Instances;
import org.mdsp.verify.RegressionSuite;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that choose an audit's instances, and the words that choose one of them again. */
public final class AuditCases {
  private static final int DEFAULT_BATCH = 500;

  /** Starting a program for each instance is slow, and an audit should end within a minute. */
  private static final int COMMAND_BATCH = 100;

  @Parameters(paramLabel = "FILE", arity = "0..*", description = "Instances to audit on.")
  public List<Path> files = new ArrayList<>();

  @Option(
      names = "--random",
      paramLabel = "COUNT",
      order = 1,
      description = "Audit on this many small instances made from --seed.")
  private @Nullable Integer random;

  @Option(
      names = "--case",
      paramLabel = "NAME",
      order = 2,
      description = "Audit on this case of the regression suite. Repeatable.")
  private List<String> cases = new ArrayList<>();

  /** The instances that are not seeded, each with the words that select it. */
  private final Map<Instance, List<String>> selectors = new LinkedHashMap<>();

  public List<Instance> load(ReadOptions reading, Terminal terminal, long seed, boolean forCommand)
      throws IOException {
    checkArgument(random == null || random > 0, "--random must be at least 1, not %s", random);
    boolean standard = files.isEmpty() && random == null && cases.isEmpty();
    for (Path file : files) {
      selectors.put(
          reading.read(file, terminal).instance().toBuilder().name(file.toString()).build(),
          List.of(file.toString()));
    }
    List<Instance> corpus = RegressionSuite.instances();
    List<String> names = Lists.transform(corpus, Instance::name);
    for (String name : standard ? names : cases) {
      checkArgument(
          names.contains(name),
          "there is no case %s; choose from %s",
          Text.quote(name),
          String.join(", ", names));
      selectors.put(corpus.get(names.indexOf(name)), List.of("--case", name));
    }
    List<Instance> named = List.copyOf(selectors.keySet());
    int batch = forCommand ? COMMAND_BATCH : DEFAULT_BATCH;
    List<Instance> seeded =
        Instances.random(seed, standard ? batch : Objects.requireNonNullElse(random, 0));
    return new AbstractList<>() {
      @Override
      public Instance get(int index) {
        return index < named.size() ? named.get(index) : seeded.get(index - named.size());
      }

      @Override
      public int size() {
        return named.size() + seeded.size();
      }
    };
  }

  /** The most deliveries in a file or a case. Seeded instances are all small. */
  public int largest() {
    return selectors.keySet().stream()
        .mapToInt(instance -> instance.deliveries().size())
        .max()
        .orElse(0);
  }

  public List<String> selector(Instance instance) {
    List<String> words = selectors.get(instance);
    return words != null
        ? words
        : List.of("--random", "1", "--seed", instance.name().substring("seed-".length()));
  }
}
