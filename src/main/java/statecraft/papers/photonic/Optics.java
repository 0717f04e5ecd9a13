package statecraft.papers.photonic;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import statecraft.circuit.BeamSplitter;
import statecraft.circuit.Circuit;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.circuit.Photons;
import statecraft.engine.Simulator;
import statecraft.measure.NumberStatistics;
import statecraft.model.Lattice;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.papers.photonic.Problem.Input;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.CircuitDiagram;
import statecraft.view.Diagram;
import statecraft.view.Figure;
import statecraft.view.HeatMap;
import statecraft.view.Ink;
import statecraft.view.LatticeDiagram;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Figs. 3 to 6: the variational loop, the beam splitter and the two families of circuits. */
final class Optics {
  private Optics() {}

  static Experiment fig3() {
    return Experiment.ofDiagram("fig3", "One mode for each site, inside the loop", Optics::loop);
  }

  static Experiment fig4() {
    return Experiment.of("fig4", "Eight photons after one beam splitter", Optics::splitter)
        .figure(Optics::patterns)
        .claims(
            rows -> {
              Rows balanced = rows.where(r -> Math.abs(r.number("theta") - Math.PI / 4) < 1e-9);
              Rows odd = balanced.where("start", Input.BIMODAL).where("n0", 1, 3, 5, 7);
              Rows middle = balanced.where("start", Input.MONOMODAL).where("n0", 4);
              return List.of(
                  Claim.atMost(
                          "A balanced splitter gives |4,4⟩ no odd counts",
                          1e-20,
                          odd.max("probability"))
                      .ours()
                      .atAnyScale(),
                  Claim.near(
                          "It splits |8,0⟩ binomially: P(4,4) = 70/256",
                          70.0 / 256,
                          middle.value("probability"),
                          1e-12)
                      .ours()
                      .atAnyScale());
            });
  }

  static Experiment fig5() {
    return circuits("fig5", "Two BS-Kerr layers", PhotonicAnsatz.BS_KERR, 2, 2)
        .claims(
            rows ->
                List.of(
                    count(rows, "gates", "L(2M − 1)", m -> 2 * (2 * m - 1))
                        .in("Sec. III B 2, Fig. 5")));
  }

  static Experiment fig6() {
    return circuits(
            "fig6", "One interferometer-Kerr layer", PhotonicAnsatz.INTERFEROMETER_FULL, 1, 3)
        .claims(
            rows ->
                List.of(
                    count(rows, "gates", "LM(M + 3)/2", m -> m * (m + 3) / 2).in("Sec. III B 3"),
                    count(rows, "parameter_count", "LM(M + 1)", m -> m * (m + 1))
                        .in("Sec. III B 3")));
  }

  private static Figure loop() {
    Circuit circuit = PhotonicAnsatz.BS_KERR.circuit(1, 2, 0, 1, 0);
    return Diagram.blank()
        .place(-1.5, 0, 3.5, LatticeDiagram.of(Lattice.ring(4)))
        .text(-1.5, 3.4, "bosons on a lattice")
        .arrow(0.7, 0, 3.7, 0, "site p → mode p")
        .place(8.5, 0, 9, CircuitDiagram.of(circuit))
        .text(8.5, 3.4, "prepare")
        .arrow(13.2, 0, 14.4, 0)
        .ink(Ink.GREEN)
        .box(16, 0, 3, 3, "count photons")
        .ink(Ink.BLUE)
        .box(12.2, -4.2, 3, 1, "optimise")
        .line(16, -1.5, 16, -4.2)
        .arrow(16, -4.2, 13.7, -4.2, "energy")
        .line(10.7, -4.2, 8.5, -4.2)
        .arrow(8.5, -4.2, 8.5, -2.7, "new angles");
  }

  private static Study splitter(Scale scale) {
    return Study.ofRows(
        "splitter",
        Grid.of("start", Input.BIMODAL, Input.MONOMODAL)
            .times(Grid.linear("theta", 0, Math.PI, scale.pick(61, 121))),
        point -> {
          Circuit circuit =
              Photons.in(point.choice("start", Input.class).occupations(2, 8))
                  .add(new BeamSplitter(0, 1, point.number("theta"), 0))
                  .build();
          double[] p = NumberStatistics.distribution(Simulator.of(circuit).run(), 0);
          return IntStream.range(0, p.length)
              .mapToObj(n -> DataRow.of("n0", n).with("probability", p[n]))
              .toList();
        });
  }

  private static Figure patterns(Table table) {
    Rows rows = Rows.of(table).map(row -> row.with("θ/π", row.number("theta") / Math.PI));
    return Panels.of(
        pattern(rows.where("start", Input.BIMODAL)).title("from |4,4⟩"),
        pattern(rows.where("start", Input.MONOMODAL)).title("from |8,0⟩"));
  }

  private static HeatMap pattern(Rows rows) {
    return HeatMap.of(rows.toTable(""), "θ/π", "n0", "probability")
        .range(0, 1)
        .yLabel("photons in mode 0");
  }

  private static Experiment circuits(
      String id, String title, PhotonicAnsatz ansatz, int layers, int fewestSites) {
    Grid grid =
        Grid.of("ansatz", ansatz)
            .times("start", Input.BIMODAL)
            .times("bosons", 4)
            .times("layers", layers)
            .times(Grid.range("sites", fewestSites, 4));
    return Experiment.of(id, title, scale -> Study.of("gate counts", grid, Optics::sizeOf))
        .diagram(
            table -> Panels.of(Rows.of(table).stream().map(Optics::drawing).toList()).columns(1));
  }

  private static DataRow sizeOf(DataRow point) {
    Circuit circuit = Problem.circuit(point);
    return DataRow.of("gates", Problem.gates(circuit))
        .with("parameter_count", circuit.parameterCount());
  }

  private static Figure drawing(DataRow row) {
    return CircuitDiagram.of(Problem.circuit(row))
        .title(row.integer("sites") + " modes, " + row.integer("gates") + " gates");
  }

  private static Claim count(Rows rows, String column, String formula, IntUnaryOperator ofSites) {
    List<Integer> measured = rows.stream().map(row -> row.integer(column)).toList();
    List<Integer> published =
        rows.stream().map(row -> ofSites.applyAsInt(row.integer("sites"))).toList();
    return Claim.holds(
            "L layers on M modes have "
                + formula
                + (column.equals("gates") ? " gates" : " parameters"),
            published.toString(),
            measured.toString(),
            "every count is equal",
            measured.equals(published))
        .atAnyScale();
  }
}
