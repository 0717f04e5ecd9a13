package statecraft.engine.internal.mps;

import java.util.Arrays;
import statecraft.math.internal.Interrupts;

/**
 * M ≈ LQ with orthonormal rows in Q, by Gram-Schmidt that always takes the heaviest row next. It
 * reveals the rank down to rounding, for a fraction of the work of a singular value decomposition.
 */
final class RowBasis {
  /** A row that has shrunk to less than this share of its weight is orthogonalised again. */
  private static final double SHRUNK = 0.25;

  /** L. */
  final Tile coefficients;

  /** Q. */
  final Tile basis;

  /** ‖M − LQ‖². */
  final double lost;

  private final int[] pivots;

  /** Uses up the entries of M, and stops once no more than that weight is left. */
  RowBasis(Tile m, double negligible, Tape tape) {
    int most = Math.min(m.rows, m.columns);
    Tile l = new Tile(m.rows, most);
    int[] order = new int[m.rows];
    Arrays.setAll(order, i -> i);
    double[] weights = new double[m.rows];
    Arrays.setAll(weights, m::weight);
    double[] before = weights.clone();
    double[] overlap = new double[2];
    double left = 0;
    int rank = 0;
    while (rank < most) {
      Interrupts.poll();
      left = bringHeaviestTo(rank, order, weights);
      if (left <= negligible) {
        break;
      }
      int pivot = order[rank];
      if (weights[pivot] < SHRUNK * before[pivot]) {
        before[pivot] = weights[pivot];
        for (int k = 0; k < rank; k++) {
          weights[pivot] = projectOut(m, pivot, order[k], l, k, overlap);
        }
        continue;
      }
      double length = Math.sqrt(weights[pivot]);
      l.add(pivot, rank, length, 0);
      m.scaleRow(pivot, 1 / length);
      for (int k = rank + 1; k < m.rows; k++) {
        weights[order[k]] = projectOut(m, order[k], pivot, l, rank, overlap);
      }
      rank++;
    }
    lost = rank == most ? 0 : left;
    pivots = Arrays.copyOf(order, rank);
    coefficients = rank == most ? l : l.part(0, 0, m.rows, rank);
    basis = new Tile(rank, m.columns);
    for (int k = 0; k < rank; k++) {
      System.arraycopy(m.data, m.at(pivots[k]), basis.data, basis.at(k), 2 * m.width);
    }
    m.release();
    tape.record(coefficients.bytes() + basis.bytes(), () -> m.slope = slope());
  }

  /** The weight of the k-th row taken, beyond those before it: roughly a squared singular value. */
  double weight(int k) {
    return Math.pow(coefficients.re(pivots[k], k), 2);
  }

  /** Returns the weight of all the rows from that place on. */
  private static double bringHeaviestTo(int place, int[] order, double[] weights) {
    double sum = 0;
    int heaviest = place;
    for (int k = place; k < order.length; k++) {
      sum += weights[order[k]];
      heaviest = weights[order[k]] > weights[order[heaviest]] ? k : heaviest;
    }
    int row = order[heaviest];
    order[heaviest] = order[place];
    order[place] = row;
    return sum;
  }

  /** Moves a row's part along a unit row into a column of L, and returns the row's new weight. */
  private static double projectOut(Tile m, int row, int unit, Tile l, int column, double[] c) {
    Kernels.BEST.dot(m.data, m.at(unit), m.data, m.at(row), m.width, c);
    l.add(row, column, c[0], c[1]);
    return Kernels.BEST.addRowAndWeigh(m.data, m.at(row), -c[0], -c[1], m.at(unit), m.width);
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
