package statecraft.engine;

import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Preparation;
import statecraft.math.Matrix;
import statecraft.model.Hamiltonian;
import statecraft.model.Space;

/** A normalised quantum state, pure or mixed, in whatever form its engine keeps it. */
public interface State {
  /** The space that it lives in. */
  Space space();

  /** ⟨H⟩. */
  double expectation(Hamiltonian observable);

  /** The probability of each basis state. */
  double[] probabilities();

  /** The amplitudes. A mixed state refuses. */
  StateVector toVector();

  /**
   * Whether it is kept as a pure state, so that {@link #toVector} applies. A density matrix is not,
   * whatever its purity. By default this tries {@link #toVector}.
   */
  default boolean hasAmplitudes() {
    try {
      return toVector() != null;
    } catch (IllegalArgumentException
        | IllegalStateException
        | UnsupportedOperationException mixed) {
      return false;
    }
  }

  /** A circuit that starts in this state, to go on from with {@code toBuilder()}. */
  default Circuit toCircuit() {
    Matrix factor;
    if (hasAmplitudes()) {
      StateVector vector = toVector();
      factor = Matrix.of(space().dimension(), 1, (i, j) -> vector.amplitude(i));
    } else {
      factor = toDensityMatrix().factor();
    }
    int[] sites = IntStream.range(0, space().sites()).toArray();
    return Circuit.on(space()).add(Preparation.of("start", space(), factor, sites)).build();
  }

  /** The density matrix. */
  DensityMatrix toDensityMatrix();
}
