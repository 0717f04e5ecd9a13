package statecraft.model;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.BosonString.Factor;
import statecraft.model.internal.Terms;

/**
 * Σ c_k S_k over distinct products of boson operators, in order of first appearance and without
 * zero terms. Products are brought to normal order with [a, a†] = 1 before any cutoff, so on {@link
 * Levels} a sum is the exact operator projected onto the levels that are kept.
 *
 * <pre>{@code
 * var h = BosonSum.number(0).times(2).plus(BosonSum.hop(0, 1)).on(new Levels(2, 3));
 * }</pre>
 */
public final class BosonSum {
  /** The sum with no terms. */
  public static final BosonSum ZERO = new BosonSum(new Terms<>());

  private final Map<BosonString, Complex> terms;

  private BosonSum(Terms<BosonString> terms) {
    this.terms = terms.toMap();
  }

  /** One term. */
  public static BosonSum of(Complex coefficient, BosonString string) {
    Terms<BosonString> term = new Terms<>();
    term.add(string, coefficient);
    return new BosonSum(term);
  }

  /** The sum of many operators, in linear time. */
  public static BosonSum sum(Iterable<BosonSum> parts) {
    Terms<BosonString> terms = new Terms<>();
    parts.forEach(part -> part.terms.forEach(terms::add));
    return new BosonSum(terms);
  }

  /** a, with a|n⟩ = √n |n − 1⟩. */
  public static BosonSum annihilate(int site) {
    return of(Complex.ONE, BosonString.of(new Factor(site, 0, 1)));
  }

  /** a†. */
  public static BosonSum create(int site) {
    return annihilate(site).adjoint();
  }

  /** n = a†a. */
  public static BosonSum number(int site) {
    return create(site).times(annihilate(site));
  }

  /** a†_p a_q + a†_q a_p. */
  public static BosonSum hop(int p, int q) {
    BosonSum oneWay = create(p).times(annihilate(q));
    return oneWay.plus(oneWay.adjoint());
  }

  /** The coefficient of each product that occurs. */
  public Map<BosonString, Complex> terms() {
    return terms;
  }

  /** The terms that pass a test, such as {@code BosonString::isDiagonal}. */
  public BosonSum where(Predicate<BosonString> test) {
    return new BosonSum(Terms.where(terms, test));
  }

  /** The sum. */
  public BosonSum plus(BosonSum other) {
    return sum(List.of(this, other));
  }

  /** The sum with a multiple of the identity. */
  public BosonSum plus(double constant) {
    return plus(of(Complex.of(constant), BosonString.IDENTITY));
  }

  /** The difference. */
  public BosonSum minus(BosonSum other) {
    return plus(other.times(-1));
  }

  /** The real multiple. */
  public BosonSum times(double factor) {
    return times(Complex.of(factor));
  }

  /** The complex multiple. */
  public BosonSum times(Complex factor) {
    return times(of(factor, BosonString.IDENTITY));
  }

  /** The operator product this · other. */
  public BosonSum times(BosonSum other) {
    Terms<BosonString> product = new Terms<>();
    for (Map.Entry<BosonString, Complex> left : terms.entrySet()) {
      for (Map.Entry<BosonString, Complex> right : other.terms.entrySet()) {
        Interrupts.poll();
        Complex c = left.getValue().times(right.getValue());
        left.getKey()
            .times(right.getKey())
            .forEach((string, ways) -> product.add(string, c.times(ways)));
      }
    }
    return new BosonSum(product);
  }

  /** The Hermitian conjugate. */
  public BosonSum adjoint() {
    Terms<BosonString> conjugate = new Terms<>();
    terms.forEach((string, c) -> conjugate.add(string.adjoint(), c.conjugate()));
    return new BosonSum(conjugate);
  }

  /** This operator as a Hamiltonian. It must be Hermitian and, on {@link Fock}, conserve number. */
  public BosonHamiltonian on(BosonSpace space) {
    return new Placed(requireHermitian().requireFit(space), space);
  }

  /** The dense matrix on a space, Hermitian or not. */
  public Matrix toMatrix(BosonSpace space) {
    Memory.requireMatrix(space.dimension(), space.dimension());
    return new BosonOperator(this, space).toMatrix();
  }

  BosonSum requireHermitian() {
    Terms.requireHermitian(terms, BosonString.IDENTITY, BosonString::adjoint, string -> 1);
    return this;
  }

  BosonSum requireFit(BosonSpace space) {
    for (BosonString string : terms.keySet()) {
      Checks.require(
          string.factors().stream().allMatch(factor -> factor.site() < space.sites()),
          "%s reaches past the last site of %s",
          string,
          space);
      Checks.require(
          space instanceof Levels || string.conservesNumber(),
          "%s changes the number of bosons, so it cannot act on %s: use Levels",
          string,
          space);
    }
    return this;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BosonSum that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    return Terms.format(terms);
  }

  private record Placed(BosonSum toBosonSum, BosonSpace space) implements BosonHamiltonian {
    @Override
    public String toString() {
      return toBosonSum + " on " + space;
    }
  }
}
