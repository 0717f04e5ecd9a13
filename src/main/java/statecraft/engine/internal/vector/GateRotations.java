package statecraft.engine.internal.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Gate;
import statecraft.circuit.Rotation;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Reals;
import statecraft.model.PauliString;

/** Fixed gates rewritten as rotations about X and Z, global phase included, so that they fuse. */
final class GateRotations {
  private static final int LARGEST_DIAGONAL = 3;

  private GateRotations() {}

  /** Whether {@link #of} applies: the gate is on one qubit, or small and diagonal. */
  static boolean takes(Gate gate) {
    return gate.sites().size() == 1
        || (gate.sites().size() <= LARGEST_DIAGONAL && isDiagonal(gate.matrix()));
  }

  static List<Rotation> of(Gate gate) {
    return isDiagonal(gate.matrix()) ? ofDiagonal(gate) : ofOneQubit(gate);
  }

  private static boolean isDiagonal(Matrix m) {
    return IntStream.range(0, m.rows() * m.rows())
        .allMatch(
            k ->
                k / m.rows() == k % m.rows()
                    || m.get(k / m.rows(), k % m.rows()).equals(Complex.ZERO));
  }

  /** The Walsh transform of the phases gives the angle about each Z string. */
  private static List<Rotation> ofDiagonal(Gate gate) {
    int size = gate.matrix().rows();
    double[] phases =
        IntStream.range(0, size).mapToDouble(s -> gate.matrix().get(s, s).arg()).toArray();
    Reals.walshTransform(phases, 1);
    List<Rotation> rotations = new ArrayList<>();
    for (int z = 0; z < size; z++) {
      int mask = z;
      int[] qubits =
          IntStream.range(0, gate.sites().size())
              .filter(k -> ((mask >> k) & 1) == 1)
              .map(gate.sites()::get)
              .toArray();
      rotations.add(rotation("Z".repeat(qubits.length), -2 * phases[z] / size, qubits));
    }
    return rotations;
  }

  /** U = e^(iα) Rz(a) Rx(θ) Rz(b), with Euler's angles. */
  private static List<Rotation> ofOneQubit(Gate gate) {
    Matrix u = gate.matrix();
    double alpha = u.get(0, 0).times(u.get(1, 1)).minus(u.get(0, 1).times(u.get(1, 0))).arg() / 2;
    Complex cosine = u.get(1, 1).times(Complex.phase(-alpha));
    Complex sine = u.get(1, 0).times(Complex.phase(-alpha)).times(Complex.I);
    int qubit = gate.sites().get(0);
    return List.of(
        rotation("Z", cosine.arg() - sine.arg(), qubit),
        rotation("X", 2 * Math.atan2(sine.abs(), cosine.abs()), qubit),
        rotation("Z", cosine.arg() + sine.arg(), qubit),
        rotation("", -2 * alpha));
  }

  private static Rotation rotation(String letters, double angle, int... qubits) {
    return new Rotation(PauliString.of(letters, qubits), Angle.of(angle));
  }
}
