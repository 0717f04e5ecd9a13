package statecraft.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;
import statecraft.model.internal.Numbering;

/**
 * A sum of boson operators as a sparse matrix in compressed rows, within a sector that it is known
 * to conserve. One basis state of each orbit gives that orbit's whole row.
 */
final class BosonOperator implements LinearOperator {
  private static final int MOST_ENTRIES = Integer.MAX_VALUE - 8;

  private final int[] rowStarts;
  private final int[] columns;
  private final double[] re;
  private final double[] im;

  BosonOperator(BosonSum sum, BosonSpace space, Sector.Basis basis) {
    sum.requireFit(space);
    Term[] diagonal = compile(sum.where(BosonString::isDiagonal), space);
    Term[] moves = compile(sum.where(string -> !string.isDiagonal()), space);
    boolean real = sum.terms().values().stream().allMatch(c -> c.im() == 0);
    // A state of N bosons has N occupied sites at most, so few bosons meet few of the terms.
    double entries = basis.dimension() * (1.0 + mostPerRow(moves, space));
    String what = "A sparse matrix on " + space;
    Memory.require((real ? 12 : 20) * entries, what);
    if (entries > MOST_ENTRIES) {
      throw new IllegalArgumentException(what + " is past the limit of 2^31 entries");
    }
    rowStarts = new int[basis.dimension() + 1];
    columns = new int[(int) entries];
    re = new double[columns.length];
    im = new double[real ? 0 : columns.length];
    Numbering numbering = Numbering.of(space);
    int[] occupations = new int[space.sites()];
    for (int row = 0; row < basis.dimension(); row++) {
      if (row % 4096 == 0) {
        Interrupts.poll();
      }
      numbering.decode(basis.representative(row), occupations);
      rowStarts[row + 1] = fillRow(row, occupations, diagonal, moves, numbering, basis);
    }
  }

  private int fillRow(
      int row,
      int[] occupations,
      Term[] diagonal,
      Term[] moves,
      Numbering numbering,
      Sector.Basis basis) {
    int entry = rowStarts[row];
    for (Term term : diagonal) {
      add(entry, row, term.coefficient, term.amplitude(occupations));
    }
    columns[entry++] = row;
    double scale = 1 / basis.weight(basis.representative(row));
    for (Term term : moves) {
      double amplitude = term.amplitude(occupations);
      if (amplitude != 0) {
        term.shift(occupations, 1);
        int index = numbering.indexOf(occupations);
        term.shift(occupations, -1);
        if (basis.column(index) >= 0) {
          add(
              entry++,
              basis.column(index),
              term.coefficient,
              amplitude * scale * basis.weight(index));
        }
      }
    }
    return entry;
  }

  private void add(int entry, int column, Complex coefficient, double amplitude) {
    columns[entry] = column;
    re[entry] += coefficient.re() * amplitude;
    if (im.length > 0) {
      im[entry] += coefficient.im() * amplitude;
    }
  }

  private static Term[] compile(BosonSum sum, BosonSpace space) {
    return sum.terms().entrySet().stream()
        .map(term -> new Term(term.getKey().adjoint(), term.getValue(), space.capacity()))
        .toArray(Term[]::new);
  }

  private static int mostPerRow(Term[] moves, BosonSpace space) {
    if (space instanceof Levels) {
      return moves.length;
    }
    int[] leaving = new int[space.sites()];
    for (Term term : moves) {
      int k = 0;
      while (term.changes[k] >= 0) {
        k++;
      }
      leaving[term.sites[k]]++;
    }
    return Arrays.stream(leaving)
        .sorted()
        .skip(Math.max(0, space.sites() - space.capacity()))
        .sum();
  }

  @Override
  public int dimension() {
    return rowStarts.length - 1;
  }

  @Override
  public boolean isReal() {
    return im.length == 0;
  }

  @Override
  public void apply(ComplexArray in, ComplexArray out) {
    out.clear();
    addProduct(1, re, in.re, out.re);
    if (!in.isReal()) {
      addProduct(1, re, in.im, out.im);
    }
    if (!isReal()) {
      addProduct(1, im, in.re, out.im);
      addProduct(-1, im, in.im, out.re);
    }
  }

  private void addProduct(double sign, double[] values, double[] in, double[] out) {
    int entry = 0;
    for (int row = 0; row < out.length; row++) {
      double sum = 0;
      for (int end = rowStarts[row + 1]; entry < end; entry++) {
        sum += values[entry] * in[columns[entry]];
      }
      out[row] += sign * sum;
    }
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
