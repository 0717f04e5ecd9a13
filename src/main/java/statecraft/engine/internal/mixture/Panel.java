package statecraft.engine.internal.mixture;

import java.util.Arrays;

/** Real columns that steps act on, with their adjoints. It belongs to one thread. */
final class Panel {
  private final Step[] steps;
  private final RowKernels kernels;
  private final double[] cos;
  private final double[] sin;
  private final Step.Sparse[] inverses;
  private final double[] byLane;
  private double[] spare;
  double[] psi;
  double[] lambda;

  Panel(Step[] steps, RowKernels kernels, int length) {
    this.steps = steps;
    this.kernels = kernels;
    cos = new double[steps.length];
    sin = new double[cos.length];
    byLane = new double[kernels.lanes()];
    psi = new double[length];
    lambda = new double[psi.length];
    spare = new double[psi.length];
    inverses = new Step.Sparse[cos.length];
    Arrays.setAll(inverses, k -> steps[k] instanceof Step.Sparse s ? s.transpose() : null);
  }

  void setAngles(double[] x) {
    for (int k = 0; k < cos.length; k++) {
      if (steps[k] instanceof Step.Turn turn) {
        double angle = 0;
        for (int j = 0; j < turn.angles().length; j++) {
          angle += turn.weights()[j] * turn.angles()[j].value(x);
        }
        cos[k] = Math.cos(angle);
        sin[k] = Math.sin(angle);
      }
    }
  }

  void forward() {
    for (int k = 0; k < cos.length; k++) {
      if (steps[k] instanceof Step.Turn turn) {
        kernels.turn(psi, turn.pairs(), cos[k], sin[k]);
      } else {
        psi = times((Step.Sparse) steps[k], psi);
      }
    }
  }

  /** With λ = ∂cost/∂ψ at the end, runs back to the start and adds to the gradient. */
  void backward(double[] x, double[] gradient) {
    for (int k = cos.length - 1; k >= 0; k--) {
      if (steps[k] instanceof Step.Turn turn) {
        kernels.unturn(psi, lambda, turn.pairs(), cos[k], sin[k], byLane);
        // Summed here, since the order of a vector reduction changes as the JIT warms up.
        double slope = 0;
        for (double part : byLane) {
          slope += part;
        }
        for (int j = 0; j < turn.angles().length; j++) {
          turn.angles()[j].addGradient(turn.weights()[j] * slope, x, gradient);
        }
      } else {
        psi = times(inverses[k], psi);
        lambda = times(inverses[k], lambda);
      }
    }
  }

  /** The product, in the spare array, whose place the input then takes. */
  private double[] times(Step.Sparse matrix, double[] in) {
    double[] out = spare;
    Arrays.fill(out, 0);
    kernels.addScaled(out, in, matrix.pairs(), matrix.entries());
    spare = in;
    return out;
  }
}
