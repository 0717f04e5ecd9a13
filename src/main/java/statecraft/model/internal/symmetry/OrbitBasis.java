package statecraft.model.internal.symmetry;

import java.util.Arrays;
import java.util.List;
import statecraft.math.Complex;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.SparseMatrix;
import statecraft.math.internal.SplitOperator;
import statecraft.math.internal.Sums;
import statecraft.model.Qubits;
import statecraft.model.internal.FlipTerms;
import statecraft.model.internal.FlipTerms.Group;

/**
 * The states on which each move g has an eigenvalue χ(g). An orbit of L states with the least state
 * r gives Σ χ(g)* |g r⟩ / √L, unless a move that fixes r has χ ≠ 1.
 */
final class OrbitBasis {
  private final FlipTerms terms;
  private final Orbits orbits;
  private final boolean real;
  private final Complex[] eigenvalues;

  /** The row of each orbit, or −1. */
  private final int[] rows;

  private final int[] orbitOfRow;

  /** 1/√L for each row. */
  private final double[] weights;

  private int dimension;

  OrbitBasis(FlipTerms terms, Orbits orbits, Phases phases) {
    this.terms = terms;
    this.orbits = orbits;
    real = phases.isReal() && terms.isReal();
    eigenvalues = orbits.moves().stream().map(phases::eigenvalue).toArray(Complex[]::new);
    rows = new int[orbits.count()];
    orbitOfRow = new int[rows.length];
    weights = new double[rows.length];
    long[] images = new long[eigenvalues.length];
    for (int orbit = 0; orbit < rows.length; orbit++) {
      long state = orbits.least(orbit);
      orbits.images(state, images);
      int fixing = 0;
      boolean survives = true;
      for (int g = 0; g < images.length; g++) {
        if (images[g] == state) {
          fixing++;
          survives &= eigenvalues[g].re() == 1;
        }
      }
      rows[orbit] = survives ? dimension : -1;
      if (survives) {
        orbitOfRow[dimension] = orbit;
        weights[dimension++] = Math.sqrt((double) fixing / images.length);
      }
    }
  }

  int dimension() {
    return dimension;
  }

  /**
   * The Hamiltonian in this basis, for one thread.
   *
   * @param negative whether each entry off the diagonal is replaced by minus its modulus
   * @param stored whether the entries are kept, or made anew for each product
   * @param sector what to name if an entry leads out of the filling
   */
  SplitOperator operator(boolean negative, boolean stored, String sector) {
    Sums diagonal = new Sums(dimension);
    for (int row = 0; row < dimension; row++) {
      if (row % 4096 == 0) {
        Interrupts.poll();
      }
      terms.addDiagonal(orbits.least(orbitOfRow[row]), diagonal, row);
    }
    Hops hops = new Hops(negative, sector);
    if (!stored) {
      return SplitOperator.of(
          diagonal,
          SparseMatrix.unstored(dimension, real || negative, hops),
          terms.coupling(),
          terms.rounding());
    }
    SparseMatrix matrix =
        new SparseMatrix(dimension, real || negative, hops, "A sector of " + dimension + " states");
    return SplitOperator.of(diagonal, matrix, matrix.norm(), terms.rounding());
  }

  /** The amplitudes of a vector in the whole space, after a symmetry has acted on it. */
  ComplexArray expand(ComplexArray vector, Twin twin) {
    ComplexArray full = ComplexArray.zeros(new Qubits(terms.qubits()).dimension());
    long[] images = new long[eigenvalues.length];
    boolean still = twin.move().equals(orbits.moves().get(0));
    for (int row = 0; row < dimension; row++) {
      if (row % 4096 == 0) {
        Interrupts.poll();
      }
      double re = weights[row] * vector.re[row];
      double im = vector.isReal() ? 0 : weights[row] * vector.im[row];
      orbits.images(orbits.least(orbitOfRow[row]), images);
      for (int g = 0; g < images.length; g++) {
        int index = (int) (still ? images[g] : twin.move().apply(images[g]));
        twin.put(full, index, eigenvalues[g], re, im);
      }
    }
    return full;
  }

  /** If g takes r ⊕ flips to the least state r′, the entry is ⟨r|H|r ⊕ flips⟩ χ(g) √(L/L′). */
  private final class Hops implements SparseMatrix.Rows {
    private final boolean negative;
    private final String sector;
    private final Group[] groups = terms.hops().toArray(Group[]::new);
    private final long[][] movedFlips = new long[groups.length][];
    private final long[] images = new long[eigenvalues.length];
    private final double negligible = terms.negligibleHop();

    Hops(boolean negative, String sector) {
      this.negative = negative;
      this.sector = sector;
      List<Move> moves = orbits.moves();
      Arrays.setAll(
          movedFlips, k -> moves.stream().mapToLong(g -> g.permute(groups[k].flips())).toArray());
    }

    @Override
    public void write(int row, SparseMatrix.Entries entries) {
      long state = orbits.least(orbitOfRow[row]);
      orbits.images(state, images);
      for (int k = 0; k < groups.length; k++) {
        double re = groups[k].sum(groups[k].re(), state);
        double im = groups[k].sum(groups[k].im(), state);
        if (Math.abs(re) + Math.abs(im) > negligible) {
          write(row, movedFlips[k], re, im, entries);
        }
      }
    }

    private void write(int row, long[] flips, double re, double im, SparseMatrix.Entries entries) {
      long least = Long.MAX_VALUE;
      for (int g = 0; g < flips.length; g++) {
        long excess = (images[g] ^ flips[g]) - least;
        least += excess & (excess >> 63);
      }
      int orbit = orbits.find(least);
      if (orbit < 0) {
        if (Math.hypot(re, im) > Symmetries.VOUCHED * terms.largestHop()) {
          throw new IllegalArgumentException("the Hamiltonian does not conserve " + sector);
        }
        return;
      }
      int column = rows[orbit];
      if (column < 0) {
        return;
      }
      double ratio = weights[column] / weights[row];
      if (negative) {
        entries.add(column, -ratio * (im == 0 ? Math.abs(re) : Math.hypot(re, im)), 0);
        return;
      }
      int g = 0;
      while ((images[g] ^ flips[g]) != least) {
        g++;
      }
      Complex chi = eigenvalues[g];
      entries.add(
          column, ratio * (re * chi.re() - im * chi.im()), ratio * (re * chi.im() + im * chi.re()));
    }
  }
}
