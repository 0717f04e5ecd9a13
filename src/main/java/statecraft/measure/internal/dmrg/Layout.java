package statecraft.measure.internal.dmrg;

import java.util.Arrays;
import java.util.function.LongPredicate;
import statecraft.model.internal.mpo.Charges;

/** The product of a basis with one more site, without the charges that cannot occur. */
final class Layout {
  final Basis inner;
  final Basis outer;
  final int levels;
  private final int[] sectors;
  private final int[] offsets;

  Layout(Basis inner, Charges charges, int site, int levels, LongPredicate possible) {
    this.inner = inner;
    this.levels = levels;
    long[] sums = new long[inner.sectors() * levels];
    for (int k = 0; k < sums.length; k++) {
      sums[k] = charges.plus(inner.charges()[k / levels], charges.of(site, k % levels));
    }
    long[] sorted = sums.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (long charge : sorted) {
      if ((count == 0 || charge != sorted[count - 1]) && possible.test(charge)) {
        sorted[count++] = charge;
      }
    }
    outer = new Basis(Arrays.copyOf(sorted, count), new int[count]);
    sectors = new int[sums.length];
    offsets = new int[sums.length];
    for (int k = 0; k < sums.length; k++) {
      sectors[k] = outer.find(sums[k]);
      if (sectors[k] != Basis.NONE) {
        offsets[k] = outer.sizes()[sectors[k]];
        outer.sizes()[sectors[k]] += inner.sizes()[k / levels];
      }
    }
  }

  /** The outer sector that holds an inner one with the site in a level, or {@link Basis#NONE}. */
  int sector(int innerSector, int level) {
    return sectors[innerSector * levels + level];
  }

  /** The row at which those states begin. */
  int offset(int innerSector, int level) {
    return offsets[innerSector * levels + level];
  }
}
