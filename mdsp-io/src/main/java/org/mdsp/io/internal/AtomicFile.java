package org.mdsp.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  /** Something to write as UTF-8. */
  public interface Content {
    /** Writes it. */
    void writeTo(Writer out) throws IOException;
  }

  /** Something to write as bytes. */
  public interface Bytes {
    /** Writes it. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes text, as {@link #writeBytes} does bytes. */
  public static void write(Path target, Content content) throws IOException {
    writeBytes(
        target,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8.newEncoder()));
          content.writeTo(out);
          out.flush();
        });
  }

  /**
   * Writes beside the target and renames. A link is followed, and a device or pipe is written
   * directly.
   */
  public static void writeBytes(Path target, Bytes content) throws IOException {
    try {
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        writeDirectly(target, content);
        return;
      }
      Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
      Path draft = Files.createFile(real.resolveSibling(".mdsp-" + UUID.randomUUID() + ".tmp"));
      draft.toFile().deleteOnExit();
      try {
        if (Files.exists(real)
            && real.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(real));
        }
        writeDirectly(draft, content);
        Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new IOException(
          Text.escape(target.toString()) + ": cannot be written: " + reason(e), e);
    }
  }

  private static void writeDirectly(Path file, Bytes content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }

  /** Why a file operation failed, in words and without the path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return Text.escape(
        String.valueOf(
            failure instanceof FileSystemException system
                ? system.getReason()
                : failure.getMessage()));
  }
}
