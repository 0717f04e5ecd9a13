package statecraft.study.internal.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import statecraft.io.internal.WholeFiles;
import statecraft.math.internal.Interrupts;

/**
 * The folder of one definition of one study in a store: a file of {@link TaskLine}s for each run.
 *
 * <p>Files are read in the order of their names, and the first line for a task counts. Each new
 * file is named to come first, so it supersedes the others without touching them.
 */
public record TaskSet(Path folder) {
  private static final String ENDING = ".tasks";
  private static final Pattern NAME = Pattern.compile("(.*)-[0-9a-f]{20}");

  /** Before any name of release 0.1, which is a bare UUID, and counting down from there. */
  private static final String RANKED = "0-\\d{10}-.*";

  private static final long LAST_RANK = 9_999_999_999L;

  /** The task sets in a store whose names begin like that, by name. */
  public static List<TaskSet> in(Path store, String start) {
    return list(store, path -> name(path).startsWith(start)).stream()
        .filter(path -> NAME.matcher(name(path)).matches() && Files.isDirectory(path))
        .map(TaskSet::new)
        .toList();
  }

  public String name() {
    return name(folder);
  }

  /** The study's name as far as the folder's name has kept it. */
  public String prefix() {
    return NAME.matcher(name()).replaceFirst("$1");
  }

  /** Whether these may be tasks of that study. Release 0.1 kept only the prefix of its name. */
  public boolean mayBelongTo(String study) {
    return prefix().equals(Definition.prefixOf(study))
        && definitions().stream().allMatch(known -> known.study().equals(study));
  }

  /** What the files say of themselves, newest first. Those of release 0.1 say nothing. */
  public List<Definition> definitions() {
    List<Definition> found = new ArrayList<>();
    for (Path file : files()) {
      try (BufferedReader lines = open(file)) {
        Optional.ofNullable(lines.readLine())
            .flatMap(TaskLine::parse)
            .flatMap(TaskLine::definition)
            .ifPresent(found::add);
      } catch (IOException e) {
        throw WholeFiles.failure("read", file, e);
      }
    }
    return found.stream().distinct().toList();
  }

  /** Gives each sound line, superseded ones after the rest, and counts those that are damaged. */
  public int read(Consumer<TaskLine> tasks) {
    int damaged = 0;
    for (Path file : files()) {
      try (BufferedReader lines = open(file)) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          Interrupts.poll();
          Optional<TaskLine> task = TaskLine.parse(line);
          task.ifPresent(tasks);
          damaged += task.isEmpty() ? 1 : 0;
        }
      } catch (IOException e) {
        throw WholeFiles.failure("read", file, e);
      }
    }
    return damaged;
  }

  public Instant written() {
    return Instant.ofEpochMilli(
        files().stream().mapToLong(file -> file.toFile().lastModified()).max().orElse(0));
  }

  /** A name that no other writer has, and that comes before every file so far. */
  Path newFile() {
    long rank =
        files().stream()
            .map(TaskSet::name)
            .filter(name -> name.matches(RANKED))
            .mapToLong(name -> Long.parseLong(name.split("-", -1)[1]))
            .min()
            .orElse(LAST_RANK);
    return folder.resolve(
        String.format(Locale.ROOT, "0-%010d-%s%s", rank - 1, UUID.randomUUID(), ENDING));
  }

  private List<Path> files() {
    return list(folder, file -> name(file).endsWith(ENDING));
  }

  private static List<Path> list(Path folder, Predicate<Path> wanted) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(wanted).sorted(Comparator.comparing(TaskSet::name)).toList();
    } catch (IOException e) {
      throw WholeFiles.failure("read", folder, e);
    }
  }

  private static String name(Path path) {
    return path.getFileName().toString();
  }

  private static BufferedReader open(Path file) throws IOException {
    return new BufferedReader(
        new InputStreamReader(new FileInputStream(file.toFile()), ISO_8859_1));
  }
}
