package statecraft.papers.photonic;

import java.util.Locale;
import statecraft.circuit.Circuit;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.circuit.Photons;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.measure.Exact;
import statecraft.measure.GroundState;
import statecraft.measure.PhotonCounting;
import statecraft.model.BoseHubbard;
import statecraft.model.Lattice;
import statecraft.optimize.Objective;
import statecraft.optimize.Result;
import statecraft.study.DataRow;
import statecraft.study.Grid;

/**
 * What a row describes: a model by its sites, bosons and lambda, a circuit by its ansatz, start and
 * layers, and a cost. Searches and their verification both read it from here.
 */
final class Problem {
  /** The infidelity at which a state counts as prepared. */
  static final double GOAL = 0.01;

  static final long SHOTS = 100_000_000;
  static final String SYMMETRIC = "symmetric-dimer";

  /** The Fock state that enters a circuit. */
  enum Input {
    MONOMODAL,
    BIMODAL;

    int[] occupations(int sites, int bosons) {
      int[] start = new int[sites];
      int second = this == BIMODAL ? bosons / 2 : 0;
      start[0] = bosons - second;
      start[Math.min(2, sites - 1)] = second;
      return start;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What a search minimises. */
  enum Score {
    INFIDELITY,
    ENERGY,
    COUNTED_ENERGY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  private Problem() {}

  /** The grid of one point that the others are multiplied onto. */
  static Grid on(int sites, Score cost) {
    return Grid.of("sites", sites).times("cost", cost);
  }

  /** The dimer's four regimes. Those of the rings are assumed, as only 0.01 is stated. */
  static Grid regimes(int sites) {
    return sites == 2
        ? Grid.of("lambda", 0.01, 3.0, 5.0, 10.0)
        : Grid.of("lambda", 0.01, 5.0, 10.0);
  }

  static BoseHubbard model(DataRow row) {
    return BoseHubbard.attractive(
        Lattice.ring(row.integer("sites")), row.integer("bosons"), row.number("lambda"));
  }

  static GroundState ground(DataRow row) {
    return Exact.groundState(model(row));
  }

  static int[] start(DataRow row) {
    return row.choice("start", Input.class)
        .occupations(row.integer("sites"), row.integer("bosons"));
  }

  static Circuit circuit(DataRow row) {
    int layers = row.integer("layers");
    return row.is("ansatz", SYMMETRIC)
        ? PhotonicAnsatz.symmetricDimer(layers, row.integer("bosons"))
        : PhotonicAnsatz.named(row.text("ansatz")).circuit(layers, start(row));
  }

  static long gates(Circuit circuit) {
    return circuit.operations().stream().filter(op -> !(op instanceof Photons)).count();
  }

  static Objective objective(DataRow row) {
    Circuit circuit = circuit(row);
    return switch (row.choice("cost", Score.class)) {
      case INFIDELITY -> Objective.infidelity(circuit, ground(row));
      case ENERGY -> Objective.energy(circuit, model(row)).comparedWith(ground(row));
      case COUNTED_ENERGY ->
          Objective.countedEnergy(circuit, model(row), SHOTS).comparedWith(ground(row));
    };
  }

  static State state(DataRow row) {
    return Simulator.of(circuit(row)).run(row.numbers("parameters"));
  }

  /** A search's row, with the exact E − E₀ of its state. */
  static DataRow row(DataRow point, Result result) {
    return DataRow.of(result).with("energy_error", energyError(point, result.state()));
  }

  /** The values at a row's parameters. A counted energy may be six standard errors off. */
  static DataRow recompute(DataRow row) {
    State state = state(row);
    Objective objective = objective(row);
    double[] x = row.numbers("parameters");
    DataRow again =
        DataRow.of("fidelity", objective.fidelity(x)).with("energy_error", energyError(row, state));
    if (!row.is("cost", Score.COUNTED_ENERGY)) {
      return again.with("objective", objective.value(x));
    }
    var expected = PhotonCounting.of(model(row)).expected(state, SHOTS);
    // The second term covers outcomes so rare that their counts are far from normal.
    return again
        .with("objective", expected.mean())
        .with("objective_tolerance", 6 * expected.standardError() + 200.0 / SHOTS);
  }

  private static double energyError(DataRow row, State state) {
    BoseHubbard model = model(row);
    return state.expectation(model) - Exact.groundEnergy(model);
  }
}
