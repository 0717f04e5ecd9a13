package statecraft.engine.internal.fermion;

import statecraft.engine.Evaluator;
import statecraft.model.PauliSum;

/** A cost as a function of the mode matrix O. It holds buffers, so it belongs to one thread. */
public abstract class ModeCost {
  ModeCost() {}

  /** ⟨H⟩, for a sum of fields and bonds that fits the order. */
  public static ModeCost energy(PauliSum hamiltonian, JordanWigner order) {
    return new ModeEnergy(hamiltonian, order);
  }

  /** 1 − f to the lowest state of a chain with ΠX = +1. */
  public static ModeCost infidelity(IsingChain target) {
    return new ModeInfidelity(target.evenGroundCovariance());
  }

  /** This cost at the end of a circuit, with its adjoint gradient. */
  public final Evaluator after(ModeCircuit circuit) {
    double[] adjoint = new double[circuit.size()];
    return new Evaluator() {
      @Override
      public double value(double[] x) {
        return of(circuit.run(x));
      }

      @Override
      public double valueAndGradient(double[] x, double[] gradient) {
        double value = of(circuit.run(x), adjoint);
        circuit.rewind(adjoint, x, gradient);
        return value;
      }
    };
  }

  /** The cost. */
  abstract double of(double[] modes);

  /** The cost; overwrites the adjoint with ∂cost/∂O. */
  abstract double of(double[] modes, double[] adjoint);
}
