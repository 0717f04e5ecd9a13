package statecraft.engine;

import java.util.Optional;
import statecraft.circuit.Circuit;
import statecraft.engine.internal.levels.Program;
import statecraft.math.internal.ComplexArray;

/**
 * Chains of D-level sites, and the qubit circuits that need what they need: exact evolution under
 * terms that do not commute, or a mixed start.
 */
final class LevelsBackend implements Backend {
  @Override
  public Optional<String> refusal(Circuit circuit) {
    return Program.refusal(circuit);
  }

  @Override
  public Optional<String> refusal(Circuit circuit, Cost cost) {
    boolean linear = cost instanceof Cost.Energy || cost instanceof Cost.Infidelity;
    return refusal(circuit)
        .or(
            () ->
                linear || cost instanceof FactorCost || Program.isPure(circuit)
                    ? Optional.empty()
                    : Optional.of("from a mixed start it gives energy and infidelity only"));
  }

  @Override
  public Simulator simulator(Circuit circuit) {
    Program program = new Program(circuit);
    int n = circuit.space().dimension();
    return x -> {
      ComplexArray state = program.run(x);
      if (state.re.length == n) {
        return new StateVector(circuit.space(), state.re.clone(), state.im.clone());
      }
      return FactorCost.state(circuit.space(), state);
    };
  }

  @Override
  public Evaluator evaluator(Circuit circuit, Cost cost) {
    Program program = new Program(circuit);
    if (cost instanceof FactorCost whole) {
      return program.evaluatorOfAllColumns(whole.onAmplitudes());
    }
    return cost instanceof Cost.Energy energy
        ? program.evaluator(energy.hamiltonian())
        : program.evaluator(cost.onAmplitudes());
  }
}
