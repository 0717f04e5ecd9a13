package statecraft.model.internal;

import java.util.Arrays;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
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

  /** The numbering of the states with a total that {@link #count} finds at most 2^30 of. */
  public static Numbering of(BosonSpace space, int total) {
    return space instanceof Fock fock ? new Ranks(fock) : new Capped(space, total);
  }

  /** The number of states with that many bosons, or some number past 2^30 if there are more. */
  public static double count(BosonSpace space, int total) {
    if (space instanceof Fock) {
      return total == space.capacity() ? space.size() : 0;
    }
    // There are as many ways to place the bosons as to place the vacancies.
    int fewer = (int) Math.min(total, (long) space.sites() * space.capacity() - total);
    if (fewer < 0) {
      return 0;
    }
    Memory.require(4.0 * space.sites() * (total + 2.0), "Numbering " + total + " bosons");
    int[] ways = new int[fewer + 1];
    ways[0] = 1;
    for (int site = 0; site < space.sites() && ways[fewer] <= 1 << 30; site++) {
      Interrupts.poll();
      int[] before = ways.clone();
      long window = 0;
      for (int r = 0; r <= fewer; r++) {
        window += (long) before[r] - (r > space.capacity() ? before[r - space.capacity() - 1] : 0);
        ways[r] = (int) Math.min(window, Integer.MAX_VALUE);
      }
    }
    return ways[fewer];
  }

  /** The index of a basis state. */
  public abstract int indexOf(int[] occupations);

  /** Overwrites the occupations with those of a basis state. */
  public abstract void decode(int index, int[] occupations);

  /** Steps to the next basis state. The last has no next. */
  public void advance(int[] occupations) {
    decode(indexOf(occupations) + 1, occupations);
  }

  /** A fixed total under a cutoff, in descending lexicographic order. */
  private static final class Capped extends Numbering {
    private final int total;
    private final int capacity;

    /**
     * The ways to put fewer than r bosons on the sites above p. Entries may wrap around, but the
     * differences that are taken count states of the sector, and so are exact.
     */
    private final int[][] fewer;

    Capped(BosonSpace space, int total) {
      this.total = total;
      capacity = space.capacity();
      fewer = new int[space.sites()][total + 2];
      Arrays.fill(fewer[fewer.length - 1], 1, total + 2, 1);
      for (int p = fewer.length - 2; p >= 0; p--) {
        for (int r = 0; r <= total; r++) {
          fewer[p][r + 1] = fewer[p][r] + earlier(p + 1, r, -1);
        }
      }
    }

    /** The ways to place some bosons from site p on, with more than n of them on p itself. */
    private int earlier(int p, int bosons, int n) {
      return fewer[p][bosons - n] - fewer[p][Math.max(0, bosons - capacity)];
    }

    @Override
    public int indexOf(int[] occupations) {
      int index = 0;
      for (int p = 0, left = total; left > 0; left -= occupations[p++]) {
        index += earlier(p, left, occupations[p]);
      }
      return index;
    }

    @Override
    public void decode(int index, int[] occupations) {
      for (int p = 0, left = total, rest = index; p < occupations.length; p++) {
        int n = Math.min(left, capacity);
        while (earlier(p, left, n - 1) <= rest) {
          n--;
        }
        rest -= earlier(p, left, n);
        occupations[p] = n;
        left -= n;
      }
    }
  }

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
