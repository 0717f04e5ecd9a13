package statecraft.measure.internal.dmrg;

import java.util.Arrays;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.RandomStream;
import statecraft.math.internal.dense.Block;
import statecraft.model.internal.mpo.Charges;

/** The sides of every depth from one end, for a state of one total charge. */
final class Stack {
  private static final double BESIDE_GUIDE = 1e-6;

  final Half half;

  /** By depth. Those past the place of a sweep are stale, and are let go. */
  final Side[] sides;

  private final Charges charges;
  private final long total;

  /** The highest charge that the sites from each depth on can hold. */
  private final long[] room;

  Stack(Half half, Charges charges, long total) {
    this.half = half;
    this.charges = charges;
    this.total = total;
    sides = new Side[half.mpo.sites()];
    sides[0] = Side.EMPTY;
    room = new long[sides.length + 1];
    for (int depth = sides.length - 1; depth >= 0; depth--) {
      room[depth] = charges.widen(room[depth + 1], half.site(depth));
    }
  }

  /** The charge that the other sites must have. */
  long rest(long charge) {
    return charges.minus(total, charge);
  }

  Enlarged enlarge(int depth) {
    Layout layout =
        new Layout(
            sides[depth].basis(),
            charges,
            half.site(depth),
            half.mpo.levels(),
            charge -> charges.canHold(room[depth + 1], rest(charge)));
    return new Enlarged(half, depth, sides[depth], layout);
  }

  /**
   * Fills it to the depth that a sweep starts from: with the parts of definite charge of a guide's
   * states, and with random ones, mostly of the charges that an even spread would give.
   *
   * @param guide a stack without charges from the same end, or null
   */
  void fill(int bond, Stack guide, RandomStream random) {
    Block[] overlaps = {new Block(1, 1, half.real)};
    overlaps[0].re[0] = 1;
    for (int depth = 0; depth < sides.length - 2; depth++) {
      Enlarged side = enlarge(depth);
      Density density = new Density(side);
      Block[] parts = guide == null ? null : split(guide.sides[depth + 1], overlaps, side.layout);
      for (int k = 0; k < side.basis.sectors(); k++) {
        Block x = new Block(side.basis.sizes()[k], side.basis.sizes()[k], half.real);
        Wave.randomise(x, random);
        double weight = Math.exp(-unevenness(side.basis.charges()[k], depth + 1)) / x.dot(x);
        density.add(k, parts == null ? weight : BESIDE_GUIDE * weight, x);
        if (parts != null) {
          density.add(k, 1, parts[k]);
        }
      }
      sides[depth + 1] = density.truncate(bond);
      overlaps = parts == null ? overlaps : sides[depth + 1].project(parts);
    }
  }

  /** A guide's states in each outer sector, from the overlaps of the two sides one site before. */
  private Block[] split(Side guide, Block[] overlaps, Layout layout) {
    Block states = guide.isometries()[0];
    Block[] parts = new Block[layout.outer.sectors()];
    Arrays.setAll(parts, k -> new Block(layout.outer.sizes()[k], states.columns, half.real));
    for (int b = 0; b < overlaps.length; b++) {
      for (int level = 0; level < layout.levels; level++) {
        if (layout.sector(b, level) != Basis.NONE) {
          int row = layout.offset(b, level);
          int from = guide.layout().offset(0, level);
          parts[layout.sector(b, level)].addProduct(
              row, Complex.ONE, overlaps[b], 0, states, from, overlaps[b].columns);
        }
      }
    }
    return parts;
  }

  private double unevenness(long charge, int depth) {
    return IntStream.range(0, charges.isParity() ? 0 : charges.size())
        .mapToDouble(
            g -> {
              double share =
                  1 - (double) charges.value(room[depth], g) / Math.max(1, charges.most(g));
              return Math.abs(charges.value(charge, g) - share * charges.value(total, g));
            })
        .sum();
  }
}
