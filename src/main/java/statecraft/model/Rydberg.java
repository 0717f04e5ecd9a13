package statecraft.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import statecraft.math.internal.Checks;
import statecraft.model.Lattice.Edge;
import statecraft.model.Lattice.Position;

/**
 * Rydberg-dressed atoms in a plane: H = Σ_{a&lt;b} V_ab n_a n_b with n = (1 + Z)/2 and V_ab = w_a
 * w_b C₆ / (r⁶ + R_c⁶). Every pair interacts. The strength w of an atom is 1 unless it is of
 * another species or dressed by another laser.
 */
public final class Rydberg implements QubitHamiltonian {
  private final Lattice lattice;
  private final double c6;
  private final double radius;
  private final double[] strengths;

  private Rydberg(List<Position> positions, double c6, double radius, double[] strengths) {
    lattice = new Lattice("atom array", positions, Lattice.complete(positions.size()).edges());
    this.radius = Checks.finite("the soft-core radius", radius);
    this.c6 = Checks.finite("C₆", c6);
    this.strengths = Checks.finite("the strength", strengths);
    for (int atom = 0; atom < positions.size(); atom++) {
      Position at = positions.get(atom);
      Checks.require(Double.isFinite(at.x() + at.y()), "atom %d lies at %s", atom, at);
    }
    for (Edge pair : lattice.edges()) {
      Checks.require(
          Double.isFinite(coupling(pair.a(), pair.b())),
          "atoms %d and %d lie at the same place, where their coupling is infinite",
          pair.a(),
          pair.b());
    }
  }

  /** The soft-core potential V(r) = V₀ R_c⁶ / (r⁶ + R_c⁶). */
  public static Rydberg dressed(List<Position> positions, double v0, double radius) {
    Checks.require(radius > 0, "the soft-core radius must be positive, but is %s", radius);
    return new Rydberg(
        positions, Checks.finite("V₀", v0) * Math.pow(radius, 6), radius, ones(positions.size()));
  }

  /** The limit of atoms far outside the soft core: V(r) = C₆ / r⁶. */
  public static Rydberg vanDerWaals(List<Position> positions, double c6) {
    return new Rydberg(positions, c6, 0, ones(positions.size()));
  }

  /** The same array, in which every coupling of one atom carries this factor. */
  public Rydberg withStrength(int atom, double strength) {
    double[] changed = strengths.clone();
    changed[Checks.index("atom", atom, changed.length)] = strength;
    return new Rydberg(lattice.positions(), c6, radius, changed);
  }

  /** The same atoms at other places. */
  public Rydberg withPositions(List<Position> positions) {
    Checks.require(
        positions.size() == strengths.length,
        "%d positions were given for %d atoms",
        positions.size(),
        strengths.length);
    return new Rydberg(positions, c6, radius, strengths);
  }

  /** The atoms at their places, with an edge for every pair in ascending order. */
  public Lattice lattice() {
    return lattice;
  }

  /** V_ab. */
  public double coupling(int a, int b) {
    return potential(a, b, squaredDistance(a, b));
  }

  /** V_ab for the same two atoms at the squared distance r². */
  public double potential(int a, int b, double squaredDistance) {
    return strengths[a] * strengths[b] * c6 / denominator(squaredDistance);
  }

  /** ∂V_ab/∂(r²) at the squared distance r². */
  public double potentialSlope(int a, int b, double squaredDistance) {
    double r4 = squaredDistance * squaredDistance;
    return -3 * r4 * potential(a, b, squaredDistance) / denominator(squaredDistance);
  }

  /** V for every pair, in the order of the edges. */
  public double[] couplings() {
    return lattice.edges().stream().mapToDouble(pair -> coupling(pair.a(), pair.b())).toArray();
  }

  /**
   * The weights that a spin echo leaves, J = −V/4, with h = 1. An echo of duration γ is then the
   * bond step exp(+iγ Σ J ZZ) of QAOA.
   */
  public Ising toIsing() {
    return Ising.of(
        lattice, Arrays.stream(couplings()).map(v -> -v / 4).toArray(), ones(strengths.length));
  }

  @Override
  public Qubits space() {
    return new Qubits(lattice.sites());
  }

  @Override
  public PauliSum toPauliSum() {
    PauliSum.Builder sum = PauliSum.on(lattice.sites());
    for (Edge pair : lattice.edges()) {
      double quarter = coupling(pair.a(), pair.b()) / 4;
      sum.add(quarter, "ZZ", pair.a(), pair.b())
          .add(quarter, "Z", pair.a())
          .add(quarter, "Z", pair.b())
          .add(quarter, "");
    }
    return sum.build();
  }

  private double squaredDistance(int a, int b) {
    Position first = lattice.positions().get(Checks.index("atom", a, strengths.length));
    Position second = lattice.positions().get(Checks.index("atom", b, strengths.length));
    Checks.require(a != b, "atom %d has no coupling to itself", a);
    double dx = first.x() - second.x();
    double dy = first.y() - second.y();
    return dx * dx + dy * dy;
  }

  private double denominator(double r2) {
    double core = radius * radius;
    return r2 * r2 * r2 + core * core * core;
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rydberg that
        && lattice.equals(that.lattice)
        && Double.compare(c6, that.c6) == 0
        && Double.compare(radius, that.radius) == 0
        && Arrays.equals(strengths, that.strengths);
  }

  @Override
  public int hashCode() {
    return Objects.hash(lattice, c6, radius, Arrays.hashCode(strengths));
  }

  @Override
  public String toString() {
    return "array of " + lattice.sites() + " Rydberg-dressed atoms";
  }
}
