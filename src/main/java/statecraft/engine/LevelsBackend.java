package statecraft.engine;

import java.util.Optional;
import statecraft.engine.internal.AmplitudeCost;
import statecraft.engine.internal.levels.Program;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;

/**
 * Chains of D-level sites, and the qubit circuits that gain from what they need: a mixed start, or
 * exact evolutions that are best taken in their eigenbases.
 */
final class LevelsBackend implements Backend {
  @Override
  public Optional<String> refusal(Plan plan) {
    return Program.refusal(plan);
  }

  @Override
  public Optional<String> refusal(Plan plan, Cost cost) {
    boolean linear = cost instanceof Cost.Energy || cost instanceof Cost.Infidelity;
    return refusal(plan)
        .or(
            () ->
                linear || cost instanceof FactorCost || Program.isPure(plan)
                    ? Optional.empty()
                    : Optional.of("from a mixed start it gives energy and infidelity only"));
  }

  @Override
  public boolean suits(Plan plan) {
    return Program.suits(plan);
  }

  @Override
  public Simulator simulator(Plan plan) {
    Program program = new Program(plan);
    int n = plan.space().dimension();
    String what = "A further state on " + plan.space();
    return x -> {
      ComplexArray state = program.run(x);
      if (state.re.length == n) {
        Memory.require(16.0 * n, what);
        return new StateVector(plan.space(), state.re.clone(), state.im.clone());
      }
      return FactorCost.state(plan.space(), state);
    };
  }

  @Override
  public Evaluator evaluator(Plan plan, Cost cost) {
    Program program = new Program(plan);
    if (cost instanceof FactorCost whole) {
      return program.evaluatorOfAllColumns(AmplitudeCost.of(whole));
    }
    return cost instanceof Cost.Energy energy
        ? program.evaluator(energy.hamiltonian())
        : program.evaluator(AmplitudeCost.of(cost));
  }
}
