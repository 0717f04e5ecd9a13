package statecraft.engine.internal.vector;

import static statecraft.engine.internal.vector.Register.PAD;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import statecraft.circuit.Angle;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Preparation;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.plan.GateRotations;
import statecraft.engine.internal.plan.SmallEvolutions;
import statecraft.math.internal.ComplexArray;
import statecraft.model.PauliSum;

/**
 * The fixed operations that open a circuit, run once at compile time. The qubits are cut into a low
 * and a high group, and only operations within one group count, so the result is a product of two
 * short vectors.
 */
public final class Opening {
  private static final int MOST_LOW_QUBITS = 14;

  private final int qubits;
  private final ComplexArray low;
  private final ComplexArray high;
  private final List<Operation> rest = new ArrayList<>();

  /** Splits lowered unitary operations. */
  public Opening(List<Operation> operations, int qubits) {
    this.qubits = qubits;
    int cut = Math.min(qubits, MOST_LOW_QUBITS);
    List<Operation> below = new ArrayList<>();
    List<Operation> above = new ArrayList<>();
    BitSet closed = new BitSet();
    for (Operation operation : SmallEvolutions.asBlocks(operations)) {
      List<Integer> sites = operation.sites();
      boolean fixed =
          !(operation instanceof Evolution || operation instanceof Preparation)
              && operation.angles().stream().allMatch(Angle::isConstant)
              && sites.stream().noneMatch(closed::get);
      if (fixed && sites.stream().allMatch(q -> q < cut)) {
        below.add(operation);
      } else if (fixed && sites.stream().allMatch(q -> q >= cut)) {
        above.add(operation.relabel(q -> q - cut, angle -> angle));
      } else {
        rest.add(operation);
        sites.forEach(closed::set);
      }
    }
    low = run(cut, below);
    high = run(qubits - cut, above);
  }

  /** One-qubit gates are applied as their matrices, which keeps exact zeros exact. */
  private static ComplexArray run(int bits, List<Operation> operations) {
    Workspace work = new Workspace(bits, false);
    work.psi.reset();
    double[] none = {};
    int first = 0;
    for (int k = 0; k <= operations.size(); k++) {
      Gate gate =
          k < operations.size() && operations.get(k) instanceof Gate g && g.sites().size() == 1
              ? g
              : null;
      if (k == operations.size() || gate != null) {
        new Program(work, operations.subList(first, k)).forward(none);
        first = k + 1;
      }
      if (gate != null) {
        new MatrixStep(work, gate.matrix(), gate.sites()).forward(none);
      }
    }
    return new Layout(bits, 0).unfold(work.psi);
  }

  /** The operations that remain. */
  public List<Operation> rest() {
    return rest;
  }

  /** The eigenvalue of ΠX throughout the rest of the circuit, or 0 if it has none. */
  public int parity() {
    boolean conserved = qubits > 1 && rest.stream().allMatch(Opening::conservesParity);
    return conserved ? Layout.parityOf(low) * Layout.parityOf(high) : 0;
  }

  private static boolean conservesParity(Operation operation) {
    if (operation instanceof Gate gate) {
      return GateRotations.of(gate)
          .filter(parts -> parts.stream().allMatch(Opening::conservesParity))
          .isPresent();
    }
    return operation instanceof Rotation rotation
        ? Layout.conservesParity(rotation.axis())
        : operation instanceof Evolution evolution
            && ((PauliSum) evolution.hamiltonian())
                .terms().keySet().stream().allMatch(Layout::conservesParity);
  }

  /** An action that sets ψ to the opened state. */
  public Runnable loader(Workspace work, Layout layout) {
    double scale = layout.parity() == 0 ? 1 : Math.sqrt(2);
    int length = Math.min(low.re.length, work.psi.size);
    IntConsumer load =
        part -> {
          for (int row = part * work.partSize / length;
              row < (part + 1) * work.partSize / length;
              row++) {
            combine(
                scale * high.re[row],
                low.re,
                -scale * high.im[row],
                low.im,
                work.psi.re,
                PAD + row * length,
                length);
            combine(
                scale * high.re[row],
                low.im,
                scale * high.im[row],
                low.re,
                work.psi.im,
                PAD + row * length,
                length);
          }
        };
    return () -> work.sweep(load);
  }

  private static void combine(
      double a, double[] u, double b, double[] v, double[] out, int at, int length) {
    for (int k = 0; k < length; k++) {
      out[at + k] = a * u[k] + b * v[k];
    }
  }
}
