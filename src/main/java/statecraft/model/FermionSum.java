package statecraft.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.model.internal.JordanWignerMap;
import statecraft.model.internal.Terms;

/**
 * Σ c_k S_k over distinct products of fermion operators, brought to normal order with {a_p, a†_q} =
 * δ_pq. It acts on qubits through the Jordan-Wigner map, {@link #toPauliSum}.
 *
 * <pre>{@code
 * var h = FermionSum.hop(0, 1).times(-1).plus(FermionSum.of(4, "0^ 0 1^ 1"));
 * }</pre>
 */
public final class FermionSum implements QubitHamiltonian {
  /** The sum with no terms. */
  public static final FermionSum ZERO = new FermionSum(new Terms<>());

  private final Map<FermionString, Complex> terms;

  FermionSum(Terms<FermionString> terms) {
    this.terms = terms.toMap();
  }

  /** One product in OpenFermion's notation and in any order: "2^ 0" is a†2 a0, and "" is 1. */
  public static FermionSum of(double coefficient, String product) {
    return of(Complex.of(coefficient), product);
  }

  /** One product of operators, with a complex coefficient. */
  public static FermionSum of(Complex coefficient, String product) {
    List<Integer> operators = new ArrayList<>();
    for (String word : product.isBlank() ? new String[0] : product.strip().split("\\s+", -1)) {
      Checks.require(
          word.matches("[0-9]{1,9}\\^?"),
          "\"%s\" in \"%s\" is no fermion operator: write 2^ for a†2, and 2 for a2",
          word,
          product);
      int mode = requireMode(Integer.parseInt(word.replace("^", "")));
      operators.add(word.endsWith("^") ? mode : ~mode);
    }
    return product(coefficient, operators.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The sum of many operators, in linear time. */
  public static FermionSum sum(Iterable<FermionSum> parts) {
    Terms<FermionString> sum = new Terms<>();
    parts.forEach(part -> part.terms.forEach(sum::add));
    return new FermionSum(sum);
  }

  /** The operator a, which empties a mode. */
  public static FermionSum annihilate(int mode) {
    return product(Complex.ONE, ~requireMode(mode));
  }

  /** The operator a†, which fills a mode. */
  public static FermionSum create(int mode) {
    return product(Complex.ONE, requireMode(mode));
  }

  /** The occupation n = a†a of a mode. */
  public static FermionSum number(int mode) {
    return product(Complex.ONE, requireMode(mode), ~mode);
  }

  /** a†_p a_q + a†_q a_p. */
  public static FermionSum hop(int p, int q) {
    FermionSum oneWay = product(Complex.ONE, requireMode(p), ~requireMode(q));
    return oneWay.plus(oneWay.adjoint());
  }

  /** The coefficient of each product that occurs. */
  public Map<FermionString, Complex> terms() {
    return terms;
  }

  /** The terms that pass a test, such as {@code FermionString::isDiagonal}. */
  public FermionSum where(Predicate<FermionString> test) {
    return new FermionSum(Terms.where(terms, test));
  }

  /** The same operator on other modes, with the signs of the new order. */
  public FermionSum relabel(IntUnaryOperator newMode) {
    Terms<FermionString> sum = new Terms<>();
    IntUnaryOperator checked = mode -> requireMode(newMode.applyAsInt(mode));
    terms.forEach((string, c) -> add(sum, c, FermionString.IDENTITY, operators(string, checked)));
    return new FermionSum(sum);
  }

  /** The sum. */
  public FermionSum plus(FermionSum other) {
    return sum(List.of(this, other));
  }

  /** The sum with a multiple of the identity. */
  @Override
  public FermionSum plus(double constant) {
    return plus(product(Complex.of(constant)));
  }

  /** The difference. */
  public FermionSum minus(FermionSum other) {
    return plus(other.times(-1));
  }

  /** The real multiple. */
  @Override
  public FermionSum times(double factor) {
    return times(Complex.of(factor));
  }

  /** The complex multiple. */
  public FermionSum times(Complex factor) {
    return times(product(factor));
  }

  /** The operator product this · other. */
  public FermionSum times(FermionSum other) {
    Terms<FermionString> sum = new Terms<>();
    other.terms.forEach(
        (right, b) -> {
          int[] operators = operators(right, mode -> mode);
          terms.forEach((left, a) -> add(sum, a.times(b), left, operators));
        });
    return new FermionSum(sum);
  }

  /** The commutator [this, other]. */
  public FermionSum commutator(FermionSum other) {
    return times(other).minus(other.times(this));
  }

  /** The Hermitian conjugate. */
  public FermionSum adjoint() {
    Terms<FermionString> sum = new Terms<>();
    terms.forEach(
        (string, c) -> sum.add(string.adjoint(), c.conjugate().times(string.adjointSign())));
    return new FermionSum(sum);
  }

  /** This operator as a Hamiltonian. It must be Hermitian and conserve both numbers. */
  public FermionHamiltonian on(Electrons electrons) {
    Terms.requireHermitian(
        terms, FermionString.IDENTITY, FermionString::adjoint, FermionString::adjointSign);
    terms.keySet().forEach(electrons::requireConserved);
    return new Placed(this, electrons, JordanWignerMap.of(this, electrons.modes()));
  }

  /** The qubits up to the last mode that it acts on. */
  @Override
  public Qubits space() {
    return new Qubits(
        Math.max(1, terms.keySet().stream().mapToInt(FermionString::span).max().orElse(1)));
  }

  /** The Jordan-Wigner map a_p = Z_0 … Z_(p−1) (X_p + iY_p)/2, in which |1⟩ is occupied. */
  @Override
  public PauliSum toPauliSum() {
    return JordanWignerMap.of(this, space().sites());
  }

  /** The dense matrix, Hermitian or not. */
  @Override
  public Matrix toMatrix() {
    return toPauliSum().toMatrix();
  }

  private static FermionSum product(Complex coefficient, int... operators) {
    Terms<FermionString> sum = new Terms<>();
    add(sum, coefficient, FermionString.IDENTITY, operators);
    return new FermionSum(sum);
  }

  /** Adds c · left · operators to a sum, where the operator p is a†_p and ~p is a_p. */
  static void add(Terms<FermionString> sum, Complex c, FermionString left, int... operators) {
    Interrupts.poll();
    Map<FermionString, Complex> product = Map.of(left, c);
    for (int operator : operators) {
      Terms<FermionString> longer = new Terms<>();
      int mode = operator < 0 ? ~operator : operator;
      product.forEach(
          (string, weight) ->
              string.times(
                  mode, operator >= 0, (term, sign) -> longer.add(term, weight.times(sign))));
      product = longer.toMap();
    }
    product.forEach(sum::add);
  }

  private static int[] operators(FermionString string, IntUnaryOperator newMode) {
    return IntStream.concat(
            IntStream.of(string.creations()).map(newMode),
            IntStream.of(string.annihilations()).map(mode -> ~newMode.applyAsInt(mode)))
        .toArray();
  }

  private static int requireMode(int mode) {
    return Checks.index("mode", mode, Lattice.LIMIT);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FermionSum that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    return Terms.format(terms);
  }

  private record Placed(FermionSum toFermionSum, Electrons electrons, PauliSum toPauliSum)
      implements FermionHamiltonian {
    @Override
    public String toString() {
      return "Hamiltonian of " + electrons + ", with " + toFermionSum.terms.size() + " terms";
    }
  }
}
