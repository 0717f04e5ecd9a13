package statecraft.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.internal.Unitaries;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.model.internal.PauliExpansion;

/**
 * Operations that act only where some qubits are all 1. With Π the projector on that, exp(−itH)
 * becomes exp(−itΠH), and Π is a sum of 2^k commuting strings of Z.
 */
final class Controls {
  private static final int MOST_CONTROLS = 16;

  /** A larger matrix costs more than the rotations about strings of Z that replace it. */
  private static final int MOST_DENSE_QUBITS = 6;

  private final List<Integer> qubits;
  private final String prefix;
  private final Room room = new Room();

  Controls(int... qubits) {
    this.qubits = IntStream.of(qubits).boxed().toList();
    Checks.require(
        qubits.length <= MOST_CONTROLS,
        "%d controls are past the limit of %d",
        qubits.length,
        MOST_CONTROLS);
    Checks.require(
        IntStream.of(qubits).filter(q -> q >= 0).distinct().count() == qubits.length,
        "the controls must be distinct qubits, but are %s",
        this.qubits);
    prefix = "C".repeat(qubits.length);
  }

  Operation apply(Operation operation) {
    Interrupts.poll();
    if (qubits.isEmpty()) {
      return operation;
    }
    room.take(1 << qubits.size());
    Checks.require(
        operation.actsOn(new Qubits(1)),
        "%s has no controlled form: it is not on qubits",
        operation);
    Checks.require(
        Collections.disjoint(qubits, operation.sites()),
        "%s cannot be controlled by %s, as it acts there",
        operation,
        qubits);
    String name = prefix + operation.name();
    if (operation instanceof Gate gate) {
      return gate(name, gate);
    }
    if (operation instanceof Rotation turn) {
      PauliSum generator = PauliSum.on(1).add(Complex.of(0.5), turn.axis()).build();
      return new Composite(name, turn.angles(), rotations(generator, turn.angle()));
    }
    if (operation instanceof Evolution evolution) {
      PauliSum sum = ((PauliSum) evolution.hamiltonian()).relabel(evolution.sites()::get);
      return Evolution.of(name, projected(sum), evolution.time());
    }
    return new Composite(
        name,
        operation instanceof Layer ? List.of() : operation.angles(),
        Inverses.parts(operation, "controlled form").stream().map(this::apply).toList());
  }

  private Operation gate(String name, Gate gate) {
    List<Integer> sites = Stream.concat(qubits.stream(), gate.sites().stream()).toList();
    if (sites.size() > MOST_DENSE_QUBITS) {
      return diagonalized(name, gate);
    }
    int k = qubits.size();
    int on = (1 << k) - 1;
    Matrix matrix =
        Matrix.of(
            1 << sites.size(),
            1 << sites.size(),
            (i, j) ->
                (i & j & on) == on
                    ? gate.matrix().get(i >> k, j >> k)
                    : Complex.of(i == j ? 1 : 0));
    boolean flips = gate.is(Standard.X) || gate.is(Standard.CNOT);
    return new Gate(flips ? "C".repeat(sites.size() - 1) + "NOT" : name, matrix, sites);
  }

  /** With U = V exp(iΦ) V†, only the phases need the controls. */
  private Composite diagonalized(String name, Gate gate) {
    Matrix v = Unitaries.eigenvectors(gate.matrix());
    double[] phases = Unitaries.diagonalPhases(v.adjoint().times(gate.matrix()).times(v));
    List<Operation> body = new ArrayList<>();
    body.add(new Gate("V†", v.adjoint(), gate.sites()));
    body.addAll(
        rotations(PauliExpansion.ofDiagonal(phases).relabel(gate.sites()::get), Angle.of(-1)));
    body.add(new Gate("V", v, gate.sites()));
    return new Composite(name, List.of(), body);
  }

  private List<Operation> rotations(PauliSum commuting, Angle time) {
    return Layer.evolution(prefix, projected(commuting), time).expand();
  }

  private PauliSum projected(PauliSum sum) {
    Memory.require(
        Math.scalb(600.0 * sum.terms().size(), qubits.size()) + (1 << 24),
        "An operation with " + qubits.size() + " controls");
    PauliSum product = sum;
    for (int qubit : qubits) {
      product = product.times(PauliSum.of(-0.5, "Z", qubit).plus(0.5));
    }
    return product;
  }
}
