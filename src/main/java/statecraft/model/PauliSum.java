package statecraft.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Headroom;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/**
 * Σ c_k P_k over distinct Pauli strings, in order of first appearance and without zero terms. The
 * coefficients may be complex, but only a Hermitian sum serves as a Hamiltonian.
 */
public final class PauliSum implements QubitHamiltonian {
  /** An imaginary part this far below the largest coefficient is rounding. */
  private static final double ROUNDING = 1e-12;

  private static final int TERMS_SHOWN = 12;
  private static final List<Complex> POWERS_OF_I =
      List.of(Complex.ONE, Complex.I, Complex.of(-1), Complex.I.conjugate());

  /** The bytes of a term, and of its entry in one more map. */
  private static final double TERM_BYTES = 400;

  private static final double ENTRY_BYTES = 80;

  /** The new terms between two looks at the free memory. */
  private static final int MEMORY_CHECK = 1 << 12;

  private final int qubits;
  private volatile PendingSum<PauliString> sum;

  private PauliSum(int qubits, PendingSum<PauliString> sum) {
    this.qubits = qubits;
    this.sum = sum;
  }

  /** Collects many terms in linear time. Equal strings are merged. */
  public static final class Builder {
    private final Map<PauliString, Complex> terms = new LinkedHashMap<>();
    private int qubits;
    private int nextCheck = MEMORY_CHECK;

    private Builder(int qubits) {
      this.qubits = qubits;
    }

    /** Adds a term such as {@code add(0.5, "XZ", 0, 3)}. */
    public Builder add(double coefficient, String letters, int... qubits) {
      return add(Complex.of(coefficient), PauliString.of(letters, qubits));
    }

    /** Adds a term, and widens the register if the term needs it. */
    public Builder add(Complex coefficient, PauliString string) {
      Checks.require(
          Double.isFinite(coefficient.re()) && Double.isFinite(coefficient.im()),
          "the coefficient of %s must be finite, but is %s",
          string,
          coefficient);
      if (terms.size() == nextCheck) {
        double bytes = TERM_BYTES + 5.0 * string.weight();
        Headroom.require(
            ENTRY_BYTES * terms.size() + bytes * MEMORY_CHECK,
            0,
            "a Pauli sum of more than " + terms.size() + " terms");
        nextCheck += MEMORY_CHECK;
      }
      terms.merge(string, coefficient, Complex::plus);
      qubits = Math.max(qubits, string.span());
      return this;
    }

    /** Adds every term of a sum. */
    public Builder add(PauliSum sum) {
      qubits = Math.max(qubits, sum.qubits);
      sum.terms().forEach((string, coefficient) -> add(coefficient, string));
      return this;
    }

    /** The sum so far. */
    public PauliSum build() {
      Map<PauliString, Complex> kept = new LinkedHashMap<>(terms);
      kept.values().removeIf(Complex.ZERO::equals);
      return new PauliSum(qubits, PendingSum.of(kept));
    }

    @Override
    public String toString() {
      return build().toString();
    }
  }

  /** Starts an empty sum on at least that many qubits. */
  public static Builder on(int qubits) {
    return new Builder(Checks.atLeast("the number of qubits", qubits, 1));
  }

  /** One term, such as {@code of(0.5, "XZ", 0, 3)}. */
  public static PauliSum of(double coefficient, String letters, int... qubits) {
    return on(1).add(coefficient, letters, qubits).build();
  }

  /** X on one qubit. */
  public static PauliSum x(int qubit) {
    return of(1, "X", qubit);
  }

  /** Y on one qubit. */
  public static PauliSum y(int qubit) {
    return of(1, "Y", qubit);
  }

  /** Z on one qubit. */
  public static PauliSum z(int qubit) {
    return of(1, "Z", qubit);
  }

  /** The size of the register. */
  public int qubits() {
    return qubits;
  }

  /** The coefficient of each string that occurs. */
  public Map<PauliString, Complex> terms() {
    PendingSum<PauliString> settled = sum.settle();
    sum = settled;
    return Collections.unmodifiableMap(settled.terms());
  }

  /** The same operator on a larger register. */
  public PauliSum withQubits(int register) {
    Checks.require(
        register >= qubits, "a Pauli sum on %d qubits does not fit on %d", qubits, register);
    return new PauliSum(register, sum);
  }

  /** The same terms on other qubits, in the smallest register that holds them. */
  public PauliSum relabel(IntUnaryOperator newQubit) {
    Builder moved = on(1);
    terms().forEach((string, coefficient) -> moved.add(coefficient, string.relabel(newQubit)));
    return moved.build();
  }

  /** The sum. A loop that adds term after term takes time in proportion to their number. */
  public PauliSum plus(PauliSum other) {
    PendingSum<PauliString> total = sum.plus(other.sum);
    long size = total.size();
    if (size / MEMORY_CHECK != Math.max(sum.size(), other.sum.size()) / MEMORY_CHECK) {
      Headroom.require(4 * ENTRY_BYTES * size, 0, "a Pauli sum of " + size + " terms");
    }
    return new PauliSum(Math.max(qubits, other.qubits), total);
  }

