package statecraft.papers.gibbs;

import java.util.List;
import statecraft.circuit.GibbsAnsatz;
import statecraft.circuit.ParityLayers;
import statecraft.circuit.RyLayers;
import statecraft.model.Heisenberg;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.optimize.GibbsProblem;
import statecraft.optimize.Start;
import statecraft.papers.Scale;
import statecraft.study.DataRow;
import statecraft.study.Grid;

/**
 * The paper's models and circuits, read from a row. A row with a {@code delta} is an XXZ ring, and
 * any other an Ising ring. Layers that a row does not give are the paper's.
 */
final class Setup {
  static final int SHOTS = 1024;
  static final int SEEDS = 5;
  static final double FIELD = 0.5;

  private Setup() {}

  /** The inverse temperatures of the authors' data. */
  static List<Double> betas(Scale scale) {
    return scale.pick(
        List.of(0.0, 0.5, 1.0, 2.0, 5.0),
        List.of(0.0, 0.2, 0.5, 0.8, 1.0, 1.2, 2.0, 3.0, 4.0, 5.0));
  }

  static Grid sizes(Scale scale) {
    return Grid.range("n", 2, scale.pick(4, 6));
  }

  static Grid xxzModels() {
    return Grid.of("h", FIELD).times("delta", -0.5, 0.0, 0.5);
  }

  static Start anyAngles() {
    return Start.uniform(-Math.PI, Math.PI);
  }

  /** −Σ XX − h Σ Z (Eq. 17), or −¼ Σ (XX + YY + Δ ZZ) − h Σ Z (Eq. 19). */
  static PauliSum hamiltonian(DataRow row) {
    Lattice ring = Lattice.ring(row.integer("n"));
    if (row.has("delta")) {
      return Heisenberg.xxz(ring, -0.25, row.number("delta"), row.number("h")).toPauliSum();
    }
    PauliSum.Builder sum = PauliSum.on(ring.sites());
    ring.edges().forEach(bond -> sum.add(-1, "XX", bond.a(), bond.b()));
    for (int q = 0; q < ring.sites(); q++) {
      sum.add(-row.number("h"), "Z", q);
    }
    return sum.build();
  }

  static GibbsAnsatz ansatz(DataRow row) {
    int n = row.integer("n");
    int ancillaLayers = layers(row, "ancilla_layers", row.has("delta") ? n - 1 : 1);
    int systemLayers = layers(row, "system_layers", n - 1);
    return new GibbsAnsatz(
        row.has("delta") ? RyLayers.brick(n, ancillaLayers) : RyLayers.chain(n, ancillaLayers),
        row.has("closed") && !row.flag("closed")
            ? ParityLayers.open(n, systemLayers)
            : ParityLayers.ring(n, systemLayers));
  }

  static GibbsProblem problem(DataRow row) {
    return GibbsProblem.of(hamiltonian(row), row.number("beta"), ansatz(row));
  }

  private static int layers(DataRow row, String column, int otherwise) {
    return row.has(column) ? row.integer(column) : otherwise;
  }
}
