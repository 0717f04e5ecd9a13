package statecraft.engine;

import java.util.Arrays;
import statecraft.circuit.Circuit;
import statecraft.engine.internal.density.PauliBasis;
import statecraft.engine.internal.density.Program;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Checks;
import statecraft.model.Qubits;

/**
 * The exact state of some qubits at the end of a circuit, noisy or not. Operations that cannot
 * reach those qubits are skipped, and any other qubit is held only from its first operation to its
 * last. The cost thus depends on the {@link #width}, however large the circuit. It belongs to one
 * thread.
 */
public final class Marginal {
  private final Circuit circuit;
  private final Plan plan;
  private final int[] kept;
  private final Program program;

  private Marginal(Circuit circuit, int[] kept) {
    this.circuit = circuit;
    this.kept = kept;
    plan = Plan.of(circuit);
    program = Program.compile(plan, kept);
  }

  /** Compiles a circuit. Qubit k of the results is the circuit's qubit {@code qubits[k]}. */
  public static Marginal of(Circuit circuit, int... qubits) {
    Program.refusal(Plan.of(circuit))
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException("a marginal does not apply: " + reason);
            });
    Checks.atLeast("the number of qubits to keep", qubits.length, 1);
    Arrays.stream(qubits).forEach(q -> Checks.index("qubit", q, circuit.sites()));
    Checks.require(
        Arrays.stream(qubits).distinct().count() == qubits.length,
        "a qubit is listed twice in %s",
        Arrays.toString(qubits));
    return new Marginal(circuit, qubits.clone());
  }

  /** The reduced density matrix at the parameters x. */
  public DensityMatrix state(double... x) {
    circuit.requireValues(x);
    return new DensityMatrix(
        new Qubits(kept.length), PauliBasis.matrix(program.run(x), kept.length));
  }

  /** Its diagonal, which is cheaper. */
  public double[] probabilities(double... x) {
    circuit.requireValues(x);
    return PauliBasis.probabilities(program.run(x), kept.length);
  }

  /** Compiles a cost of the reduced state, with its gradient. */
  public Evaluator evaluator(Cost cost) {
    Cost fitted = cost.fitTo(new Qubits(kept.length));
    DensityEvaluator.refusal(fitted)
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException(reason);
            });
    return CheckedEvaluator.of(circuit, fitted, c -> new DensityEvaluator(plan, kept, c));
  }

  /** The most qubits that are held at once. Time and memory grow as 4 to this power. */
  public int width() {
    return program.width();
  }

  @Override
  public String toString() {
    return "marginal on the qubits " + Arrays.toString(kept) + ", of width " + width();
  }
}
