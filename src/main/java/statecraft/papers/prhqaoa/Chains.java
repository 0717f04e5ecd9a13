package statecraft.papers.prhqaoa;

import static statecraft.papers.prhqaoa.Ansatz.CONVENTIONAL;
import static statecraft.papers.prhqaoa.Ansatz.PRH;
import static statecraft.papers.prhqaoa.Problem.Kind.HEISENBERG;
import static statecraft.papers.prhqaoa.Problem.Kind.ISING;
import static statecraft.papers.prhqaoa.Readings.curve;

import java.util.List;
import statecraft.model.Lattice;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.LatticeDiagram;
import statecraft.view.Panels;

/** Ground states of clean chains and rings. */
final class Chains {
  private static final int SITES = 12;

  private Chains() {}

  static Experiment boundaries() {
    Grid lines = critical("ring", CONVENTIONAL).plus(critical("chain", CONVENTIONAL));
    Grid planes = Planes.grid("torus", CONVENTIONAL).plus(Planes.grid("square", CONVENTIONAL));
    return Experiment.of(
            "fig1",
            "Conventional QAOA with periodic and open boundaries",
            (scale, runner) -> runner.run(study(lines, scale), Planes.study(planes, scale)))
        .figure(table -> boundaryFigure(Rows.of(table)))
        .claims(Chains::boundaryClaims)
        .verify(Curves::recompute);
  }

  static Experiment freeWeights() {
    return Experiment.of(
            "fig2",
            "Free weights on the open Ising chain",
            scale -> study(critical("chain", CONVENTIONAL, PRH), scale))
        .figure(table -> freeWeightFigure(Rows.of(table)))
        .claims(
            rows ->
                List.of(
                    Readings.freeWeightsWin("Chain", rows),
                    Readings.mirrorSymmetric(
                        "p = 6 and 12", rows.where("ansatz", PRH).where("p", 6, 12), "J", "h")))
        .verify(Curves::recompute);
  }

  static Experiment heisenberg() {
    Grid grid =
        HEISENBERG
            .on("ring", SITES, CONVENTIONAL)
            .plus(HEISENBERG.on("chain", SITES, CONVENTIONAL, PRH));
    return Experiment.of(
            "fig8",
            "The Heisenberg ring and chain",
            scale -> Curves.groundStates(grid, scale.pick(6, 8), scale.pick(0, 1)))
        .figure(table -> heisenbergFigure(Rows.of(table)))
        .claims(Chains::heisenbergClaims)
        .verify(Curves::recompute);
  }

  static Experiment energyCost() {
    Grid grid =
        critical("chain", CONVENTIONAL, PRH)
            .plus(critical("ring", CONVENTIONAL))
            .times("cost", "energy");
    return Experiment.of("fig9", "The energy as the cost", scale -> study(grid, scale))
        .figure(
            table ->
                Panels.of(
                    Plots.curves(Rows.of(table).where("lattice", "chain")),
                    Plots.curves(Rows.of(table).where("lattice", "ring"))))
        .claims(
            rows ->
                List.of(
                    Readings.exactAt("Ring, by energy", 6, rows.where("lattice", "ring")),
                    Readings.neverExact("Chain: least E − E₀", rows.where("lattice", "chain")),
                    Readings.freeWeightsWin("Chain, by energy", rows.where("lattice", "chain"))))
        .verify(Curves::recompute);
  }

  static Experiment longRing() {
    return Experiment.of(
            "long-ring",
            "The critical ring of 100 sites (40 at quick scale)",
            scale -> {
              int n = scale.pick(40, 100);
              Grid ring =
                  ISING.on("ring", n, CONVENTIONAL).times("field", 1.0).times("cost", "energy");
              return Curves.groundStates(ring, n / 2, 0);
            })
        .figure(table -> longRingFigure(Rows.of(table)))
        .claims(Chains::longRingClaims)
        .verify(Curves::recompute);
  }

  private static Grid critical(String lattice, Ansatz... ansatze) {
    return ISING.on(lattice, SITES, ansatze).times("field", 1.0);
  }

  private static Study study(Grid curves, Scale scale) {
    return Curves.groundStates(curves, SITES, scale.pick(3, 20));
  }

  private static Figure boundaryFigure(Rows rows) {
    return Panels.of(
        Plots.curves(rows.where("n", SITES)).title("12 sites, λ = 1"),
        Plots.curves(rows.where("n", 9))
            .title("3 × 3, λ = 3.05")
            .inset(LatticeDiagram.of(Lattice.torus(3, 3))));
  }

  private static List<Claim> boundaryClaims(Rows rows) {
    Rows ring = rows.where("lattice", "ring");
    Rows chain = rows.where("lattice", "chain");
    return List.of(
        Readings.exactAt("Ring", 6, ring),
        Readings.neverExact("Chain: least 1 − f up to p = 12", chain),
        Readings.periodicWinsLate("1D", ring, chain),
        Readings.periodicWinsLate(
            "2D", rows.where("lattice", "torus"), rows.where("lattice", "square")),
        Readings.neverExact("3 × 3: least 1 − f up to p = 8", rows.where("n", 9))
            .because("Only at these depths: see deep-torus."));
  }

  private static Figure freeWeightFigure(Rows rows) {
    DataRow half = rows.where("ansatz", PRH).where("p", 6).only();
    DataRow full = rows.where("ansatz", PRH).where("p", 12).only();
    String name = "chain, PRH";
    return Panels.of(
            Plots.weights(name, half, "J"),
            Plots.weights(name, half, "h"),
            Plots.weights(name, full, "J"),
            Plots.weights(name, full, "h"),
            Plots.curves(rows),
            Plots.improvement(name, rows))
        .columns(2);
  }

  private static Figure heisenbergFigure(Rows rows) {
    DataRow six = rows.where("ansatz", PRH).where("p", 6).only();
    return Panels.of(
        Plots.curves(rows.where("ansatz", CONVENTIONAL)),
        Plots.curves(rows.where("lattice", "chain")),
        Plots.weights("chain, PRH", six, "g"),
        Plots.weights("chain, PRH", six, "Δ"));
  }

  private static List<Claim> heisenbergClaims(Rows rows) {
    return List.of(
        Readings.periodicWinsLate(
            "Heisenberg", curve(rows, "ring", CONVENTIONAL), curve(rows, "chain", CONVENTIONAL)),
        Readings.freeWeightsWin("Heisenberg chain", rows.where("lattice", "chain")),
        Readings.mirrorSymmetric("p = 6", curve(rows, "chain", PRH).where("p", 6), "g", "Δ"),
        Readings.neverExact("Heisenberg: least 1 − f at p = N/2", rows.where("p", 6)));
  }

  private static Figure longRingFigure(Rows rows) {
    DataRow last = rows.get(rows.size() - 1);
    double[] layers = rows.column("p");
    return Panels.of(
        Plots.curves(rows).title(last.integer("n") + " sites"),
        Chart.of("β", layers, Problem.values(last, "β"))
            .plus(Chart.of("γ", layers, Problem.values(last, "γ")))
            .xLabel("layer")
            .yLabel("angle")
            .title("p = " + last.integer("p")));
  }

  private static List<Claim> longRingClaims(Rows rows) {
    DataRow last = rows.get(rows.size() - 1);
    return List.of(
        Readings.exactBeyond(
            "Ring of " + last.integer("n") + " sites: 1 − f at p = N/2",
            "exact, shown for N = 12",
            1 - last.number("fidelity")));
  }
}
