package statecraft.engine;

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

  /** The density matrix. */
  DensityMatrix toDensityMatrix();
}
