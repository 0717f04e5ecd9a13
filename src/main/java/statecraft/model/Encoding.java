package statecraft.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.model.internal.PauliExpansion;
import statecraft.model.internal.Terms;

/**
 * A site of D levels stored in K qubits. Column d of the isometry M is the code word of level d,
 * and a one-site operator A becomes M A M†. Site l takes the qubits lK to lK + K − 1. States that
 * the code words span are <em>feasible</em>.
 */
public record Encoding(String name, Matrix isometry) {
  /** The most qubits of one site. */
  public static final int MOST_QUBITS = 16;

  /** The most levels of one site. */
  private static final int MOST_LEVELS = 1024;

  private static final double ORTHONORMALITY = 1e-9;

  /** A coefficient this far below the largest is what rounding leaves of terms that cancel. */
  private static final double ROUNDING = 1e-13;

  /** Refuses code words that are not orthonormal vectors on qubits. */
  public Encoding {
    Checks.require(
        Integer.bitCount(isometry.rows()) == 1 && isometry.rows() >= isometry.columns(),
        "an isometry has 2^K rows and a column for each level, but this one is %d × %d",
        isometry.rows(),
        isometry.columns());
    requireSize(name, isometry.columns(), Integer.numberOfTrailingZeros(isometry.rows()));
    double defect =
        isometry.adjoint().times(isometry).distance(Matrix.identity(isometry.columns()));
    Checks.require(
        defect <= ORTHONORMALITY,
        "the code words of %s are not orthonormal: ‖M†M − 1‖ = %.3g",
        name,
        defect);
  }

  /** Level d is the basis state d of ⌈log₂ D⌉ qubits. */
  public static Encoding binary(int levels) {
    return evenSums("binary", levels, bits(levels), (state, d) -> state - d);
  }

  /** As {@link #binary}, in an order where neighbouring levels differ in one bit. */
  public static Encoding gray(int levels) {
    return evenSums("gray", levels, bits(levels), (state, d) -> state - (d ^ (d >> 1)));
  }

  /** Level d has a 1 on qubit d of D qubits, and 0 on the rest. */
  public static Encoding unary(int levels) {
    return evenSums("unary", levels, levels, (state, d) -> state - (1 << d));
  }

  /** Level d is the Dicke state of D − 1 qubits: the even sum of all strings with d ones. */
  public static Encoding symmetric(int levels) {
    return evenSums("symmetric", levels, levels - 1, (state, d) -> Integer.bitCount(state) - d);
  }

  /** D. */
  public int levels() {
    return isometry.columns();
  }

  /** K. */
  public int qubits() {
    return Integer.numberOfTrailingZeros(isometry.rows());
  }

  /** The qubits of one site, ascending. */
  public int[] qubitsOf(int site) {
    Checks.index("site", site, Lattice.LIMIT);
    return IntStream.range(site * qubits(), (site + 1) * qubits()).toArray();
  }

  /** M A M† for a D × D matrix, on the qubits of site 0. */
  public PauliSum encode(Matrix operator) {
    Checks.require(
        operator.rows() == levels() && operator.columns() == levels(),
        "an operator on %d levels cannot be %d × %d",
        levels(),
        operator.rows(),
        operator.columns());
    List<int[]> words = IntStream.range(0, levels()).mapToObj(this::support).toList();
    PauliExpansion expansion = new PauliExpansion(qubits());
    for (int d = 0; d < levels(); d++) {
      for (int e = 0; e < levels(); e++) {
        for (int i : operator.get(d, e).equals(Complex.ZERO) ? new int[0] : words.get(d)) {
          Interrupts.poll();
          Complex left = isometry.get(i, d).times(operator.get(d, e));
          for (int j : words.get(e)) {
            expansion.add(i, j, left.times(isometry.get(j, e).conjugate()));
          }
        }
      }
    }
    return expansion.toPauliSum();
  }

