package statecraft.model.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import statecraft.math.Complex;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * Collects the terms of an operator sum. A coefficient that cancels to the rounding of its own
 * contributions is dropped, so no threshold depends on units or on the other terms.
 *
 * @param <S> the kind of product
 */
public final class Terms<S> {
  private static final double CANCELLED = 0x1p-50;

  /** A defect this far below the largest coefficient is rounding. */
  private static final double HERMITIAN = 1e-12;

  private static final int TERMS_SHOWN = 12;
  private static final int TERMS_PER_CHECK = 1 << 14;

  /** The heap that a term takes when the sum is copied out, and that the next ones take. */
  private static final double BYTES_TO_COPY = 200;

  private static final double BYTES_TO_GROW = 2000;

  private static final class Total {
    double re;
    double im;
    double size;
  }

  private final Map<S, Total> totals = new LinkedHashMap<>();

  /** The terms of a sum that pass a test. */
  public static <S> Terms<S> where(Map<S, Complex> terms, Predicate<S> test) {
    Terms<S> kept = new Terms<>();
    terms.keySet().stream().filter(test).forEach(string -> kept.add(string, terms.get(string)));
    return kept;
  }

  /** Adds a term, and refuses once the sum would outgrow the heap. */
  public void add(S string, Complex coefficient) {
    Total total = totals.get(string);
    if (total == null) {
      total = new Total();
      totals.put(string, total);
      if (totals.size() % TERMS_PER_CHECK == 0) {
        Interrupts.poll();
        Memory.require(
            BYTES_TO_COPY * totals.size() + BYTES_TO_GROW * TERMS_PER_CHECK,
            "A sum of more than " + totals.size() + " terms");
      }
    }
    total.re += coefficient.re();
    total.im += coefficient.im();
    total.size += Math.abs(coefficient.re()) + Math.abs(coefficient.im());
    if (!Double.isFinite(total.size)) {
      throw new IllegalArgumentException(
          "the coefficient of " + string + " must be finite, but is " + coefficient);
    }
  }

  /** The terms that are left, in order of first appearance. */
  public Map<S, Complex> toMap() {
    Map<S, Complex> terms = new LinkedHashMap<>();
    totals.forEach(
        (string, total) -> {
          double noise = CANCELLED * total.size;
          double re = Math.abs(total.re) > noise ? total.re : 0;
          double im = Math.abs(total.im) > noise ? total.im : 0;
          if (re != 0 || im != 0) {
            terms.put(string, new Complex(re, im));
          }
        });
    return Collections.unmodifiableMap(terms);
  }

  /** Pauli terms as a sum on at least that many qubits. */
  public static PauliSum toPauliSum(Terms<PauliString> terms, int qubits) {
    PauliSum.Builder sum = PauliSum.on(qubits);
    terms.toMap().forEach((string, c) -> sum.add(c, string));
    return sum.build();
  }

  /**
   * Throws and names a term unless the sum is Hermitian. The constant is judged on its own, so that
   * a large one hides nothing.
   *
   * @param sign the factor in S† = sign · adjoint(S)
   */
  public static <S> void requireHermitian(
      Map<S, Complex> terms, S identity, UnaryOperator<S> adjoint, Function<S, Integer> sign) {
    double largest = largest(terms, identity);
    terms.forEach(
        (string, c) -> {
          Complex partner =
              terms.getOrDefault(adjoint.apply(string), Complex.ZERO).times(sign.apply(string));
          Checks.require(
              c.minus(partner.conjugate()).abs() <= HERMITIAN * Math.max(largest, c.abs()),
              "the Hamiltonian is not Hermitian: %s has the coefficient %s, and its conjugate %s",
              string,
              c,
              partner);
        });
  }

  /** The largest modulus of a coefficient other than the constant. */
  public static <S> double largest(Map<S, Complex> terms, S identity) {
    return terms.entrySet().stream()
        .filter(term -> !term.getKey().equals(identity))
        .mapToDouble(term -> term.getValue().abs())
        .max()
        .orElse(0);
  }

  /** The first few terms, as people write them. */
  public static String format(Map<?, Complex> terms) {
    String shown =
        terms.entrySet().stream()
            .limit(TERMS_SHOWN)
            .map(term -> multiple(term.getValue()) + term.getKey())
            .collect(Collectors.joining(" + "))
            .replace("+ -", "- ");
    return terms.isEmpty()
        ? "0"
        : shown + (terms.size() > TERMS_SHOWN ? " … (" + terms.size() + " terms)" : "");
  }

  private static String multiple(Complex c) {
    if (c.im() != 0) {
      return "(" + c + ") ";
    }
    return c.re() == 1 ? "" : c.re() == -1 ? "-" : c + " ";
  }
}
