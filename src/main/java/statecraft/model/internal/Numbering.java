package statecraft.model.internal;

import java.util.Arrays;
import statecraft.model.BosonSpace;
import statecraft.model.Fock;

/** Converts between occupations and basis indices, unchecked and without allocating. */
public abstract class Numbering {
  private Numbering() {}

  /** The numbering of a space; refuses one with more than 2^30 states. */
  public static Numbering of(BosonSpace space) {
    space.dimension();
    return space instanceof Fock fock ? new Ranks(fock) : new Digits(space.capacity() + 1);
  }

  /** The index of a basis state. */
  public abstract int indexOf(int[] occupations);

  /** Overwrites the occupations with those of a basis state. */
  public abstract void decode(int index, int[] occupations);

  /** Steps to the next basis state, which is cheaper than decoding it. The last has no next. */
  public abstract void advance(int[] occupations);

  private static final class Digits extends Numbering {
    private final int base;

    Digits(int base) {
      this.base = base;
    }

    @Override
    public int indexOf(int[] occupations) {
      int index = 0;
      for (int site = occupations.length - 1; site >= 0; site--) {
        index = index * base + occupations[site];
      }
      return index;
    }

    @Override
    public void decode(int index, int[] occupations) {
      int rest = index;
      for (int site = 0; site < occupations.length; site++) {
        occupations[site] = rest % base;
        rest /= base;
      }
    }

    @Override
    public void advance(int[] occupations) {
      for (int site = 0; site < occupations.length && ++occupations[site] == base; site++) {
        occupations[site] = 0;
      }
    }
  }

  /** The index is Σ_p C(r_p + M − p − 2, M − p − 1), with r_p photons in the modes above p. */
  private static final class Ranks extends Numbering {
    private final int photons;
    private final int width;
    private final int[] binomials;

    Ranks(Fock space) {
      photons = space.photons();
      width = photons + 1;
      int last = space.modes() - 2;
      binomials = new int[(last + 1) * width];
      for (int p = last; p >= 0; p--) {
        for (int r = 1; r <= photons; r++) {
          int at = p * width + r;
          binomials[at] = binomials[at - 1] + (p == last ? 1 : binomials[at + width]);
        }
      }
    }

    @Override
    public int indexOf(int[] occupations) {
      int index = 0;
      int at = photons;
      for (int p = 0; p < occupations.length - 1; p++) {
        at -= occupations[p];
        index += binomials[at];
        at += width;
      }
      return index;
    }

    @Override
    public void decode(int index, int[] occupations) {
      Arrays.fill(occupations, 0);
      int rest = index;
      int above = photons;
      for (int p = 0; p < occupations.length - 1; p++) {
        while (binomials[p * width + above] > rest) {
          above--;
          occupations[p]++;
        }
        rest -= binomials[p * width + above];
      }
      occupations[occupations.length - 1] = above;
    }

    @Override
    public void advance(int[] occupations) {
      int last = occupations.length - 1;
      for (int p = last - 1; p >= 0; p--) {
        if (occupations[p] > 0) {
          int carried = occupations[last] + 1;
          occupations[last] = 0;
          occupations[p]--;
          occupations[p + 1] = carried;
          return;
        }
      }
    }
  }
}
