package statecraft.papers.beyond;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.GibbsAnsatz;
import statecraft.engine.Engine;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.measure.Metrics;
import statecraft.measure.Thermal;
import statecraft.model.PauliSum;
import statecraft.papers.Experiment;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** The Gibbs state of an {@link OpenChain} from angles in closed form, with no search. */
final class ExactGibbs {
  private static final List<Double> FIELDS = List.of(0.5, 1.0, 1.5);
  private static final List<Double> BETAS = List.of(0.0, 0.2, 0.5, 1.0, 2.0, 5.0);
  private static final double BOUND = 1e-9;

  /** The size at which all 2n qubits are also run on a state vector, against a dense σ. */
  private static final int DENSE = 6;

  private ExactGibbs() {}

  static Experiment experiment() {
    return Experiment.of(
            "open-chain-gibbs",
            "The exact Gibbs state of an open Ising chain",
            scale ->
                Study.ofRows(
                    "open-chain-gibbs",
                    Grid.of("n", scale.pick(List.of(DENSE, 25), List.of(DENSE, 25, 50, 100))),
                    ExactGibbs::run))
        .figure(ExactGibbs::draw)
        .claims(ExactGibbs::judge);
  }

  /** The circuit depends on the size alone, so it is compiled once. */
  private static List<DataRow> run(Point point) {
    int n = point.integer("n");
    GibbsAnsatz ansatz = OpenChain.of(n, 1).ansatz();
    Simulator fermions = Engine.FREE_FERMION.simulator(ansatz.mixed());
    List<DataRow> rows = new ArrayList<>();
    for (double field : FIELDS) {
      OpenChain chain = OpenChain.of(n, field);
      PauliSum h = chain.hamiltonian();
      Thermal exact = Thermal.of(h, 0);
      for (double beta : BETAS) {
        double[] x = chain.angles(beta);
        State rho = fermions.run(x);
        Thermal sigma = exact.at(beta);
        DataRow row =
            DataRow.of("h", field)
                .with("beta", beta)
                .with("layers", chain.layers())
                .with("relative_entropy", Metrics.relativeEntropy(rho, sigma))
                .with("energy_per_site", rho.expectation(h) / n)
                .with("entropy_per_site", Metrics.entropy(rho) / n)
                .with("exact_entropy_per_site", sigma.entropy() / n);
        rows.add(
            n == DENSE
                ? row.with("dense_trace_distance", Metrics.traceDistance(dense(ansatz, x), sigma))
                : row);
      }
    }
    return rows;
  }

  private static State dense(GibbsAnsatz ansatz, double[] x) {
    State both = Engine.STATE_VECTOR.simulator(ansatz.circuit()).run(x);
    return Metrics.partialTrace(both, IntStream.range(0, ansatz.qubits()).toArray());
  }

  private static Figure draw(Table table) {
    Rows rows = Rows.of(table);
    int longest = (int) rows.max("n");
    Table last = rows.where("n", longest).toTable("");
    Table worst =
        rows.summarize(curve -> DataRow.of("D", curve.max("relative_entropy")), "n", "h")
            .toTable("");
    return Panels.of(
        Chart.of(last, "beta", "exact_entropy_per_site")
            .by("h")
            .lines()
            .plus(Chart.of(last, "beta", "entropy_per_site").by("h").points())
            .xLabel("β")
            .yLabel("entropy per site")
            .title("n = " + longest + ": circuit (points) and exact (lines)"),
        Chart.of(worst, "n", "D")
            .by("h")
            .logY()
            .yRange(1e-16, 1e-8)
            .horizontal(BOUND, "1e-9")
            .xLabel("sites n")
            .yLabel("largest D(ρ‖σ) over β")
            .title("Only rounding is left"));
  }

  private static List<Claim> judge(Rows rows) {
    int longest = (int) rows.max("n");
    return List.of(
        Claim.atMost(
                "D(ρ‖σ) vanishes on open chains of up to " + longest + " sites, at every h and β",
                BOUND,
                rows.max("relative_entropy"))
            .ours()
            .atAnyScale()
            .because(
                "The paper's F ≈ 0.98 at n = 6 is for the ring, where its Appendix B rules out a"
                    + " product ancilla. The open chain has no such obstacle, so this is another"
                    + " problem, and no fault in that result."),
        Claim.atMost(
                "At n = 6, a state vector of both registers gives the same σ as diagonalising H",
                1e-12,
                rows.where("n", DENSE).max("dense_trace_distance"))
            .ours()
            .atAnyScale()
            .because("The number is the largest trace distance. Neither side uses fermions."));
  }
}
