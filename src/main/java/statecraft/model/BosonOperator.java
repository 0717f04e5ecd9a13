package statecraft.model;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.SparseMatrix;
import statecraft.math.internal.SplitOperator;
import statecraft.math.internal.Sums;
import statecraft.model.internal.Numbering;

/**
 * A sum of boson operators as a sparse matrix in compressed rows, within a sector that it is known
 * to conserve. One basis state of each orbit gives that orbit's whole row.
 */
final class BosonOperator implements SparseMatrix.Rows {
  private final Sector.Basis basis;
  private final Numbering numbering;
  private final Term[] diagonal;
  private final Term[] moves;
  private final int[] occupations;

  private BosonOperator(BosonSum sum, BosonSpace space, Sector.Basis basis) {
    this.basis = basis;
    numbering = Numbering.of(space);
    occupations = new int[space.sites()];
    Predicate<BosonString> onDiagonal =
        string -> string.isDiagonal() && sum.terms().get(string).im() == 0;
    diagonal = compile(sum.where(onDiagonal), space);
    moves = compile(sum.where(onDiagonal.negate()), space);
  }

  static SplitOperator of(BosonSum sum, BosonSpace space, Sector.Basis basis) {
    BosonOperator rows = new BosonOperator(sum.requireFit(space), space, basis);
    boolean real = sum.terms().values().stream().allMatch(c -> c.im() == 0);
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
    numbering.decode(basis.representative(row), occupations);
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
    numbering.decode(basis.representative(row), occupations);
    double scale = 1 / basis.weight(basis.representative(row));
    for (Term term : moves) {
      double amplitude = term.amplitude(occupations);
      if (amplitude != 0) {
        term.shift(occupations, 1);
        int index = numbering.indexOf(occupations);
        term.shift(occupations, -1);
        if (basis.column(index) >= 0) {
          double factor = amplitude * scale * basis.weight(index);
          entries.add(
              basis.column(index), term.coefficient.re() * factor, term.coefficient.im() * factor);
        }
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
