package statecraft.papers.photonic;

import static statecraft.circuit.PhotonicAnsatz.BS_KERR;
import static statecraft.circuit.PhotonicAnsatz.INTERFEROMETER_FULL;

import java.util.List;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.papers.photonic.Problem.Input;
import statecraft.papers.photonic.Problem.Score;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Bars;
import statecraft.view.Figure;
import tech.tablesaw.api.Table;

/** Beyond the paper: how far a harder search lowers the depth of its hardest cases, at Λ = 10. */
final class FewerLayers {
  private static final List<Case> CASES =
      List.of(
          new Case(2, 8, BS_KERR, Input.BIMODAL, 6),
          new Case(2, 8, BS_KERR, Input.MONOMODAL, 6),
          new Case(3, 8, BS_KERR, Input.BIMODAL, 10),
          new Case(3, 8, BS_KERR, Input.MONOMODAL, 10),
          new Case(4, 5, BS_KERR, Input.BIMODAL, 10),
          new Case(3, 8, INTERFEROMETER_FULL, Input.BIMODAL, 6),
          new Case(4, 5, INTERFEROMETER_FULL, Input.BIMODAL, 6));

  /** A system, with the depth that the paper's trend gives it. */
  private record Case(int sites, int bosons, PhotonicAnsatz ansatz, Input start, int published) {
    Grid grid() {
      return Problem.on(sites, Score.INFIDELITY)
          .times("ansatz", ansatz)
          .times("start", start)
          .times("lambda", 10.0)
          .times("bosons", bosons);
    }

    Rows in(Rows rows) {
      return rows.where("sites", sites).where("ansatz", ansatz).where("start", start);
    }

    String name() {
      return Labels.ket(grid().points().only()) + (ansatz == BS_KERR ? " BS-Kerr" : " full mesh");
    }
  }

  private FewerLayers() {}

  static Experiment experiment() {
    return Experiment.of("fewer-layers", "Least depths at Λ = 10, by search", FewerLayers::study)
        .figure(FewerLayers::figure)
        .claims(rows -> List.of(claim(rows)))
        .verify(Problem::recompute);
  }

  private static Study study(Scale scale) {
    Grid systems =
        CASES.stream().limit(scale.pick(2, CASES.size())).map(Case::grid).reduce(Grid::plus).get();
    Grid edits = Grid.of("protocol", Protocol.EDITS).times("effort", scale.pick(80, 480));
    return Depths.study(systems.times(Depths.protocols(scale, 40).plus(edits)));
  }

  private static Claim claim(Rows rows) {
    Rows edited = rows.where("protocol", Protocol.EDITS);
    return Claim.allOf(
            CASES.stream()
                .map(
                    c ->
                        Claim.atLeast(
                            "A harder search undercuts the paper's trend in each case: layers saved",
                            1,
                            c.published - c.in(edited).value("layers")))
                .toList())
        .ours()
        .because(
            "We use 40 restarts and up to 480 edits at each depth, where the paper mentions one start.");
  }

  private static Figure figure(Table table) {
    Rows bars = Rows.of(List.of());
    for (Case system : CASES) {
      Rows found = system.in(Rows.of(table));
      if (!found.isEmpty()) {
        DataRow trend = DataRow.of("protocol", "paper's trend").with("layers", system.published);
        bars =
            bars.plus(Rows.of(List.of(trend)).plus(found).map(r -> r.with("case", system.name())));
      }
    }
    return Bars.of(bars.toTable(""), "case", "layers")
        .by("protocol")
        .withValues()
        .xLabel("start and ansatz")
        .yLabel("layers for F ≥ 0.99 at Λ = 10")
        .size(820, 260);
  }
}
