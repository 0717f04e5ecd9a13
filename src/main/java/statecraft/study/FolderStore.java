package statecraft.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import statecraft.io.internal.Version;
import statecraft.io.internal.WholeFiles;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;

/**
 * Finished tasks on disk, as {@code ROOT/<study>-<definition>/<writer>.tasks}.
 *
 * <p>Each run appends to a file of its own and never rewrites one, so processes need no locks and a
 * crash can damage only a last line, which its checksum gives away. Streams are used, not channels,
 * because an interrupt would close a channel under the other workers.
 */
final class FolderStore implements Store {
  private static final int FORMAT = 1;
  private static final String MARKER = "statecraft-store";
  private static final String MARKER_PREFIX = "format ";
  private static final long SYNC_NANOS = 1_000_000_000;

  /** Tasks whose write failed, by folder, until a later run of this process can save them. */
  private static final Map<Path, Map<String, Rows>> UNSAVED = new ConcurrentHashMap<>();

  private final Path folder;
  private FileOutputStream out;
  private long lastSync = System.nanoTime();

  FolderStore(Path root, String study, String definition) {
    String readable = study.replaceAll("[^A-Za-z0-9_-]+", "-");
    folder =
        root.toAbsolutePath()
            .resolve(
                readable.substring(0, Math.min(40, readable.length()))
                    + "-"
                    + Fingerprint.named(study.length() + ":" + study + definition).hash());
    requireFormat(root.resolve(MARKER));
  }

  private static void requireFormat(Path marker) {
    if (!Files.exists(marker)) {
      WholeFiles.write(marker, out -> out.write((MARKER_PREFIX + FORMAT + "\n").getBytes(UTF_8)));
    }
    try (FileInputStream in = new FileInputStream(marker.toFile())) {
      String line = new String(in.readNBytes(80), UTF_8).lines().findFirst().orElse("");
      Checks.require(
          line.startsWith(MARKER_PREFIX), "%s is damaged: it should read \"format 1\"", marker);
      Version.requireReadable(
          "the store " + marker.getParent(),
          line.substring(MARKER_PREFIX.length()).strip(),
          FORMAT);
    } catch (IOException e) {
      throw WholeFiles.failure("read", marker, e);
    }
  }

  @Override
  public Map<String, Rows> load() {
    Map<String, Rows> unsaved = UNSAVED.getOrDefault(folder, Map.of());
    for (String task : unsaved.keySet()) {
      save(task, unsaved.get(task));
    }
    UNSAVED.remove(folder);
    Map<String, Rows> tasks = new HashMap<>();
    try {
      for (Path file : files()) {
        read(file, tasks);
      }
    } catch (IOException e) {
      throw WholeFiles.failure("read", folder, e);
    }
    return tasks;
  }

  @Override
  public void clear() {
    UNSAVED.remove(folder);
    try {
      for (Path file : files()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw WholeFiles.failure("clear", folder, e);
    }
  }

  private List<Path> files() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".tasks")).sorted().toList();
    }
  }

  private static void read(Path file, Map<String, Rows> tasks) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(new FileInputStream(file.toFile()), ISO_8859_1))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Interrupts.poll();
        TaskLine.parse(line).ifPresent(saved -> tasks.putIfAbsent(saved.task(), saved.rows()));
      }
    }
  }

  @Override
  public void save(String task, Rows rows) {
    byte[] line = new TaskLine(task, rows).format().getBytes(ISO_8859_1);
    try {
      append(line);
    } catch (IOException e) {
      UNSAVED.computeIfAbsent(folder, key -> new ConcurrentHashMap<>()).put(task, rows);
      throw WholeFiles.failure("save a finished task in", folder, e);
    }
  }

  private synchronized void append(byte[] line) throws IOException {
    if (out == null) {
      WholeFiles.createFolders(folder);
      out = new FileOutputStream(folder.resolve(UUID.randomUUID() + ".tasks").toFile());
    }
    try {
      out.write(line);
      if (System.nanoTime() - lastSync > SYNC_NANOS) {
        out.getFD().sync();
        lastSync = System.nanoTime();
      }
    } catch (IOException e) {
      // Half a line may have been written, which would spoil the next: that goes to a new file.
      FileOutputStream spoilt = out;
      out = null;
      spoilt.close();
      throw e;
    }
  }

  @Override
  public synchronized void close() {
    if (out != null) {
      try (FileOutputStream file = out) {
        file.getFD().sync();
      } catch (IOException e) {
        throw WholeFiles.failure("save finished tasks in", folder, e);
      }
    }
  }
}