  /** The sum with a multiple of the identity. */
  @Override
  public PauliSum plus(double constant) {
    return plus(of(constant, ""));
  }

  /** The difference. */
  public PauliSum minus(PauliSum other) {
    return plus(other.times(-1));
  }

  /** The real multiple. */
  @Override
  public PauliSum times(double factor) {
    return times(Complex.of(factor));
  }

  /** The complex multiple. */
  public PauliSum times(Complex factor) {
    return mapCoefficients(factor::times);
  }

  /** The operator product this · other. */
  public PauliSum times(PauliSum other) {
    return product(other, false);
  }

  /**
   * The commutator [this, other]. Terms that commute leave nothing behind, however large they are.
   */
  public PauliSum commutator(PauliSum other) {
    return product(other, true);
  }

  private PauliSum product(PauliSum other, boolean commutator) {
    Map<PauliString, Complex> lefts = terms();
    Map<PauliString, Complex> rights = other.terms();
    Builder product = on(Math.max(qubits, other.qubits));
    BiPredicate<PauliString, PauliString> kept = (a, b) -> !commutator || !a.commutesWith(b);
    double size = ProductSize.of(lefts.keySet(), rights.keySet(), kept);
    if (size > MEMORY_CHECK) {
      Memory.require(
          TERM_BYTES * size,
          "a product of about "
              + (long) size
              + " terms (unlike one after withoutTermsBelow, or applying each sum to a state in turn)");
    }
    lefts.forEach(
        (left, a) ->
            rights.forEach(
                (right, b) -> {
                  Interrupts.poll();
                  if (kept.test(left, right)) {
                    PauliString.Product term = left.times(right);
                    Complex c = a.times(b).times(POWERS_OF_I.get(term.quarterTurns()));
                    product.add(commutator ? c.times(2) : c, term.string());
                  }
                }));
    return product.build();
  }

  /** The Hermitian conjugate. */
  public PauliSum adjoint() {
    return mapCoefficients(Complex::conjugate);
  }

  /** Without the terms whose coefficients are no larger than the threshold in modulus. */
  public PauliSum withoutTermsBelow(double threshold) {
    return mapCoefficients(c -> c.abs() <= threshold ? Complex.ZERO : c);
  }

  /** Returns this sum with real coefficients, or throws and names a term that is not Hermitian. */
  public PauliSum requireHermitian() {
    Map<PauliString, Complex> terms = terms();
    if (terms.values().stream().allMatch(c -> c.im() == 0)) {
      return this;
    }
    // A constant hides no more than its own last digits.
    double rounding =
        terms.entrySet().stream()
            .mapToDouble(
                t -> t.getValue().abs() * (t.getKey().weight() == 0 ? ROUNDING / 100 : ROUNDING))
            .max()
            .orElse(0);
    terms.forEach(
        (string, c) ->
            Checks.require(
                Math.abs(c.im()) <= Math.max(rounding, ROUNDING * Math.abs(c.re())),
                "the Hamiltonian is not Hermitian: %s has the complex coefficient %s",
                string,
                c));
    return mapCoefficients(c -> Complex.of(c.re()));
  }

  @Override
  public PauliSum toPauliSum() {
    return this;
  }

  /** The dense matrix, Hermitian or not. */
  @Override
  public Matrix toMatrix() {
    Memory.requireMatrix(space().dimension(), space().dimension());
    return new PauliOperator(this).toMatrix();
  }

  /** The factor c · i^y in cP|s⟩ = c · i^y (−1)^|s ∧ zMask| |s ⊕ xMask⟩. */
  Complex phaseOf(PauliString string) {
    return terms()
        .get(string)
        .times(POWERS_OF_I.get(Integer.bitCount(string.xMask() & string.zMask()) % 4));
  }

  private PauliSum mapCoefficients(UnaryOperator<Complex> f) {
    Builder mapped = on(qubits);
    terms().forEach((string, coefficient) -> mapped.add(f.apply(coefficient), string));
    return mapped.build();
  }

  /** What identifies this to a study, whichever additions are still pending. */
  Object meaning() {
    return List.of(qubits, terms());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PauliSum that && qubits == that.qubits && terms().equals(that.terms());
  }

  @Override
  public int hashCode() {
    return 31 * qubits + terms().hashCode();
  }

  @Override
  public String toString() {
    Map<PauliString, Complex> terms = terms();
    StringBuilder text = new StringBuilder();
    terms.entrySet().stream()
        .limit(TERMS_SHOWN)
        .forEach(
            term -> {
              Complex c = term.getValue();
              boolean negative = c.im() == 0 && c.re() < 0;
              Complex size = negative ? c.times(-1) : c;
              text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "))
                  .append(
                      size.equals(Complex.ONE) ? "" : c.im() == 0 ? size + " " : "(" + size + ") ")
                  .append(term.getKey());
            });
    if (terms.size() > TERMS_SHOWN) {
      text.append(" … (").append(terms.size()).append(" terms)");
    }
    return terms.isEmpty() ? "0" : text.toString();
  }
}
