package statecraft.study;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import statecraft.math.internal.Checks;
import statecraft.study.internal.dispatch.Work;
import tech.tablesaw.api.Table;

/**
 * A task for each point of a grid. The results form a tidy table: the axes, then the task's
 * columns, in the order of the grid.
 *
 * <pre>{@code
 * Table table = Study.of("depth", Grid.range("p", 1, 6), point ->
 *     DataRow.of(Search.restarts(8).seed(point.seed()).minimize(objective(point.integer("p")))))
 *   .run();
 * }</pre>
 *
 * <p>A finished task is not run again while its point, its seed and its definition stay the same.
 * The definition is the task's code, the code of yours that it calls, the variables that those
 * read, and the library's build. Atomic counters and transient fields count as scratch space. A
 * task that reaches anything else, such as a file or the clock, is computed afresh by every run,
 * with a warning that names the cause. A task must draw all randomness from its point.
 */
public final class Study {
  private final String name;
  private final Grid grid;
  private final Work work;

  /** From a point to one row. Serializable, so that it can be identified and sent to a cluster. */
  @FunctionalInterface
  public interface Task extends Serializable {
    /** Computes the row. */
    DataRow run(Point point) throws Exception;
  }

  /** From a point to any number of rows, such as one for each depth of a warm-started sweep. */
  @FunctionalInterface
  public interface RowsTask extends Serializable {
    /** Computes the rows. */
    List<DataRow> run(Point point) throws Exception;
  }

  private Study(String name, Grid grid, Work work) {
    Checks.require(!name.isBlank(), "a study needs a name");
    this.name = name;
    this.grid = Objects.requireNonNull(grid);
    this.work = work;
  }

  /** A study with one row for each point. */
  public static Study of(String name, Grid grid, Task task) {
    return new Study(name, grid, new Work(Objects.requireNonNull(task), ""));
  }

  /** A study with any number of rows for each point. */
  public static Study ofRows(String name, Grid grid, RowsTask task) {
    return new Study(name, grid, new Work(Objects.requireNonNull(task), ""));
  }

  /** The same task on another grid. Points that both grids have are computed once. */
  public Study over(Grid other) {
    return new Study(name, other, work);
  }

  /**
   * This study with a definition of your choice in place of the detected one. Finished tasks are
   * then kept through any change of code or of Statecraft, until you change this text.
   */
  public Study definedAs(String version) {
    Checks.require(!version.isBlank(), "a definition cannot be blank");
    return new Study(name, grid, new Work(work.task(), version));
  }

  /** Runs on every core with seed 0, keeping finished tasks in memory; see {@link Runner}. */
  public Table run() {
    return Runner.local().run(this);
  }

  /** The name, from which the seeds are derived. */
  public String name() {
    return name;
  }

  /** The points. */
  public Grid grid() {
    return grid;
  }

  Work work() {
    return work;
  }

  @Override
  public String toString() {
    return "study " + name + " on a " + grid;
  }
}
