package statecraft.model;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A product of fermion operators in normal order, such as a†3 a†1 a2 a0: creations and then
 * annihilations, each by descending mode, as in OpenFermion.
 */
public final class FermionString {
  static final FermionString IDENTITY = new FermionString(new int[0], new int[0]);

  private final int[] creations;
  private final int[] annihilations;

  private FermionString(int[] creations, int[] annihilations) {
    this.creations = creations;
    this.annihilations = annihilations;
  }

  /** The modes that it fills, descending. */
  public int[] creations() {
    return creations.clone();
  }

  /** The modes that it empties first, descending. */
  public int[] annihilations() {
    return annihilations.clone();
  }

  /** Whether it is a product of number operators. */
  public boolean isDiagonal() {
    return Arrays.equals(creations, annihilations);
  }

  /** The number of operators. */
  int length() {
    return creations.length + annihilations.length;
  }

  /** The number of modes up to the last that it acts on. */
  int span() {
    return 1
        + Math.max(
            creations.length == 0 ? -1 : creations[0],
            annihilations.length == 0 ? -1 : annihilations[0]);
  }

  /** The Hermitian conjugate, but for {@link #adjointSign}. */
  FermionString adjoint() {
    return new FermionString(/* creations= */ annihilations, /* annihilations= */ creations);
  }

  /** The sign of reversing both lists of modes. */
  int adjointSign() {
    return sign(creations.length / 2 + annihilations.length / 2);
  }

  /** Gives the terms of this · a† or this · a in normal order, each with its sign. */
  void times(int mode, boolean creates, ObjIntConsumer<FermionString> term) {
    int place = placeOf(mode, annihilations);
    boolean emptied = place < annihilations.length && annihilations[place] == mode;
    int passed = annihilations.length - place;
    if (!creates) {
      if (!emptied) {
        term.accept(new FermionString(creations, with(annihilations, place, mode)), sign(passed));
      }
      return;
    }
    if (emptied) {
      int[] fewer = IntStream.of(annihilations).filter(m -> m != mode).toArray();
      term.accept(new FermionString(creations, fewer), sign(passed - 1));
    }
    int slot = placeOf(mode, creations);
    if (slot == creations.length || creations[slot] != mode) {
      term.accept(
          new FermionString(with(creations, slot, mode), annihilations), sign(length() - slot));
    }
  }

  private static int placeOf(int mode, int[] descending) {
    int place = 0;
    while (place < descending.length && descending[place] > mode) {
      place++;
    }
    return place;
  }

  private static int[] with(int[] modes, int place, int mode) {
    int[] longer = Arrays.copyOf(modes, modes.length + 1);
    System.arraycopy(modes, place, longer, place + 1, modes.length - place);
    longer[place] = mode;
    return longer;
  }

  private static int sign(int exchanges) {
    return exchanges % 2 == 0 ? 1 : -1;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FermionString that
        && Arrays.equals(creations, that.creations)
        && Arrays.equals(annihilations, that.annihilations);
  }

  @Override
  public int hashCode() {
    return 8191 * Arrays.hashCode(creations) + Arrays.hashCode(annihilations);
  }

  @Override
  public String toString() {
    return length() == 0
        ? "I"
        : Stream.concat(
                IntStream.of(creations).mapToObj(mode -> "a†" + mode),
                IntStream.of(annihilations).mapToObj(mode -> "a" + mode))
            .collect(Collectors.joining(" "));
  }
}
