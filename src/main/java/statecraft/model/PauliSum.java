package statecraft.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;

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

  private final int qubits;
  private final Map<PauliString, Complex> terms;

  private PauliSum(int qubits, Map<PauliString, Complex> terms) {
    this.qubits = qubits;
    this.terms = Collections.unmodifiableMap(terms);
  }

  /** Collects many terms in linear time. Equal strings are merged. */
  public static final class Builder {
    private final Map<PauliString, Complex> terms = new LinkedHashMap<>();
    private int qubits;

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
      terms.merge(string, coefficient, Complex::plus);
      qubits = Math.max(qubits, string.span());
      return this;
    }

    /** Adds every term of a sum. */
    public Builder add(PauliSum sum) {
      qubits = Math.max(qubits, sum.qubits);
      sum.terms.forEach((string, coefficient) -> add(coefficient, string));
      return this;
    }

    /** The sum so far. */
    public PauliSum build() {
      Map<PauliString, Complex> kept = new LinkedHashMap<>(terms);
      kept.values().removeIf(Complex.ZERO::equals);
      return new PauliSum(qubits, kept);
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
    return terms;
  }

  /** The same operator on a larger register. */
  public PauliSum withQubits(int register) {
    Checks.require(
        register >= qubits, "a Pauli sum on %d qubits does not fit on %d", qubits, register);
    return new PauliSum(register, terms);
  }

  /** The same terms on other qubits, in the smallest register that holds them. */
  public PauliSum relabel(IntUnaryOperator newQubit) {
    Builder sum = on(1);
    terms.forEach((string, coefficient) -> sum.add(coefficient, string.relabel(newQubit)));
    return sum.build();
  }

  /** The sum. */
  public PauliSum plus(PauliSum other) {
    return on(qubits).add(this).add(other).build();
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
    Builder sum = on(Math.max(qubits, other.qubits));
    terms.forEach(
        (left, a) ->
            other.terms.forEach(
                (right, b) -> {
                  Interrupts.poll();
                  PauliString.Product product = left.times(right);
                  sum.add(
                      a.times(b).times(POWERS_OF_I.get(product.quarterTurns())), product.string());
                }));
    return sum.build();
  }

  /** [this, other]. */
  public PauliSum commutator(PauliSum other) {
    return times(other).minus(other.times(this));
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
    double largest = terms.values().stream().mapToDouble(Complex::abs).max().orElse(0);
    terms.forEach(
        (string, c) ->
            Checks.require(
                Math.abs(c.im()) <= ROUNDING * largest,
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
    Matrix.requireMemory(space().dimension(), space().dimension());
    return new PauliOperator(this).toMatrix();
  }

  /** The factor c · i^y in cP|s⟩ = c · i^y (−1)^|s ∧ zMask| |s ⊕ xMask⟩. */
  Complex phaseOf(PauliString string) {
    return terms
        .get(string)
        .times(POWERS_OF_I.get(Integer.bitCount(string.xMask() & string.zMask()) % 4));
  }

  private PauliSum mapCoefficients(UnaryOperator<Complex> f) {
    Builder sum = on(qubits);
    terms.forEach((string, coefficient) -> sum.add(f.apply(coefficient), string));
    return sum.build();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PauliSum that && qubits == that.qubits && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return 31 * qubits + terms.hashCode();
  }

  @Override
  public String toString() {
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
