package statecraft.papers.photonic;

import statecraft.circuit.PhotonicAnsatz;
import statecraft.math.Digits;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import tech.tablesaw.api.Table;

/** The words that this paper's figures and claims share. */
final class Labels {
  private Labels() {}

  static String system(int sites) {
    return sites == 2 ? "dimer" : sites + "-ring";
  }

  static String circuit(DataRow row) {
    if (row.is("ansatz", Problem.SYMMETRIC)) {
      return "symmetric circuit";
    }
    return switch (PhotonicAnsatz.named(row.text("ansatz"))) {
      case BS_KERR -> "BS-Kerr";
      case INTERFEROMETER_FULL -> "full mesh";
      case INTERFEROMETER_NO_PHASES -> "mesh without phases";
      case INTERFEROMETER_NO_ROTATIONS -> "mesh without rotations";
      case INTERFEROMETER_BARE -> "bare mesh";
    };
  }

  static String lambda(DataRow row) {
    return "Λ = " + Digits.format(row.number("lambda"));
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
