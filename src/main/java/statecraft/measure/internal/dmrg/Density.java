package statecraft.measure.internal.dmrg;

import java.util.Arrays;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.dense.Block;
import statecraft.math.internal.dense.Hermitian;

/** The weights ρ by which the states of an enlarged side compete to be kept. It is mutable. */
final class Density {
  /** A state with less than this share of the highest weight is dropped at any bond. */
  static final double CUTOFF = 1e-14;

  private final Enlarged side;
  private final Block[] blocks;

  Density(Enlarged side) {
    this.side = side;
    blocks = new Block[side.basis.sectors()];
  }

  /** ρ += weight · xx† in one sector. */
  void add(int sector, double weight, Block x) {
    if (x.columns > 0) {
      block(sector).addProduct(weight, x, x.adjoint());
    }
  }

  /**
   * Adds the states that each channel's operator leads to, with that weight in all. Distant terms
   * can then act although the state has no part in which they do (White, Phys. Rev. B 72, 180403).
   */
  void addNoise(double weight, Wave wave) {
    Block[] images = new Block[blocks.length];
    for (int w = 0; w < side.channels(); w++) {
      if (w == side.half.idle() || w == side.half.own()) {
        continue;
      }
      Interrupts.poll();
      double norm = 0;
      for (int k = 0; k < images.length; k++) {
        Action action = side.action(w, k);
        images[k] = action == null ? null : action.times(wave.blocks()[k]);
        norm += action == null ? 0 : images[k].dot(images[k]);
      }
      for (int k = 0; norm > CUTOFF * CUTOFF && k < images.length; k++) {
        if (images[k] != null) {
          add(side.action(w, k).to, weight / norm / (side.channels() - 2), images[k]);
        }
      }
    }
  }

  /**
   * Gives every state a weight near this one, and more the lower its energy within the side. Room
   * that is left in the bond then goes to the states that another minimum is likeliest to need.
   */
  void addFloor(double weight) {
    Block[] energies = new Block[blocks.length];
    double largest = Double.MIN_NORMAL;
    for (int k = 0; k < blocks.length; k++) {
      Block identity = square(k);
      for (int i = 0; i < identity.rows; i++) {
        identity.re[i * identity.stride + i] = 1;
      }
      block(k).add(weight, identity);
      Action own = side.action(side.half.own(), k);
      energies[k] = own == null ? square(k) : own.times(identity);
      largest = Math.max(largest, Math.sqrt(energies[k].dot(energies[k])));
    }
    for (int k = 0; k < blocks.length; k++) {
      blocks[k].add(-weight / 2 / largest, energies[k]);
    }
  }

  /** The side that keeps at most so many states, of the highest weights. ρ is used up. */
  Side truncate(int bond) {
    Hermitian[] spectra = new Hermitian[blocks.length];
    for (int k = 0; k < blocks.length; k++) {
      Interrupts.poll();
      spectra[k] = blocks[k] == null ? null : Hermitian.of(blocks[k]);
    }
    int[] counts = new int[blocks.length];
    double floor = 0;
    for (int kept = 0; kept < bond; kept++) {
      int best = Basis.NONE;
      double highest = floor;
      for (int k = 0; k < spectra.length; k++) {
        if (spectra[k] != null
            && counts[k] < blocks[k].rows
            && spectra[k].values()[counts[k]] > highest) {
          best = k;
          highest = spectra[k].values()[counts[k]];
        }
      }
      if (best == Basis.NONE) {
        break;
      }
      counts[best]++;
      floor = Math.max(floor, CUTOFF * highest);
    }
    Block[] isometries = new Block[blocks.length];
    Arrays.setAll(isometries, k -> counts[k] == 0 ? null : spectra[k].vectors(counts[k]));
    return side.keep(isometries);
  }

  private Block block(int sector) {
    if (blocks[sector] == null) {
      blocks[sector] = square(sector);
    }
    return blocks[sector];
  }

  private Block square(int sector) {
    int size = side.basis.sizes()[sector];
    return new Block(size, size, side.half.real);
  }
}
