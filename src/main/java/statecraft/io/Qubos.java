package statecraft.io;

import java.nio.file.Path;
import statecraft.io.internal.graph.QuadraticForm;
import statecraft.io.internal.text.TextFile;
import statecraft.math.internal.Checks;
import statecraft.model.PauliSum;

/**
 * Reads a QUBO, Σ Q_ij x_i x_j over bits x_i = (1 − Z_i)/2, as the Hamiltonian whose energy it is.
 * The forms and limits are those of {@link EdgeList}, with the linear terms on the diagonal.
 */
public final class Qubos {
  private Qubos() {}

  /**
   * The QUBO in a form that says how its pairs count: qbsolv's, Matrix Market, or a dictionary of
   * pairs as dimod takes it.
   */
  public static PauliSum read(Path file) {
    return QuadraticForm.read(TextFile.read(file));
  }

  /** The QUBO in which each line {@code i j q} is one term q x_i x_j. */
  public static PauliSum readTerms(Path file, int firstVariable) {
    return read(file, firstVariable, false);
  }

  /** The QUBO in which a line {@code i j q} sets both Q_ij and Q_ji, as in the OR-Library. */
  public static PauliSum readSymmetric(Path file, int firstVariable) {
    return read(file, firstVariable, true);
  }

  private static PauliSum read(Path file, int first, boolean symmetric) {
    Checks.atLeast("the first variable", first, 0);
    return QuadraticForm.read(TextFile.read(file), first, symmetric);
  }
}
