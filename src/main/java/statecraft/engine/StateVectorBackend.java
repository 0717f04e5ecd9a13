package statecraft.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.engine.internal.AmplitudeCost;
import statecraft.engine.internal.BasisStates;
import statecraft.engine.internal.plan.Plan;
import statecraft.engine.internal.vector.Layout;
import statecraft.engine.internal.vector.Opening;
import statecraft.engine.internal.vector.PauliEnergy;
import statecraft.engine.internal.vector.Program;
import statecraft.engine.internal.vector.Projection;
import statecraft.engine.internal.vector.Workspace;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;

/**
 * Runs unitary qubit circuits. Gradients come from the adjoint method: set λ = ∂cost/∂ψ*, then undo
 * the circuit on ψ and λ together, so that memory does not grow with the depth.
 */
final class StateVectorBackend implements Backend {
  @Override
  public Optional<String> refusal(Plan plan) {
    if (!(plan.space() instanceof Qubits)) {
      return Optional.of("it needs qubits, not " + plan.space());
    }
    return plan.firstNonUnitary()
        .map(operation -> operation.name() + " is no gate, rotation or evolution");
  }

  @Override
  public Simulator simulator(Plan plan) {
    requireVectors(plan, 1.5, "A state");
    Opening opening = new Opening(plan.shortest(), plan.sites());
    Layout layout = new Layout(plan.sites(), opening.parity());
    requireVectors(plan, 1 + share(layout) * (1 + spareShare(opening)), "A state");
    Workspace work = new Workspace(layout.bits(), false);
    Runnable load = opening.loader(work, layout);
    Program program = new Program(work, layout, opening.rest());
    return x -> {
      requireVectors(plan, 1, "A further state");
      load.run();
      program.forward(x);
      ComplexArray amplitudes = layout.unfold(work.psi);
      return new StateVector(plan.space(), amplitudes.re, amplitudes.im);
    };
  }

  @Override
  public Evaluator evaluator(Plan plan, Cost cost) {
    String purpose = "The " + cost.name() + " and its gradient";
    if (plan.space().size() > 1 << 30) {
      requireVectors(plan, 2.5, purpose);
    }
    Opening opening = new Opening(Backend.seenBy(cost, plan.shortest()), plan.sites());
    Seed seed = seed(cost, opening.parity(), plan.sites());
    requireVectors(plan, share(seed.layout) * (2 + spareShare(opening) + seed.vectors), purpose);
    Workspace work = new Workspace(seed.layout.bits(), true);
    return new Adjoint(
        opening.loader(work, seed.layout),
        new Program(work, seed.layout, opening.rest()),
        seed.compiler.apply(work));
  }

  /**
   * How a cost turns ψ into its value and λ.
   *
   * @param vectors the further memory that this takes, in registers
   */
  private record Seed(
      Layout layout, double vectors, Function<Workspace, DoubleSupplier> compiler) {}

  private static Seed seed(Cost cost, int parity, int qubits) {
    if (cost instanceof Cost.Energy energy
        && energy.hamiltonian() instanceof QubitHamiltonian hamiltonian) {
      Layout layout = new Layout(qubits, parity);
      return new Seed(layout, 0.5, work -> new PauliEnergy(work, layout, hamiltonian.toPauliSum()));
    }
    if (cost instanceof Cost.Infidelity infidelity
        && !(infidelity.target().basis() instanceof BasisStates)) {
      List<ComplexArray> basis =
          infidelity.target().basis().stream().map(StateVector::amplitudes).toList();
      boolean halves =
          parity != 0 && basis.stream().allMatch(vector -> Layout.parityOf(vector) != 0);
      Layout layout = new Layout(qubits, halves ? parity : 0);
      return new Seed(layout, basis.size(), work -> new Projection(work, layout, basis));
    }
    return new Seed(new Layout(qubits, 0), 2, work -> onCopies(work, AmplitudeCost.of(cost)));
  }

  private static DoubleSupplier onCopies(Workspace work, AmplitudeCost cost) {
    ComplexArray psi = ComplexArray.zeros(work.psi.size);
    ComplexArray lambda = ComplexArray.zeros(work.psi.size);
    return () -> {
      work.psi.copyTo(psi);
      double value = cost.evaluate(psi, lambda);
      work.lambda.set(lambda);
      return value;
    };
  }

  private static double share(Layout layout) {
    return layout.parity() == 0 ? 1 : 0.5;
  }

  /** Gates such as CNOT take one spare real array, and a series three registers and a diagonal. */
  private static double spareShare(Opening opening) {
    return (opening.rest().stream().anyMatch(Gate.class::isInstance) ? 0.5 : 0)
        + (opening.rest().stream().anyMatch(Evolution.class::isInstance) ? 3.5 : 0);
  }

  private static void requireVectors(Plan plan, double count, String purpose) {
    if (plan.sites() > 16) {
      Memory.require(16 * count * plan.space().size(), purpose + " on " + plan.space());
      plan.space().dimension();
    }
  }

  private record Adjoint(Runnable load, Program program, DoubleSupplier seed) implements Evaluator {
    @Override
    public double value(double[] x) {
      load.run();
      program.forward(x);
      return seed.getAsDouble();
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
      double value = value(x);
      program.backward(x, gradient);
      return value;
    }
  }
}
