package statecraft.engine.internal.levels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Components;
import statecraft.math.internal.Interrupts;
import statecraft.model.Hamiltonian;

/**
 * H = V diag(E) V†, block by block. The blocks are found from the matrix, so any conserved quantity
 * that is diagonal in the basis, such as the boson number, splits it.
 */
final class Eigenbasis {
  /** The most basis states of a Hamiltonian that is diagonalised. */
  static final int MOST_STATES = 1024;

  /** Entries this far below the largest coupling are what rounding leaves of terms that cancel. */
  private static final double ROUNDING = 1e-15;

  /** A Hamiltonian's basis lasts as long as it does, for every circuit and thread. */
  private static final Map<Hamiltonian, Eigenbasis> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  final List<Block> vectors = new ArrayList<>();
  final double[] energies;

  private Eigenbasis(Matrix matrix) {
    energies = new double[matrix.rows()];
    for (int[] members : Components.of(matrix, ROUNDING * largestCoupling(matrix))) {
      Interrupts.poll();
      Spectrum spectrum = Spectrum.of(Block.part(matrix, members));
      for (int k = 0; k < members.length; k++) {
        energies[members[k]] = spectrum.value(k);
      }
      if (members.length > 1) {
        vectors.add(new Block(members, spectrum.vectors()));
      }
    }
  }

  /** The diagonal is left out, since a constant or a penalty there may be huge. */
  private static double largestCoupling(Matrix matrix) {
    double largest = 0;
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < i; j++) {
        largest = Math.max(largest, Math.abs(matrix.re(i, j)) + Math.abs(matrix.im(i, j)));
      }
    }
    return largest;
  }

  static Eigenbasis of(Hamiltonian hamiltonian) {
    Eigenbasis basis = KNOWN.get(hamiltonian);
    if (basis == null) {
      basis = new Eigenbasis(hamiltonian.toMatrix());
      KNOWN.put(hamiltonian, basis);
    }
    return basis;
  }
}
