package statecraft.io.internal;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import statecraft.math.internal.Interrupts;

/** Writes a file under another name and then renames it, so that no reader sees half of it. */
public final class WholeFiles {
  private WholeFiles() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Creates or replaces the file, and any folders above it. Returns the same path. */
  public static Path write(Path file, Content content) {
    Path draft = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      createFolders(draft.getParent());
      try {
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(draft.toFile()))) {
          content.writeTo(out);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw failure("write", file, e);
    }
    return file;
  }

  /** Creates a folder unless it, or a link to it, is there. */
  public static void createFolders(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  /**
   * An exception that says what could not be done to which file, and why. An interrupt that closed
   * the file is thrown as the stop that it is.
   */
  public static UncheckedIOException failure(String verb, Path file, IOException cause) {
    if (cause instanceof ClosedByInterruptException) {
      Thread.interrupted();
      throw Interrupts.stopped();
    }
    String reason = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileAlreadyExistsException) {
      reason = cause.getMessage() + " is a file, not a folder";
    } else if (cause instanceof FileSystemException refusal && refusal.getReason() != null) {
      reason = refusal.getReason();
    }
    return new UncheckedIOException("cannot " + verb + " " + file + ": " + reason, cause);
  }
}
