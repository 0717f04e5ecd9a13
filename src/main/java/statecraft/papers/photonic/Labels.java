package statecraft.papers.photonic;

import statecraft.math.internal.Numbers;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import tech.tablesaw.api.Table;

/** The words that this paper's figures and claims share. */
final class Labels {
  private Labels() {}

  static String system(int sites) {
    return sites == 2 ? "dimer" : sites + "-ring";
  }

  static String lambda(DataRow row) {
    return "Λ = " + Numbers.format(row.number("lambda"));
  }

  static String ket(DataRow row) {
    var space = Problem.model(row).space();
    return "|" + space.label(space.indexOf(Problem.start(row))) + "⟩";
  }

  /** A table whose columns N and Λ give axes and legends their symbols. */
  static Table withSymbols(Rows rows) {
    return rows.map(row -> row.with("N", row.integer("bosons")).with("Λ", row.number("lambda")))
        .toTable("");
  }
}
