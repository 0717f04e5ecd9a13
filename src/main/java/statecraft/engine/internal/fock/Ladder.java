package statecraft.engine.internal.fock;

import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Reals;

/**
 * A beam splitter on the s + 1 states |s − k, k⟩ of two modes that share s photons.
 *
 * <p>Its generator G|k⟩ = t_k |k + 1⟩ − t_{k−1} |k − 1⟩, with t_k = √((k + 1)(s − k)), joins even k
 * to odd k. For each m = s, s − 2, … above 0 there is a plane of a vector u on the even k and a
 * vector v on the odd k, with Gu = mv and Gv = −mu, which exp(θG) turns by mθ. The planes do not
 * depend on θ, so no matrix is built for a gate, and being orthonormal they lose no digits as s
 * grows. It holds scratch space, so it belongs to one thread.
 */
final class Ladder {
  /** s. */
  final int photons;

  /** How many times these states occur in the space: once for each state of the other modes. */
  final int groups;

  private final double[] couplings;

  /** Row j holds u + v for m = s − 2j, padded with a zero to an even length. */
  private final double[][] planes;

  private final double[] re;
  private final double[] im;
  private final double[] changes;

  Ladder(int photons, int groups) {
    this.photons = photons;
    this.groups = groups;
    couplings = new double[photons];
    for (int k = 0; k < photons; k++) {
      couplings[k] = Math.sqrt((k + 1.0) * (photons - k));
    }
    re = new double[photons / 2 * 2 + 2];
    im = new double[re.length];
    planes = new double[(photons + 1) / 2][];
    for (int j = 0; j < planes.length; j++) {
      planes[j] = plane(j);
    }
    changes = new double[4 * planes.length];
  }

  /**
   * The eigenvector of the hopping matrix, with the signs + + − − that turn hopping into G. Its
   * three-term recurrence is stable from the edge inwards, and the other half is a mirror image.
   */
  private double[] plane(int j) {
    double[] w = new double[re.length];
    w[0] = Math.scalb(1.0, -photons / 4);
    for (int k = 0; k < photons / 2; k++) {
      double behind = k == 0 ? 0 : couplings[k - 1] * w[k - 1];
      w[k + 1] = ((photons - 2 * j) * w[k] - behind) / couplings[k];
    }
    for (int k = photons / 2 + 1; k <= photons; k++) {
      w[k] = j % 2 == 0 ? w[photons - k] : -w[photons - k];
    }
    double scale = Math.sqrt(2) / Reals.norm(w);
    for (int k = 0; k <= photons; k++) {
      w[k] *= k % 4 < 2 ? scale : -scale;
    }
    return w;
  }

  /** Turns the amplitudes at indices[at … at + s], given the cosines and sines of mθ. */
  void rotate(
      ComplexArray psi, int[] indices, int at, double[] cos, double[] sin, double direction) {
    for (int k = 0; k <= photons; k++) {
      re[k] = psi.re[indices[at + k]];
      im[k] = psi.im[indices[at + k]];
    }
    for (int j = 0; j < planes.length; j++) {
      int m = photons - 2 * j;
      turnPlane(j, cos[m] - 1, direction * sin[m]);
    }
    for (int k = 0; k <= photons; k += 2) {
      addChanges(psi, indices, at, k);
    }
  }

  /** Finds the components along u and v, and records by how much the turn changes them. */
  private void turnPlane(int j, double cosMinusOne, double sin) {
    double[] plane = planes[j];
    double uRe = 0;
    double uIm = 0;
    double vRe = 0;
    double vIm = 0;
    for (int k = 0; k < plane.length; k += 2) {
      uRe += plane[k] * re[k];
      uIm += plane[k] * im[k];
      vRe += plane[k + 1] * re[k + 1];
      vIm += plane[k + 1] * im[k + 1];
    }
    changes[4 * j] = cosMinusOne * uRe - sin * vRe;
    changes[4 * j + 1] = cosMinusOne * uIm - sin * vIm;
    changes[4 * j + 2] = cosMinusOne * vRe + sin * uRe;
    changes[4 * j + 3] = cosMinusOne * vIm + sin * uIm;
  }

  /** Writes back the states k and k + 1, for an even k. */
  private void addChanges(ComplexArray psi, int[] indices, int at, int k) {
    double evenRe = re[k];
    double evenIm = im[k];
    double oddRe = re[k + 1];
    double oddIm = im[k + 1];
    for (int j = 0; j < planes.length; j++) {
      double[] plane = planes[j];
      evenRe += plane[k] * changes[4 * j];
      evenIm += plane[k] * changes[4 * j + 1];
      oddRe += plane[k + 1] * changes[4 * j + 2];
      oddIm += plane[k + 1] * changes[4 * j + 3];
    }
    psi.re[indices[at + k]] = evenRe;
    psi.im[indices[at + k]] = evenIm;
    if (k < photons) {
      psi.re[indices[at + k + 1]] = oddRe;
      psi.im[indices[at + k + 1]] = oddIm;
    }
  }

  /** Re⟨λ|G|ψ⟩ within the states at indices[at … at + s]. */
  double generator(ComplexArray lambda, ComplexArray psi, int[] indices, int at) {
    double sum = 0;
    for (int k = 0; k < couplings.length; k++) {
      int low = indices[at + k];
      int high = indices[at + k + 1];
      double up = lambda.re[high] * psi.re[low] + lambda.im[high] * psi.im[low];
      double down = lambda.re[low] * psi.re[high] + lambda.im[low] * psi.im[high];
      sum += couplings[k] * (up - down);
    }
    return sum;
  }
}
