package statecraft.measure;

import statecraft.circuit.Circuit;
import statecraft.circuit.internal.ParameterScales;
import statecraft.engine.Cost;
import statecraft.engine.Engine;
import statecraft.engine.Evaluator;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;

/** How far the state of a circuit moves when its parameters do. */
public final class FubiniStudy {
  private static final double STEP = 2e-4;

  /** The fourth-order central difference, by the multiple of the step from −2 to 2. */
  private static final double[] STENCIL = {1.0 / 12, -8.0 / 12, 0, 8.0 / 12, -1.0 / 12};

  private FubiniStudy() {}

  /**
   * The full metric g_ij = Re(⟨∂_i ψ|∂_j ψ⟩ − ⟨∂_i ψ|ψ⟩⟨ψ|∂_j ψ⟩) at x, which is a quarter of the
   * quantum Fisher information. The state must be pure.
   *
   * <p>As 1 − |⟨ψ(x)|ψ(x + d)⟩|² = dᵀg d + …, each row is a difference of four exact gradients of
   * that infidelity. It is accurate to about ten digits, and takes no more memory than a gradient.
   */
  public static Matrix metric(Circuit circuit, double... x) {
    circuit.requireValues(x);
    int n = Checks.atLeast("the number of parameters", x.length, 1);
    Memory.requireMatrix(2 * n, n);
    Checks.require(!circuit.operations().isEmpty(), "a circuit with no gates has no metric");
    State state = Simulator.of(circuit).run(x);
    Checks.require(
        state.hasAmplitudes(),
        "the Fubini-Study metric needs a pure state, but this circuit gives a mixed one");
    Cost distance = new Cost.Infidelity(state.toVector());
    Evaluator infidelity = Engine.cheapestFor(circuit, distance).evaluator(circuit, distance);
    double[] scales = ParameterScales.of(circuit.operations(), x);
    double[][] rows = new double[n][n];
    double[] beside = x.clone();
    double[] gradient = new double[n];
    for (int i = 0; i < n; i++) {
      Interrupts.poll();
      double step = STEP * scales[i];
      for (int k = 0; k < STENCIL.length; k++) {
        if (STENCIL[k] != 0) {
          beside[i] = x[i] + (k - 2) * step;
          infidelity.valueAndGradient(beside, gradient);
          Reals.addScaled(rows[i], STENCIL[k] / (2 * step), gradient);
        }
      }
      beside[i] = x[i];
    }
    return Matrix.real(n, n, (i, j) -> (rows[i][j] + rows[j][i]) / 2);
  }
}
