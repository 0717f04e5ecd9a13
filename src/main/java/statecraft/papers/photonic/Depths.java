package statecraft.papers.photonic;

import static statecraft.circuit.PhotonicAnsatz.BS_KERR;
import static statecraft.circuit.PhotonicAnsatz.INTERFEROMETER_BARE;
import static statecraft.circuit.PhotonicAnsatz.INTERFEROMETER_FULL;
import static statecraft.circuit.PhotonicAnsatz.INTERFEROMETER_NO_PHASES;
import static statecraft.circuit.PhotonicAnsatz.INTERFEROMETER_NO_ROTATIONS;

import java.util.ArrayList;
import java.util.List;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.math.internal.Numbers;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.papers.photonic.Problem.Input;
import statecraft.papers.photonic.Problem.Score;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Figs. 7, 9, 10, 13 and 14: the least depth with F ≥ 0.99, with and without restarts. */
final class Depths {
  /** One start's depth varies with the seed by about this share. */
  private static final double SCATTER = 0.2;

  private Depths() {}

  static Experiment fig7() {
    return scans("fig7", "Least depth of BS-Kerr on the dimer", 2, staircases(), 8, 8)
        .claims(
            rows ->
                List.of(
                    deepest(rows, BS_KERR, 8, 6, Protocol.ONE_START).publishedAs("about 0.7 N = 6"),
                    deepest(rows, BS_KERR, 8, 6, Protocol.RESTARTS).publishedAs("about 0.7 N = 6"),
                    oneLayer(rows)));
  }

  static Experiment fig9() {
    return scans("fig9", "Least depth of BS-Kerr on the 3-ring", 3, staircases(), 4, 8)
        .claims(
            rows ->
                List.of(
                    deepest(rows, BS_KERR, 8, 10, Protocol.ONE_START),
                    deepest(rows, BS_KERR, 8, 10, Protocol.RESTARTS),
                    oneLayer(rows),
                    ordered(
                        "The monomodal start needs fewer layers than the bimodal one",
                        meanDepth(rows.where("start", Input.MONOMODAL)),
                        meanDepth(rows.where("start", Input.BIMODAL)))));
  }

  static Experiment fig10() {
    return scans("fig10", "Least depth of BS-Kerr on the 4-ring", 4, staircases(), 3, 5)
        .claims(
            rows ->
                List.of(
                    deepest(rows, BS_KERR, 5, 10, Protocol.ONE_START).publishedAs("about 2 N = 10"),
                    deepest(rows, BS_KERR, 5, 10, Protocol.RESTARTS)
                        .publishedAs("about 2 N = 10")));
  }

  static Experiment fig13() {
    return scans("fig13", "Least depth of the interferometers on the 3-ring", 3, meshes(), 4, 8)
        .claims(
            rows ->
                List.of(
                    deepest(rows, INTERFEROMETER_FULL, 8, 6, Protocol.ONE_START),
                    deepest(rows, INTERFEROMETER_FULL, 8, 6, Protocol.RESTARTS),
                    deepest(rows, INTERFEROMETER_NO_PHASES, 8, 7, Protocol.ONE_START),
                    deepest(rows, INTERFEROMETER_NO_ROTATIONS, 8, 7, Protocol.ONE_START),
                    Claim.atMost(
                        "At Λ = 0.01, the most layers of any variant but the bare one",
                        3,
                        oneStart(rows)
                            .where("lambda", 0.01)
                            .where(row -> !row.is("ansatz", INTERFEROMETER_BARE))
                            .max("layers")),
                    bareIsDeepest(rows)));
  }

  static Experiment fig14() {
    return scans("fig14", "Least depth of the interferometers on the 4-ring", 4, meshes(), 3, 5)
        .claims(
            rows ->
                List.of(
                    deepest(rows, INTERFEROMETER_FULL, 5, 6, Protocol.ONE_START)
                        .publishedAs("about 1.2 N = 6"),
                    deepest(rows, INTERFEROMETER_FULL, 5, 6, Protocol.RESTARTS)
                        .publishedAs("about 1.2 N = 6"),
                    bareIsDeepest(rows)));
  }

