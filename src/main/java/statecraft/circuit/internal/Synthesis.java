package statecraft.circuit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import statecraft.circuit.Angle;
import statecraft.circuit.Gate;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Interrupts;
import statecraft.model.PauliString;

/**
 * Any unitary as Rz, Ry, H and CNOT gates and one global phase. It uses the block-ZXZ decomposition
 * (De Vos and De Baerdemacker, Phys. Rev. A 94, 052317), which takes up to ¾ (4^k − 2^(k+1)) CNOTs
 * on k qubits, and 2^k − 2 for a diagonal.
 */
public final class Synthesis {
  /** Angles and matrix blocks below this are rounding. */
  private static final double NEGLIGIBLE = 1e-14;

  private static final Matrix TOFFOLI =
      Matrix.real(8, 8, (i, j) -> i == (j % 4 == 3 ? j ^ 4 : j) ? 1 : 0);

  private final List<Integer> sites;
  private final List<Operation> gates = new ArrayList<>();
  private double phase;

  private Synthesis(List<Integer> sites) {
    this.sites = sites;
  }

  /** Operations whose product is the gate's matrix. */
  public static List<Operation> of(Gate gate) {
    if (gate.matrix().equals(TOFFOLI)) {
      return toffoli(gate.sites().get(0), gate.sites().get(1), gate.sites().get(2));
    }
    Synthesis synthesis = new Synthesis(gate.sites());
    synthesis.unitary(gate.matrix());
    synthesis.rotate("", -2 * Math.IEEEremainder(synthesis.phase, 2 * Math.PI));
    return synthesis.gates;
  }

  /** Six CNOTs bring each parity of the three qubits under a T or its inverse. */
  private static List<Operation> toffoli(int a, int b, int target) {
    List<Operation> gates = new ArrayList<>(List.of(Standard.H.on(target)));
    for (int k = 0; k < 4; k++) {
      gates.add(Standard.CNOT.on(k % 2 == 0 ? b : a, target));
      gates.add((k % 2 == 0 ? Standard.TDG : Standard.T).on(target));
    }
    Gate between = Standard.CNOT.on(a, b);
    gates.addAll(
        List.of(
            Standard.H.on(target),
            Standard.T.on(a),
            Standard.T.on(b),
            between,
            Standard.TDG.on(b),
            between));
    return gates;
  }

  static Rotation rotation(String letters, double angle, int... qubits) {
    return new Rotation(PauliString.of(letters, qubits), Angle.of(angle));
  }

  /** Appends u, which acts on as many of the lowest sites as its size says. */
  private void unitary(Matrix u) {
    Interrupts.poll();
    int half = u.rows() / 2;
    if (Unitaries.offDiagonal(u) < NEGLIGIBLE) {
      diagonal(Unitaries.diagonalPhases(u));
    } else if (half == 1) {
      euler(u);
    } else if (block(u, 0, 1).norm() < NEGLIGIBLE) {
      select(block(u, 0, 0), block(u, 1, 1));
    } else {
      // u = (A₀ ⊕ A₁) · H (1 ⊕ B) H · (1 ⊕ C), with H on the top qubit.
      Matrix x = block(u, 0, 0);
      Matrix y = block(u, 0, 1);
      Matrix undoC = Unitaries.polar(y).adjoint().times(Unitaries.polar(x)).times(Complex.I);
      Matrix a0 = x.plus(y.times(undoC));
      Matrix a1 = block(u, 1, 0).plus(block(u, 1, 1).times(undoC));
      Matrix one = Matrix.identity(half);
      Gate hadamard = Standard.H.on(top(half));
      Matrix pending = selectUpToLastFactor(one, undoC.adjoint());
      gates.add(hadamard);
      Matrix b = a0.adjoint().times(x).times(2).minus(one);
      pending = selectUpToLastFactor(pending, b.times(pending));
      gates.add(hadamard);
      select(a0.times(pending), a1.times(pending));
    }
  }

  /** Appends the unitary that is one matrix or the other, as the next qubit up is 0 or 1. */
  private void select(Matrix ifZero, Matrix ifOne) {
    unitary(selectUpToLastFactor(ifZero, ifOne));
  }

  /** With ifZero ⊕ ifOne = V (D ⊕ D†) W, appends W and D ⊕ D†, and returns V. */
  private Matrix selectUpToLastFactor(Matrix ifZero, Matrix ifOne) {
    Matrix ratio = ifZero.times(ifOne.adjoint());
    Matrix v = Unitaries.eigenvectors(ratio);
    double[] phases = Unitaries.diagonalPhases(v.adjoint().times(ratio).times(v));
    Matrix rest = v.adjoint().times(ifOne);
    int n = phases.length;
    unitary(Matrix.of(n, n, (i, j) -> Complex.phase(phases[i] / 2).times(rest.get(i, j))));
    multiplexedRz(Arrays.stream(phases).map(angle -> -angle).toArray());
    return v;
  }

  private void diagonal(double[] phases) {
    int half = phases.length / 2;
    if (half == 0) {
      phase += phases[0];
      return;
    }
    double[] differences = new double[half];
    double[] means = new double[half];
    Arrays.setAll(differences, s -> phases[s + half] - phases[s]);
    Arrays.setAll(means, s -> (phases[s + half] + phases[s]) / 2);
    multiplexedRz(differences);
    diagonal(means);
  }

  /** Rz(angles[s]) on the next qubit up, where s is the state of those below: a Gray-code walk. */
  private void multiplexedRz(double[] angles) {
    int n = angles.length;
    int target = top(n);
    int parity = 0;
    for (int step = 0; step < n; step++) {
      int controls = step ^ (step >> 1);
      double angle = 0;
      for (int s = 0; s < n; s++) {
        angle += (Integer.bitCount(s & controls) % 2 == 0 ? angles[s] : -angles[s]) / n;
      }
      if (Math.abs(angle) >= NEGLIGIBLE) {
        addParity(parity ^ controls, target);
        parity = controls;
        rotate("Z", angle, target);
      }
    }
    addParity(parity, target);
  }

  private void addParity(int controls, int target) {
    for (int left = controls; left != 0; left &= left - 1) {
      gates.add(Standard.CNOT.on(top(Integer.lowestOneBit(left)), target));
    }
  }

  /** u = e^(iα) Rz(a) Ry(b) Rz(c). */
  private void euler(Matrix u) {
    double alpha = u.get(0, 0).times(u.get(1, 1)).minus(u.get(0, 1).times(u.get(1, 0))).arg() / 2;
    double sum = u.get(1, 1).arg() - alpha;
    double difference = u.get(1, 0).arg() - alpha;
    phase += alpha;
    rotate("Z", sum - difference, sites.get(0));
    rotate("Y", 2 * Math.atan2(u.get(1, 0).abs(), u.get(1, 1).abs()), sites.get(0));
    rotate("Z", sum + difference, sites.get(0));
  }

  private void rotate(String letters, double angle, int... qubits) {
    if (Math.abs(angle) >= NEGLIGIBLE) {
      gates.add(rotation(letters, angle, qubits));
    }
  }

  /** The site just above those that a matrix of that size acts on. */
  private int top(int size) {
    return sites.get(Integer.numberOfTrailingZeros(size));
  }

  private static Matrix block(Matrix u, int row, int column) {
    int half = u.rows() / 2;
    return Matrix.of(half, half, (i, j) -> u.get(row * half + i, column * half + j));
  }
}
