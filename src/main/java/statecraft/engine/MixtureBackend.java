package statecraft.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.engine.internal.mixture.BornDistribution;
import statecraft.engine.internal.mixture.Columns;
import statecraft.engine.internal.mixture.MixtureEvaluator;
import statecraft.engine.internal.mixture.RotatedLevels;
import statecraft.engine.internal.mixture.RowProgram;
import statecraft.math.internal.ComplexArray;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;

/**
 * Runs circuits of the shape of a {@link statecraft.circuit.GibbsAnsatz}, whose state is Σ a_i |i⟩
 * ⊗ U|i⟩, from the 2^n amplitudes a and the columns of U.
 */
final class MixtureBackend implements Backend {
  private static final String SHAPE =
      "the circuit is not gates on its upper half, a CNOT from each of those qubits to the lower"
          + " half, and then gates on the lower half";

  private record Parts(List<Operation> ancilla, List<Operation> system, int qubits) {}

  @Override
  public Optional<String> refusal(Circuit circuit) {
    if (split(circuit).isEmpty()) {
      return Optional.of(SHAPE);
    }
    return circuit.sites() / 2 > RowProgram.MOST_QUBITS
        ? Optional.of("it takes at most " + RowProgram.MOST_QUBITS + " qubits in each register")
        : Optional.empty();
  }

  @Override
  public Optional<String> refusal(Circuit circuit, Cost cost) {
    Optional<String> refusal = refusal(circuit);
    return refusal.isPresent() || cost instanceof FreeEnergy || isSystemEnergy(circuit, cost)
        ? refusal
        : Optional.of("it gives only the free energy, and energies of the lower half");
  }

  @Override
  public Simulator simulator(Circuit circuit) {
    Parts parts = split(circuit).orElseThrow();
    RowProgram ancilla = RowProgram.ofOneColumn(parts.ancilla, parts.qubits);
    RowProgram system = RowProgram.of(parts.system, parts.qubits);
    return x -> {
      ComplexArray psi = Columns.purification(system, Columns.first(ancilla, x), x);
      return new StateVector(circuit.space(), psi.re, psi.im);
    };
  }

  @Override
  public Evaluator evaluator(Circuit circuit, Cost cost) {
    Parts parts = split(circuit).orElseThrow();
    BornDistribution weights =
        new BornDistribution(RowProgram.ofOneColumn(parts.ancilla, parts.qubits));
    PauliSum sum = cost instanceof FreeEnergy free ? free.hamiltonian() : sumOf(cost);
    RotatedLevels levels = RotatedLevels.of(parts.system, parts.qubits, sum);
    return cost instanceof FreeEnergy free
        ? new MixtureEvaluator(weights, levels, free.beta(), 1)
        : new MixtureEvaluator(weights, levels, 1, 0);
  }

  private static boolean isSystemEnergy(Circuit circuit, Cost cost) {
    return cost instanceof Cost.Energy energy
        && energy.hamiltonian() instanceof QubitHamiltonian
        && sumOf(cost).terms().keySet().stream().allMatch(p -> 2 * p.span() <= circuit.sites());
  }

  private static PauliSum sumOf(Cost energy) {
    return ((QubitHamiltonian) ((Cost.Energy) energy).hamiltonian()).toPauliSum();
  }

  private static Optional<Parts> split(Circuit circuit) {
    int n = circuit.sites() / 2;
    if (!(circuit.space() instanceof Qubits) || circuit.sites() != 2 * n) {
      return Optional.empty();
    }
    List<Operation> all = circuit.operations();
    int first = 0;
    while (first < all.size() && all.get(first).sites().stream().allMatch(q -> q >= n)) {
      first++;
    }
    if (first + n > all.size() || !copiesEveryQubit(all.subList(first, first + n), n)) {
      return Optional.empty();
    }
    List<Operation> ancilla = expand(all.subList(0, first));
    List<Operation> system = expand(all.subList(first + n, all.size()));
    if (!ancilla.stream().allMatch(RowProgram::accepts)
        || !system.stream().allMatch(RowProgram::accepts)
        || system.stream().flatMap(o -> o.sites().stream()).anyMatch(q -> q >= n)) {
      return Optional.empty();
    }
    return Optional.of(
        new Parts(
            ancilla.stream().map(o -> o.relabel(q -> q - n, UnaryOperator.identity())).toList(),
            system,
            n));
  }

  private static boolean copiesEveryQubit(List<Operation> operations, int n) {
    return operations.stream()
            .filter(o -> o instanceof Gate gate && gate.is(Gate.Standard.CNOT))
            .filter(o -> o.sites().get(0) == o.sites().get(1) + n)
            .map(Operation::sites)
            .distinct()
            .count()
        == n;
  }

  private static List<Operation> expand(List<Operation> operations) {
    return operations.stream().flatMap(operation -> operation.expand().stream()).toList();
  }
}
