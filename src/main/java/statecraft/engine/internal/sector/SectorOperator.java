package statecraft.engine.internal.sector;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.engine.internal.Chebyshev;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;
import statecraft.model.PauliSum;
import statecraft.model.internal.FlipTerms;
import statecraft.model.internal.NumberBasis;
import statecraft.model.internal.PackedPauli;

/**
 * A Hermitian Pauli sum between the states of a sector, stored as its diagonal and one triangle.
 * What leads out of the sector is dropped, which changes no mean and no gradient.
 */
public final class SectorOperator implements LinearOperator {
  private static final int MOST_TIGHTENINGS = 8;

  private final double[] diagonal;
  private final Band[] bands;
  private final boolean real;

  /** Lists the entries, or refuses if they do not fit in the heap. */
  public SectorOperator(NumberBasis basis, PauliSum sum) {
    FlipTerms terms = new FlipTerms(sum);
    Memory.require(8.0 * basis.dimension(), "A Hamiltonian in a sector");
    diagonal = new double[basis.dimension()];
    Arrays.setAll(diagonal, i -> diagonal(basis, terms, i));
    bands = terms.hops().stream().flatMap(group -> bands(basis, group)).toArray(Band[]::new);
    real = Stream.of(bands).noneMatch(band -> band.imaginary);
  }

  /** ⟨ψ|H|ψ⟩, with the entries of only one flip mask in memory at a time. */
  public static double mean(NumberBasis basis, PauliSum sum, ComplexArray psi) {
    FlipTerms terms = new FlipTerms(sum);
    double[] re = psi.re;
    double[] im = psi.im;
    double[] mean = {0};
    for (int i = 0; i < re.length; i++) {
      mean[0] += diagonal(basis, terms, i) * (re[i] * re[i] + im[i] * im[i]);
    }
    terms.hops().stream()
        .flatMap(group -> bands(basis, group))
        .forEach(
            band ->
                band.forEach(
                    (i, j, entry) ->
                        mean[0] +=
                            2
                                * entry
                                * (band.imaginary
                                    ? im[j] * re[i] - re[j] * im[i]
                                    : re[j] * re[i] + im[j] * im[i])));
    return mean[0];
  }

  /** Roughly the bytes that a sum takes in a sector of that size. */
  public static double bytes(double size, PauliSum sum) {
    return 8 * size
        + sum.terms().keySet().stream()
            .mapToLong(string -> PackedPauli.of(string).x())
            .distinct()
            .mapToDouble(x -> Math.scalb(16 * size, -Long.bitCount(x)))
            .sum();
  }

  private static double diagonal(NumberBasis basis, FlipTerms terms, int index) {
    if (index % 4096 == 0) {
      Interrupts.poll();
    }
    return terms.diagonal().sum(terms.diagonal().re(), basis.state(index));
  }

  private static Stream<Band> bands(NumberBasis basis, FlipTerms.Group group) {
    return Stream.of(new Band(basis, group, false), new Band(basis, group, true))
        .filter(band -> !band.isEmpty());
  }

  /** The series for exp(−itH). */
  Chebyshev series(Chebyshev.Scratch scratch) {
    return new Chebyshev(this, -bound(-1), bound(1), scratch);
  }

  /**
   * No eigenvalue of sign · H exceeds the largest (Bv)_i / v_i, for any positive v, where B has the
   * moduli of H off its diagonal (Collatz and Wielandt). Gershgorin's bound is that for equal v_i,
   * and a few powers of B tighten it.
   */
  private double bound(int sign) {
    Memory.require(16.0 * diagonal.length, "A Hamiltonian in a sector");
    double floor = Arrays.stream(diagonal).map(d -> sign * d).min().orElseThrow();
    double[] v = new double[diagonal.length];
    double[] image = new double[diagonal.length];
    Arrays.fill(v, 1);
    double height = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_TIGHTENINGS; step++) {
      Arrays.setAll(image, i -> (sign * diagonal[i] - floor) * v[i]);
      for (Band band : bands) {
        band.forEach(
            (i, j, entry) -> {
              image[i] += Math.abs(entry) * v[j];
              image[j] += Math.abs(entry) * v[i];
            });
      }
      double next =
          IntStream.range(0, v.length).mapToDouble(i -> image[i] / v[i]).max().orElseThrow();
      boolean gains = next > 0 && next < 0.985 * height;
      height = Math.min(height, next);
      if (!gains) {
        break;
      }
      Arrays.setAll(v, i -> image[i] / next + 0.01 * v[i]);
    }
    return floor + height;
  }

  @Override
  public int dimension() {
    return diagonal.length;
  }

  @Override
  public boolean isReal() {
    return real;
  }

  @Override
  public void apply(ComplexArray in, ComplexArray out) {
    multiply(diagonal, in.re, out.re);
    multiply(diagonal, in.im, out.im);
    for (Band band : bands) {
      Interrupts.poll();
      band.addTo(in, out);
    }
  }

  private static void multiply(double[] diagonal, double[] in, double[] out) {
    for (int i = 0; i < in.length; i++) {
      out[i] = diagonal[i] * in[i];
    }
  }
}
