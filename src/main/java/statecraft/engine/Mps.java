package statecraft.engine;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import statecraft.circuit.Circuit;
import statecraft.engine.internal.mps.Program;
import statecraft.engine.internal.mps.TensorChain;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import statecraft.model.Space;
import statecraft.model.internal.mpo.Mpo;

/**
 * The approximate engine, which keeps a {@link MatrixProductState} and truncates its bonds after
 * each gate. It runs unitary circuits on qubits, levels or modes, taken as a chain in the order of
 * their numbers. The library never picks it by itself.
 *
 * <pre>{@code
 * Objective.energy(circuit, model).on(Mps.withBond(64))
 * }</pre>
 */
public final class Mps {
  private static final double USUAL_CUTOFF = 1e-14;

  private final int bond;
  private final OptionalDouble cutoff;

  /** A circuit compiled for this engine. It belongs to one thread. */
  @FunctionalInterface
  public interface ChainSimulator extends Simulator {
    @Override
    MatrixProductState run(double... x);
  }

  private Mps(int bond, OptionalDouble cutoff) {
    this.bond = bond;
    this.cutoff = cutoff;
  }

  /** The engine that keeps at most that many Schmidt vectors on each bond. */
  public static Mps withBond(int bond) {
    return new Mps(Checks.atLeast("the bond dimension", bond, 1), OptionalDouble.empty());
  }

  /**
   * This engine, allowed to drop that share of the weight at each step even if the bond has room
   * for it. By default the share is 1e-14. If the bond is {@code Integer.MAX_VALUE}, or holds every
   * state of the chain, the default is 0, which drops only rounding.
   */
  public Mps cutoff(double weight) {
    Checks.require(
        weight >= 0 && weight < 1, "a cutoff is at least 0 and below 1, but is %s", weight);
    return new Mps(bond, OptionalDouble.of(weight + 0.0));
  }

  /** The limit on the bond dimension. */
  public int bond() {
    return bond;
  }

  /** Compiles a circuit, or throws and says why this engine cannot run it. */
  public ChainSimulator simulator(Circuit circuit) {
    Plan plan = Plan.of(circuit);
    Program program = compile(plan);
    Readout readout = new Readout(plan.readout());
    return x -> {
      circuit.requireValues(x);
      return new MatrixProductState(circuit.space(), program.run(x), readout);
    };
  }

  /** Compiles an energy or an infidelity, or throws and says why this engine cannot evaluate it. */
  public Evaluator evaluator(Circuit circuit, Cost cost) {
    Plan plan = Plan.of(circuit);
    Cost fitted = new Readout(plan.readout()).before(cost.fitTo(circuit.space())).orElse(null);
    Checks.require(
        fitted instanceof Cost.Energy || fitted instanceof Cost.Infidelity,
        "the matrix product engine does not apply: it gives %s, not the %s",
        plan.readout().isEmpty()
            ? "energy and infidelity"
            : "only a Pauli sum's mean after a measurement",
        cost.name());
    Program program = compile(plan);
    return CheckedEvaluator.of(
        circuit,
        fitted,
        c ->
            c instanceof Cost.Energy energy
                ? program.energy(Mpo.of(energy.hamiltonian()))
                : program.infidelity(chainsOf(((Cost.Infidelity) c).target())));
  }

  private static List<TensorChain> chainsOf(Target target) {
    return target
        .matrixProduct()
        .map(state -> List.of(state.chain()))
        .orElseGet(
            () -> target.basis().stream().map(v -> MatrixProductState.of(v).chain()).toList());
  }

  private Program compile(Plan plan) {
    Space space = plan.space();
    double most = Math.pow(TensorChain.levels(space), Math.floorDiv(space.sites(), 2));
    boolean unlimited = bond >= Math.min(Integer.MAX_VALUE, Math.min(most, space.size()));
    return new Program(plan, bond, cutoff.orElse(unlimited ? 0 : USUAL_CUTOFF));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Mps mps && bond == mps.bond && cutoff.equals(mps.cutoff);
  }

  @Override
  public int hashCode() {
    return Objects.hash(bond, cutoff);
  }

  @Override
  public String toString() {
    return "matrix product states with bonds of up to "
        + bond
        + (cutoff.isPresent() ? " and a cutoff of " + Numbers.format(cutoff.getAsDouble()) : "");
  }
}
