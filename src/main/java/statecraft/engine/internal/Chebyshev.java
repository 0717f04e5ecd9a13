package statecraft.engine.internal;

import java.util.Arrays;
import statecraft.circuit.Angle;
import statecraft.math.internal.Bessel;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;

/**
 * exp(−itH) for a Hamiltonian too large to diagonalise, summed to rounding (Tal-Ezer and Kosloff,
 * 1984). With the spectrum within c ± w it is e^(−itc) Σ_k (2 − δ_k0) (−i)^k J_k(tw) T_k((H −
 * c)/w). It belongs to one thread.
 */
public final class Chebyshev {
  /** A longer evolution is cut into slices, so that rounding in the recurrence stays small. */
  private static final double LONGEST_SLICE = 256;

  private static final double LONGEST = 1e8;
  private static final double NEGLIGIBLE = 1e-17;

  private final LinearOperator operator;
  private final double center;
  private final double radius;
  private final Scratch scratch;

  /** Three vectors that any number of series of one dimension share. */
  public static final class Scratch {
    private final ComplexArray[] complex = new ComplexArray[3];

    /** The real parts alone, for a real H on a real state. */
    private final ComplexArray[] real = new ComplexArray[3];

    /** Allocates them, or refuses. */
    public Scratch(int dimension) {
      Memory.require(48.0 * dimension, "An evolution of " + dimension + " amplitudes");
      Arrays.setAll(complex, k -> ComplexArray.zeros(dimension));
      Arrays.setAll(real, k -> new ComplexArray(complex[k].re, new double[0]));
    }
  }

  /** For an operator whose spectrum lies between two bounds. */
  public Chebyshev(LinearOperator operator, double lowest, double highest, Scratch scratch) {
    this.operator = operator;
    this.scratch = scratch;
    center = (highest + lowest) / 2;
    radius = (highest - lowest) / 2 + 1e-14 * Math.abs(center) + Double.MIN_NORMAL;
  }

  /** Im ⟨λ|H|ψ⟩. */
  public double slope(ComplexArray psi, ComplexArray lambda) {
    operator.apply(psi, scratch.complex[0]);
    return lambda.dotIm(scratch.complex[0]);
  }

  /** Adds the slope by the time to the gradient, and evolves ψ and λ back. */
  public void undo(
      Angle time, double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient) {
    time.addGradient(2 * slope(psi, lambda), x, gradient);
    evolve(-time.value(x), psi);
    evolve(-time.value(x), lambda);
  }

  /** ψ ← exp(−itH) ψ. */
  public void evolve(double time, ComplexArray psi) {
    double length = Math.abs(time) * radius;
    if (length > LONGEST) {
      Checks.require(false, "the time %s is too long: |t| ‖H‖ may reach %s", time, LONGEST);
    }
    int slices = (int) (length / LONGEST_SLICE) + 1;
    double[] bessel = Bessel.firstKind(length / slices);
    int terms = bessel.length;
    while (Math.abs(bessel[terms - 1]) < NEGLIGIBLE) {
      terms--;
    }
    for (int slice = 0; slice < slices; slice++) {
      advance(time / slices, bessel, terms, psi);
    }
  }

  private void advance(double time, double[] bessel, int terms, ComplexArray psi) {
    ComplexArray[] vectors = operator.isReal() && isZero(psi.im) ? scratch.real : scratch.complex;
    ComplexArray image = vectors[0];
    ComplexArray previous = vectors[1];
    ComplexArray current = vectors[2];
    current.set(psi);
    previous.clear();
    psi.scale(bessel[0]);
    for (int k = 1; k < terms; k++) {
      Interrupts.poll();
      operator.apply(current, image);
      double factor = (k == 1 ? 1 : 2) / radius;
      recur(factor, center, image.re, current.re, previous.re);
      recur(factor, center, image.im, current.im, previous.im);
      ComplexArray next = previous;
      previous = current;
      current = next;
      double weight = (k % 4 < 2 ? 2 : -2) * bessel[k];
      if (k % 2 == 0) {
        add(weight, current.re, psi.re);
        add(weight, current.im, psi.im);
      } else {
        add(-Math.signum(time) * weight, current.re, psi.im);
        add(Math.signum(time) * weight, current.im, psi.re);
      }
    }
    turn(Math.cos(time * center), -Math.sin(time * center), psi.re, psi.im);
  }

  private static boolean isZero(double[] values) {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  private static void recur(
      double factor, double center, double[] applied, double[] last, double[] beforeLast) {
    for (int i = 0; i < last.length; i++) {
      beforeLast[i] = factor * (applied[i] - center * last[i]) - beforeLast[i];
    }
  }

  private static void add(double weight, double[] source, double[] target) {
    for (int i = 0; i < source.length; i++) {
      target[i] += weight * source[i];
    }
  }

  private static void turn(double cos, double sin, double[] re, double[] im) {
    for (int i = 0; i < re.length; i++) {
      double a = re[i];
      re[i] = cos * a - sin * im[i];
      im[i] = cos * im[i] + sin * a;
    }
  }
}
