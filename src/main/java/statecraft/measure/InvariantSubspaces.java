package statecraft.measure;

import java.util.ArrayList;
import java.util.List;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.math.Spectrum;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Eigenpairs;
import statecraft.math.internal.Interrupts;

/**
 * Splits a space into the smallest subspaces that some Hermitian matrices all leave invariant. Each
 * eigenvector of a random polynomial in the matrices lies in one of them, and the matrices lead
 * from it to the rest of that subspace.
 */
final class InvariantSubspaces {
  private static final int DEGREE = 4;

  /** Closer eigenvalues are treated as one, as their eigenvectors are too sensitive to part. */
  private static final double DEGENERATE = 1e-7;

  private static final double COUPLED = 1e-7;

  private final List<Matrix> generators;
  private final Spectrum generic;
  private final int n;

  /** Every vector so far, in the eigenbasis of the polynomial and within one of its levels. */
  private final List<ComplexArray> found = new ArrayList<>();

  private InvariantSubspaces(List<Matrix> matrices) {
    n = matrices.get(0).rows();
    List<Matrix> units = matrices.stream().map(InvariantSubspaces::standardize).toList();
    generic = Spectrum.of(randomPolynomial(units));
    Matrix v = generic.vectors();
    generators = units.stream().map(unit -> v.adjoint().times(unit).times(v)).toList();
  }

  /** An orthonormal basis of each subspace, as columns. */
  static List<Matrix> of(List<Matrix> matrices) {
    return new InvariantSubspaces(matrices).split();
  }

  private List<Matrix> split() {
    List<Matrix> bases = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      ComplexArray seed = ComplexArray.zeros(n);
      seed.re[k] = 1;
      int first = found.size();
      // A level that is not yet spanned has an axis with at least 1/√n of its length left.
      keep(seed, 0.5 / Math.sqrt(n));
      for (int next = first; next < found.size(); next++) {
        for (Matrix generator : generators) {
          follow(generator, found.get(next));
        }
      }
      List<ComplexArray> vectors = found.subList(first, found.size());
      if (!vectors.isEmpty()) {
        bases.add(generic.vectors().times(ComplexArray.toMatrix(vectors)));
      }
    }
    return bases;
  }

  /** Keeps what is new in each level of the image. */
  private void follow(Matrix generator, ComplexArray vector) {
    Interrupts.poll();
    ComplexArray image = ComplexArray.zeros(n);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n && (vector.re[j] != 0 || vector.im[j] != 0); i++) {
        image.re[i] += generator.re(i, j) * vector.re[j] - generator.im(i, j) * vector.im[j];
        image.im[i] += generator.re(i, j) * vector.im[j] + generator.im(i, j) * vector.re[j];
      }
    }
    for (int from = 0, to = 1; from < n; from = to++) {
      while (to < n && generic.value(to) - generic.value(to - 1) < DEGENERATE) {
        to++;
      }
      ComplexArray part = ComplexArray.zeros(n);
      System.arraycopy(image.re, from, part.re, from, to - from);
      System.arraycopy(image.im, from, part.im, from, to - from);
      keep(part, COUPLED);
    }
  }

  private void keep(ComplexArray vector, double shortest) {
    for (int k = found.size() - 1; k >= 0 && vector.norm() > shortest; k--) {
      vector.projectOut(found.get(k));
    }
    if (vector.norm() > shortest) {
      found.forEach(vector::projectOut);
      vector.scale(1 / vector.norm());
      found.add(vector);
    }
  }

  private Matrix randomPolynomial(List<Matrix> units) {
    RandomStream random = RandomStream.of(0);
    Matrix product = Matrix.identity(n);
    for (int power = 0; power < DEGREE; power++) {
      Matrix factor = Matrix.identity(n).times(random.uniform(1, 2));
      for (Matrix unit : units) {
        factor = factor.plus(unit.times(random.normal(0, 1)));
      }
      product = product.times(factor);
    }
    return standardize(product.plus(product.adjoint()));
  }

  /** Traceless, with eigenvalues of order 1; zero for a multiple of the identity. */
  private static Matrix standardize(Matrix matrix) {
    int size = matrix.rows();
    Matrix centred = matrix.minus(Matrix.identity(size).times(matrix.trace().re() / size));
    double norm = centred.norm();
    return centred.times(norm > Eigenpairs.ACCURACY * matrix.norm() ? Math.sqrt(size) / norm : 0);
  }
}
