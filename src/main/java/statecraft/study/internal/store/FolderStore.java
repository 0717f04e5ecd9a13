package statecraft.study.internal.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import statecraft.io.internal.Version;
import statecraft.io.internal.WholeFiles;
import statecraft.math.internal.Checks;
import statecraft.study.DataRow;
import statecraft.study.Rows;

/**
 * Finished tasks on disk, in one {@link TaskSet}.
 *
 * <p>Each run appends to a file of its own and never rewrites one, so processes need no locks and a
 * crash can damage only a last line, which its checksum gives away. Streams are used, not channels,
 * because an interrupt would close a channel under the other workers.
 */
public final class FolderStore implements Store {
  public static final String MARKER = "statecraft-store";
  private static final int FORMAT = 1;
  private static final String MARKER_PREFIX = "format ";
  private static final long SYNC_NANOS = 1_000_000_000;

  /** Tasks whose write failed, by folder, until a later run of this process can save them. */
  private static final Map<TaskSet, Map<String, TaskLine>> UNSAVED = new ConcurrentHashMap<>();

  private final Definition definition;
  private final TaskSet set;
  private final Set<String> recovered = new HashSet<>();
  private FileOutputStream out;
  private long lastSync = System.nanoTime();

  public FolderStore(Path root, Definition definition) {
    this.definition = definition;
    set = new TaskSet(root.toAbsolutePath().resolve(definition.newSetName()));
    Path marker = root.resolve(MARKER);
    if (!Files.exists(marker)) {
      WholeFiles.write(marker, file -> file.write((MARKER_PREFIX + FORMAT + "\n").getBytes(UTF_8)));
    }
    Checks.require(isMarked(root), "%s is damaged: it should read \"format 1\"", marker);
  }

  /** Whether the folder has a sound marker. One of a later format is refused. */
  public static boolean isMarked(Path root) {
    Path marker = root.resolve(MARKER);
    if (!Files.exists(marker)) {
      return false;
    }
    try (FileInputStream in = new FileInputStream(marker.toFile())) {
      String line = new String(in.readNBytes(80), UTF_8).lines().findFirst().orElse("");
      if (line.startsWith(MARKER_PREFIX)) {
        Version.requireReadable(
            "the store " + root, line.substring(MARKER_PREFIX.length()).strip(), FORMAT);
      }
      return line.startsWith(MARKER_PREFIX);
    } catch (IOException e) {
      throw WholeFiles.failure("read", marker, e);
    }
  }

  /** The tasks that other definitions of this study have left in the same store. */
  public OtherSets others() {
    return new OtherSets(set, definition);
  }

  @Override
  public String address() {
    return set.folder().toString();
  }

  @Override
  public void load(BiConsumer<String, Rows> tasks) {
    for (TaskLine unsaved : UNSAVED.getOrDefault(set, Map.of()).values()) {
      save(unsaved);
      recovered.add(unsaved.task());
    }
    UNSAVED.remove(set);
    set.read(line -> tasks.accept(line.task(), line.rows()));
  }

  @Override
  public void save(String task, DataRow point, Rows rows) {
    save(new TaskLine(task, Optional.of(point), rows, Optional.empty()));
  }

  private void save(TaskLine task) {
    try {
      append(task, task.format());
    } catch (IOException e) {
      UNSAVED.computeIfAbsent(set, key -> new ConcurrentHashMap<>()).put(task.task(), task);
      throw WholeFiles.failure("save a finished task in", set.folder(), e);
    }
  }

  private synchronized void append(TaskLine task, String formatted) throws IOException {
    if (recovered.contains(task.task())) {
      // Only a line in a later file supersedes another.
      close();
      recovered.clear();
    }
    String line = formatted;
    if (out == null) {
      WholeFiles.createFolders(set.folder());
      out = new FileOutputStream(set.newFile().toFile());
      line = task.with(definition).format();
    }
    try {
      out.write(line.getBytes(ISO_8859_1));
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
        out = null;
        file.getFD().sync();
      } catch (IOException e) {
        throw WholeFiles.failure("save finished tasks in", set.folder(), e);
      }
    }
  }
}
