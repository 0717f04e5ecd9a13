package statecraft.math;

import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;

/** Householder reduction of a complex Hermitian matrix: A = basis · real · basis†. */
record Tridiagonal(Matrix real, Matrix basis) {
  static Tridiagonal of(Matrix hermitian) {
    int n = hermitian.rows();
    ComplexArray[] a = ComplexArray.columns(hermitian).toArray(ComplexArray[]::new);
    ComplexArray[] q = ComplexArray.columns(Matrix.identity(n)).toArray(ComplexArray[]::new);
    double negligible = 1e-40 * hermitian.norm();
    for (int k = 0; k < n - 2; k++) {
      Interrupts.poll();
      ComplexArray v = ComplexArray.zeros(n);
      System.arraycopy(a[k].re, k + 1, v.re, k + 1, n - k - 1);
      System.arraycopy(a[k].im, k + 1, v.im, k + 1, n - k - 1);
      double length = v.norm();
      if (length > negligible) {
        Complex shift = Complex.phase(entry(v, k + 1).arg()).times(length);
        v.re[k + 1] += shift.re();
        v.im[k + 1] += shift.im();
        v.scale(1 / v.norm());
        // With w = Av − (v†Av)v, the reflection 1 − 2vv† turns A into A − 2wv† − 2vw†.
        ComplexArray w = times(a, v);
        w.add(-v.dotRe(w), 0, v);
        subtractTwiceOuter(a, w, v);
        subtractTwiceOuter(a, v, w);
        subtractTwiceOuter(q, times(q, v), v);
      }
    }
    // A phase on each basis vector makes the off-diagonal real.
    Complex[] phases = new Complex[n];
    phases[0] = Complex.ONE;
    for (int k = 1; k < n; k++) {
      phases[k] = phases[k - 1].times(Complex.phase(entry(a[k - 1], k).arg()));
    }
    return new Tridiagonal(
        Matrix.real(
            n,
            n,
            (i, j) ->
                i == j
                    ? a[i].re[i]
                    : Math.abs(i - j) == 1 ? entry(a[Math.min(i, j)], Math.max(i, j)).abs() : 0),
        Matrix.of(n, n, (i, j) -> entry(q[j], i).times(phases[j])));
  }

  private static ComplexArray times(ComplexArray[] columns, ComplexArray v) {
    ComplexArray product = ComplexArray.zeros(columns.length);
    for (int j = 0; j < columns.length; j++) {
      product.add(v.re[j], v.im[j], columns[j]);
    }
    return product;
  }

  private static void subtractTwiceOuter(
      ComplexArray[] columns, ComplexArray ket, ComplexArray bra) {
    for (int j = 0; j < columns.length; j++) {
      columns[j].add(-2 * bra.re[j], 2 * bra.im[j], ket);
    }
  }

  private static Complex entry(ComplexArray vector, int index) {
    return new Complex(vector.re[index], vector.im[index]);
  }
}
