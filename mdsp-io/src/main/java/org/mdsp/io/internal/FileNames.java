package org.mdsp.io.internal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Names the results of many files in one folder, so that none replaces another or an input. */
public final class FileNames {
  private FileNames() {}

  /**
   * Creates the folder. A file keeps its own name where it can, and else gets {@code -2}, {@code
   * -3} and so on.
   */
  public static List<Path> inFolder(Path folder, List<Path> inputs, String ending)
      throws IOException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new IOException(
          Text.escape(folder.toString())
              + ": cannot be a folder: "
              + (e instanceof FileAlreadyExistsException ? "it is a file" : AtomicFile.reason(e)),
          e);
    }
    Set<String> taken = new HashSet<>();
    inputs.forEach(input -> taken.add(key(input)));
    Path[] outputs = new Path[inputs.size()];
    Map<String, Integer> numbers = new HashMap<>();
    for (boolean numbered : new boolean[] {false, true}) {
      for (int k = 0; k < outputs.length; k++) {
        String stem =
            Objects.toString(inputs.get(k).getFileName(), "route")
                .replaceFirst("(?i)(?<=.)(\\.[a-z]{2,6})?(\\.gz)?$", "");
        while (outputs[k] == null) {
          Path output =
              folder.resolve(
                  stem
                      + (numbered
                          ? "-"
                              + (1 + numbers.merge(stem.toLowerCase(Locale.ROOT), 1, Integer::sum))
                          : "")
                      + "."
                      + ending);
          outputs[k] = taken.add(key(output)) ? output : null;
          if (!numbered) {
            break;
          }
        }
      }
    }
    return List.of(outputs);
  }

  /**
   * Equal for two paths that may be one file: through links, or where case and accents' forms do
   * not count.
   */
  private static String key(Path path) {
    return Normalizer.normalize(real(path.toAbsolutePath()).toString(), Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT);
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notThereYet) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName());
    }
  }
}
