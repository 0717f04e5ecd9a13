package statecraft.engine.internal.levels;

import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.math.internal.ComplexArray;

/** exp(−itE) for a diagonal E. */
final class Phases implements Step {
  private static final int TICKS = 256;
  private static final double TICK = 2 * Math.PI / TICKS;

  /**
   * The tick in two parts, of which the first has exact multiples; π − Math.PI is in the second.
   */
  private static final double TICK_HIGH = (double) (float) TICK;

  private static final double TICK_LOW = (TICK - TICK_HIGH) + 2 * Math.sin(Math.PI) / TICKS;
  private static final double LARGEST_REDUCED = 1e6;
  private static final double[] COS =
      IntStream.range(0, TICKS).mapToDouble(k -> Math.cos(k * TICK)).toArray();
  private static final double[] SIN =
      IntStream.range(0, TICKS).mapToDouble(k -> Math.sin(k * TICK)).toArray();

  private final double[] energies;
  private final Angle time;
  private final ComplexArray factors;

  /** All the steps of a program may share {@code factors}, which is scratch. */
  Phases(double[] energies, Angle time, ComplexArray factors) {
    this.energies = energies;
    this.time = time;
    this.factors = factors;
  }

  @Override
  public void apply(double[] x, ComplexArray psi) {
    exponentiate(-time.value(x));
    multiply(psi);
  }

  @Override
  public void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient) {
    time.addGradient(2 * slope(psi, lambda), x, gradient);
    exponentiate(time.value(x));
    multiply(psi);
    multiply(lambda);
  }

  /** exp(itE) from a table and a short series, several times faster than Math.sin and Math.cos. */
  private void exponentiate(double t) {
    for (int i = 0; i < energies.length; i++) {
      double phase = t * energies[i];
      if (Math.abs(phase) > LARGEST_REDUCED) {
        phase = Math.atan2(Math.sin(phase), Math.cos(phase));
      }
      double ticks = Math.rint(phase * (1 / TICK));
      double r = (phase - ticks * TICK_HIGH) - ticks * TICK_LOW;
      double r2 = r * r;
      double cos = 1 - r2 * (0.5 - r2 * (1.0 / 24 - r2 * (1.0 / 720)));
      double sin = r - r * r2 * (1.0 / 6 - r2 * (1.0 / 120));
      int k = (int) ticks & (TICKS - 1);
      factors.re[i] = COS[k] * cos - SIN[k] * sin;
      factors.im[i] = SIN[k] * cos + COS[k] * sin;
    }
  }

  private void multiply(ComplexArray psi) {
    for (int column = 0; column < psi.re.length; column += energies.length) {
      for (int i = 0; i < energies.length; i++) {
        double re = psi.re[column + i];
        double im = psi.im[column + i];
        psi.re[column + i] = re * factors.re[i] - im * factors.im[i];
        psi.im[column + i] = re * factors.im[i] + im * factors.re[i];
      }
    }
  }

  /** Im ⟨λ|E|ψ⟩. */
  private double slope(ComplexArray psi, ComplexArray lambda) {
    double sum = 0;
    for (int column = 0; column < psi.re.length; column += energies.length) {
      for (int i = 0, at = column; i < energies.length; i++, at++) {
        sum += energies[i] * (lambda.re[at] * psi.im[at] - lambda.im[at] * psi.re[at]);
      }
    }
    return sum;
  }
}
