package org.mdsp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the shell completion script for the archive. The build runs it. */
public final class Completion {
  private Completion() {}

  /** Writes the script to the file named by the one argument. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), Main.completion());
  }
}
