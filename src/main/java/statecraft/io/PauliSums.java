package statecraft.io;

import java.nio.file.Path;
import statecraft.io.internal.pauli.PauliForms;
import statecraft.io.internal.text.TextFile;
import statecraft.model.FermionSum;
import statecraft.model.PauliSum;

/**
 * Reads Pauli sums in the forms that people have them, and tells the forms apart by content.
 *
 * <ul>
 *   <li>Typed text, such as {@code 0.5*X0 X1 - Z2}, and what OpenFermion, PennyLane and Cirq print.
 *   <li>Labels and coefficients, as JSON, as CSV, or as Python prints them. The last letter of a
 *       label is qubit 0, as in Qiskit.
 *   <li>OpenFermion's fermion operators, which the Jordan-Wigner map brings to qubits.
 * </ul>
 *
 * <p>Equal strings are added up. A refusal names the file, the line and the cause. The limits are
 * 16 MiB and a million lines, cells, JSON values or terms.
 */
public final class PauliSums {
  private PauliSums() {}

  /** The sum in a file. */
  public static PauliSum read(Path file) {
    return inspect(file).value();
  }

  /** The sum in a text. */
  public static PauliSum parse(String text) {
    return PauliForms.read(TextFile.of(text));
  }

  /** The sum in a file, with the form that was recognised and what was left out. */
  public static Parsed<PauliSum> inspect(Path file) {
    return Parsed.of(TextFile.read(file), PauliForms::read);
  }

  /** A fermion operator as OpenFermion prints or saves it, before any map to qubits. */
  public static FermionSum readFermions(Path file) {
    return PauliForms.readFermions(TextFile.read(file));
  }
}
