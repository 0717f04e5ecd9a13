package statecraft.engine;

import java.util.List;
import java.util.Optional;
import statecraft.circuit.Operation;
import statecraft.engine.internal.plan.Plan;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;

/**
 * What an {@link Engine} must supply. It is asked to compile only what it has accepted, and gets
 * only costs that fit the circuit and parameter vectors that are valid.
 */
interface Backend {
  /** Why it cannot give the plan's state exactly, as a clause that starts in lower case. */
  Optional<String> refusal(Plan plan);

  /** Why it cannot give that cost of the plan exactly. */
  default Optional<String> refusal(Plan plan, Cost cost) {
    return refusal(plan);
  }

  /** Whether, for a plan that it accepts, it beats the engines listed after it. */
  default boolean suits(Plan plan) {
    return true;
  }

  /** As above, for a cost. */
  default boolean suits(Plan plan, Cost cost) {
    return suits(plan);
  }

  /** Whether it applies the plan's readout itself. Otherwise it stops just before. */
  default boolean measures() {
    return false;
  }

  /**
   * The operations less their global phases, if the cost is known to be blind to those. A constant
   * in an evolution may be huge, and would multiply the rounding in a slope that is zero.
   */
  static List<Operation> seenBy(Cost cost, List<Operation> operations) {
    return cost instanceof Cost.Energy
            || cost instanceof Cost.Infidelity
            || cost instanceof FreeEnergy
        ? operations.stream().filter(operation -> !operation.sites().isEmpty()).toList()
        : operations;
  }

  /** The Hamiltonian of a cost that is the mean of a Pauli sum. */
  static Optional<PauliSum> pauliSum(Cost cost) {
    return cost instanceof Cost.Energy energy && energy.hamiltonian() instanceof QubitHamiltonian h
        ? Optional.of(h.toPauliSum())
        : Optional.empty();
  }

  Simulator simulator(Plan plan);

  Evaluator evaluator(Plan plan, Cost cost);
}
