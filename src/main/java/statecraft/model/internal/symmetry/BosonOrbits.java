package statecraft.model.internal.symmetry;

import java.util.Arrays;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.SparseMatrix;
import statecraft.model.BosonSpace;
import statecraft.model.internal.BosonBasis;
import statecraft.model.internal.Numbering;

/**
 * The boson states on which each move g has an eigenvalue χ(g). An orbit of L states with the first
 * state r gives Σ χ(g)* |g r⟩ / √L, unless a move that fixes r has χ ≠ 1.
 */
final class BosonOrbits implements BosonBasis {
  /** The bytes of the tables for each state that is numbered. */
  static final double BYTES_PER_STATE = 6;

  private static final int UNSEEN = -2;

  private final BosonSpace space;
  private final Numbering numbering;
  private final boolean real;
  private final Move[] moves;
  private final Complex[] eigenvalues;

  /** For each state, the row of its orbit or −1, and a move that leads to it from the first. */
  private final int[] rows;

  private final char[] ways;

  /** For each row, its first state and 1/√L. */
  private final int[] firsts;

  private final double[] weights;

  /** Lists the orbits of the first {@code size} states of a numbering. */
  BosonOrbits(BosonSpace space, Numbering numbering, int size, Phases phases) {
    Memory.require(size * (BYTES_PER_STATE + 24.0 / phases.order()), "A sector of " + space);
    this.space = space;
    this.numbering = numbering;
    real = phases.isReal();
    moves = phases.moves().toArray(Move[]::new);
    eigenvalues = Arrays.stream(moves).map(phases::eigenvalue).toArray(Complex[]::new);
    rows = new int[size];
    ways = new char[size];
    Arrays.fill(rows, UNSEEN);
    IntStream.Builder first = IntStream.builder();
    IntStream.Builder lengths = IntStream.builder();
    int[] occupations = new int[space.sites()];
    int[] moved = new int[space.sites()];
    int[] images = new int[moves.length];
    for (int state = 0, row = 0; state < size; state++) {
      if (rows[state] == UNSEEN) {
        Interrupts.poll();
        numbering.decode(state, occupations);
        for (int g = 0; g < moves.length; g++) {
          moves[g].permute(occupations, moved);
          images[g] = numbering.indexOf(moved);
        }
        int length = mark(images, row);
        if (length > 0) {
          first.add(state);
          lengths.add(length);
          row++;
        }
      }
    }
    firsts = first.build().toArray();
    weights = lengths.build().mapToDouble(length -> 1 / Math.sqrt(length)).toArray();
  }

  /** Gives the images of a state a row, and returns how many differ, or 0 if their sum vanishes. */
  private int mark(int[] images, int row) {
    int fixing = 0;
    boolean survives = true;
    for (int g = 0; g < images.length; g++) {
      if (images[g] == images[0]) {
        fixing++;
        survives &= eigenvalues[g].re() == 1;
      }
    }
    for (int g = 0; g < images.length; g++) {
      rows[images[g]] = survives ? row : -1;
      ways[images[g]] = (char) g;
    }
    return survives ? images.length / fixing : 0;
  }

  @Override
  public int dimension() {
    return firsts.length;
  }

  @Override
  public boolean isReal() {
    return real;
  }

  @Override
  public void decode(int row, int[] occupations) {
    numbering.decode(firsts[row], occupations);
  }

  @Override
  public void add(int row, int[] others, double re, double im, SparseMatrix.Entries entries) {
    int state = numbering.indexOf(others);
    int column = rows[state];
    if (column >= 0) {
      double ratio = weights[column] / weights[row];
      Complex chi = eigenvalues[ways[state]];
      entries.add(
          column, ratio * (re * chi.re() + im * chi.im()), ratio * (im * chi.re() - re * chi.im()));
    }
  }

  /** The amplitudes of a vector in the whole space, after a symmetry has acted on it. */
  ComplexArray expand(ComplexArray vector, Twin twin) {
    Numbering whole = Numbering.of(space);
    ComplexArray full = ComplexArray.zeros(space.dimension());
    Move[] twinned = Arrays.stream(moves).map(twin.move()::after).toArray(Move[]::new);
    int[] occupations = new int[space.sites()];
    int[] moved = new int[space.sites()];
    for (int row = 0; row < firsts.length; row++) {
      Interrupts.poll();
      double re = weights[row] * vector.re[row];
      double im = vector.isReal() ? 0 : weights[row] * vector.im[row];
      decode(row, occupations);
      for (int g = 0; g < moves.length; g++) {
        twinned[g].permute(occupations, moved);
        twin.put(full, whole.indexOf(moved), eigenvalues[g], re, im);
      }
    }
    return full;
  }
}
