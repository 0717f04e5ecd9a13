package statecraft.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;

/**
 * A product of one-site operators in normal order, such as a†0 a1 or a†2^2 a2^2.
 *
 * @param factors one for each site that it acts on, by ascending site
 */
public record BosonString(List<Factor> factors) {
  public static final BosonString IDENTITY = new BosonString(List.of());

  /** (a†)^creations · a^annihilations on one site. The number operator is (1, 1). */
  public record Factor(int site, int creations, int annihilations) {
    /** Refuses negative powers, and the identity. */
    public Factor {
      Checks.index("site", site, Lattice.LIMIT);
      Checks.require(
          Math.min(creations, annihilations) >= 0 && Math.max(creations, annihilations) > 0,
          "the powers %d and %d on site %d must be at least 0, and not both 0",
          creations,
          annihilations,
          site);
    }

    /** The amplitude with which it takes |n⟩ to |n + creations − annihilations⟩. */
    public double amplitude(int n) {
      double square = n < annihilations ? 0 : 1;
      for (int k = 1; k <= annihilations; k++) {
        square *= n - annihilations + k;
      }
      for (int k = 1; k <= creations; k++) {
        square *= n - annihilations + k;
      }
      return Math.sqrt(Math.abs(square));
    }

    /** Its matrix on the levels 0 to D − 1 of one site. */
    public Matrix matrix(int levels) {
      return Matrix.real(
          levels, levels, (i, j) -> i - j == creations - annihilations ? amplitude(j) : 0);
    }

    private Factor adjoint() {
      return new Factor(site, /* creations= */ annihilations, /* annihilations= */ creations);
    }

    @Override
    public String toString() {
      return creations == 1 && annihilations == 1
          ? "n" + site
          : (power("a†", creations) + " " + power("a", annihilations)).strip();
    }

    private String power(String symbol, int exponent) {
      return exponent == 0 ? "" : symbol + site + (exponent == 1 ? "" : "^" + exponent);
    }
  }

  /** Sorts the factors, and refuses two on one site. */
  public BosonString {
    factors = factors.stream().sorted(Comparator.comparingInt(Factor::site)).toList();
    for (int k = 1; k < factors.size(); k++) {
      int site = factors.get(k).site;
      Checks.require(site != factors.get(k - 1).site, "site %d has two factors", site);
    }
  }

  /** The product of factors on distinct sites. */
  public static BosonString of(Factor... factors) {
    return new BosonString(List.of(factors));
  }

  /** The sites that it acts on, ascending. */
  public List<Integer> sites() {
    return factors.stream().map(Factor::site).toList();
  }

  /** Whether it leaves every occupation as it is. */
  public boolean isDiagonal() {
    return factors.stream().allMatch(f -> f.creations == f.annihilations);
  }

  /** Whether it creates as many bosons as it annihilates. */
  boolean conservesNumber() {
    return factors.stream().mapToLong(f -> (long) f.creations - f.annihilations).sum() == 0;
  }

  /** The Hermitian conjugate. */
  public BosonString adjoint() {
    return new BosonString(factors.stream().map(Factor::adjoint).toList());
  }

  /** The product in normal order, by a^d a†^c = Σ_k k! C(d, k) C(c, k) a†^(c−k) a^(d−k). */
  Map<BosonString, Double> times(BosonString other) {
    Map<BosonString, Double> product = Map.of(this, 1.0);
    for (Factor right : other.factors) {
      Map<BosonString, Double> longer = new LinkedHashMap<>();
      product.forEach((left, weight) -> left.multiply(right, weight, longer));
      product = longer;
    }
    return product;
  }

  private void multiply(Factor right, double weight, Map<BosonString, Double> sum) {
    List<Factor> others = new ArrayList<>(factors);
    Factor left = others.stream().filter(f -> f.site == right.site).findAny().orElse(null);
    others.remove(left);
    int leftCreations = left == null ? 0 : left.creations;
    int leftAnnihilations = left == null ? 0 : left.annihilations;
    double ways = weight;
    for (int k = 0; k <= Math.min(leftAnnihilations, right.creations); k++) {
      int creations = leftCreations + right.creations - k;
      int annihilations = leftAnnihilations + right.annihilations - k;
      Stream<Factor> merged =
          creations + annihilations == 0
              ? Stream.empty()
              : Stream.of(new Factor(right.site, creations, annihilations));
      sum.merge(
          new BosonString(Stream.concat(others.stream(), merged).toList()), ways, Double::sum);
      ways = ways * (leftAnnihilations - k) * (right.creations - k) / (k + 1);
    }
  }

  @Override
  public String toString() {
    return factors.isEmpty()
        ? "I"
        : factors.stream().map(Factor::toString).collect(Collectors.joining(" "));
  }
}
