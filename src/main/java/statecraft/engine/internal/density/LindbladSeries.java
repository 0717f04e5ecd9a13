package statecraft.engine.internal.density;

import java.util.Arrays;
import statecraft.math.Matrix;
import statecraft.math.internal.Bessel;
import statecraft.math.internal.Numbers;
import statecraft.math.internal.Reals;

/**
 * exp(tL) for any Lindblad generator, by Chebyshev series that are summed down to rounding.
 *
 * <p>With X = (L − c)/R, exp(τL) = e^(cτ) (J₀(Rτ) + 2 Σ J_k(Rτ) U_k), where U₀ = 1, U₁ = X and
 * U_(k+1) = 2X U_k + U_(k−1). That takes about one product for each radian of the fastest
 * oscillation. Damping moves the eigenvalues off the imaginary axis and makes the terms grow, so
 * the time is cut into slices in which they cannot grow far.
 */
final class LindbladSeries {
  /** The logarithm of how much the terms of a slice may exceed their sum. */
  private static final double GROWTH = 6;

  private static final double LONGEST_SLICE = 200;
  private static final double NEGLIGIBLE = 1e-16;

  /** The longest Rt that is integrated to its end. */
  private static final double LONGEST = 8e6;

  /** A longer evolution must come to rest within this Rt. */
  private static final double SETTLING = 2e4;

  /** Up to this many coefficients, a long evolution is a matrix that is squared again and again. */
  private static final int LARGEST_MATRIX = 256;

  /** Each squaring doubles the rounding of what still moves. This many leave six digits. */
  private static final int MOST_SQUARINGS = 32;

  private final Liouvillian generator;
  private final int size;
  private final double centre;
  private final double radius;
  private final double longestSlice;

  LindbladSeries(Liouvillian generator) {
    this.generator = generator;
    size = generator.size();
    Liouvillian.Extent extent = generator.extent();
    centre = extent.centre();
    radius = extent.frequency() + extent.spread();
    // The terms grow as exp(τ · semi-minor axis) of the ellipse with foci ±iR through the corner.
    double major =
        (Math.hypot(extent.spread(), radius - extent.frequency())
                + Math.hypot(extent.spread(), radius + extent.frequency()))
            / 2;
    double minor = Math.sqrt(Math.max(0, (major - radius) * (major + radius)));
    longestSlice = Math.min(LONGEST_SLICE / radius, GROWTH / Math.max(0, minor + centre));
  }

  /** v → exp(tL) v or its transpose. */
  void evolve(double[] v, double time, boolean transposed, Scratch scratch) {
    if (radius * time == 0) {
      return;
    }
    if (size <= LARGEST_MATRIX && radius * time > 100.0 * size) {
      bySquaring(v, time, transposed, scratch);
      return;
    }
    boolean endless = radius * time > LONGEST;
    if (endless && centre == 0) {
      throw tooLong(time);
    }
    double slices = Math.ceil(time / longestSlice);
    double slice = endless ? longestSlice : time / slices;
    double[] bessel = Bessel.firstKind(radius * slice);
    for (int s = 0; s < slices; s++) {
      if (s % 8 == 7 && isAtRest(v, transposed, scratch.get(0))) {
        return;
      }
      if (endless && s * slice * radius > SETTLING) {
        throw tooLong(time);
      }
      advance(v, slice, bessel, transposed, scratch);
    }
  }

  private boolean isAtRest(double[] v, boolean transposed, double[] rate) {
    Arrays.fill(rate, 0, size, 0);
    generator.addTo(rate, 1 / radius, 0, v, transposed);
    return length(rate) <= 100 * NEGLIGIBLE * length(v);
  }

  private void advance(
      double[] v, double slice, double[] bessel, boolean transposed, Scratch scratch) {
    double trace = v[0];
    double negligible = NEGLIGIBLE * length(v);
    double decay = Math.exp(centre * slice);
    double[] current = scratch.get(0);
    double[] other = scratch.get(1);
    System.arraycopy(v, 0, current, 0, size);
    Arrays.fill(other, 0, size, 0);
    Arrays.fill(v, 0, size, 0);
    add(v, decay * bessel[0], current);
    for (int k = 1, small = 0; k < bessel.length && small < 2; k++) {
      generator.addTo(other, (k == 1 ? 1 : 2) / radius, centre, current, transposed);
      double[] newest = other;
      other = current;
      current = newest;
      double weight = 2 * decay * bessel[k];
      add(v, weight, current);
      boolean fading = k > radius * slice && Math.abs(weight) < 1e-10;
      small = fading && Math.abs(weight) * length(current) <= negligible ? small + 1 : 0;
    }
    if (!transposed) {
      v[0] = trace;
    }
  }

  /** The row of the trace is exact, so no power of the matrix can change it. */
  private void bySquaring(double[] v, double time, boolean transposed, Scratch scratch) {
    int squarings = Math.getExponent(radius) + Math.getExponent(time);
    double[][] columns = new double[size][size];
    for (int j = 0; j < size; j++) {
      columns[j][j] = 1;
      evolve(columns[j], Math.scalb(time, -squarings), false, scratch);
    }
    Matrix map = Matrix.real(columns);
    for (int k = 1; k <= squarings; k++) {
      Matrix square = map.times(map);
      boolean settled = square.distance(map) <= Math.scalb(10 * NEGLIGIBLE, k) * map.norm();
      map = square;
      if (settled) {
        break;
      }
      if (k == MOST_SQUARINGS) {
        throw tooLong(time);
      }
    }
    Matrix row = Matrix.real(1, size, (i, j) -> v[j]).times(transposed ? map.transpose() : map);
    for (int j = 0; j < size; j++) {
      v[j] = row.re(0, j);
    }
  }

  private IllegalArgumentException tooLong(double time) {
    return new IllegalArgumentException(
        "the Lindblad evolution is too long to integrate: its rates times its duration come to "
            + Numbers.format(radius * time, 2)
            + ", and it does not come to rest on the way");
  }

  private void add(double[] sum, double factor, double[] term) {
    for (int p = 0, end = size; p < end; p++) {
      sum[p] += factor * term[p];
    }
  }

  private double length(double[] v) {
    return Math.sqrt(Reals.dot(v, v, 0, size));
  }
}
