package statecraft.view.internal.html;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.optimize.Result;
import statecraft.optimize.Run;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import tech.tablesaw.api.Table;

/** Lists of results, runs or rows, as tables. */
public final class Listed {
  private Listed() {}

  /** The table of a collection or an array whose items are all of one of those kinds. */
  public static Optional<Table> table(Object value) {
    Object list = value instanceof Object[] array ? Arrays.asList(array) : value;
    if (list instanceof Collection<?> items && !items.isEmpty()) {
      for (Class<?> kind : List.of(Result.class, Run.class, DataRow.class)) {
        if (items.stream().allMatch(kind::isInstance)) {
          return table(List.copyOf(items));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Table> table(List<?> items) {
    List<DataRow> rows = IntStream.range(0, items.size()).mapToObj(i -> row(items, i)).toList();
    try {
      return Optional.of(Rows.of(rows).toTable(""));
    } catch (IllegalArgumentException columnOfTwoTypes) {
      return Optional.empty();
    }
  }

  private static DataRow row(List<?> items, int index) {
    DataRow numbered = DataRow.of("index", index);
    if (items.get(index) instanceof Run run) {
      return numbered
          .with("objective", run.value())
          .with("parameters", run.parameters())
          .with("iterations", run.iterations())
          .with("stop", run.stop());
    }
    return items.get(index) instanceof Result result
        ? numbered.with(result)
        : (DataRow) items.get(index);
  }
}
