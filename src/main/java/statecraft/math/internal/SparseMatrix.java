package statecraft.math.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A square sparse matrix, kept in slabs of rows so that no array is large. A slab holds the first
 * entries of all its rows, then the second ones and so on, with the longest rows first (jagged
 * diagonals; Saad, 1989). A product is then a few long loops whose additions do not wait for each
 * other.
 */
public final class SparseMatrix implements LinearOperator {
  private static final int SLAB_BITS = 10;
  private static final int SLAB_ROWS = 1 << SLAB_BITS;
  private static final int SAMPLES = 256;

  private static final ThreadLocal<double[][]> SUMS =
      ThreadLocal.withInitial(() -> new double[2][SLAB_ROWS]);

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
    Draft draft = new Draft(Math.min(dimension, SLAB_ROWS), real);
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
      slabs[s] = new Slab(draft, count);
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
    int place = slab.places[row & (SLAB_ROWS - 1)];
    for (int k = 0; k + 1 < slab.starts.length && place < slab.length(k); k++) {
      int e = slab.starts[k] + place;
      entries.add(slab.columns[e], slab.re[e], real ? 0 : slab.im[e]);
    }
  }

  /** The sets of rows that the entries connect, or none if they connect all. */
  public List<int[]> parts() {
    Components graph = new Components(dimension);
    for (int row = 0; row < dimension && graph.count() > 1; row++) {
      int from = row;
      write(row, (column, re, im) -> graph.join(from, column));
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
    double[][] sums = SUMS.get();
    for (int s = 0; s < slabs.length; s++) {
      Slab slab = slabs[s];
      if (real) {
        slab.times(in.re, sums[0]);
        if (!in.isReal()) {
          slab.times(in.im, sums[1]);
        }
      } else {
        slab.times(in, sums[0], sums[1]);
      }
      slab.unsort(sums[0], out.re, s * SLAB_ROWS);
      if (!in.isReal()) {
        slab.unsort(sums[1], out.im, s * SLAB_ROWS);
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

  /** The rows of a slab, one after another. */
  private static final class Draft implements Entries {
    final int[] starts;
    int[] columns;
    double[] re;
    double[] im;
    int size;
    double rowSum;

    Draft(int rows, boolean real) {
      starts = new int[rows + 1];
      columns = new int[16];
      re = new double[columns.length];
      im = new double[real ? 0 : columns.length];
    }

    int length(int row) {
      return starts[row + 1] - starts[row];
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
  }

  private static final class Slab {
    /** Where each row stands once they are sorted by length. */
    final int[] places;

    /** Where the k-th entries of the rows begin. */
    final int[] starts;

    final int[] columns;
    final double[] re;
    final double[] im;

    Slab(Draft draft, int rows) {
      int longest = 0;
      for (int row = 0; row < rows; row++) {
        longest = Math.max(longest, draft.length(row));
      }
      int[] longer = new int[longest + 1];
      for (int row = 0; row < rows; row++) {
        for (int k = 0; k < draft.length(row); k++) {
          longer[k]++;
        }
      }
      starts = new int[longest + 1];
      for (int k = 0; k < longest; k++) {
        starts[k + 1] = starts[k] + longer[k];
      }
      places = new int[rows];
      columns = new int[draft.size];
      re = new double[draft.size];
      im = new double[draft.im.length == 0 ? 0 : draft.size];
      for (int row = 0; row < rows; row++) {
        places[row] = longer[draft.length(row)]++;
        for (int k = 0, from = draft.starts[row]; k < draft.length(row); k++, from++) {
          int to = starts[k] + places[row];
          columns[to] = draft.columns[from];
          re[to] = draft.re[from];
          if (im.length > 0) {
            im[to] = draft.im[from];
          }
        }
      }
    }

    /** The number of rows that have a k-th entry. */
    int length(int k) {
      return starts[k + 1] - starts[k];
    }

    void times(double[] in, double[] sums) {
      Arrays.fill(sums, 0, places.length, 0);
      for (int k = 0, done = 0; k + 1 < starts.length; k++) {
        if (k % 4 == 0) {
          done = k + 4 < starts.length ? addFour(k, in, sums) : 0;
        }
        add(starts[k], done, length(k), in, sums);
      }
    }

    /** Adds four entries, from the k-th on, to the rows that have all four, and counts those. */
    private int addFour(int k, double[] in, double[] sums) {
      int[] at = columns;
      double[] values = re;
      int a = starts[k];
      int b = starts[k + 1];
      int c = starts[k + 2];
      int d = starts[k + 3];
      int count = length(k + 3);
      for (int i = 0; i < count; i++) {
        sums[i] =
            sums[i]
                + values[a + i] * in[at[a + i]]
                + values[b + i] * in[at[b + i]]
                + values[c + i] * in[at[c + i]]
                + values[d + i] * in[at[d + i]];
      }
      return count;
    }

    private void add(int first, int from, int to, double[] in, double[] sums) {
      int[] at = columns;
      double[] values = re;
      for (int i = from; i < to; i++) {
        sums[i] += values[first + i] * in[at[first + i]];
      }
    }

    void times(ComplexArray in, double[] x, double[] y) {
      Arrays.fill(x, 0, places.length, 0);
      Arrays.fill(y, 0, places.length, 0);
      for (int k = 0; k + 1 < starts.length; k++) {
        add(starts[k], length(k), in.re, in.im, x, y);
      }
    }

    private void add(int first, int count, double[] inRe, double[] inIm, double[] x, double[] y) {
      for (int i = 0; i < count; i++) {
        double a = re[first + i];
        double b = im[first + i];
        double u = inRe[columns[first + i]];
        double v = inIm[columns[first + i]];
        x[i] += a * u - b * v;
        y[i] += a * v + b * u;
      }
    }

    void unsort(double[] sums, double[] out, int first) {
      for (int row = 0; row < places.length; row++) {
        out[first + row] = sums[places[row]];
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