  /**
   * Any boson operator, Hermitian or not. Each term is encoded on the sites that it names and is
   * the full identity on the others, so a feasible site keeps its energy beside an infeasible one.
   */
  public PauliSum encode(BosonSum operator) {
    Map<BosonString.Factor, PauliSum> known = new HashMap<>();
    PauliSum.Builder sum = PauliSum.on(qubits());
    operator
        .terms()
        .forEach(
            (string, c) -> {
              Interrupts.poll();
              PauliSum product = PauliSum.of(1, "").times(c);
              for (BosonString.Factor factor : string.factors()) {
                PauliSum next =
                    known.computeIfAbsent(
                        factor, f -> onSite(encode(f.matrix(levels())), f.site()));
                Checks.require(
                    (long) product.terms().size() * next.terms().size()
                        <= PauliExpansion.MOST_STRINGS,
                    "%s has more than %d Pauli strings in the %s",
                    string,
                    PauliExpansion.MOST_STRINGS,
                    this);
                product = product.times(next);
              }
              sum.add(product);
            });
    PauliSum all = sum.build();
    double largest = Terms.largest(all.terms(), PauliString.IDENTITY);
    return all.withoutTermsBelow(ROUNDING * largest);
  }

  /** A model on {@link Levels}, on the qubits of all its sites. */
  public PauliSum encode(BosonHamiltonian model) {
    return encode(model.toBosonSum())
        .withQubits(requireFit(model.space()).sites() * qubits())
        .requireHermitian();
  }

  /** Σ_l (1 − M M†)_l, which counts the sites that are not feasible. */
  public PauliSum penalty(int sites) {
    PauliSum outside = encode(Matrix.identity(levels())).times(-1).plus(1);
    return onEverySite(outside.withoutTermsBelow(ROUNDING), sites);
  }

  /** Σ_l A_l for an operator on the qubits of site 0. */
  public PauliSum onEverySite(PauliSum operator, int sites) {
    Checks.index(
        "the last site", Checks.atLeast("the number of sites", sites, 1) - 1, Lattice.LIMIT);
    PauliSum.Builder sum = PauliSum.on(sites * qubits());
    IntStream.range(0, sites).forEach(site -> sum.add(onSite(operator, site)));
    return sum.build();
  }

  /** Returns the space, if its sites have the levels of this code. */
  public Levels requireFit(Space space) {
    Checks.require(
        space instanceof Levels chain && chain.levels() == levels(),
        "the %s needs sites of %d levels, not %s",
        this,
        levels(),
        space);
    return (Levels) space;
  }

  private PauliSum onSite(PauliSum operator, int site) {
    int[] targets = qubitsOf(site);
    return operator.withQubits(qubits()).relabel(q -> targets[q]).withQubits((site + 1) * qubits());
  }

  private int[] support(int level) {
    return IntStream.range(0, isometry.rows())
        .filter(i -> isometry.re(i, level) != 0 || isometry.im(i, level) != 0)
        .toArray();
  }

  /** Word d is the even sum of the states at which the mismatch is zero. */
  private static Encoding evenSums(
      String name, int levels, int qubits, IntBinaryOperator mismatch) {
    requireSize(name, levels, qubits);
    List<Double> amplitudes = new ArrayList<>();
    for (int d = 0; d < levels; d++) {
      int level = d;
      long count =
          IntStream.range(0, 1 << qubits).filter(s -> mismatch.applyAsInt(s, level) == 0).count();
      amplitudes.add(1 / Math.sqrt((double) count));
    }
    return new Encoding(
        name,
        Matrix.real(
            1 << qubits, levels, (s, d) -> mismatch.applyAsInt(s, d) == 0 ? amplitudes.get(d) : 0));
  }

  private static int bits(int levels) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(levels - 1);
  }

  private static void requireSize(String name, int levels, int qubits) {
    Checks.require(
        levels >= 2 && levels <= MOST_LEVELS,
        "a site has 2 to %d levels, not %d",
        MOST_LEVELS,
        levels);
    Checks.require(
        qubits <= MOST_QUBITS,
        "the %s code of %d levels takes %d qubits a site, past the limit of %d",
        name,
        levels,
        qubits,
        MOST_QUBITS);
  }

  @Override
  public String toString() {
    return name + " code of " + levels() + " levels on " + new Qubits(qubits());
  }
}
