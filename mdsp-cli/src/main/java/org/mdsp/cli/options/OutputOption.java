package org.mdsp.cli.options;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mdsp.cli.output.Terminal;
import org.mdsp.io.internal.Text;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flag that sends a command's output to a file. */
public class OutputOption {
  private static final ImmutableList<String> OTHER_FORMATS =
      ImmutableList.copyOf(
          Splitter.on(' ')
              .split(
                  "json csv tsv geojson xml yaml yml xlsx xlsm xls ods kml kmz gpx shp gpkg plan"
                      + " waypoints mission html htm pdf doc docx odt png svg jpg zip gz parquet"
                      + " ics"));

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 31,
      description = "Write here and not to standard output.")
  public @Nullable Path file;

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.CommandSpec command;

  /**
   * The format that {@code --format} gave, or else the one that the file's ending names, or else
   * the usual one. An ending that plainly names a format which the command does not write is
   * refused.
   */
  public <E extends Enum<E>> E format(@Nullable E given, E usual) {
    Optional<E> named =
        EnumSet.allOf(usual.getDeclaringClass()).stream()
            .filter(
                each ->
                    endsIn(each.name().equals("JUNIT") ? "xml" : each.name())
                        || endsIn(each.name()))
            .findFirst();
    if (given == null && named.isEmpty() && OTHER_FORMATS.stream().anyMatch(this::endsIn)) {
      throw new IllegalArgumentException(
          "%s: this command does not write such a file; give another ending, or choose %s with --format%s"
              .formatted(
                  Text.escape(String.valueOf(file)),
                  EnumSet.allOf(usual.getDeclaringClass()).stream()
                      .map(Text::label)
                      .collect(Collectors.joining(", ")),
                  endsIn("html") && command.findOption("--report") != null
                      ? "; for the page, use --report"
                      : ""));
    }
    return given != null ? given : named.orElse(usual);
  }

  /** Whether it names a folder: one that exists, or any name with a slash at its end. */
  public boolean isFolder() {
    return file != null
        && !Terminal.isStandard(file)
        && (Files.isDirectory(file)
            || command.findOption("-o").originalStringValues().get(0).endsWith("/"));
  }

  private boolean endsIn(String ending) {
    return file != null && MoreFiles.getFileExtension(file).equalsIgnoreCase(ending);
  }
}
