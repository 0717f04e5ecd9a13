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

  /** The density matrix. */
  DensityMatrix toDensityMatrix();
}
