package statecraft.model;

import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.SparseMatrix;
import statecraft.math.internal.SplitOperator;
import statecraft.math.internal.Sums;

/** A Hamiltonian given by its dense matrix, in the basis of its space. */
public record MatrixHamiltonian(Space space, Matrix matrix) implements Hamiltonian {
  /** Refuses a matrix that is not Hermitian or not of the space's size. */
  public MatrixHamiltonian {
    matrix.requireHermitian("the Hamiltonian");
    Checks.require(
        matrix.rows() == space.size(),
        "a Hamiltonian on %s has %.0f rows, not %d",
        space,
        space.size(),
        matrix.rows());
  }

  @Override
  @Deprecated(since = "0.2")
  public LinearOperator operator() {
    return new Product(matrix, matrix.isReal());
  }

  @Override
  public Matrix toMatrix() {
    return matrix;
  }

  @Override
  public String toString() {
    return "Hamiltonian matrix on " + space;
  }

  private record Product(Matrix matrix, boolean isReal) implements LinearOperator {
    @Override
    public int dimension() {
      return matrix.rows();
    }

    /** Any constant has been added to the entries, and so counts in their rounding. */
    @Override
    public SplitOperator split() {
      int n = matrix.rows();
      Sums diagonal = new Sums(n);
      double largest = 0;
      for (int i = 0; i < n; i++) {
        diagonal.add(i, matrix.re(i, i));
        largest = Math.max(largest, Math.abs(matrix.re(i, i)));
      }
      SparseMatrix hops =
          new SparseMatrix(n, isReal, this::writeHops, "A matrix of " + n + " rows");
      double rounding = SplitOperator.ROUNDING * Math.sqrt(n) * largest;
      return SplitOperator.of(diagonal, hops, hops.norm(), rounding);
    }

    private void writeHops(int i, SparseMatrix.Entries entries) {
      for (int j = 0; j < matrix.rows(); j++) {
        double re = (matrix.re(i, j) + matrix.re(j, i)) / 2;
        double im = (matrix.im(i, j) - matrix.im(j, i)) / 2;
        if (j != i && (re != 0 || im != 0)) {
          entries.add(j, re, im);
        }
      }
    }

    @Override
    public void apply(ComplexArray in, ComplexArray out) {
      for (int i = 0; i < out.re.length; i++) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < in.re.length; j++) {
          double inIm = in.isReal() ? 0 : in.im[j];
          re += matrix.re(i, j) * in.re[j] - matrix.im(i, j) * inIm;
          im += matrix.re(i, j) * inIm + matrix.im(i, j) * in.re[j];
        }
        out.re[i] = re;
        if (!out.isReal()) {
          out.im[i] = im;
        }
      }
    }
  }
}
