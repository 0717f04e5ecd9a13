package statecraft.papers.prhqaoa;

import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.view.Chart;
import statecraft.view.LatticeDiagram;

/** The kinds of panel that the paper's figures repeat. */
final class Plots {
  /** Exact circuits are drawn here. */
  static final double FLOOR = 1e-16;

  private Plots() {}

  /** The error against the depth, on linear axes, with a series for each lattice and ansatz. */
  static Chart linearCurves(Rows rows) {
    Rows named =
        rows.map(
            row ->
                DataRow.of("p", row.integer("p"))
                    .with("error", Readings.error(row))
                    .with(
                        "curve",
                        row.text("lattice") + (row.is("ansatz", Ansatz.PRH) ? ", PRH" : "")));
    return Chart.of(named.toTable(""), "p", "error")
        .by("curve")
        .xLabel("depth p")
        .yLabel(rows.get(0).has("excess") ? "E − E₀" : "1 − f");
  }

  static Chart curves(Rows rows) {
    Chart chart = linearCurves(rows);
    boolean exact = rows.stream().anyMatch(row -> Readings.error(row) < Readings.EXACT);
    return exact ? chart.logY(rows.get(0).has("excess") ? 1e-13 : FLOOR) : chart.logY();
  }

  /** R against the depth, for rows of one lattice. */
  static Chart improvement(String name, Rows rows) {
    double[] depths = Readings.depths(rows.where("ansatz", Ansatz.PRH)).asDoubleStream().toArray();
    return Chart.of(name, depths, Readings.improvements(rows))
        .xLabel("depth p")
        .yLabel("improvement R");
  }

  /** One family of optimised weights along a chain. */
  static Chart weights(String name, DataRow row, String family) {
    return Chart.of(name, Readings.weights(row, family))
        .xLabel(family.equals("h") ? "site" : "bond")
        .yLabel(family + " / mean")
        .title("p = " + row.integer("p"));
  }

  static LatticeDiagram weightsOnLattice(DataRow row) {
    return LatticeDiagram.of(Problem.lattice(row))
        .sites("h / mean", Readings.weights(row, "h"))
        .bonds("J / mean", Readings.weights(row, "J"))
        .title("p = " + row.integer("p"));
  }
}
