package statecraft.papers.prhqaoa;

import static statecraft.papers.prhqaoa.Ansatz.CONVENTIONAL;
import static statecraft.papers.prhqaoa.Ansatz.PRH;
import static statecraft.papers.prhqaoa.Problem.Kind.HEISENBERG;
import static statecraft.papers.prhqaoa.Problem.Kind.ISING;
import static statecraft.papers.prhqaoa.Readings.curve;

import java.util.List;
import java.util.stream.Stream;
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
                    Readings.freeWeightsWin("on the chain", rows)
                        .in("Sec. III B, Fig. 2e")
                        .atAnyScale(),
                    Readings.mirrorSymmetric(
                            "p = 6 and 12", rows.where("ansatz", PRH).where("p", 6, 12), "J", "h")
                        .in("Sec. III B, Fig. 2a-d")
                        .atAnyScale()))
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
        .claims(Chains::energyClaims)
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
    return Stream.of(
            Readings.exactAt("The ring of 12", 6, ring),
            Readings.neverExact("The open chain is not exact up to p = 12", chain),
            Readings.periodicWinsLate("in 1D", ring, chain),
            Readings.periodicWinsLate(
                "in 2D", rows.where("lattice", "torus"), rows.where("lattice", "square")),
            Readings.neverExact("The 3 × 3 lattices are not exact", rows.where("n", 9))
                .because(
                    "The text names no depth. We go to p = 8 here; deep-torus is exact at p = 12."))
        .map(claim -> claim.in("Sec. II B, Fig. 1").atAnyScale())
        .toList();
  }

  private static List<Claim> energyClaims(Rows rows) {
    Rows chain = rows.where("lattice", "chain");
    return Stream.of(
            Readings.exactAt("By energy too, the ring", 6, rows.where("lattice", "ring")),
            Readings.neverExact("By energy too, the chain is not exact up to p = 12", chain),
            Readings.freeWeightsWin("on the chain, by energy", chain))
        .map(claim -> claim.in("App. B, Fig. 9").atAnyScale())
        .toList();
  }

  private static Figure freeWeightFigure(Rows rows) {
    DataRow half = rows.where("ansatz", PRH).where("p", 6).only();
    DataRow full = rows.where("ansatz", PRH).where("p", 12).only();
    return Panels.of(
            Plots.weights(half, "J"),
            Plots.weights(half, "h"),
            Plots.weights(full, "J"),
            Plots.weights(full, "h"),
            Plots.curves(rows),
            Plots.improvement(rows))
        .columns(2);
  }

  private static Figure heisenbergFigure(Rows rows) {
    DataRow six = rows.where("ansatz", PRH).where("p", 6).only();
    return Panels.of(
        Plots.curves(rows.where("ansatz", CONVENTIONAL)),
        Plots.curves(rows.where("lattice", "chain")),
        Plots.weights(six, "g"),
        Plots.weights(six, "Δ"));
  }

  private static List<Claim> heisenbergClaims(Rows rows) {
    return List.of(
        Readings.periodicWinsLate(
                "in the Heisenberg model",
                curve(rows, "ring", CONVENTIONAL),
                curve(rows, "chain", CONVENTIONAL))
            .in("App. A, Fig. 8a"),
        Readings.freeWeightsWin("on the Heisenberg chain", rows.where("lattice", "chain"))
            .in("Sec. III D, Fig. 8b"),
        Readings.mirrorSymmetric("p = 6", curve(rows, "chain", PRH).where("p", 6), "g", "Δ")
            .in("App. A, Fig. 8c-d")
            .atAnyScale(),
        Readings.neverExact("No Heisenberg circuit is exact at p = N/2", rows.where("p", 6))
            .in("Sec. III D")
            .atAnyScale());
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
                "The ring of " + last.integer("n") + " sites is exact at p = N/2",
                1 - last.number("fidelity"))
            .atAnyScale());
  }
}
