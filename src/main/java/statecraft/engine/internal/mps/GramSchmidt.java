package statecraft.engine.internal.mps;

import java.util.ArrayList;
import java.util.List;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Reals;

/**
 * Makes the rows of a matrix orthonormal in place, heavy ones first, until what is left of the
 * others is negligible. It works through a panel of a few rows at a time, so that nearly all of the
 * work is in products of matrices.
 */
final class GramSchmidt {
  private static final int PANEL = 8;

  /** A row that has shrunk below this share of its weight is orthogonalised again. */
  private static final double SHRUNK = 0.02;

  /** A panel ends when its heaviest row has less than this share of the heaviest outside. */
  private static final double LIGHT = 0.02;

  /** The original number of the row in each place. */
  final int[] order;

  /** The coefficients of each original row in the orthonormal ones. */
  final Tile coefficients;

  /** How many rows are orthonormal. They come first. */
  int rank;

  /** The weight that those rows leave unexplained. */
  double lost;

  private final Tile m;
  private final double[] weights;
  private final double[] overlap = new double[2];
  private final List<Panel> panels = new ArrayList<>();

  /** The orthonormal rows from one place on, negated, and their adjoint. */
  private record Panel(int first, Tile negated, Tile adjoint) {}

  GramSchmidt(Tile m, double negligible) {
    this.m = m;
    int most = Math.min(m.rows, m.columns);
    coefficients = new Tile(m.rows, most);
    order = new int[m.rows];
    weights = new double[m.rows];
    for (int i = 0; i < m.rows; i++) {
      order[i] = i;
      weights[i] = m.weight(i);
    }
    while (rank < most && remainder() > negligible) {
      Interrupts.poll();
      takePanel(most, negligible / m.rows);
    }
    lost = rank == most ? 0 : remainder();
    while (rank > 0 && lost + columnWeight(rank - 1) <= negligible) {
      lost += columnWeight(--rank);
    }
  }

  private double remainder() {
    double sum = 0;
    for (int i = rank; i < m.rows; i++) {
      sum += weights[i];
    }
    return sum;
  }

  private double columnWeight(int column) {
    double sum = 0;
    for (int i = 0; i < m.rows; i++) {
      double re = coefficients.re(i, column);
      double im = coefficients.im(i, column);
      sum += re * re + im * im;
    }
    return sum;
  }

  private void takePanel(int most, double negligible) {
    int first = rank;
    int end = m.rows - first < 2 * PANEL ? m.rows : first + PANEL;
    for (int place = first; place <= end && end < m.rows; place++) {
      bringHeaviestTo(place, m.rows);
    }
    double least = Math.max(negligible, end < m.rows ? LIGHT * weights[end] : 0);
    double[] before = new double[m.rows];
    for (int i = first; i < end; i++) {
      before[order[i]] = weights[i];
    }
    panels.forEach(panel -> projectOut(panel, first, end));
    weigh(first, end);
    while (rank < Math.min(end, most)) {
      bringHeaviestTo(rank, end);
      if (weights[rank] <= least) {
        break;
      }
      if (weights[rank] < SHRUNK * before[order[rank]]) {
        before[order[rank]] = weights[rank];
        for (int unit = 0; unit < rank; unit++) {
          projectOut(unit, rank);
        }
      } else {
        double length = Math.sqrt(weights[rank]);
        coefficients.add(order[rank], rank, length, 0);
        m.scaleRow(rank, 1 / length);
        for (int row = rank + 1; row < end; row++) {
          projectOut(rank, row);
        }
        rank++;
      }
    }
    if (rank > first && end < m.rows) {
      Tile rows = m.part(first, 0, rank - first, m.columns);
      Panel panel = new Panel(first, rows, rows.adjoint());
      Reals.scale(rows.data, -1);
      panels.add(panel);
      projectOut(panel, end, m.rows);
      weigh(end, m.rows);
    }
  }

  private void bringHeaviestTo(int place, int end) {
    int heaviest = place;
    for (int i = place + 1; i < end; i++) {
      heaviest = weights[i] > weights[heaviest] ? i : heaviest;
    }
    if (heaviest != place) {
      m.swapRows(place, heaviest);
      int row = order[place];
      order[place] = order[heaviest];
      order[heaviest] = row;
      double weight = weights[place];
      weights[place] = weights[heaviest];
      weights[heaviest] = weight;
    }
  }

  private void weigh(int from, int to) {
    for (int i = from; i < to; i++) {
      weights[i] = m.weight(i);
    }
  }

  private void projectOut(int unit, int row) {
    Kernels.BEST.dot(m.data, m.at(unit), m.data, m.at(row), m.width, overlap);
    coefficients.add(order[row], unit, overlap[0], overlap[1]);
    weights[row] =
        Kernels.BEST.addRowAndWeigh(
            m.data, m.at(row), -overlap[0], -overlap[1], m.at(unit), m.width);
  }

  private void projectOut(Panel panel, int from, int to) {
    Tile overlaps = new Tile(to - from, panel.negated.rows);
    for (int i = from; i < to; i += 2) {
      int count = Math.min(2, to - i);
      Kernels.BEST.addProductRows(overlaps, i - from, m, i, count, panel.adjoint);
      Kernels.BEST.addProductRows(m, i, overlaps, i - from, count, panel.negated);
    }
    for (int i = from; i < to; i++) {
      for (int k = 0; k < overlaps.columns; k++) {
        coefficients.add(
            order[i], panel.first + k, overlaps.re(i - from, k), overlaps.im(i - from, k));
      }
    }
  }
}
