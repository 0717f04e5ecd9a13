package statecraft.engine.internal.mps;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import statecraft.circuit.Angle;
import statecraft.math.Matrix;
import statecraft.model.internal.Chain;

/**
 * A matrix M on a few sites, of which the first runs fastest. With a time t it stands for
 * exp(−itM).
 */
record Factor(Matrix matrix, List<Integer> sites, Optional<Angle> time) {
  static Factor fixed(Matrix matrix, List<Integer> sites) {
    return new Factor(matrix, sites, Optional.empty());
  }

  static Factor evolving(Matrix hamiltonian, List<Integer> sites, Angle time) {
    return new Factor(hamiltonian, sites, Optional.of(time));
  }

  Factor on(List<Integer> others) {
    return new Factor(matrix, others, time);
  }

  int first() {
    return Collections.min(sites);
  }

  int last() {
    return Collections.max(sites);
  }

  /** The matrix on a run of sites that starts at site 0 and holds this factor's. */
  Matrix embedded(int levels, int width) {
    Chain chain = new Chain(width, levels);
    int[] offsets = chain.offsets(sites);
    int size = (int) Math.pow(levels, width);
    Tile whole = new Tile(size, size);
    for (int base : chain.bases(sites)) {
      for (int i = 0; i < offsets.length; i++) {
        for (int j = 0; j < offsets.length; j++) {
          whole.add(base + offsets[i], base + offsets[j], matrix.re(i, j), matrix.im(i, j));
        }
      }
    }
    return whole.toMatrix();
  }
}
