package statecraft.math.internal;

import statecraft.math.Matrix;
import statecraft.math.Spectrum;

/** The eigenpairs of a Hermitian operator from the lowest up, each as often as it is repeated. */
public interface Eigenpairs {
  /** The error of an eigenvalue, relative to {@link #scale}. */
  double ACCURACY = 64 * Math.ulp(1.0);

  /** The lowest eigenvalue not yet taken. If it is above the ceiling, infinity may stand for it. */
  double value(double ceiling);

  /** Takes the eigenvalue last given, and returns its unit vector. */
  ComplexArray take();

  /** The energy to which the errors of the values so far are proportional. */
  double scale();

  /** By full diagonalisation of the Hermitian part, as a block may hold nothing but rounding. */
  static Eigenpairs dense(LinearOperator operator) {
    Matrix a = operator.toMatrix();
    Spectrum spectrum =
        Spectrum.of(
            Matrix.of(
                a.rows(),
                a.rows(),
                (i, j) -> a.get(i, j).plus(a.get(j, i).conjugate()).times(0.5)));
    return new Eigenpairs() {
      private int taken;

      @Override
      public double value(double ceiling) {
        return spectrum.value(taken);
      }

      @Override
      public ComplexArray take() {
        return ComplexArray.column(spectrum.vectors(), taken++);
      }

      @Override
      public double scale() {
        return Reals.maxAbs(spectrum.values());
      }
    };
  }
}
