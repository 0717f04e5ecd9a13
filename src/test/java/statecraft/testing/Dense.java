package statecraft.testing;

import java.util.List;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * The slow, obvious simulator that every engine is tested against: full matrices and nothing else.
 */
public final class Dense {
  private Dense() {}

  /** The Kronecker product of the letters, with qubit 0 last. */
  public static Matrix pauli(PauliString string, int qubits) {
    Matrix product = Matrix.identity(1);
    for (char letter : string.toLabel(qubits).toCharArray()) {
      product =
          product.kron(
              switch (letter) {
                case 'X' -> Matrix.real(new double[][] {{0, 1}, {1, 0}});
                case 'Y' -> Matrix.of(new double[2][2], new double[][] {{0, -1}, {1, 0}});
                case 'Z' -> Matrix.diagonal(1, -1);
                default -> Matrix.identity(2);
              });
    }
    return product;
  }

  public static Matrix matrix(PauliSum sum) {
    return sum.terms().entrySet().stream()
        .map(term -> pauli(term.getKey(), sum.qubits()).times(term.getValue()))
        .reduce(Matrix.identity(1 << sum.qubits()).times(0), Matrix::plus);
  }

  /**
   * A small matrix on some qubits, the first of them its lowest bit, and the identity elsewhere.
   */
  public static Matrix embed(Matrix small, List<Integer> sites, int qubits) {
    int inside = sites.stream().mapToInt(q -> 1 << q).sum();
    return Matrix.of(
        1 << qubits,
        1 << qubits,
        (i, j) ->
            (i & ~inside) == (j & ~inside)
                ? small.get(gather(i, sites), gather(j, sites))
                : Complex.ZERO);
  }

  /** The matrix of a gate or a rotation. */
  public static Matrix matrix(Operation operation, int qubits, double[] x) {
    if (operation instanceof Gate gate) {
      return embed(gate.matrix(), gate.sites(), qubits);
    }
    Rotation rotation = (Rotation) operation;
    double half = rotation.angle().value(x) / 2;
    return Matrix.identity(1 << qubits)
        .times(Math.cos(half))
        .plus(pauli(rotation.axis(), qubits).times(new Complex(0, -Math.sin(half))));
  }

  public static Matrix unitary(Circuit circuit, double... x) {
    return apply(circuit, x, Matrix.identity(1 << circuit.sites()));
  }

  /** The final state, as a column. */
  public static Matrix state(Circuit circuit, double... x) {
    return apply(circuit, x, Matrix.real(1 << circuit.sites(), 1, (i, j) -> i == 0 ? 1 : 0));
  }

  public static Matrix column(StateVector state) {
    return Matrix.of(state.space().dimension(), 1, (i, j) -> state.amplitude(i));
  }

  /** Re ⟨ψ|A|ψ⟩. */
  public static double expectation(Matrix observable, Matrix psi) {
    return psi.adjoint().times(observable.times(psi)).re(0, 0);
  }

  private static Matrix apply(Circuit circuit, double[] x, Matrix start) {
    Matrix result = start;
    for (Operation operation : circuit.expand()) {
      result = matrix(operation, circuit.sites(), x).times(result);
    }
    return result;
  }

  private static int gather(int index, List<Integer> sites) {
    int bits = 0;
    for (int k = 0; k < sites.size(); k++) {
      bits |= ((index >> sites.get(k)) & 1) << k;
    }
    return bits;
  }
}
