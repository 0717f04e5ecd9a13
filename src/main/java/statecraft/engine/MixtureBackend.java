package statecraft.engine;

import java.util.Optional;
import java.util.stream.Stream;
import statecraft.engine.internal.mixture.BornDistribution;
import statecraft.engine.internal.mixture.Columns;
import statecraft.engine.internal.mixture.MixtureEvaluator;
import statecraft.engine.internal.mixture.RotatedLevels;
import statecraft.engine.internal.mixture.RowProgram;
import statecraft.engine.internal.plan.Plan;
import statecraft.engine.internal.plan.Registers;
import statecraft.math.internal.ComplexArray;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;

/**
 * Runs circuits of the shape of a {@link statecraft.circuit.GibbsAnsatz}, whose state is Σ a_i |i⟩
 * ⊗ U|i⟩, from the 2^n amplitudes a and the columns of U.
 */
final class MixtureBackend implements Backend {
  private static final String SHAPE =
      "the circuit is not gates on its upper half, a CNOT from each of those qubits to the lower"
          + " half, and then gates on the lower half";

  @Override
  public Optional<String> refusal(Plan plan) {
    if (plan.registers().isEmpty()) {
      return Optional.of(SHAPE);
    }
    return plan.sites() / 2 > RowProgram.MOST_QUBITS
        ? Optional.of("it takes at most " + RowProgram.MOST_QUBITS + " qubits in each register")
        : Optional.empty();
  }

  @Override
  public Optional<String> refusal(Plan plan, Cost cost) {
    Optional<String> refusal = refusal(plan);
    return refusal.isPresent() || cost instanceof FreeEnergy || isSystemEnergy(plan, cost)
        ? refusal
        : Optional.of("it gives only the free energy, and energies of the lower half");
  }

  @Override
  public Simulator simulator(Plan plan) {
    Registers parts = plan.registers().orElseThrow();
    int n = plan.sites() / 2;
    RowProgram ancilla =
        RowProgram.ofOneColumn(
            Stream.concat(parts.ancilla().stream(), parts.phases().stream()).toList(), n);
    RowProgram system = RowProgram.of(parts.system(), n);
    return x -> {
      ComplexArray psi = Columns.purification(system, Columns.first(ancilla, x), x);
      return new StateVector(plan.space(), psi.re, psi.im);
    };
  }

  @Override
  public Evaluator evaluator(Plan plan, Cost cost) {
    Registers parts = plan.registers().orElseThrow();
    int n = plan.sites() / 2;
    BornDistribution weights = new BornDistribution(RowProgram.ofOneColumn(parts.ancilla(), n));
    PauliSum sum = cost instanceof FreeEnergy free ? free.hamiltonian() : sumOf(cost);
    RotatedLevels levels = RotatedLevels.of(parts.system(), n, sum);
    return cost instanceof FreeEnergy free
        ? new MixtureEvaluator(weights, levels, free.beta(), 1)
        : new MixtureEvaluator(weights, levels, 1, 0);
  }

  private static boolean isSystemEnergy(Plan plan, Cost cost) {
    return cost instanceof Cost.Energy energy
        && energy.hamiltonian() instanceof QubitHamiltonian
        && sumOf(cost).terms().keySet().stream().allMatch(p -> 2 * p.span() <= plan.sites());
  }

  private static PauliSum sumOf(Cost energy) {
    return ((QubitHamiltonian) ((Cost.Energy) energy).hamiltonian()).toPauliSum();
  }
}
