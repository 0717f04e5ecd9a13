package statecraft.engine.internal.mps;

import java.util.Arrays;

/**
 * A chain of tensors that is being changed. One site, the centre, holds the norm, and all others
 * are isometries towards it, so that a truncation next to the centre is the best one for the whole
 * state.
 */
final class Register {
  /** A share of the weight below this is rounding. */
  static final double ROUNDING = 1e-26;

  /** The tensor of each site. A tensor is replaced, never changed. */
  final BlockMatrix[][] sites;

  final int levels;
  int centre;

  /** The weight lost so far: 1 − Π(1 − w) over the shares w that the splits dropped. */
  double discarded;

  Tape tape = Tape.OFF;

  /** Chooses how each matrix is split. */
  @FunctionalInterface
  interface Rule {
    /** Drops nothing but rounding. */
    Rule EXACT = within(Integer.MAX_VALUE, ROUNDING);

    Split split(BlockMatrix matrix, boolean rightwards, Tape tape);

    static Rule within(int bond, double cutoff) {
      return (matrix, rightwards, tape) -> new Split(matrix, rightwards, bond, cutoff, tape);
    }
  }

  Register(BlockMatrix[][] sites, int centre, double discarded) {
    this.sites = sites.clone();
    this.centre = centre;
    this.discarded = discarded;
    levels = sites[0].length;
  }

  /** A register that shares the present tensors. */
  Register copy() {
    return new Register(sites, centre, discarded);
  }

  void moveTo(int site, Rule rule) {
    for (; centre < site; centre++) {
      Split split = split(BlockMatrix.join(sites[centre], levels), true, rule);
      sites[centre] = split.left.separate(levels, 1);
      sites[centre + 1] =
          split.right.times(BlockMatrix.join(sites[centre + 1], 1), tape).separate(1, levels);
    }
    for (; centre > site; centre--) {
      Split split = split(BlockMatrix.join(sites[centre], 1), false, rule);
      sites[centre] = split.right.separate(1, levels);
      sites[centre - 1] =
          BlockMatrix.join(sites[centre - 1], levels).times(split.left, tape).separate(levels, 1);
    }
  }

  /** Brings the centre within some neighbours, and gives their tensor, first site fastest. */
  BlockMatrix[] merge(int first, int last, Rule rule) {
    moveTo(Math.max(first, Math.min(last, centre)), rule);
    BlockMatrix[] merged = sites[first];
    for (int site = first + 1; site <= last; site++) {
      merged = append(merged, site);
    }
    return merged;
  }

  /** A tensor that ends just before a site, joined with that site. */
  BlockMatrix[] append(BlockMatrix[] tensor, int site) {
    return BlockMatrix.join(tensor, tensor.length)
        .times(BlockMatrix.join(sites[site], 1), tape)
        .separate(tensor.length, levels);
  }

  /** Puts a tensor in place of the sites just merged, with the centre on the last or the first. */
  void replace(int first, int last, BlockMatrix[] tensor, boolean rightwards, Rule rule) {
    BlockMatrix[] rest = tensor;
    for (int k = 0; k < last - first; k++) {
      int others = rest.length / levels;
      if (rightwards) {
        Split split = split(BlockMatrix.join(rest, levels), true, rule);
        sites[first + k] = split.left.separate(levels, 1);
        rest = split.right.separate(1, others);
      } else {
        Split split = split(BlockMatrix.join(rest, others), false, rule);
        sites[last - k] = split.right.separate(1, levels);
        rest = split.left.separate(others, 1);
      }
    }
    centre = rightwards ? last : first;
    sites[centre] = rest;
  }

  /** Exchanges a site with the next, exactly, and leaves the centre on the first. */
  void swap(int site) {
    BlockMatrix[] pair = merge(site, site + 1, Rule.EXACT);
    BlockMatrix[] swapped = new BlockMatrix[pair.length];
    Arrays.setAll(swapped, k -> pair[k % levels * levels + k / levels]);
    replace(site, site + 1, swapped, false, Rule.EXACT);
  }

  private Split split(BlockMatrix matrix, boolean rightwards, Rule rule) {
    Split split = rule.split(matrix, rightwards, tape);
    discarded += split.discarded > ROUNDING ? (1 - discarded) * split.discarded : 0;
    return split;
  }

  /** Multiplies the state by a number. */
  void multiply(double re, double im) {
    sites[centre] = BlockMatrix.join(sites[centre], 1).times(re, im).separate(1, levels);
  }

  /** Takes over the slopes of a register that was made by the same steps. */
  void takeSlopes(Register twin) {
    for (int site = 0; site < sites.length; site++) {
      for (int s = 0; s < levels; s++) {
        Tile[][] theirs = twin.sites[site][s].blocks;
        sites[site][s].forEach((i, j, tile) -> tile.slope = theirs[i][j].slope);
      }
    }
  }

  /** Adds the slope of factor · ⟨ψ|ψ⟩, which depends on the centre alone. */
  void addNormSlope(double factor) {
    for (BlockMatrix level : sites[centre]) {
      level.forEach((i, j, block) -> block.slope().add(2 * factor, 0, block));
    }
  }
}
