package statecraft.engine;

import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Memory;
import statecraft.model.Hamiltonian;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Space;

/** The mixture of all outcomes of a readout, kept as the state before it. */
record MeasuredState(State before, Readout readout) implements State {
  @Override
  public Space space() {
    return before.space();
  }

  @Override
  public double expectation(Hamiltonian observable) {
    return observable instanceof QubitHamiltonian
            && new Cost.Energy(observable).fitTo(space()).hamiltonian()
                instanceof QubitHamiltonian h
        ? before.expectation(readout.surviving(h.toPauliSum()))
        : toDensityMatrix().expectation(observable);
  }

  @Override
  public double[] probabilities() {
    return before.probabilities();
  }

  @Override
  public StateVector toVector() {
    throw new IllegalArgumentException(
        "a measured state has no amplitudes: use its probabilities, or leave out the measurements");
  }

  @Override
  public DensityMatrix toDensityMatrix() {
    Memory.require(32 * space().size() * space().size(), "A density matrix on " + space());
    Matrix rho = before.toDensityMatrix().matrix();
    int mask = readout.mask();
    return new DensityMatrix(
        space(),
        Matrix.of(
            rho.rows(),
            rho.rows(),
            (i, j) -> ((i ^ j) & mask) == 0 ? rho.get(i, j) : Complex.ZERO));
  }

  @Override
  public String toString() {
    return "measured state on " + space();
  }
}
