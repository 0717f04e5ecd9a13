package statecraft.engine.internal.fock;

import statecraft.circuit.Angle;
import statecraft.math.internal.ComplexArray;

/** exp(θG) for an anti-Hermitian G whose eigenvalues are i times whole numbers. */
abstract class Step {
  /** Up to this n, tables are filled by multiplication, whose rounding grows with n². */
  private static final int MULTIPLIED = 16;

  final Angle angle;

  /** The cosine and sine of nθ, or of n²θ, for n = 0 … N. */
  final double[] cos;

  final double[] sin;

  private final boolean quadratic;
  private double bound = Double.NaN;

  Step(Angle angle, int photons, boolean quadratic) {
    this.angle = angle;
    this.quadratic = quadratic;
    cos = new double[photons + 1];
    sin = new double[photons + 1];
    cos[0] = 1;
  }

  /** Applies the step in place, or with the direction −1 its inverse. */
  abstract void apply(ComplexArray psi, double direction);

  /** 2 Re⟨λ|G|ψ⟩. */
  abstract double slope(ComplexArray lambda, ComplexArray psi);

  /** Fixes θ for the calls that follow. */
  final void bind(double[] x) {
    double theta = angle.value(x);
    if (theta == bound) {
      return;
    }
    bound = theta;
    double c = Math.cos(theta);
    double s = Math.sin(theta);
    // From n − 1 to n the phase grows by θ, or by (2n − 1)θ.
    double growthCos = quadratic ? c * c - s * s : 1;
    double growthSin = quadratic ? 2 * c * s : 0;
    for (int n = 1; n < cos.length && n <= MULTIPLIED; n++) {
      cos[n] = cos[n - 1] * c - sin[n - 1] * s;
      sin[n] = cos[n - 1] * s + sin[n - 1] * c;
      double next = c * growthCos - s * growthSin;
      s = c * growthSin + s * growthCos;
      c = next;
    }
    for (int n = MULTIPLIED + 1; n < cos.length; n++) {
      double phase = theta * (quadratic ? (double) n * n : n);
      cos[n] = Math.cos(phase);
      sin[n] = Math.sin(phase);
    }
  }
}
