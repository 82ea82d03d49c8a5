package org.mdsp.cli.options;

import com.google.common.io.MoreFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;
import org.mdsp.cli.output.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flag that sends a command's output to a file. */
public final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 31,
      description = "Write here and not to standard output.")
  public @Nullable Path file;

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // picocli fills it.
  private CommandLine.Model.CommandSpec command;

  /** The format that the file's ending names, or else the usual one. */
  public <E extends Enum<E>> E format(E usual) {

    return EnumSet.allOf(usual.getDeclaringClass()).stream()
        .filter(each -> endsIn(each.name()))
        .findFirst()
        .orElse(usual);
  }

  /** Whether it names a folder: one that exists, or any name with a slash at its end. */
  public boolean isFolder() {
    return file != null
        && !Terminal.isStandard(file)
        && (Files.isDirectory(file)
            || command.findOption("-o").originalStringValues().get(0).endsWith("/"));
  }

  /** Whether there is a file, and it has this ending. */
  public boolean endsIn(String ending) {
    return file != null && MoreFiles.getFileExtension(file).equalsIgnoreCase(ending);
  }
}
