package statecraft.model.internal;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.SparseMatrix;
import statecraft.math.internal.SplitOperator;
import statecraft.math.internal.Sums;
import statecraft.model.BosonSpace;
import statecraft.model.BosonString;
import statecraft.model.BosonSum;

/**
 * A sum of boson operators as a sparse matrix in compressed rows, within a sector that it is known
 * to conserve. One basis state of each orbit gives that orbit's whole row.
 */
public final class BosonRows implements SparseMatrix.Rows {
  private final BosonBasis basis;
  private final Term[] diagonal;
  private final Term[] moves;
  private final int[] occupations;

  private BosonRows(BosonSum sum, BosonSpace space, BosonBasis basis) {
    this.basis = basis;
    occupations = new int[space.sites()];
    Predicate<BosonString> onDiagonal =
        string -> string.isDiagonal() && sum.terms().get(string).im() == 0;
    diagonal = compile(sum.where(onDiagonal), space);
    moves = compile(sum.where(onDiagonal.negate()), space);
  }

  /** The matrix of a sum that fits the space. */
  public static SplitOperator of(BosonSum sum, BosonSpace space, BosonBasis basis) {
    BosonRows rows = new BosonRows(sum, space, basis);
    boolean real = basis.isReal() && sum.terms().values().stream().allMatch(c -> c.im() == 0);
    SparseMatrix hops =
        new SparseMatrix(basis.dimension(), real, rows, "A sparse matrix on " + space);
    Sums entries = new Sums(basis.dimension());
    double size = 0;
    for (int row = 0; row < basis.dimension(); row++) {
      if (row % 4096 == 0) {
        Interrupts.poll();
      }
      size = Math.max(size, rows.addDiagonal(row, entries));
    }
    return SplitOperator.of(
        entries, hops, hops.norm(), SplitOperator.ROUNDING * (size + hops.norm()));
  }

  /** Returns the sum of the moduli of the terms, but for the constant. */
  private double addDiagonal(int row, Sums entries) {
    basis.decode(row, occupations);
    double size = 0;
    for (Term term : diagonal) {
      double entry = term.coefficient.re() * term.amplitude(occupations);
      entries.add(row, entry);
      size += term.sites.length == 0 ? 0 : Math.abs(entry);
    }
    return size;
  }

  @Override
  public void write(int row, SparseMatrix.Entries entries) {
    basis.decode(row, occupations);
    for (Term term : moves) {
      double amplitude = term.amplitude(occupations);
      if (amplitude != 0) {
        term.shift(occupations, 1);
        basis.add(
            row,
            occupations,
            amplitude * term.coefficient.re(),
            amplitude * term.coefficient.im(),
            entries);
        term.shift(occupations, -1);
      }
    }
  }

  private static Term[] compile(BosonSum sum, BosonSpace space) {
    return sum.terms().entrySet().stream()
        .map(term -> new Term(term.getKey().adjoint(), term.getValue(), space.capacity()))
        .toArray(Term[]::new);
  }

  /** The transpose of one term, which leads from a row's state to its column's. */
  private static final class Term {
    final Complex coefficient;
    final int[] sites;
    final int[] changes;
    final double[][] amplitudes;

    Term(BosonString string, Complex coefficient, int capacity) {
      this.coefficient = coefficient;
      sites = string.factors().stream().mapToInt(BosonString.Factor::site).toArray();
      changes =
          string.factors().stream().mapToInt(f -> f.creations() - f.annihilations()).toArray();
      amplitudes = new double[sites.length][];
      for (int k = 0; k < sites.length; k++) {
        BosonString.Factor factor = string.factors().get(k);
        int highest = capacity - changes[k];
        amplitudes[k] =
            IntStream.rangeClosed(0, capacity)
                .mapToDouble(n -> n <= highest ? factor.amplitude(n) : 0)
                .toArray();
      }
    }

    double amplitude(int[] occupations) {
      double product = 1;
      for (int k = 0; k < sites.length; k++) {
        product *= amplitudes[k][occupations[sites[k]]];
      }
      return product;
    }

    void shift(int[] occupations, int direction) {
      for (int k = 0; k < sites.length; k++) {
        occupations[sites[k]] += direction * changes[k];
      }
    }
  }
}
