package statecraft.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.math.Matrix;
import statecraft.math.internal.Memory;
import statecraft.model.Hamiltonian;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.Qubits;

/** The GHZ state, whose amplitudes are written out only on demand. */
record Ghz(Qubits space) implements Target {
  @Override
  public List<StateVector> basis() {
    Memory.require(16 * space.size(), "A state on " + space);
    double[] re = new double[space.dimension()];
    re[0] = Math.sqrt(0.5);
    re[re.length - 1] = Math.sqrt(0.5);
    return List.of(new StateVector(space, re, new double[re.length]));
  }

  @Override
  public Optional<Hamiltonian> parent() {
    return Optional.of(Ising.transverseField(Lattice.chain(space.sites()), 0));
  }

  /** The bond carries the common bit. */
  @Override
  public Optional<MatrixProductState> matrixProduct() {
    List<List<Matrix>> tensors =
        IntStream.range(0, space.sites()).mapToObj(q -> List.of(copy(q, 0), copy(q, 1))).toList();
    return Optional.of(MatrixProductState.of(space, tensors, 0));
  }

  private Matrix copy(int qubit, int bit) {
    boolean first = qubit == 0;
    boolean last = qubit == space.sites() - 1;
    return Matrix.real(
        first ? 1 : 2, last ? 1 : 2, (i, j) -> (first || i == bit) && (last || j == bit) ? 1 : 0);
  }

  @Override
  public String toString() {
    return "GHZ state of " + space;
  }
}
