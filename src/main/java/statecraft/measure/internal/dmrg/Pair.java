package statecraft.measure.internal.dmrg;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import statecraft.math.Complex;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.dense.Block;

/** The Hamiltonian on two enlarged sides that make up the chain: Hθ = Σ_w N_w θ F_wᵀ. */
final class Pair {
  final Enlarged near;
  final Enlarged far;

  /** For each near sector, the far one with the rest of the charge, or {@link Basis#NONE}. */
  private final int[] partners;

  Pair(Enlarged near, Enlarged far, LongUnaryOperator rest) {
    this.near = near;
    this.far = far;
    partners = new int[near.basis.sectors()];
    Arrays.setAll(partners, k -> far.basis.find(rest.applyAsLong(near.basis.charges()[k])));
  }

  int partner(int nearSector) {
    return partners[nearSector];
  }

  Wave zeros() {
    Block[] blocks = new Block[partners.length];
    for (int k = 0; k < blocks.length; k++) {
      int columns = partners[k] == Basis.NONE ? 0 : far.basis.sizes()[partners[k]];
      blocks[k] = new Block(near.basis.sizes()[k], columns, near.half.real);
    }
    return new Wave(blocks);
  }

  Wave times(Wave wave) {
    Block[] sum = zeros().blocks();
    Block[] turned = new Block[sum.length];
    for (int k = 0; k < sum.length; k++) {
      Block x = wave.blocks()[k];
      for (int w = 0; x.columns > 0 && w < near.channels(); w++) {
        Action first = near.action(w, k);
        Action second = far.action(w, partners[k]);
        if (first == null || second == null) {
          continue;
        }
        Interrupts.poll();
        Block target = sum[first.to];
        if (w == far.half.idle()) {
          first.addTo(target, x);
        } else {
          if (turned[first.to] == null) {
            turned[first.to] =
                new Block(/* rows= */ target.columns, /* columns= */ target.rows, target.isReal());
          }
          second.addTo(turned[first.to], (w == near.half.idle() ? x : first.times(x)).transpose());
        }
      }
    }
    for (int k = 0; k < sum.length; k++) {
      if (turned[k] != null) {
        sum[k].add(1, turned[k].transpose());
      }
    }
    return new Wave(sum);
  }

  /** The diagonal of H, in the real parts. */
  Wave diagonal() {
    Wave diagonal = zeros();
    for (int k = 0; k < partners.length; k++) {
      Block sum = diagonal.blocks()[k];
      for (int w = 0; sum.columns > 0 && w < near.channels(); w++) {
        Action first = near.action(w, k);
        Action second = far.action(w, partners[k]);
        if (first != null && second != null && first.to == k) {
          sum.addProduct(
              1, first.diagonal(sum.isReal()).transpose(), second.diagonal(sum.isReal()));
        }
      }
    }
    return diagonal;
  }

  /** The amplitudes of a state that was found on the same two sides in the other order. */
  Wave mirror(Wave wave) {
    Wave mirrored = zeros();
    for (int k = 0; k < partners.length; k++) {
      if (partners[k] != Basis.NONE) {
        mirrored.blocks()[k] = wave.blocks()[partners[k]].transpose();
      }
    }
    return mirrored;
  }

  /**
   * The amplitudes of a state one site further on.
   *
   * @param centre its blocks between the kept near sectors and the far side of the pair before
   * @param unfolded the side of that pair, whose last site is this pair's far one
   */
  Wave advance(Block[] centre, Pair before, Side unfolded) {
    Wave next = zeros();
    Layout gained = near.layout;
    Layout lost = before.far.layout;
    Block[] rows = new Block[lost.inner.sectors()];
    Arrays.setAll(rows, b -> unfolded.isometries()[b].transpose());
    for (int k = 0; k < centre.length; k++) {
      int partner = before.partner(before.near.basis.find(gained.inner.charges()[k]));
      for (int b = 0; partner != Basis.NONE && b < rows.length; b++) {
        for (int level = 0; level < lost.levels; level++) {
          if (lost.sector(b, level) == partner) {
            int row = gained.offset(k, level);
            int column = lost.offset(b, level);
            next.blocks()[gained.sector(k, level)].addProduct(
                row, Complex.ONE, centre[k], column, rows[b], 0, rows[b].rows);
          }
        }
      }
    }
    return next.normalise();
  }
}
