package statecraft.engine.internal.mps;

import java.util.Arrays;
import statecraft.math.internal.dense.Hermitian;

/**
 * The best few directions of a product LQ whose Q has orthonormal rows: (LW)(W†Q), where W holds
 * the leading eigenvectors of L†L.
 */
final class SchmidtBasis {
  /** Weights that differ by less than this share count as equal, and do not repel each other. */
  private static final double DEGENERATE = 1e-7;

  /** The squared Schmidt coefficients, descending. */
  final double[] weights;

  private final Tile l;
  private final Tile q;
  private final Hermitian spectrum;

  SchmidtBasis(Tile l, Tile q) {
    this.l = l;
    this.q = q;
    spectrum = Hermitian.of(l.adjoint().times(l).toBlock());
    weights = Arrays.stream(spectrum.values()).map(weight -> Math.max(0, weight)).toArray();
  }

  /** LW and W†Q for that many directions. */
  Tile[] leading(int count, Tape tape) {
    Tile kept = Tile.of(spectrum.vectors(count));
    Tile newL = l.times(kept);
    Tile newQ = kept.adjoint().times(q);
    tape.record(newL.bytes() + newQ.bytes() + 8 * kept.bytes(), () -> pullBack(kept, newL, newQ));
    return new Tile[] {newL, newQ};
  }

  /** First-order perturbation theory, in which only a kept and a dropped direction mix. */
  private void pullBack(Tile kept, Tile newL, Tile newQ) {
    int count = kept.columns;
    int n = weights.length;
    Tile dropped = Tile.of(spectrum.vectors(n)).part(0, count, n, n - count);
    Tile droppedAdjoint = dropped.adjoint();
    Tile droppedL = l.times(dropped);
    Tile pull = droppedL.adjoint().times(newL.slope());
    pull.addProduct(droppedAdjoint.times(q), newQ.slope().adjoint());
    Tile mixing = new Tile(pull.rows, count);
    for (int j = 0; j < pull.rows; j++) {
      for (int i = 0; i < count; i++) {
        double gap = weights[i] - weights[count + j];
        double blur = DEGENERATE * weights[i];
        double inverse = gap > 0 ? gap / (gap * gap + blur * blur) : 0;
        mixing.add(j, i, inverse * pull.re(j, i), inverse * pull.im(j, i));
      }
    }
    newL.slope.addProduct(droppedL, mixing);
    l.slope().addProduct(newL.slope, kept.adjoint());
    l.slope.addProduct(newL.times(mixing.adjoint()), droppedAdjoint);
    q.slope().addProduct(kept, newQ.slope);
  }
}
