package statecraft.engine.internal.sector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import statecraft.engine.internal.Chebyshev;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;
import statecraft.model.PauliSum;
import statecraft.model.internal.NumberBasis;
import statecraft.model.internal.PackedPauli;

/**
 * A Hermitian Pauli sum between the states of a sector, stored as its diagonal and one triangle.
 * What leads out of the sector is dropped, which changes no mean and no gradient.
 */
public final class SectorOperator implements LinearOperator {
  private final double[] diagonal;
  private final List<Band> bands = new ArrayList<>();

  /** The entries (j, i) of one flip mask, real or imaginary, for the pairs (i, j). */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Band(int[] pairs, double[] entries, boolean imaginary) {}

  private record Flip(long x, boolean imaginary) {}

  private record Term(long z, double weight) {}

  /** Lists the entries, or refuses if they do not fit in the heap. */
  public SectorOperator(NumberBasis basis, PauliSum sum) {
    Memory.require(8.0 * basis.dimension(), "A Hamiltonian in a sector");
    diagonal = new double[basis.dimension()];
    byFlip(sum)
        .forEach(
            (flip, terms) -> {
              if (flip.x == 0) {
                terms.forEach(term -> addDiagonal(basis, term, diagonal));
              } else {
                bands.add(band(basis, flip, terms));
              }
            });
    bands.removeIf(band -> band.entries.length == 0);
  }

  /** ⟨ψ|H|ψ⟩, with the entries of only one flip mask in memory at a time. */
  public static double mean(NumberBasis basis, PauliSum sum, ComplexArray psi) {
    double mean = 0;
    for (Map.Entry<Flip, List<Term>> group : byFlip(sum).entrySet()) {
      if (group.getKey().x == 0) {
        Memory.require(8.0 * basis.dimension(), "A Hamiltonian in a sector");
        double[] diagonal = new double[basis.dimension()];
        group.getValue().forEach(term -> addDiagonal(basis, term, diagonal));
        for (int i = 0; i < diagonal.length; i++) {
          mean += diagonal[i] * (psi.re[i] * psi.re[i] + psi.im[i] * psi.im[i]);
        }
        continue;
      }
      Band band = band(basis, group.getKey(), group.getValue());
      for (int k = 0; k < band.entries.length; k++) {
        int i = band.pairs[2 * k];
        int j = band.pairs[2 * k + 1];
        double overlap =
            band.imaginary
                ? psi.im[j] * psi.re[i] - psi.re[j] * psi.im[i]
                : psi.re[j] * psi.re[i] + psi.im[j] * psi.im[i];
        mean += 2 * band.entries[k] * overlap;
      }
    }
    return mean;
  }

  private static Map<Flip, List<Term>> byFlip(PauliSum sum) {
    Map<Flip, List<Term>> groups = new LinkedHashMap<>();
    sum.terms()
        .forEach(
            (string, c) -> {
              PackedPauli p = PackedPauli.of(string);
              int turns = PackedPauli.actionTurns(p.x(), p.z(), 0);
              groups
                  .computeIfAbsent(new Flip(p.x(), turns % 2 == 1), key -> new ArrayList<>())
                  .add(new Term(p.z(), turns < 2 ? c.re() : -c.re()));
            });
    return groups;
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

  private static void addDiagonal(NumberBasis basis, Term term, double[] diagonal) {
    Interrupts.poll();
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] += valueOn(basis.state(i), term);
    }
  }

  private static Band band(NumberBasis basis, Flip flip, List<Term> terms) {
    int[] pairs = Pairs.of(basis, flip.x);
    Memory.require(12.0 * pairs.length, "A Hamiltonian in a sector");
    double[] entries = new double[pairs.length / 2];
    double largest = 0;
    for (Term term : terms) {
      Interrupts.poll();
      largest = Math.max(largest, Math.abs(term.weight));
      for (int k = 0; k < entries.length; k++) {
        entries[k] += valueOn(basis.state(pairs[2 * k]), term);
      }
    }
    int count = 0;
    for (int k = 0; k < entries.length; k++) {
      if (Math.abs(entries[k]) > 4 * Math.ulp(largest)) {
        pairs[2 * count] = pairs[2 * k];
        pairs[2 * count + 1] = pairs[2 * k + 1];
        entries[count++] = entries[k];
      }
    }
    return new Band(Arrays.copyOf(pairs, 2 * count), Arrays.copyOf(entries, count), flip.imaginary);
  }

  private static double valueOn(long state, Term term) {
    return term.weight * (1 - 2 * (Long.bitCount(state & term.z) & 1));
  }

  /** The series for exp(−itH), between the ends of Gershgorin's discs. */
  Chebyshev series(Chebyshev.Scratch scratch) {
    Memory.require(8.0 * diagonal.length, "A Hamiltonian in a sector");
    double[] radii = new double[diagonal.length];
    for (Band band : bands) {
      for (int k = 0; k < band.pairs.length; k++) {
        radii[band.pairs[k]] += Math.abs(band.entries[k / 2]);
      }
    }
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < radii.length; i++) {
      lowest = Math.min(lowest, diagonal[i] - radii[i]);
      highest = Math.max(highest, diagonal[i] + radii[i]);
    }
    return new Chebyshev(this, lowest, highest, scratch);
  }

  @Override
  public int dimension() {
    return diagonal.length;
  }

  @Override
  public boolean isReal() {
    for (int b = 0; b < bands.size(); b++) {
      if (bands.get(b).imaginary) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void apply(ComplexArray in, ComplexArray out) {
    multiply(diagonal, in.re, out.re);
    multiply(diagonal, in.im, out.im);
    for (int b = 0; b < bands.size(); b++) {
      Interrupts.poll();
      Band band = bands.get(b);
      if (band.imaginary) {
        addAntisymmetric(band.pairs, band.entries, 1, in.re, out.im);
        addAntisymmetric(band.pairs, band.entries, -1, in.im, out.re);
      } else {
        addSymmetric(band.pairs, band.entries, in.re, out.re);
        if (!in.isReal()) {
          addSymmetric(band.pairs, band.entries, in.im, out.im);
        }
      }
    }
  }

  private static void multiply(double[] diagonal, double[] in, double[] out) {
    for (int i = 0; i < in.length; i++) {
      out[i] = diagonal[i] * in[i];
    }
  }

  private static void addSymmetric(int[] pairs, double[] entries, double[] in, double[] out) {
    for (int k = 0; k < entries.length; k++) {
      int i = pairs[2 * k];
      int j = pairs[2 * k + 1];
      double a = in[i];
      double b = in[j];
      out[j] += entries[k] * a;
      out[i] += entries[k] * b;
    }
  }

  private static void addAntisymmetric(
      int[] pairs, double[] entries, double sign, double[] in, double[] out) {
    for (int k = 0; k < entries.length; k++) {
      int i = pairs[2 * k];
      int j = pairs[2 * k + 1];
      out[j] += sign * entries[k] * in[i];
      out[i] -= sign * entries[k] * in[j];
    }
  }
}
