package statecraft.io.internal.arrow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.model.Fock;
import statecraft.model.Levels;
import statecraft.model.Qubits;
import statecraft.model.Space;

/** Tells from its columns what a file holds, once pandas has dropped the metadata that said so. */
final class Unlabelled {
  private static final String SAY_SPACE = ": say which, as in Arrow.readState(file, space)";

  private Unlabelled() {}

  /** The content, given the one that a table of rows and columns is to be. */
  static String content(ArrowFile file, String matrix) {
    if (!file.has("re") || !file.has("im")) {
      return file.has("label") && file.has("coeff") ? ArrowLayouts.PAULI_SUM : "table";
    }
    if (file.has("row") && file.has("column")) {
      return matrix;
    }
    boolean paulis =
        file.has("label")
            && file.rows() > 0
            && file.values("label", String.class).get(0).matches("(?i)[IXYZ]+");
    if (paulis) {
      return ArrowLayouts.PAULI_SUM;
    }
    return file.has("term")
        ? "boson sum without its metadata"
        : file.has("index") ? ArrowLayouts.STATE_VECTOR : "table";
  }

  static Space space(ArrowFile file, String content) {
    Checks.require(file.rows() > 0, "it has no rows");
    if (content.equals(ArrowLayouts.PAULI_SUM)) {
      List<String> labels = file.values("label", String.class);
      Checks.require(
          file.columns().stream()
                  .allMatch(
                      c -> c.name().matches("label|re|im|coeff|index|level_0|__index_level_\\d+__"))
              || labels.stream().distinct().count() == labels.size(),
          "its labels repeat beside other columns, so it may hold several sums: keep one");
      return new Qubits(labels.get(0).length());
    }
    if (content.equals(ArrowLayouts.STATE_VECTOR)) {
      Checks.require(file.has("label"), "it has no labels to tell its space by" + SAY_SPACE);
      return ofLabels(file.values("index", Number.class), file.values("label", String.class));
    }
    int bits = Integer.numberOfTrailingZeros(file.rows());
    Checks.require(
        file.rows() == 1 << bits && bits > 0 && bits % 2 == 0,
        "it is no whole matrix on qubits, and does not name its space" + SAY_SPACE);
    return new Qubits(bits / 2);
  }

  /** The one space in which each index has its label. Rows of zeros may have been left out. */
  private static Space ofLabels(List<Number> index, List<String> labels) {
    List<Space> candidates = new ArrayList<>();
    String first = labels.get(0);
    if (labels.stream().allMatch(label -> label.matches("[01]+"))) {
      candidates.add(new Qubits(first.length()));
    } else if (labels.stream().allMatch(label -> label.matches("[\\d,]{1,200}"))) {
      IntSummaryStatistics bosons = occupations(first).summaryStatistics();
      int sites = (int) bosons.getCount();
      int most = labels.stream().flatMapToInt(Unlabelled::occupations).max().orElse(0);
      candidates.add(new Fock(sites, (int) bosons.getSum()));
      // If one more level fits too, the rows that are there cannot tell.
      candidates.add(new Levels(sites, Math.max(2, most + 1)));
      candidates.add(new Levels(sites, Math.max(2, most + 1) + 1));
    }
    List<Space> fitting = candidates.stream().filter(space -> fits(space, index, labels)).toList();
    Optional<Space> whole = fitting.stream().filter(s -> s.size() == labels.size()).findFirst();
    Checks.require(
        whole.isPresent() || fitting.size() == 1,
        "its indices and labels fit "
            + (fitting.isEmpty() ? "no space" : "several spaces")
            + SAY_SPACE);
    return whole.orElse(fitting.get(0));
  }

  private static boolean fits(Space space, List<Number> index, List<String> labels) {
    return IntStream.range(0, labels.size())
        .allMatch(
            row -> {
              double at = index.get(row).doubleValue();
              return at >= 0 && at < space.size() && space.label((int) at).equals(labels.get(row));
            });
  }

  private static IntStream occupations(String label) {
    return Arrays.stream(label.split(",", -1)).mapToInt(Integer::parseInt);
  }
}
