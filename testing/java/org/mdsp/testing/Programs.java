package org.mdsp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Finds the outside programs that some tests need. */
public final class Programs {
  private Programs() {}

  /**
   * The first of the names on the PATH. With {@code -Dmdsp.requireTools}, as in CI, a missing
   * program is a failure and not a reason to skip.
   */
  public static Optional<Path> find(String... names) {
    Optional<Path> found =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv("PATH"))
            .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assertThat(found.isPresent() || !Boolean.getBoolean("mdsp.requireTools"))
        .as("%s is installed", names[0])
        .isTrue();
    return found;
  }
}
