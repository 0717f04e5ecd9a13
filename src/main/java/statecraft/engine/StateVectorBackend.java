package statecraft.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.AmplitudeCost;
import statecraft.engine.internal.BasisStates;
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
  public Optional<String> refusal(Circuit circuit) {
    if (!(circuit.space() instanceof Qubits)) {
      return Optional.of("it needs qubits, not " + circuit.space());
    }
    return circuit.expand().stream()
        .filter(operation -> !(operation instanceof Gate || operation instanceof Rotation))
        .findFirst()
        .map(operation -> operation.name() + " is neither a gate nor a Pauli rotation");
  }

  @Override
  public Simulator simulator(Circuit circuit) {
    requireVectors(circuit, 1.5, "A state");
    Opening opening = new Opening(circuit);
    Layout layout = new Layout(circuit.sites(), opening.parity());
    requireVectors(circuit, 1 + share(layout) * (1 + spareShare(opening)), "A state");
    Workspace work = new Workspace(layout.bits(), false);
    Runnable load = opening.loader(work, layout);
    Program program = new Program(work, layout, opening.rest());
    return x -> {
      requireVectors(circuit, 1, "A further state");
      load.run();
      program.forward(x);
      ComplexArray amplitudes = layout.unfold(work.psi);
      return new StateVector(circuit.space(), amplitudes.re, amplitudes.im);
    };
  }

  @Override
  public Evaluator evaluator(Circuit circuit, Cost cost) {
    String purpose = "The " + cost.name() + " and its gradient";
    if (circuit.space().size() > 1 << 30) {
      requireVectors(circuit, 2.5, purpose);
    }
    Opening opening = new Opening(circuit);
    Seed seed = seed(cost, opening.parity(), circuit.sites());
    requireVectors(circuit, share(seed.layout) * (2 + spareShare(opening) + seed.vectors), purpose);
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
    return new Seed(new Layout(qubits, 0), 2, work -> onCopies(work, cost.onAmplitudes()));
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

  /** Gates such as CNOT move amplitudes through one spare real array. */
  private static double spareShare(Opening opening) {
    return opening.rest().stream().anyMatch(Gate.class::isInstance) ? 0.5 : 0;
  }

  private static void requireVectors(Circuit circuit, double count, String purpose) {
    if (circuit.sites() > 16) {
      Memory.require(16 * count * circuit.space().size(), purpose + " on " + circuit.space());
      circuit.space().dimension();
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
