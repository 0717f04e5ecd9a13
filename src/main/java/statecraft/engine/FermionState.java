package statecraft.engine;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import statecraft.engine.internal.fermion.Covariance;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Space;

/** A state of free fermions. It gives any Pauli sum's mean, and its amplitudes only on demand. */
final class FermionState implements State {
  private final Space space;
  private final Covariance covariance;

  /** Takes an observable to the frame of the covariance. */
  private final UnaryOperator<PauliSum> frame;

  private final Supplier<StateVector> amplitudes;
  private transient StateVector vector;

  FermionState(
      Space space,
      Covariance covariance,
      UnaryOperator<PauliSum> frame,
      Supplier<StateVector> amplitudes) {
    this.space = space;
    this.covariance = covariance;
    this.frame = frame;
    this.amplitudes = amplitudes;
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public double expectation(Hamiltonian observable) {
    if (new Cost.Energy(observable).fitTo(space).hamiltonian() instanceof QubitHamiltonian sum) {
      return frame.apply(sum.toPauliSum()).terms().entrySet().stream()
          .mapToDouble(term -> term.getValue().re() * covariance.expectation(term.getKey()))
          .sum();
    }
    return toVector().expectation(observable);
  }

  @Override
  public double[] probabilities() {
    return toVector().probabilities();
  }

  @Override
  public synchronized StateVector toVector() {
    if (vector == null) {
      vector = amplitudes.get();
    }
    return vector;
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
    return "free-fermion state on " + space;
  }
}
