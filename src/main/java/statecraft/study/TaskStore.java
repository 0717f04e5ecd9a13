package statecraft.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import statecraft.io.internal.Cells;
import statecraft.math.internal.Checks;
import statecraft.study.internal.rows.HeapWatch;
import statecraft.study.internal.store.Definition;
import statecraft.study.internal.store.FolderStore;
import statecraft.study.internal.store.TaskSet;
import tech.tablesaw.api.Table;

/**
 * The finished tasks in a folder that a {@link Runner} has saved in, of any version of Statecraft.
 * Reading them needs none of the code that made them, and changes nothing.
 *
 * <pre>{@code
 * Table depths = TaskStore.open(Path.of("sweeps")).table("depths");
 * }</pre>
 *
 * <p>A <i>task set</i> holds the tasks of one definition of one study.
 */
public final class TaskStore {
  private static final String SET = "task set";
  private static final String SEED = "runner seed";

  private final Path folder;

  private record Task(long seed, DataRow point, Rows rows) {}

  private TaskStore(Path folder) {
    this.folder = folder;
  }

  /** The store in that folder, which may also be the output folder of {@code reproduce}. */
  public static TaskStore open(Path folder) {
    Checks.require(Files.isDirectory(folder), "there is no folder %s", folder);
    for (Path root : List.of(folder, folder.resolve(".tasks"))) {
      if (FolderStore.isMarked(root) || !TaskSet.in(root, "").isEmpty()) {
        return new TaskStore(root);
      }
    }
    throw new IllegalArgumentException(
        folder + " is no task store: give the folder that has the file " + FolderStore.MARKER);
  }

  /**
   * A row for each {@code task set}, with its {@code study}, {@code definition} and {@code
   * library}, its numbers of {@code tasks} and of {@code damaged lines}, and when it was last
   * {@code written}. Release 0.1 recorded no definition and no library.
   */
  public Table list() {
    return HeapWatch.over(
        "Listing the store " + folder,
        "move some of its task sets to another folder",
        0,
        heap ->
            Rows.of(sets().stream().map(TaskStore::summary).toList()).toTable(folder.toString()));
  }

  /** The rows of every task set; see {@link #table(String)}. */
  public Table table() {
    return tableOf(folder.toString(), sets());
  }

  /**
   * The rows of the task set of that name, or of every set of the study of that name. The columns
   * are the {@code task set}, the {@code runner seed}, the axes and those of the task.
   */
  public Table table(String name) {
    List<TaskSet> sets = sets();
    List<TaskSet> chosen =
        sets.stream().filter(set -> set.name().equals(name) || set.mayBelongTo(name)).toList();
    Checks.require(
        !chosen.isEmpty(),
        "%s has no study or task set %s: its studies are %s",
        folder,
        name,
        chosen.isEmpty() ? sets.stream().map(TaskStore::studyOf).distinct().toList() : "");
    return tableOf(name, chosen);
  }

  private List<TaskSet> sets() {
    return TaskSet.in(folder, "").stream()
        .sorted(Comparator.comparing(TaskSet::prefix).thenComparing(TaskSet::written))
        .toList();
  }

  private static String studyOf(TaskSet set) {
    return set.definitions().stream().map(Definition::study).findFirst().orElse(set.prefix());
  }

  private static DataRow summary(TaskSet set) {
    List<Definition> known = set.definitions();
    Set<String> tasks = new HashSet<>();
    int damaged = set.read(line -> tasks.add(line.task()));
    return DataRow.of(SET, set.name())
        .with("study", studyOf(set))
        .with("definition", known.isEmpty() ? "" : known.get(0).task())
        .with("library", known.stream().map(Definition::library).collect(Collectors.joining(", ")))
        .with("tasks", tasks.size())
        .with("damaged lines", damaged)
        .with("written", set.written().truncatedTo(ChronoUnit.SECONDS).toString());
  }

  private static Table tableOf(String name, List<TaskSet> sets) {
    return HeapWatch.over(
            "Reading the tasks of " + name,
            "read one task set at a time",
            0,
            heap -> {
              Columns columns = new Columns();
              List<DataRow> rows = new ArrayList<>();
              for (TaskSet set : sets) {
                String setName = set.name();
                Map<String, Task> tasks = new HashMap<>();
                set.read(
                    line -> {
                      tasks.putIfAbsent(
                          line.task(), new Task(line.seed(), line.coordinates(), line.rows()));
                      heap.add(HeapWatch.bytes(line.rows()), 0);
                    });
                for (Task task : tasks.values().stream().sorted(TaskStore::compare).toList()) {
                  DataRow origin = DataRow.of(SET, setName).with(SEED, task.seed);
                  for (DataRow row : task.rows) {
                    rows.add(heap.add(origin.with(columns.rename(task.point.with(row))), 0));
                  }
                }
              }
              return Rows.of(rows);
            })
        .toTable(name);
  }

  /** Tasks are saved as they finish, so they are put in the order of their seeds and points. */
  private static int compare(Task a, Task b) {
    int order = Long.compare(a.seed, b.seed);
    Iterator<Object> ours = a.point.values().values().iterator();
    Iterator<Object> theirs = b.point.values().values().iterator();
    while (order == 0 && ours.hasNext() && theirs.hasNext()) {
      Object x = ours.next();
      Object y = theirs.next();
      order =
          x instanceof Number p && y instanceof Number q
              ? Double.compare(p.doubleValue(), q.doubleValue())
              : x instanceof Number || y instanceof Number
                  ? Boolean.compare(y instanceof Number, x instanceof Number)
                  : Cells.text(x).compareTo(Cells.text(y));
    }
    return order != 0 ? order : Boolean.compare(ours.hasNext(), theirs.hasNext());
  }

  /** Numbers the names that a table would take for an earlier one, such as n after N. */
  private static final class Columns {
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>(List.of(SET, SEED));

    DataRow rename(DataRow row) {
      Map<String, Object> values = new LinkedHashMap<>();
      row.values()
          .forEach((name, value) -> values.put(names.computeIfAbsent(name, this::free), value));
      return new DataRow(values);
    }

    private String free(String name) {
      String chosen = name;
      for (int k = 2; !taken.add(chosen.strip().toLowerCase(Locale.ROOT)); k++) {
        chosen = name + " (" + k + ")";
      }
      return chosen;
    }
  }

  @Override
  public String toString() {
    return "task store in " + folder;
  }
}
