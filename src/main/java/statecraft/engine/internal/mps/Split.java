package statecraft.engine.internal.mps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Headroom;

/**
 * A matrix as a product of two, of which one is an isometry and the other has norm 1. Directions of
 * negligible weight are dropped as a {@link RowBasis} finds them. Only if too many remain are the
 * Schmidt vectors sought, to keep the heaviest.
 */
final class Split {
  /** The ratio of the lightest weight kept to all that is dropped, where a spectrum breaks off. */
  private static final double CLIFF = 1e3;

  /** Copies of the matrix that are alive at once, with their slopes. */
  private static final int COPIES = 6;

  final BlockMatrix left;
  final BlockMatrix right;

  /** The share of the weight that was dropped. */
  final double discarded;

  /** Roughly the share of each direction that was found, ascending. */
  final double[] spectrum;

  /** Whether the spectrum breaks off before the sizes of the matrix or the bond force it to. */
  final boolean abrupt;

  /**
   * Splits a matrix.
   *
   * @param rightwards whether the norm goes to the right factor
   * @param bond the most directions to keep
   * @param cutoff the share of the weight that is negligible
   */
  Split(BlockMatrix matrix, boolean rightwards, int bond, double cutoff, Tape tape) {
    Headroom.require(COPIES * matrix.bytes(), 0, "A matrix product state of this bond dimension");
    List<Patch> patches = Patch.of(matrix);
    List<Tile> dense = new ArrayList<>();
    double total = 0;
    for (Patch patch : patches) {
      dense.add(patch.gather(rightwards, tape));
      total += dense.get(dense.size() - 1).weight();
    }
    Checks.require(
        total > 0 && Double.isFinite(total), "the tensors give a state of norm %s", total);

    Tile[][] factors = new Tile[patches.size()][];
    int[] ranks = new int[patches.size()];
    double lost = 0;
    DoubleStream.Builder shares = DoubleStream.builder();
    boolean deficient = false;
    for (int k = 0; k < ranks.length; k++) {
      RowBasis found = new RowBasis(dense.get(k), cutoff * total / ranks.length, tape);
      factors[k] = new Tile[] {found.coefficients, found.basis};
      ranks[k] = found.basis.rows;
      lost += found.lost;
      for (int i = 0; i < ranks[k]; i++) {
        shares.add(found.weight(i) / total);
      }
      deficient |= ranks[k] < patches.get(k).fullRank();
    }
    spectrum = shares.build().sorted().toArray();
    int rank = spectrum.length;
    abrupt = deficient && rank < bond && spectrum[0] > CLIFF * lost / total;
    if (rank > bond) {
      lost += keepHeaviest(bond, factors, ranks, tape);
    }
    discarded = lost / total;

    int[] sectors = IntStream.of(ranks).filter(size -> size > 0).toArray();
    left = new BlockMatrix(matrix.rows, sectors);
    right = new BlockMatrix(sectors, matrix.columns);
    double scale = 1 / Math.sqrt(total - lost);
    for (int k = 0, sector = 0; k < ranks.length; k++) {
      if (ranks[k] > 0) {
        Tile first = factors[k][rightwards ? 1 : 0];
        Tile second = factors[k][rightwards ? 0 : 1];
        patches.get(k).scatterLeft(first, rightwards, rightwards ? 1 : scale, left, sector, tape);
        patches
            .get(k)
            .scatterRight(second, rightwards, rightwards ? scale : 1, right, sector, tape);
        sector++;
      }
    }
  }

  /** Cuts the factors and their ranks down to that many directions; returns the weight lost. */
  private static double keepHeaviest(int bond, Tile[][] factors, int[] ranks, Tape tape) {
    SchmidtBasis[] bases = new SchmidtBasis[ranks.length];
    for (int k = 0; k < ranks.length; k++) {
      bases[k] = ranks[k] == 0 ? null : new SchmidtBasis(factors[k][0], factors[k][1]);
    }
    int[] kept = new int[ranks.length];
    for (int count = 0; count < bond; count++) {
      int best = -1;
      for (int k = 0; k < ranks.length; k++) {
        if (kept[k] < ranks[k]
            && (best < 0 || bases[k].weights[kept[k]] > bases[best].weights[kept[best]])) {
          best = k;
        }
      }
      kept[best]++;
    }
    double lost = 0;
    for (int k = 0; k < ranks.length; k++) {
      for (int i = kept[k]; i < ranks[k]; i++) {
        lost += bases[k].weights[i];
      }
      if (kept[k] > 0 && kept[k] < ranks[k]) {
        factors[k] = bases[k].leading(kept[k], tape);
      }
      ranks[k] = kept[k];
    }
    return lost;
  }
}
