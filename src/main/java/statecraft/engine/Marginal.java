package statecraft.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.engine.internal.density.PauliBasis;
import statecraft.engine.internal.density.Program;
import statecraft.engine.internal.plan.LightCone;
import statecraft.engine.internal.plan.LightCones;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.model.Qubits;

/**
 * The exact state of some qubits at the end of a circuit, noisy or not. Only their light cone is
 * run, which leaves out what commutes with all that follows, and any other qubit is held only from
 * its first operation to its last. The cost thus depends on the {@link #width}, however large the
 * circuit. It belongs to one thread.
 */
public final class Marginal {
  /** A circuit of up to this many qubits is compiled as it is. */
  private static final int SMALL = 16;

  private final Circuit circuit;
  private final int[] qubits;
  private final Plan whole;

  // The part that is run, and where the qubits lie in it.
  private final Plan plan;
  private final int[] kept;
  private final Program program;

  private Marginal(Circuit circuit, int[] kept) {
    this.circuit = circuit;
    qubits = kept;
    whole = Plan.of(circuit);
    Optional<LightCone> cone =
        circuit.sites() > SMALL ? whole.lightCones().of(kept) : Optional.empty();
    plan = cone.map(this::planOf).orElse(whole);
    this.kept = cone.isPresent() ? IntStream.range(0, kept.length).toArray() : kept;
    program =
        Memory.advising(
            () -> Program.compile(plan, this.kept),
            () ->
                circuit.sites() <= SMALL
                    ? ""
                    : "The light cone of the qubits that are kept holds "
                        + cone.map(c -> "" + c.qubits().size())
                            .orElse("more than " + LightCones.MOST_QUBITS)
                        + " qubits");
  }

  private Plan planOf(LightCone cone) {
    List<Operation> operations = new ArrayList<>();
    cone.members()
        .forEach(m -> operations.add(m.operation().relabel(cone.qubits()::indexOf, a -> a)));
    BitSet readout = whole.readout();
    IntStream.range(0, qubits.length)
        .filter(k -> readout.get(qubits[k]))
        .forEach(k -> operations.add(Measurement.of(k)));
    return Plan.ofPart(
        new Circuit(new Qubits(cone.qubits().size()), circuit.parameters(), operations));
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
    return "marginal on the qubits " + Arrays.toString(qubits) + ", of width " + width();
  }
}
