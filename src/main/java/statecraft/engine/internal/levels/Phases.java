package statecraft.engine.internal.levels;

import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.engine.internal.Step;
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
  private final boolean remembers;

  /** A small step keeps its factors for the way back; large ones share the scratch. */
  Phases(double[] energies, Angle time, ComplexArray scratch) {
    this.energies = energies;
    this.time = time;
    remembers = energies.length <= Compiler.MOST_DENSE;
    factors = remembers ? ComplexArray.zeros(energies.length) : scratch;
  }

  @Override
  public void apply(double[] x, ComplexArray psi) {
    exponentiate(-time.value(x));
    for (int column = 0; column < psi.re.length; column += energies.length) {
      multiply(factors.re, factors.im, psi.re, psi.im, column);
    }
  }

  @Override
  public void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient) {
    if (!remembers) {
      exponentiate(-time.value(x));
    }
    double slope = 0;
    for (int column = 0; column < psi.re.length; column += energies.length) {
      slope += divide(psi.re, psi.im, lambda.re, lambda.im, column);
    }
    time.addGradient(2 * slope, x, gradient);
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

  private static void multiply(double[] cos, double[] sin, double[] re, double[] im, int first) {
    for (int i = 0; i < cos.length; i++) {
      double a = re[first + i];
      double b = im[first + i];
      re[first + i] = a * cos[i] - b * sin[i];
      im[first + i] = a * sin[i] + b * cos[i];
    }
  }

  /** Takes the factors off one column of ψ and of λ, and returns its part of Im ⟨λ|E|ψ⟩. */
  private double divide(double[] psiRe, double[] psiIm, double[] re, double[] im, int first) {
    double sum = 0;
    for (int i = 0; i < energies.length; i++) {
      double cos = factors.re[i];
      double sin = factors.im[i];
      double a = psiRe[first + i];
      double b = psiIm[first + i];
      double c = re[first + i];
      double d = im[first + i];
      sum += energies[i] * (c * b - d * a);
      psiRe[first + i] = a * cos + b * sin;
      psiIm[first + i] = b * cos - a * sin;
      re[first + i] = c * cos + d * sin;
      im[first + i] = d * cos - c * sin;
    }
    return sum;
  }
}
