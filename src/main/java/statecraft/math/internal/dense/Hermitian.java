package statecraft.math.internal.dense;

import java.util.Arrays;
import java.util.function.IntFunction;
import statecraft.math.Complex;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Reals;
import statecraft.math.internal.dense.Kernels.View;

/**
 * The eigenvalues of a Hermitian {@link Block}, to within rounding of the largest, and on demand
 * the eigenvectors of the highest few. That is what truncating a density matrix needs.
 */
public final class Hermitian {
  private static final Kernels KERNELS = Kernels.BEST;

  /** A row below this share of the largest entry is taken as zero, before its squares underflow. */
  private static final double NEGLIGIBLE = 1e-40;

  private final double[] values;
  private final IntFunction<Block> vectors;

  private Hermitian(double[] values, IntFunction<Block> vectors) {
    this.values = values;
    this.vectors = vectors;
  }

  /** Decomposes a matrix with both triangles filled, and destroys it. */
  public static Hermitian of(Block a) {
    return NativeAlgebra.takes(a.rows) ? byLapack(a) : inJava(a);
  }

  /** The eigenvalues, descending. */
  public double[] values() {
    return values;
  }

  /** The eigenvectors of the first values, as columns. */
  public Block vectors(int count) {
    return vectors.apply(count);
  }

  private static Hermitian byLapack(Block a) {
    int n = a.rows;
    boolean real = a.isReal();
    int step = real ? 1 : 2;
    double[] columns = new double[step * n * n];
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n; i++) {
        columns[step * (j * n + i)] = a.re[j * a.stride + i];
        if (!real) {
          columns[2 * (j * n + i) + 1] = -a.im[j * a.stride + i];
        }
      }
    }
    Interrupts.poll();
    double[] ascending = OpenBlas.diagonalise(n, real, columns);
    double[] values = new double[n];
    Arrays.setAll(values, k -> ascending[n - 1 - k]);
    return new Hermitian(
        values,
        count -> {
          Block x = new Block(n, count, real);
          for (int k = 0; k < count; k++) {
            for (int i = 0, at = step * (n - 1 - k) * n; i < n; i++, at += step) {
              x.re[i * x.stride + k] = columns[at];
              if (!real) {
                x.im[i * x.stride + k] = columns[at + 1];
              }
            }
          }
          return x;
        });
  }

  /** Reflections make it tridiagonal, phases make that real, and rotations make it diagonal. */
  private static Hermitian inJava(Block a) {
    int n = a.rows;
    double largest = Math.max(Reals.maxAbs(a.re), Reals.maxAbs(a.im));
    double unit = Math.scalb(1.0, Math.getExponent(largest));
    a.scale(1 / unit);
    double[] diagonal = new double[n];
    double[] next = new double[n];
    Complex[] phases = new Complex[n];
    Block[] mirrors = new Block[n];
    for (int m = n - 1; m >= 0; m--) {
      diagonal[m] = a.re[m * a.stride + m];
      phases[m] = Complex.ONE;
      Block row = leadingPart(a, m);
      double length = Math.sqrt(row.dot(row));
      if (length > NEGLIGIBLE) {
        Complex last = row.get(0, m - 1);
        double size = Math.sqrt(last.re() * last.re() + last.im() * last.im());
        Complex phase = size > NEGLIGIBLE * NEGLIGIBLE ? last.times(1 / size) : Complex.ONE;
        row.re[m - 1] += length * phase.re();
        if (!a.isReal()) {
          row.im[m - 1] += length * phase.im();
        }
        row.scale(1 / Math.sqrt(length * (length + size)));
        reflect(a, row);
        mirrors[m] = row;
        next[m - 1] = length;
        phases[m] = phase.times(-1);
      }
    }
    Rotations rotations = new Rotations(diagonal, next);
    int[] order = descending(diagonal);
    double[] values = new double[n];
    Arrays.setAll(values, k -> unit * diagonal[order[k]]);
    return new Hermitian(
        values,
        count -> {
          Block real = new Block(n, count, a.isReal());
          for (int k = 0; k < count; k++) {
            real.re[order[k] * real.stride + k] = 1;
          }
          rotations.applyTo(real);
          return restored(real, phases, mirrors);
        });
  }

  /** The entries of row m that lie before the diagonal. */
  private static Block leadingPart(Block a, int m) {
    Block row = new Block(1, m, a.isReal());
    System.arraycopy(a.re, m * a.stride, row.re, 0, m);
    if (!a.isReal()) {
      System.arraycopy(a.im, m * a.stride, row.im, 0, m);
    }
    return row;
  }

  /** A ← (1 − u†u) A (1 − u†u) = A − u†q − q†u on the leading rows, for a row u with uu† = 2. */
  private static void reflect(Block a, Block u) {
    if (a.rows > 128) {
      Interrupts.poll();
    }
    int m = u.columns;
    Block q = new Block(1, m, a.isReal());
    for (int j = 0; j < m; j++) {
      KERNELS.add(q.stride, u.re[j], a.re, j * a.stride, q.re, 0);
      if (!a.isReal()) {
        KERNELS.add(q.stride, -u.im[j], a.im, j * a.stride, q.re, 0);
        KERNELS.add(q.stride, u.re[j], a.im, j * a.stride, q.im, 0);
        KERNELS.add(q.stride, u.im[j], a.re, j * a.stride, q.im, 0);
      }
    }
    Arrays.fill(q.re, m, q.stride, 0);
    if (!a.isReal()) {
      Arrays.fill(q.im, m, q.stride, 0);
    }
    q.add(-q.dot(u) / 2, u);
    double[][] parts =
        a.isReal() ? new double[][] {u.re, q.re} : new double[][] {u.re, u.im, q.im, q.re};
    int count = parts.length;
    double[] left = new double[m * count];
    double[] right = new double[count * q.stride];
    for (int k = 0; k < count; k++) {
      System.arraycopy(parts[count - 1 - k], 0, right, k * q.stride, m);
      for (int j = 0; j < m; j++) {
        left[j * count + k] = parts[k][j];
      }
    }
    View rows = new View(right, 0, q.stride);
    KERNELS.multiply(
        m, count, q.stride, -1, new View(left, 0, count), rows, new View(a.re, 0, a.stride));
    if (!a.isReal()) {
      for (int j = 0; j < m; j++) {
        left[4 * j] = -u.im[j];
        left[4 * j + 1] = u.re[j];
        left[4 * j + 2] = q.re[j];
        left[4 * j + 3] = -q.im[j];
      }
      KERNELS.multiply(
          m, count, q.stride, -1, new View(left, 0, count), rows, new View(a.im, 0, a.stride));
    }
  }

  /** Takes columns from the basis of the real tridiagonal matrix to that of the matrix itself. */
  private static Block restored(Block real, Complex[] phases, Block[] mirrors) {
    Block x = new Block(real.rows, real.columns, real.isReal());
    Complex phase = Complex.ONE;
    for (int m = 0; m < x.rows; m++) {
      phase = phase.times(phases[m]);
      x.addRows(m, phase, real, m, 1);
      if (mirrors[m] != null) {
        Block overlaps = new Block(1, x.columns, x.isReal());
        overlaps.addProduct(0, Complex.ONE, mirrors[m], 0, x, 0, m);
        x.addProduct(-1, mirrors[m].adjoint(), overlaps);
      }
    }
    return x;
  }

  private static int[] descending(double[] values) {
    int[] order = new int[values.length];
    for (int i = 0; i < order.length; i++) {
      int at = i;
      for (; at > 0 && values[order[at - 1]] < values[i]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = i;
    }
    return order;
  }
}
