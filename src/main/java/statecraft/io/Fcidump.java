package statecraft.io;

import java.nio.file.Path;
import statecraft.io.internal.fcidump.IntegralLines;
import statecraft.io.internal.text.TextFile;
import statecraft.model.FermionHamiltonian;

/**
 * Reads a molecule's Hamiltonian from the FCIDUMP file that PySCF, Molpro or Psi4 writes for real,
 * restricted orbitals. It holds (NELEC + MS2)/2 up and (NELEC − MS2)/2 down electrons, to which the
 * exact solvers keep. A refusal names the file, the line and the cause. The limits are 16 MiB and
 * 200 000 integrals.
 */
public final class Fcidump {
  private Fcidump() {}

  /** The Hamiltonian in a file, with its core energy. */
  public static FermionHamiltonian read(Path file) {
    return IntegralLines.read(TextFile.read(file));
  }

  /** The Hamiltonian in a text. */
  public static FermionHamiltonian parse(String text) {
    return IntegralLines.read(TextFile.of(text));
  }
}
