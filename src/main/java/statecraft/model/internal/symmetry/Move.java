package statecraft.model.internal.symmetry;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A permutation of basis states: each qubit p goes to image[p], and then some are flipped. */
public final class Move {
  private final int[] image;
  private final long flips;

  /** Takes the array over. */
  public Move(int[] image, long flips) {
    this.image = image;
    this.flips = flips;
  }

  /** X on each qubit of a mask. */
  public static Move flipping(int qubits, long flips) {
    return new Move(IntStream.range(0, qubits).toArray(), flips);
  }

  long flips() {
    return flips;
  }

  boolean onlyFlips() {
    return IntStream.range(0, image.length).allMatch(p -> image[p] == p);
  }

  /** Where the bits of a mask go. */
  long permute(long mask) {
    long moved = 0;
    for (long left = mask; left != 0; left &= left - 1) {
      moved |= 1L << image[Long.numberOfTrailingZeros(left)];
    }
    return moved;
  }

  /** Where a site goes. */
  int image(int site) {
    return image[site];
  }

  /** Moves the bosons of each site. */
  void permute(int[] occupations, int[] moved) {
    for (int p = 0; p < image.length; p++) {
      moved[image[p]] = occupations[p];
    }
  }

  /** The image of a basis state. */
  public long apply(long state) {
    return permute(state) ^ flips;
  }

  /** The other move, and then this one. */
  Move after(Move other) {
    int[] both = new int[image.length];
    Arrays.setAll(both, p -> image[other.image[p]]);
    return new Move(both, apply(other.flips));
  }

  Move inverse() {
    int[] back = new int[image.length];
    for (int p = 0; p < image.length; p++) {
      back[image[p]] = p;
    }
    return new Move(back, new Move(back, 0).permute(flips));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Move that && flips == that.flips && Arrays.equals(image, that.image);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(image) + Long.hashCode(flips);
  }
}
