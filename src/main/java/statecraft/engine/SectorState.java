package statecraft.engine;

import statecraft.engine.internal.sector.SectorOperator;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.model.Hamiltonian;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Space;
import statecraft.model.internal.NumberBasis;

/** A state of fixed particle numbers. It gives any Pauli sum's mean without the whole register. */
record SectorState(Space space, NumberBasis basis, ComplexArray amplitudes) implements State {
  /** Writes a sector's amplitudes to their places in a register. */
  static void scatter(NumberBasis basis, ComplexArray sector, ComplexArray whole) {
    for (int i = 0; i < basis.dimension(); i++) {
      whole.re[(int) basis.state(i)] = sector.re[i];
      whole.im[(int) basis.state(i)] = sector.im[i];
    }
  }

  @Override
  public double expectation(Hamiltonian observable) {
    if (new Cost.Energy(observable).fitTo(space).hamiltonian() instanceof QubitHamiltonian h) {
      return SectorOperator.mean(basis, h.toPauliSum(), amplitudes);
    }
    return toVector().expectation(observable);
  }

  @Override
  public double[] probabilities() {
    Memory.require(8 * space.size(), "The probabilities on " + space);
    double[] p = new double[space.dimension()];
    for (int i = 0; i < basis.dimension(); i++) {
      p[(int) basis.state(i)] =
          amplitudes.re[i] * amplitudes.re[i] + amplitudes.im[i] * amplitudes.im[i];
    }
    return p;
  }

  @Override
  public StateVector toVector() {
    Memory.require(16 * space.size(), "A state on " + space);
    ComplexArray whole = ComplexArray.zeros(space.dimension());
    scatter(basis, amplitudes, whole);
    return new StateVector(space, whole.re, whole.im);
  }

  @Override
  public boolean hasAmplitudes() {
    return true;
  }

  @Override
  public DensityMatrix toDensityMatrix() {
    return toVector().toDensityMatrix();
  }

  @Override
  public String toString() {
    return "state in a sector of " + space;
  }
}