  private static Grid staircases() {
    return Grid.of("ansatz", BS_KERR).times("start", Input.MONOMODAL, Input.BIMODAL);
  }

  private static Grid meshes() {
    return Grid.of(
            "ansatz",
            INTERFEROMETER_FULL,
            INTERFEROMETER_NO_PHASES,
            INTERFEROMETER_NO_ROTATIONS,
            INTERFEROMETER_BARE)
        .times("start", Input.BIMODAL);
  }

  private static Experiment scans(
      String id, String title, int sites, Grid circuits, int quickBosons, int paperBosons) {
    return Experiment.of(
            id,
            title,
            scale ->
                study(
                    Problem.on(sites, Score.INFIDELITY)
                        .times(circuits)
                        .times(Problem.regimes(sites))
                        .times(Grid.range("bosons", 1, scale.pick(quickBosons, paperBosons)))
                        .times(protocols(scale, scale.pick(8, 20)))))
        .figure(Depths::figure)
        .verify(Problem::recompute);
  }

  static Grid protocols(Scale scale, int restarts) {
    return Grid.of("protocol", Protocol.ONE_START)
        .times("effort", scale.pick(3, 5))
        .plus(Grid.of("protocol", Protocol.RESTARTS).times("effort", restarts));
  }

  static Study study(Grid grid) {
    return Study.of("least depth", grid, Protocol::scan);
  }

  private static Figure figure(Table table) {
    Rows rows = Rows.of(table);
    double top = rows.max("layers") + 0.5;
    List<Chart> panels = new ArrayList<>();
    for (Rows panel : rows.groups("ansatz", "start", "protocol").values()) {
      DataRow first = panel.get(0);
      String circuit = first.text(first.is("ansatz", BS_KERR) ? "start" : "ansatz");
      String effort = first.is("protocol", Protocol.RESTARTS) ? first.integer("effort") + " " : "";
      panels.add(
          Chart.of(Labels.withSymbols(panel), "N", "layers")
              .by("Λ")
              .yRange(0.5, top)
              .xLabel("bosons N")
              .yLabel("layers of " + first.integer("gates") / first.integer("layers") + " gates")
              .title(circuit + ", " + effort + first.text("protocol"))
              .size(330, 170));
    }
    return Panels.of(panels).columns(2);
  }

  private static Rows oneStart(Rows rows) {
    return rows.where("protocol", Protocol.ONE_START);
  }

  private static Claim deepest(
      Rows rows, PhotonicAnsatz ansatz, int bosons, int published, Protocol protocol) {
    return Claim.lowerIsBetter(
        "Layers of " + ansatz + " that serve every Λ at N = " + bosons + ", " + protocol,
        published,
        rows.where("ansatz", ansatz)
            .where("bosons", bosons)
            .where("protocol", protocol)
            .max("layers"),
        Math.floor(SCATTER * published));
  }

  private static Claim oneLayer(Rows rows) {
    return Claim.near(
        "Layers from the monomodal start at Λ = 0.01, for every N, one start",
        1,
        oneStart(rows).where("start", Input.MONOMODAL).where("lambda", 0.01).max("layers"),
        0);
  }

  private static Claim bareIsDeepest(Rows rows) {
    Rows others = rows.where(row -> !row.is("ansatz", INTERFEROMETER_BARE));
    double rival =
        others.groups("ansatz").values().stream()
            .mapToDouble(Depths::meanDepth)
            .max()
            .orElseThrow();
    return ordered(
        "Every other variant needs fewer layers than the bare one",
        rival,
        meanDepth(rows.where("ansatz", INTERFEROMETER_BARE)));
  }

  private static double meanDepth(Rows rows) {
    return oneStart(rows).mean("layers");
  }

  private static Claim ordered(String statement, double shallow, double deep) {
    return Claim.holds(
        statement,
        "fewer",
        Numbers.format(shallow, 3) + " against " + Numbers.format(deep, 3),
        "the mean depth over N and Λ is lower, with one start",
        shallow < deep);
  }
}
