package statecraft.papers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import statecraft.math.Digits;
import statecraft.math.Parallel;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.study.Runner;

/** One experiment's rows, compared with the same rows computed again. */
record Audit(String id, int rows, int recomputed, double deviation, List<String> problems) {
  private static final double ABSOLUTE_TOLERANCE = 1e-11;
  private static final double RELATIVE_TOLERANCE = 1e-9;
  private static final String TOLERANCE = "_tolerance";

  static Audit failed(String id, String problem) {
    return new Audit(id, 0, 0, 0, List.of(problem));
  }

  static Audit of(Findings findings) {
    Experiment experiment = findings.experiment();
    String id = experiment.id();
    Rows stored = findings.rows();
    if (stored.isEmpty()) {
      return failed(id, "the table has no rows");
    }
    if (!stored.failures().isEmpty()) {
      return failed(id, "a task failed: " + stored.failures().get(0));
    }
    boolean searched = stored.stream().anyMatch(row -> row.has("parameters"));
    if (experiment.check().isPresent()) {
      // Each row is checked by itself here, and a copy of a sound row is sound too.
      Map<DataRow, Integer> places = new HashMap<>();
      for (int i = 0; i < stored.size(); i++) {
        Integer first = places.putIfAbsent(stored.get(i), i);
        if (first != null) {
          return failed(id, "row " + i + " is a duplicate of row " + first);
        }
      }
      return compare(
          id,
          stored,
          i ->
              !searched || stored.get(i).has("parameters")
                  ? experiment.check().get().apply(stored.get(i))
                  : null);
    }
    if (searched) {
      return failed(id, "the rows have parameters, but the experiment cannot recompute them");
    }
    Runner runner = Runner.local().fresh().seed(findings.origin().seed());
    Rows again = Rows.of(experiment.compute(findings.scale(), runner));
    return again.size() == stored.size()
        ? compare(id, stored, again::get)
        : failed(id, stored.size() + " rows are stored, but " + again.size() + " are computed");
  }

  /** {@code again} gives null for a row that has nothing to be recomputed from. */
  private static Audit compare(String id, Rows stored, IntFunction<DataRow> again) {
    List<Audit> each = Parallel.map(stored.size(), i -> compareRow(i, stored.get(i), again));
    return new Audit(
        id,
        each.size(),
        each.stream().mapToInt(Audit::recomputed).sum(),
        each.stream().mapToDouble(Audit::deviation).max().orElseThrow(),
        each.stream()
            .flatMap(row -> row.problems.stream().map(problem -> row.id + problem))
            .toList());
  }

  private static Audit compareRow(int index, DataRow stored, IntFunction<DataRow> recompute) {
    String place = "row " + index + ": ";
    try {
      DataRow again = recompute.apply(index);
      if (again == null) {
        return stored.has("objective") && stored.has("seed")
            ? failed(place, "a search has no parameters")
            : new Audit(place, 1, 0, 0, List.of());
      }
      List<String> problems = new ArrayList<>();
      List<String> columns =
          again.names().stream()
              .filter(name -> !name.endsWith(TOLERANCE) && (again.has(name) || stored.has(name)))
              .toList();
      if (columns.isEmpty()) {
        problems.add("nothing was recomputed");
      }
      for (String name : List.of("objective", "fidelity")) {
        if (stored.has(name) && !columns.contains(name)) {
          problems.add("the " + name + " was not recomputed");
        }
      }
      double deviation = 0;
      for (String name : columns) {
        deviation = Math.max(deviation, compareCell(name, stored, again, problems));
      }
      return new Audit(place, 1, 1, deviation, problems);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return failed(place, "cannot be recomputed: " + e.getMessage());
    }
  }

  private static double compareCell(
      String name, DataRow stored, DataRow again, List<String> problems) {
    double[] old = numbers(stored, name);
    double[] fresh = numbers(again, name);
    boolean agrees = old.length == fresh.length && stored.has(name) == again.has(name);
    agrees &= old.length > 0 || (stored.has(name) && stored.text(name).equals(again.text(name)));
    double deviation = 0;
    for (int k = 0; agrees && k < old.length; k++) {
      double tolerance =
          again.has(name + TOLERANCE)
              ? again.number(name + TOLERANCE)
              : ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(fresh[k]);
      double gap = Double.compare(old[k], fresh[k]) == 0 ? 0 : Math.abs(old[k] - fresh[k]);
      agrees = gap == 0 || (gap <= tolerance && Double.isFinite(gap));
      deviation = Math.max(deviation, gap);
    }
    if (!agrees) {
      problems.add(
          name
              + " is stored as "
              + shown(stored, name)
              + ", but recomputes to "
              + shown(again, name));
    }
    return deviation;
  }

  /** The one number or the list in a cell; nothing for text. */
  private static double[] numbers(DataRow row, String name) {
    String text = row.has(name) ? row.text(name) : "";
    try {
      return text.startsWith("[") ? row.numbers(name) : new double[] {Double.parseDouble(text)};
    } catch (IllegalArgumentException e) {
      return new double[0];
    }
  }

  private static String shown(DataRow row, String name) {
    double[] numbers = numbers(row, name);
    if (numbers.length == 1) {
      return Digits.format(numbers[0], 13);
    }
    String text = row.has(name) ? row.text(name) : "missing";
    return text.length() > 60 ? text.substring(0, 60) + "…" : text;
  }

  /** This audit, failed if the file was written with another number of rows; null if unknown. */
  Audit expecting(String written, int found) {
    return written == null || written.equals(Integer.toString(found)) || !problems.isEmpty()
        ? this
        : failed(id, "the table was written with " + written + " rows, but has " + found);
  }

  DataRow toRow() {
    return DataRow.of("id", id)
        .with("rows", rows)
        .with("recomputed", recomputed)
        .with("largest deviation", deviation)
        .with("problems", problems.size());
  }
}
