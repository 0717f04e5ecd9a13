package statecraft.engine.internal.levels;

import statecraft.circuit.Angle;
import statecraft.engine.internal.Chebyshev;
import statecraft.engine.internal.Step;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;
import statecraft.model.Hamiltonian;
import statecraft.model.internal.EnergyRange;
import statecraft.model.internal.Operators;

/**
 * An evolution too large to diagonalise, as a {@link Chebyshev} series on each slice of the state.
 */
final class Series {
  /** Lanczos approaches the ends of the spectrum from within. */
  private static final double MARGIN = 0.01;

  private final Chebyshev chebyshev;
  private final ComplexArray state;
  private final ComplexArray adjoint;

  Series(Hamiltonian hamiltonian) {
    Memory.require(80 * hamiltonian.space().size(), "An evolution on " + hamiltonian.space());
    LinearOperator operator = Operators.of(hamiltonian);
    EnergyRange range = EnergyRange.of(operator);
    double margin = MARGIN * range.width();
    int size = operator.dimension();
    chebyshev =
        new Chebyshev(
            operator,
            range.lowest() - margin,
            range.highest() + margin,
            new Chebyshev.Scratch(size));
    state = ComplexArray.zeros(size);
    adjoint = ComplexArray.zeros(size);
  }

  Step step(Placement placement, Angle time) {
    return new Step() {
      @Override
      public void apply(double[] x, ComplexArray psi) {
        evolve(time.value(x), placement, psi);
      }

      @Override
      public void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient) {
        time.addGradient(2 * slope(placement, psi, lambda), x, gradient);
        evolve(-time.value(x), placement, psi);
        evolve(-time.value(x), placement, lambda);
      }
    };
  }

  /** Im ⟨λ|H|ψ⟩. */
  private double slope(Placement placement, ComplexArray psi, ComplexArray lambda) {
    double slope = 0;
    for (int column = 0; column < psi.re.length; column += placement.dimension) {
      for (int base : placement.bases) {
        gather(psi, column + base, placement.offsets, state);
        gather(lambda, column + base, placement.offsets, adjoint);
        slope += chebyshev.slope(state, adjoint);
      }
    }
    return slope;
  }

  private void evolve(double time, Placement placement, ComplexArray psi) {
    for (int column = 0; column < psi.re.length; column += placement.dimension) {
      for (int base : placement.bases) {
        gather(psi, column + base, placement.offsets, state);
        chebyshev.evolve(time, state);
        for (int i = 0; i < placement.offsets.length; i++) {
          psi.re[column + base + placement.offsets[i]] = state.re[i];
          psi.im[column + base + placement.offsets[i]] = state.im[i];
        }
      }
    }
  }

  private static void gather(ComplexArray psi, int base, int[] offsets, ComplexArray local) {
    for (int i = 0; i < offsets.length; i++) {
      local.re[i] = psi.re[base + offsets[i]];
      local.im[i] = psi.im[base + offsets[i]];
    }
  }
}
