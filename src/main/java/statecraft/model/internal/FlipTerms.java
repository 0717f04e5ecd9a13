package statecraft.model.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import statecraft.math.Complex;
import statecraft.math.internal.SplitOperator;
import statecraft.math.internal.Sums;
import statecraft.model.PauliSum;

/** A Pauli sum on up to 62 qubits, with its terms grouped by the bits that they flip. */
public final class FlipTerms {
  private final int qubits;
  private final Map<Masks, Complex> terms = new LinkedHashMap<>();
  private final List<Group> hops = new ArrayList<>();
  private final Group diagonal;
  private double largestHop;
  private double weight;

  /** A string by the bits that it flips and the bits that give it a sign. */
  public record Masks(long x, long z) {}

  /** ⟨s|H|s ⊕ flips⟩ = Σ_t (re_t + i im_t) (−1)^|s ∧ signs_t|. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Group(long flips, long[] signs, double[] re, double[] im) {
    /** That sum over the real or the imaginary parts. */
    public double sum(double[] parts, long state) {
      double sum = 0;
      for (int t = 0; t < parts.length; t++) {
        sum += signed(parts[t], state & signs[t]);
      }
      return sum;
    }
  }

  /** Refuses a wider sum, with the memory of one of its vectors. */
  public FlipTerms(PauliSum sum) {
    qubits = sum.qubits();
    if (qubits > NumberBasis.MOST_QUBITS) {
      sum.space().dimension();
    }
    Map<Long, List<Masks>> byFlips = new LinkedHashMap<>(Map.of(0L, new ArrayList<>()));
    sum.terms()
        .forEach(
            (string, c) -> {
              PackedPauli packed = PackedPauli.of(string);
              Masks masks = new Masks(packed.x(), packed.z());
              terms.put(masks, c);
              byFlips.computeIfAbsent(masks.x, x -> new ArrayList<>()).add(masks);
              largestHop = Math.max(largestHop, masks.x == 0 ? 0 : c.abs());
              weight += string.weight() == 0 ? 0 : c.abs();
            });
    diagonal = group(0, byFlips.remove(0L));
    byFlips.forEach((flips, members) -> hops.add(group(flips, members)));
  }

  private Group group(long flips, List<Masks> members) {
    List<Complex> factors =
        members.stream()
            .map(m -> PackedPauli.turned(terms.get(m), PackedPauli.actionTurns(flips, m.z, flips)))
            .toList();
    return new Group(
        flips,
        members.stream().mapToLong(Masks::z).toArray(),
        factors.stream().mapToDouble(Complex::re).toArray(),
        factors.stream().allMatch(c -> c.im() == 0)
            ? new double[0]
            : factors.stream().mapToDouble(Complex::im).toArray());
  }

  /** The value, negated if an odd number of the bits are set. */
  public static double signed(double value, long bits) {
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(value) ^ ((long) Long.bitCount(bits) << 63));
  }

  /** The size of the register. */
  public int qubits() {
    return qubits;
  }

  /** The coefficient of each string. */
  public Map<Masks, Complex> terms() {
    return terms;
  }

  /** The terms that flip nothing, the constant among them. */
  public Group diagonal() {
    return diagonal;
  }

  /** The real coefficient of the identity. */
  public double constant() {
    return terms.getOrDefault(new Masks(0, 0), Complex.ZERO).re();
  }

  /** The terms that flip something. A group whose entries are real has no imaginary parts. */
  public List<Group> hops() {
    return hops;
  }

  /** Whether the matrix is real. */
  public boolean isReal() {
    return diagonal.im.length == 0 && hops.stream().allMatch(group -> group.im.length == 0);
  }

  /** Adds the diagonal entry of a basis state to one of some sums. */
  public void addDiagonal(long state, Sums sums, int index) {
    for (int t = 0; t < diagonal.signs.length; t++) {
      sums.add(index, signed(diagonal.re[t], state & diagonal.signs[t]));
    }
  }

  /** The largest coefficient of a term that flips something. */
  public double largestHop() {
    return largestHop;
  }

  /** An entry off the diagonal that is no larger than this is what rounding left of a zero. */
  public double negligibleHop() {
    return 8 * SplitOperator.ROUNDING * largestHop;
  }

  /** A bound on the norm of the hops. */
  public double coupling() {
    return terms.entrySet().stream()
        .mapToDouble(term -> term.getKey().x == 0 ? 0 : term.getValue().abs())
        .sum();
  }

  /** How far rounding the coefficients can move one level against another. */
  public double rounding() {
    return SplitOperator.ROUNDING * weight;
  }
}
