package statecraft.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;

/**
 * A fixed unitary on a few qubits. The first site is the lowest bit of the matrix's index, as in
 * Qiskit. A gate is known by its matrix: the name is only a label.
 */
public record Gate(String name, Matrix matrix, List<Integer> sites) implements Operation {
  /** The most qubits of one gate. */
  public static final int MOST_QUBITS = 10;

  private static final double UNITARITY = 1e-9;

  /** The named gates. For the controlled ones the first site is the control. */
  public enum Standard {
    H(Matrix.real(new double[][] {{1, 1}, {1, -1}}).times(Math.sqrt(0.5))),
    X(permutation(1, 0)),
    Y(Matrix.real(new double[][] {{0, -1}, {1, 0}}).times(Complex.I)),
    Z(Matrix.diagonal(1, -1)),
    S(phaseOnOne(Complex.I)),
    SDG(phaseOnOne(Complex.I.conjugate())),
    T(phaseOnOne(Complex.phase(Math.PI / 4))),
    TDG(phaseOnOne(Complex.phase(-Math.PI / 4))),
    SX(Matrix.of(2, 2, (i, j) -> new Complex(0.5, i == j ? 0.5 : -0.5))),
    CNOT(permutation(0, 3, 2, 1)),
    CZ(Matrix.diagonal(1, 1, 1, -1)),
    SWAP(permutation(0, 2, 1, 3));

    @SuppressWarnings("ImmutableEnumChecker") // Matrix is immutable.
    private final Matrix matrix;

    Standard(Matrix matrix) {
      this.matrix = matrix;
    }

    /** This gate on those qubits. */
    public Gate on(int... qubits) {
      return Gate.of(name(), matrix, qubits);
    }

    Matrix matrix() {
      return matrix;
    }

    private static Matrix permutation(int... images) {
      return Matrix.real(images.length, images.length, (i, j) -> images[j] == i ? 1 : 0);
    }

    private static Matrix phaseOnOne(Complex phase) {
      return Matrix.of(2, 2, (i, j) -> i != j ? Complex.ZERO : i == 0 ? Complex.ONE : phase);
    }
  }

  /** Refuses a matrix that is not a unitary of the right size, and repeated qubits. */
  public Gate {
    sites = List.copyOf(sites);
    Checks.require(
        !sites.isEmpty() && sites.size() <= MOST_QUBITS,
        "gate %s acts on %d qubits, but the range is 1 to %d",
        name,
        sites.size(),
        MOST_QUBITS);
    Checks.require(
        sites.stream().distinct().count() == sites.size(),
        "gate %s repeats a qubit: %s",
        name,
        sites);
    int size = 1 << sites.size();
    Checks.require(
        matrix.rows() == size && matrix.columns() == size,
        "gate %s on the qubits %s needs a %d × %d matrix, not %d × %d",
        name,
        sites,
        size,
        size,
        matrix.rows(),
        matrix.columns());
    double defect = matrix.adjoint().times(matrix).distance(Matrix.identity(size));
    Checks.require(defect <= UNITARITY, "gate %s is not unitary: ‖U†U − 1‖ = %.3g", name, defect);
  }

  /** A gate from a matrix of your own. */
  public static Gate of(String name, Matrix unitary, int... qubits) {
    return new Gate(name, unitary, Arrays.stream(qubits).boxed().toList());
  }

  /** Whether this gate has the matrix of a named one. */
  public boolean is(Standard standard) {
    return matrix.equals(standard.matrix);
  }

  @Override
  public Gate relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    return new Gate(name, matrix, sites.stream().map(newSite::applyAsInt).toList());
  }

  @Override
  public String toString() {
    return name + " on " + sites;
  }
}
