package statecraft.engine.internal.density;

import java.util.List;

/**
 * Consecutive operations on a few qubits as one matrix, so that the register is passed over once.
 * The matrix is a fixed start times some factors, and is multiplied out for each parameter vector.
 */
final class Block implements Step {
  private final int mask;
  private final int inputSize;
  private final Factor[] factors;
  private final Transfer[] products;
  private final Transfer matrix;

  // Made for the first gradient.
  private Transfer transpose;
  private double[][] slopes;

  /** The columns of {@code start} belong to the digits of the register that the mask selects. */
  Block(Transfer start, List<Factor> factors, int mask, int inputSize) {
    this.mask = mask;
    this.inputSize = inputSize;
    this.factors = factors.toArray(Factor[]::new);
    products = new Transfer[factors.size() + 1];
    products[0] = start;
    for (int f = 0; f < factors.size(); f++) {
      products[f + 1] = new Transfer(factors.get(f).rows(), start.columns);
    }
    matrix = products[factors.size()];
  }

  @Override
  public int inputSize() {
    return inputSize;
  }

  @Override
  public void prepare(double[] x) {
    for (int f = 0; f < factors.length; f++) {
      factors[f].forward(products[f], products[f + 1], x);
    }
  }

  @Override
  public void forward(double[] in, double[] out, Scratch scratch) {
    Contraction.BEST.apply(matrix.entries, matrix.rows, mask, in, inputSize, out);
  }

  @Override
  public void backward(
      double[] in, double[] lambda, double[] x, double[] gradient, Scratch scratch) {
    if (transpose == null) {
      transpose = matrix.transpose();
      slopes = new double[2][factors.length == 0 ? 0 : products[0].entries.length];
    }
    int rest = (inputSize - 1) & ~mask;
    if (factors.length > 0) {
      // ∂cost/∂matrix = Σ_g λ_g in_gᵀ: the same kernel, with groups and columns exchanged.
      Contraction.BEST.apply(lambda, matrix.rows, rest, in, inputSize, slopes[factors.length % 2]);
      for (int f = factors.length - 1; f >= 0; f--) {
        factors[f].backward(products[f + 1], slopes[(f + 1) % 2], slopes[f % 2], x, gradient);
      }
      matrix.transposeInto(transpose);
    }
    double[] grouped = scratch.get(0);
    transpose.times(lambda, inputSize / matrix.columns * matrix.rows, grouped);
    int k = 0;
    for (int base = 0; k < inputSize; base = Contraction.next(base, rest)) {
      for (int j = 0, offset = 0; j < matrix.columns; j++) {
        lambda[base + offset] = grouped[k++];
        offset = Contraction.next(offset, mask);
      }
    }
  }
}
