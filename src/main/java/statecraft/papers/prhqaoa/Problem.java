package statecraft.papers.prhqaoa;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.HeisenbergAnsatz;
import statecraft.circuit.Qaoa;
import statecraft.engine.Target;
import statecraft.measure.Exact;
import statecraft.model.Disorder;
import statecraft.model.Hamiltonian;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.optimize.Objective;
import statecraft.study.DataRow;
import statecraft.study.Grid;

/**
 * The target and the circuits that the columns of a row describe, for searches and checks alike.
 */
record Problem(Hamiltonian model, Target target, IntFunction<Circuit> circuits, boolean byEnergy) {
  /** What is to be prepared: the column {@code target}. */
  enum Kind {
    ISING("Ising"),
    DISORDERED("disordered Ising"),
    SPIN_GLASS("Sherrington-Kirkpatrick"),
    HEISENBERG("Heisenberg"),
    GHZ("GHZ");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }

    /** The points of this target on one lattice, with each of the ansätze. */
    Grid on(String lattice, int sites, Ansatz... ansatze) {
      return Grid.of("target", this)
          .times("lattice", lattice)
          .times("n", sites)
          .times("ansatz", List.of(ansatze));
    }
  }

  static Problem of(DataRow row) {
    Lattice lattice = lattice(row);
    boolean free = row.is("ansatz", Ansatz.PRH);
    Ising uniform = Ising.transverseField(lattice, 1);
    return switch (row.choice("target", Kind.class)) {
      case ISING ->
          ground(row, Ising.transverseField(lattice, row.number("field")), qaoa(uniform, free));
      case DISORDERED -> {
        Ising model = RandomRings.of(row);
        yield ground(row, model, qaoa(model, free));
      }
      case SPIN_GLASS -> {
        Ising model =
            Disorder.sherringtonKirkpatrick(lattice.sites(), row.number("field"))
                .sample(row.seed(), row.integer("sample"));
        yield ground(row, model, qaoa(model, free));
      }
      case HEISENBERG -> {
        Heisenberg model = Heisenberg.of(lattice);
        yield ground(
            row,
            model,
            p -> free ? HeisenbergAnsatz.withFreeWeights(model, p) : HeisenbergAnsatz.of(model, p));
      }
      case GHZ ->
          new Problem(
              Ising.transverseField(lattice, 0),
              Target.ghz(lattice.sites()),
              row.is("lattice", "cross") ? p -> withIdleCentre(uniform, p) : qaoa(uniform, free),
              false);
    };
  }

  /** The objective that a stored row was optimised for. */
  static Objective objective(DataRow row) {
    return of(row).at(row.integer("p"));
  }

  /** The values of one parameter family in a stored row. */
  static double[] values(DataRow row, String family) {
    return of(row).circuits.apply(row.integer("p")).valuesOf(family, row.numbers("parameters"));
  }

  static Lattice lattice(DataRow row) {
    int n = row.integer("n");
    int side = (int) Math.round(Math.sqrt(n));
    return switch (row.text("lattice")) {
      case "chain" -> Lattice.chain(n);
      case "ring" -> Lattice.ring(n);
      case "square" -> Lattice.square(side, side);
      case "torus" -> Lattice.torus(side, side);
      case "triangle" -> Lattice.triangle((int) Math.sqrt(2.0 * n));
      case "cross" -> Lattice.cross(n / 4);
      case "complete" -> Lattice.complete(n);
      default -> throw new IllegalArgumentException("there is no lattice " + row.text("lattice"));
    };
  }

  Objective at(int depth) {
    Circuit circuit = circuits.apply(depth);
    return byEnergy
        ? Objective.energy(circuit, model).comparedWith(target)
        : Objective.infidelity(circuit, target);
  }

  private static Problem ground(DataRow row, Hamiltonian model, IntFunction<Circuit> circuits) {
    return new Problem(model, Exact.groundState(model), circuits, row.is("cost", "energy"));
  }

  private static IntFunction<Circuit> qaoa(Ising weights, boolean free) {
    return p -> free ? Qaoa.withFreeWeights(weights, p) : Qaoa.of(weights, p);
  }

  /** Free weights, except that h₀ acts as 0. It keeps its place in the parameter vector. */
  private static Circuit withIdleCentre(Ising weights, int depth) {
    Circuit free = Qaoa.withFreeWeights(weights.withField(0, 0), depth);
    int centre = free.indicesOf("h")[0];
    UnaryOperator<Angle> idle = angle -> angle.second() == centre ? Angle.of(0) : angle;
    return new Circuit(
        free.space(),
        free.parameters(),
        free.operations().stream().map(step -> step.relabel(site -> site, idle)).toList());
  }
}
