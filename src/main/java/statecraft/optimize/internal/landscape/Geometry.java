package statecraft.optimize.internal.landscape;

import java.util.function.DoubleUnaryOperator;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;

/** A metric g, which is singular wherever a circuit has parameters to spare. */
public final class Geometry {
  /** An eigenvalue this far below the largest, or below that of a radian, is rounding. */
  private static final double FLAT = 1e-9;

  private final Spectrum spectrum;

  public Geometry(Matrix metric) {
    spectrum = Spectrum.of(metric);
  }

  /** The metric in the coordinates y_i = x_i / s_i. */
  public static Matrix scaled(Matrix metric, double[] scales) {
    return Matrix.real(
        scales.length, scales.length, (i, j) -> scales[i] * scales[j] * metric.re(i, j));
  }

  /** (g + λ)⁺ b, with the pseudo-inverse. */
  public double[] solve(double[] b, double lambda) {
    double flat = FLAT * Math.max(0.25, spectrum.value(b.length - 1));
    return apply(b, value -> value + lambda > flat ? 1 / (value + lambda) : 0);
  }

  /** f(g) b. */
  public double[] apply(double[] b, DoubleUnaryOperator f) {
    Matrix vectors = spectrum.vectors();
    double[] image = new double[b.length];
    for (int k = 0; k < b.length; k++) {
      double re = 0;
      double im = 0;
      for (int i = 0; i < b.length; i++) {
        re += vectors.re(i, k) * b[i];
        im += vectors.im(i, k) * b[i];
      }
      double factor = f.applyAsDouble(Math.max(0, spectrum.value(k)));
      for (int i = 0; i < b.length; i++) {
        image[i] += factor * (vectors.re(i, k) * re + vectors.im(i, k) * im);
      }
    }
    return image;
  }
}
