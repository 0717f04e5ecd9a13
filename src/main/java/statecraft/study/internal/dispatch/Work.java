package statecraft.study.internal.dispatch;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.study.DataRow;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.study.internal.identity.Fingerprint;

/**
 * A study's task of either kind, as it runs on a thread or travels to another machine. The
 * definition is the user's, or empty if it is to be detected.
 */
public record Work(Serializable task, String definition) implements Serializable {
  /** The column that says why a task failed. */
  public static final String ERROR = "error";

  /** What became of one point: its rows without the axes, or the reason that it has none. */
  public record Outcome(Point point, Rows rows, boolean failed) implements Serializable {}

  public boolean isDetected() {
    return definition.isEmpty();
  }

  /** Taken anew for each run, since the variables that the task reads may have changed. */
  public Fingerprint fingerprint() {
    return isDetected() ? Fingerprint.of(task) : Fingerprint.named(definition);
  }

  /** Runs the task. Only a stop is thrown; any other failure becomes a row with an error. */
  public Outcome run(Point point) {
    try {
      List<DataRow> rows =
          task instanceof Study.Task single
              ? List.of(Objects.requireNonNull(single.run(point), "the task returned null"))
              : ((Study.RowsTask) task).run(point);
      rows.forEach(row -> requireFit(row, point));
      return new Outcome(point, Rows.of(rows), false);
    } catch (CancellationException e) {
      throw e;
    } catch (InterruptedException e) {
      throw Interrupts.stopped();
    } catch (Exception | AssertionError | StackOverflowError | OutOfMemoryError | LinkageError e) {
      Interrupts.poll();
      return new Outcome(point, Rows.of(List.of(DataRow.of(ERROR, describe(e)))), true);
    }
  }

  private static void requireFit(DataRow row, Point point) {
    Map<String, Object> columns = row.toMap();
    Map<String, Object> axes = point.toMap();
    Checks.require(
        !columns.containsKey(ERROR),
        "the column \"error\" is kept for failed tasks: choose another name");
    for (String axis : axes.keySet()) {
      Checks.require(
          !columns.containsKey(axis) || row.is(axis, axes.get(axis)),
          "the task's column %s would overwrite the axis of that name",
          axis);
    }
  }

  private static String describe(Throwable failure) {
    String text = failure.getClass().getSimpleName();
    text += failure.getMessage() == null ? "" : ": " + failure.getMessage();
    return failure.getMessage() == null && failure.getCause() != null
        ? text + ": " + describe(failure.getCause())
        : text;
  }
}
