package statecraft.engine.internal.fock;

import statecraft.circuit.Angle;
import statecraft.math.internal.ComplexArray;

/** exp(iθn) or exp(iθn²) on one mode. */
final class PhaseStep extends Step {
  private final char[] occupation;
  private final double[] eigenvalues;

  /** Takes the mode's occupation in each basis state. */
  PhaseStep(Angle angle, int photons, boolean quadratic, char[] occupation) {
    super(angle, photons, quadratic);
    this.occupation = occupation;
    eigenvalues = new double[photons + 1];
    for (int n = 0; n <= photons; n++) {
      eigenvalues[n] = quadratic ? (double) n * n : n;
    }
  }

  @Override
  void apply(ComplexArray psi, double direction) {
    double[] re = psi.re;
    double[] im = psi.im;
    for (int i = 0; i < occupation.length; i++) {
      double c = cos[occupation[i]];
      double s = direction * sin[occupation[i]];
      double real = re[i];
      re[i] = c * real - s * im[i];
      im[i] = s * real + c * im[i];
    }
  }

  @Override
  double slope(ComplexArray lambda, ComplexArray psi) {
    double sum = 0;
    for (int i = 0; i < occupation.length; i++) {
      sum += eigenvalues[occupation[i]] * (lambda.im[i] * psi.re[i] - lambda.re[i] * psi.im[i]);
    }
    return 2 * sum;
  }
}
