package statecraft.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import statecraft.engine.internal.mps.Program;
import statecraft.engine.internal.plan.Plan;
import statecraft.model.PauliSum;

/** What could do a job that an engine has refused for its size, as sentences for the refusal. */
final class Alternatives {
  private Alternatives() {}

  static String forState(Plan plan, Engine refusing) {
    List<String> advice = new ArrayList<>();
    if (refusing != Engine.FREE_FERMION && Engine.FREE_FERMION.refusal(plan).isEmpty()) {
      advice.add("Free fermions run this circuit exactly: Engine.FREE_FERMION.simulator(circuit)");
    } else if (refusing != Engine.LIGHT_CONE && hasSmallCones(plan)) {
      advice.add(
          "Light cones give the means of local operators exactly:"
              + " Engine.LIGHT_CONE.simulator(circuit)");
    }
    if (Program.accepts(plan)) {
      advice.add(approximate("Mps.withBond(χ).simulator(circuit)"));
    }
    return String.join(". ", advice);
  }

  static String forCost(Plan plan, Cost cost, Engine refusing) {
    List<String> advice = new ArrayList<>();
    Optional<PauliSum> sum = Backend.pauliSum(cost);
    if (refusing != Engine.FREE_FERMION && Engine.FREE_FERMION.refusal(plan, cost).isEmpty()) {
      advice.add("Free fermions give it exactly: objective.on(Engine.FREE_FERMION)");
    } else if (sum.isEmpty() && Engine.FREE_FERMION.refusal(plan).isEmpty()) {
      advice.add("Free fermions would give an energy of this circuit exactly: Objective.energy");
    } else if (sum.isEmpty() && hasSmallCones(plan)) {
      advice.add("Light cones would give a local cost exactly: Objective.energy");
    } else if (refusing != Engine.LIGHT_CONE && Engine.LIGHT_CONE.refusal(plan, cost).isEmpty()) {
      advice.add(
          LightConeBackend.cones(plan, sum.orElseThrow())
              .excess()
              .map(cone -> "Term by term it is too large as well: " + cone)
              .orElse("Light cones give it exactly: objective.on(Engine.LIGHT_CONE)"));
    }
    if ((cost instanceof Cost.Energy || cost instanceof Cost.Infidelity) && Program.accepts(plan)) {
      advice.add(approximate("objective.on(Mps.withBond(χ))"));
    }
    return String.join(". ", advice);
  }

  private static boolean hasSmallCones(Plan plan) {
    return Engine.LIGHT_CONE.refusal(plan).isEmpty() && LightConeBackend.isShallow(plan);
  }

  private static String approximate(String call) {
    return "Matrix product states approximate it, if the entanglement along the sites is low: "
        + call;
  }
}
