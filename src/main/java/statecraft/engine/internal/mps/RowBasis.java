package statecraft.engine.internal.mps;

import java.util.Arrays;

/**
 * M ≈ LQ with orthonormal rows in Q, by {@link GramSchmidt} on the heaviest rows. It reveals the
 * rank down to rounding, for a fraction of the work of a singular value decomposition.
 */
final class RowBasis {
  /** L. */
  final Tile coefficients;

  /** Q. */
  final Tile basis;

  /** ‖M − LQ‖². */
  final double lost;

  private final int[] pivots;

  /** Uses up the entries of M, and stops once no more than that weight is left. */
  RowBasis(Tile m, double negligible, Tape tape) {
    GramSchmidt done = new GramSchmidt(m, negligible);
    lost = done.lost;
    pivots = Arrays.copyOf(done.order, done.rank);
    coefficients = done.coefficients.part(0, 0, m.rows, done.rank);
    basis = m.part(0, 0, done.rank, m.columns);
    m.release();
    tape.record(coefficients.bytes() + basis.bytes(), () -> m.slope = slope());
  }

  /** The weight of the k-th row taken, beyond those before it: roughly a squared singular value. */
  double weight(int k) {
    return Math.pow(coefficients.re(pivots[k], k), 2);
  }

  /**
   * M̄ = L̄Q, plus T⁻† Q̄(1 − Q†Q) on the pivot rows, where L is the triangle T. Turning Q within
   * its own span changes no state, so that needs no term.
   */
  private Tile slope() {
    Tile slope = coefficients.slope().times(basis);
    if (basis.slope != null && basis.rows < basis.columns) {
      Tile outside = basis.slope;
      outside.add(-1, 0, outside.times(basis.adjoint()).times(basis));
      for (int j = pivots.length - 1; j >= 0; j--) {
        int row = pivots[j];
        outside.scaleRow(j, 1 / coefficients.re(row, j));
        slope.addRow(row, 1, 0, outside, j);
        for (int i = 0; i < j; i++) {
          outside.addRow(i, -coefficients.re(row, i), coefficients.im(row, i), outside, j);
        }
      }
    }
    return slope;
  }
}
