package statecraft.engine.internal.levels;

import java.util.Arrays;
import statecraft.circuit.Angle;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.model.Hamiltonian;
import statecraft.model.internal.EnergyRange;

/**
 * exp(−itH) for a Hamiltonian too large to diagonalise, summed to rounding (Tal-Ezer and Kosloff,
 * 1984). With the spectrum within c ± w it is e^(−itc) Σ_k (2 − δ_k0) (−i)^k J_k(tw) T_k((H −
 * c)/w).
 */
final class Chebyshev {
  /** A longer evolution is cut into slices, so that the coefficients fit in one array. */
  private static final double LONGEST_SLICE = 256;

  private static final double LONGEST = 1e8;
  private static final double MARGIN = 1.02;
  private static final double NEGLIGIBLE = 1e-17;

  private final LinearOperator operator;
  private final double center;
  private final double radius;
  private final double[] bessel = new double[highestOrder(LONGEST_SLICE) + 2];
  private final ComplexArray sum;
  private final ComplexArray image;
  private ComplexArray previous;
  private ComplexArray current;

  Chebyshev(Hamiltonian hamiltonian) {
    Memory.require(64 * hamiltonian.space().size(), "An evolution on " + hamiltonian.space());
    operator = hamiltonian.operator();
    EnergyRange range = EnergyRange.of(operator);
    center = (range.highest() + range.lowest()) / 2;
    radius = MARGIN * range.width() / 2 + 1e-9 * Math.abs(center) + Double.MIN_NORMAL;
    sum = ComplexArray.zeros(operator.dimension());
    image = ComplexArray.zeros(operator.dimension());
    previous = ComplexArray.zeros(operator.dimension());
    current = ComplexArray.zeros(operator.dimension());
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
        gather(psi, column + base, placement.offsets, current);
        gather(lambda, column + base, placement.offsets, previous);
        operator.apply(current, image);
        slope += previous.dotIm(image);
      }
    }
    return slope;
  }

  private void evolve(double time, Placement placement, ComplexArray psi) {
    double length = Math.abs(time) * radius;
    if (length > LONGEST) {
      Checks.require(false, "the time %s is too long: |t| ‖H‖ may reach %s", time, LONGEST);
    }
    int slices = (int) (length / LONGEST_SLICE) + 1;
    int terms = fillBessel(length / slices);
    for (int column = 0; column < psi.re.length; column += placement.dimension) {
      for (int base : placement.bases) {
        gather(psi, column + base, placement.offsets, current);
        for (int slice = 0; slice < slices; slice++) {
          advance(time / slices, terms);
        }
        for (int i = 0; i < placement.offsets.length; i++) {
          psi.re[column + base + placement.offsets[i]] = current.re[i];
          psi.im[column + base + placement.offsets[i]] = current.im[i];
        }
      }
    }
  }

  /** Evolves {@code current}. */
  private void advance(double time, int terms) {
    double re = Math.cos(time * center);
    double im = -Math.sin(time * center);
    sum.clear();
    previous.clear();
    sum.add(bessel[0] * re, bessel[0] * im, current);
    for (int k = 1; k < terms; k++) {
      Interrupts.poll();
      operator.apply(current, image);
      double factor = (k == 1 ? 1 : 2) / radius;
      recur(factor, image.re, current.re, previous.re);
      recur(factor, image.im, current.im, previous.im);
      ComplexArray next = previous;
      previous = current;
      current = next;
      double turned = Math.signum(time) * im;
      im = -Math.signum(time) * re;
      re = turned;
      sum.add(2 * bessel[k] * re, 2 * bessel[k] * im, current);
    }
    current.set(sum);
  }

  private void recur(double factor, double[] applied, double[] last, double[] beforeLast) {
    for (int i = 0; i < last.length; i++) {
      beforeLast[i] = factor * (applied[i] - center * last[i]) - beforeLast[i];
    }
  }

  /** J_k(z) by Miller's downward recurrence; returns how many matter. */
  private int fillBessel(double z) {
    Arrays.fill(bessel, 0);
    int top = z < NEGLIGIBLE ? 0 : highestOrder(z);
    bessel[top] = 1;
    for (int k = top; k > 0; k--) {
      bessel[k - 1] = 2 * k / z * bessel[k] - bessel[k + 1];
      if (Math.abs(bessel[k - 1]) > 1e100) {
        Reals.scale(bessel, 1e-100);
      }
    }
    double norm = bessel[0];
    for (int k = 2; k <= top; k += 2) {
      norm += 2 * bessel[k];
    }
    Reals.scale(bessel, 1 / norm);
    while (Math.abs(bessel[top]) < NEGLIGIBLE) {
      top--;
    }
    return top + 1;
  }

  private static int highestOrder(double z) {
    return (int) (z + 14 * Math.cbrt(z)) + 20;
  }

  private static void gather(ComplexArray psi, int base, int[] offsets, ComplexArray local) {
    for (int i = 0; i < offsets.length; i++) {
      local.re[i] = psi.re[base + offsets[i]];
      local.im[i] = psi.im[base + offsets[i]];
    }
  }
}
