package org.mdsp.cli.options;

import com.google.common.io.MoreFiles;
import java.nio.file.Path;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that sends a command's output to a file. */
public final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 31,
      description = "Write here and not to standard output.")
  public @Nullable Path file;

  /** The format that the file's ending names, or else the usual one. */
  public <E extends Enum<E>> E format(E usual) {

    return EnumSet.allOf(usual.getDeclaringClass()).stream()
        .filter(each -> endsIn(each.name()))
        .findFirst()
        .orElse(usual);
  }

  /** Whether there is a file, and it has this ending. */
  public boolean endsIn(String ending) {
    return file != null && MoreFiles.getFileExtension(file).equalsIgnoreCase(ending);
  }
}
