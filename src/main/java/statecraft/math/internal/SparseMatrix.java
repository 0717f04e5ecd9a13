package statecraft.math.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A square matrix in compressed rows, which are kept in slabs so that no array is large. */
public final class SparseMatrix implements LinearOperator {
  private static final int SLAB_BITS = 10;
  private static final int SLAB_ROWS = 1 << SLAB_BITS;
  private static final int SAMPLES = 256;

  private final int dimension;
  private final boolean real;
  private final Slab[] slabs;
  private double norm;

  /** Takes the entries of one row. A column may come more than once. */
  @FunctionalInterface
  public interface Entries {
    /** Adds re + i im in a column. */
    void add(int column, double re, double im);
  }

  /** A rule for the entries of a matrix. */
  @FunctionalInterface
  public interface Rows {
    /** Gives the entries of one row. */
    void write(int row, Entries entries);
  }

  /** Stores the rows, or refuses with the memory that {@code what} would need. */
  public SparseMatrix(int dimension, boolean real, Rows rows, String what) {
    this.dimension = dimension;
    this.real = real;
    if (dimension > SLAB_ROWS) {
      Memory.require(bytes(dimension, real, rows), what);
    }
    slabs = new Slab[(dimension + SLAB_ROWS - 1) >> SLAB_BITS];
    Slab draft = new Slab(new int[Math.min(dimension, SLAB_ROWS) + 1], 64, real);
    for (int s = 0; s < slabs.length; s++) {
      Interrupts.poll();
      draft.size = 0;
      int count = Math.min(SLAB_ROWS, dimension - s * SLAB_ROWS);
      for (int row = 0; row < count; row++) {
        draft.rowSum = 0;
        rows.write(s * SLAB_ROWS + row, draft);
        draft.starts[row + 1] = draft.size;
        norm = Math.max(norm, draft.rowSum);
      }
      slabs[s] = draft.copy(count);
    }
  }

  /** About how much memory the rows would take, from a sample of them. */
  public static double bytes(int dimension, boolean real, Rows rows) {
    long[] count = {0};
    for (long k = 1; k <= SAMPLES; k++) {
      rows.write((int) (k * 2654435761L % dimension), (column, re, im) -> count[0]++);
    }
    return dimension * (4 + (real ? 13.0 : 21.0) * count[0] / SAMPLES);
  }

  /** The same operator with nothing stored: each product asks for every row again. */
  public static LinearOperator unstored(int dimension, boolean real, Rows rows) {
    return new Unstored(dimension, real, rows);
  }

  /** The largest sum of |re| + |im| along a row, which bounds the norm of a Hermitian matrix. */
  public double norm() {
    return norm;
  }

  /** Gives the entries of one row. */
  public void write(int row, Entries entries) {
    Slab slab = slabs[row >> SLAB_BITS];
    int local = row & (SLAB_ROWS - 1);
    for (int e = slab.starts[local]; e < slab.starts[local + 1]; e++) {
      entries.add(slab.columns[e], slab.re[e], real ? 0 : slab.im[e]);
    }
  }

  /** The sets of rows that the entries connect, or none if they connect all. */
  public List<int[]> parts() {
    Components graph = new Components(dimension);
    for (int row = 0; row < dimension && graph.count() > 1; row++) {
      Slab slab = slabs[row >> SLAB_BITS];
      int local = row & (SLAB_ROWS - 1);
      for (int e = slab.starts[local]; e < slab.starts[local + 1]; e++) {
        graph.join(row, slab.columns[e]);
      }
    }
    return graph.count() > 1 ? graph.toList() : List.of();
  }

  /** The block of rows that no entry leaves, given the place of each row within it. */
  public SparseMatrix part(int[] rows, IntUnaryOperator place) {
    return new SparseMatrix(
        rows.length,
        real,
        (i, entries) -> write(rows[i], (j, re, im) -> entries.add(place.applyAsInt(j), re, im)),
        "A block of " + rows.length + " states");
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public boolean isReal() {
    return real;
  }

  @Override
  public void apply(ComplexArray in, ComplexArray out) {
    for (int s = 0; s < slabs.length; s++) {
      if (!real) {
        slabs[s].times(in, out, s * SLAB_ROWS);
      } else {
        slabs[s].times(in.re, out.re, s * SLAB_ROWS);
        if (!in.isReal()) {
          slabs[s].times(in.im, out.im, s * SLAB_ROWS);
        }
      }
    }
  }

  @Override
  public void writeTo(double[] re, double[] im) {
    for (int row = 0; row < dimension; row++) {
      int start = row * dimension;
      write(
          row,
          (column, x, y) -> {
            re[start + column] += x;
            im[start + column] += y;
          });
    }
  }

  private static final class Slab implements Entries {
    final int[] starts;
    int[] columns;
    double[] re;
    double[] im;
    int size;
    double rowSum;

    Slab(int[] starts, int capacity, boolean real) {
      this.starts = starts;
      columns = new int[capacity];
      re = new double[capacity];
      im = new double[real ? 0 : capacity];
    }

    @Override
    public void add(int column, double x, double y) {
      if (size == columns.length) {
        Memory.require(80.0 * size, "A sparse matrix");
        columns = Arrays.copyOf(columns, 2 * size);
        re = Arrays.copyOf(re, 2 * size);
        im = Arrays.copyOf(im, 2 * im.length);
      }
      if (im.length > 0) {
        im[size] = y;
      }
      rowSum += Math.abs(x) + Math.abs(y);
      columns[size] = column;
      re[size++] = x;
    }

    Slab copy(int rows) {
      Slab copy = new Slab(Arrays.copyOf(starts, rows + 1), size, im.length == 0);
      System.arraycopy(columns, 0, copy.columns, 0, size);
      System.arraycopy(re, 0, copy.re, 0, size);
      System.arraycopy(im, 0, copy.im, 0, copy.im.length);
      return copy;
    }

    void times(double[] in, double[] out, int first) {
      int[] at = columns;
      double[] values = re;
      for (int row = 1, e = 0; row < starts.length; row++) {
        double sum = 0;
        for (int end = starts[row]; e < end; e++) {
          sum += values[e] * in[at[e]];
        }
        out[first + row - 1] = sum;
      }
    }

    void times(ComplexArray in, ComplexArray out, int first) {
      double[] inRe = in.re;
      double[] inIm = in.im;
      for (int row = 1, e = 0; row < starts.length; row++) {
        double x = 0;
        double y = 0;
        for (int end = starts[row]; e < end; e++) {
          x += re[e] * inRe[columns[e]] - im[e] * inIm[columns[e]];
          y += re[e] * inIm[columns[e]] + im[e] * inRe[columns[e]];
        }
        out.re[first + row - 1] = x;
        out.im[first + row - 1] = y;
      }
    }
  }

  private record Unstored(int dimension, boolean isReal, Rows rows) implements LinearOperator {
    @Override
    public void apply(ComplexArray in, ComplexArray out) {
      double[] sum = new double[2];
      Entries product =
          (column, re, im) -> {
            double inIm = in.isReal() ? 0 : in.im[column];
            sum[0] += re * in.re[column] - im * inIm;
            sum[1] += re * inIm + im * in.re[column];
          };
      for (int row = 0; row < dimension; row++) {
        if (row % SLAB_ROWS == 0) {
          Interrupts.poll();
        }
        Arrays.fill(sum, 0);
        rows.write(row, product);
        out.re[row] = sum[0];
        if (!out.isReal()) {
          out.im[row] = sum[1];
        }
      }
    }
  }
}
