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
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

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
   * Writes beside the target and renames, keeping its permissions and, where that is allowed, its
   * owner. A link is followed, even to a file that is not there yet. A device, a pipe or an open
   * descriptor such as /dev/stdout is appended to.
   */
  public static void writeBytes(Path target, Bytes content) throws IOException {
    try {
      Path real = followed(target);
      if (isDescriptor(real) || (Files.exists(real) && !Files.isRegularFile(real))) {
        append(real, content);
        return;
      }
      Path draft = Files.createFile(real.resolveSibling(".mdsp-" + UUID.randomUUID() + ".tmp"));
      draft.toFile().deleteOnExit();
      try {
        PosixFileAttributes old =
            Files.exists(real)
                    && real.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? Files.readAttributes(real, PosixFileAttributes.class)
                : null;
        if (old != null) {
          Files.setPosixFilePermissions(draft, old.permissions());
        }
        append(draft, content);
        if (old != null) {
          handOver(draft, old);
        }
        Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new IOException(
          Text.escape(target.toString()) + ": cannot be written: " + reason(e), e);
    }
  }

  private static Path followed(Path target) throws IOException {
    Path path = target.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path) && !isDescriptor(path); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("too many levels of links");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  private static boolean isDescriptor(Path path) throws IOException {
    Path folder = path.getParent();
    return folder != null
        && Files.isDirectory(folder)
        && folder.toRealPath().toString().matches("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");
  }

  /** Any user may give a file to a group of theirs, but only a privileged one to another owner. */
  private static void handOver(Path draft, PosixFileAttributes old) {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException notAllowed) {
      // The file then belongs to whoever wrote it.
    }
  }

  private static void append(Path file, Bytes content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND))) {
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
