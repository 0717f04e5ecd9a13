package statecraft.measure;

import java.util.Arrays;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/** The outcomes of reading each qubit along X, Y or Z, where bit 0 is the eigenvalue +1. */
final class BasisChange {
  private static final double HALF_ROOT = Math.sqrt(0.5);

  private BasisChange() {}

  /** Letter q belongs to qubit q. */
  static double[] probabilities(State state, String letters) {
    if (letters.chars().allMatch(letter -> letter == 'Z')) {
      return state.probabilities();
    }
    if (state.hasAmplitudes()) {
      StateVector vector = state.toVector();
      Memory.require(24 * state.space().size(), "Changing the basis of " + state.space());
      double[] re = vector.re();
      double[] im = vector.im();
      for (int q = 0; q < letters.length(); q++) {
        rotate(re, im, 1 << q, letters.charAt(q));
      }
      Arrays.setAll(re, i -> re[i] * re[i] + im[i] * im[i]);
      return re;
    }
    Matrix rho = state.toDensityMatrix().matrix();
    double[] p = new double[rho.rows()];
    project(rho, letters, p, 0);
    return p;
  }

  private static void rotate(double[] re, double[] im, int bit, char letter) {
    Interrupts.poll();
    for (int i = 0; i < re.length && letter != 'Z'; i = (i + bit + 1) & ~bit) {
      double otherRe = letter == 'X' ? re[i + bit] : im[i + bit];
      double otherIm = letter == 'X' ? im[i + bit] : -re[i + bit];
      re[i + bit] = HALF_ROOT * (re[i] - otherRe);
      im[i + bit] = HALF_ROOT * (im[i] - otherIm);
      re[i] = HALF_ROOT * (re[i] + otherRe);
      im[i] = HALF_ROOT * (im[i] + otherIm);
    }
  }

  /** Takes ⟨outcome|ρ|outcome⟩ on the highest qubit, and goes on with the rest. */
  private static void project(Matrix rho, String letters, double[] p, int first) {
    int half = rho.rows() / 2;
    if (half == 0) {
      p[first] = Math.max(0, rho.re(0, 0));
      return;
    }
    Interrupts.poll();
    char letter = letters.charAt(Integer.numberOfTrailingZeros(half));
    for (int outcome = 0; outcome < 2; outcome++) {
      int shift = outcome * half;
      Complex phase = (letter == 'X' ? Complex.ONE : Complex.I).times(1 - 2 * outcome);
      Matrix.Entries entries =
          letter == 'Z'
              ? (i, j) -> rho.get(shift + i, shift + j)
              : (i, j) ->
                  rho.get(i, j)
                      .plus(rho.get(half + i, half + j))
                      .plus(rho.get(i, half + j).times(phase))
                      .plus(rho.get(half + i, j).times(phase.conjugate()))
                      .times(0.5);
      project(Matrix.of(half, half, entries), letters, p, first + shift);
    }
  }
}
