package statecraft.math.internal.dense;

import java.util.Arrays;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Reals;

/**
 * Diagonalises a real symmetric tridiagonal matrix by implicit QL steps with Wilkinson's shift. The
 * plane rotations are noted, and later applied to only those eigenvectors that are wanted.
 */
final class Rotations {
  private static final int MOST_STEPS = 200;

  private int[] planes;
  private double[] angles;
  private int count;

  /**
   * Leaves the eigenvalues on the diagonal. {@code next[i]} joins i and i + 1, and is destroyed.
   */
  Rotations(double[] diagonal, double[] next) {
    int n = diagonal.length;
    planes = new int[n * n + 1];
    angles = new double[2 * planes.length];
    double rounding = 0x1p-52 * Math.max(Reals.maxAbs(diagonal), Reals.maxAbs(next));
    for (int first = 0, steps = 0; first < n; ) {
      int last = first;
      while (last < n - 1 && Math.abs(next[last]) > rounding) {
        last++;
      }
      if (last == first) {
        first++;
        steps = 0;
      } else if (steps++ < MOST_STEPS) {
        step(diagonal, next, first, last);
      } else {
        throw new IllegalStateException("the eigenvalues of " + n + " rows did not converge");
      }
    }
  }

  /** Takes columns from the eigenbasis to the basis of the tridiagonal matrix. */
  void applyTo(Block columns) {
    for (int k = count - 1; k >= 0; k--) {
      if (k % 65536 == 65535) {
        Interrupts.poll();
      }
      Kernels.BEST.rotate(
          columns.stride, angles[2 * k], angles[2 * k + 1], columns.re, planes[k] * columns.stride);
    }
  }

  private void step(double[] diagonal, double[] next, int first, int last) {
    double ratio = (diagonal[first + 1] - diagonal[first]) / (2 * next[first]);
    double shift =
        diagonal[first]
            - next[first] / (ratio + Math.copySign(Math.sqrt(ratio * ratio + 1), ratio));
    double pivot = diagonal[last] - shift;
    double cos = 1;
    double sin = 1;
    double moved = 0;
    for (int i = last - 1; i >= first; i--) {
      double bulge = sin * next[i];
      double coupling = cos * next[i];
      double length = Math.sqrt(bulge * bulge + pivot * pivot);
      next[i + 1] = length;
      if (length == 0) {
        diagonal[i + 1] -= moved;
        next[last] = 0;
        return;
      }
      sin = bulge / length;
      cos = pivot / length;
      double lower = diagonal[i + 1] - moved;
      double mixed = (diagonal[i] - lower) * sin + 2 * cos * coupling;
      moved = sin * mixed;
      diagonal[i + 1] = lower + moved;
      pivot = cos * mixed - coupling;
      note(i, cos, sin);
    }
    diagonal[first] -= moved;
    next[first] = pivot;
    next[last] = 0;
  }

  private void note(int plane, double cos, double sin) {
    if (count == planes.length) {
      planes = Arrays.copyOf(planes, 2 * count);
      angles = Arrays.copyOf(angles, 4 * count);
    }
    planes[count] = plane;
    angles[2 * count] = cos;
    angles[2 * count + 1] = sin;
    count++;
  }
}
