package statecraft.model;

import java.util.Arrays;
import java.util.Objects;
import statecraft.math.internal.Checks;

/** The XXZ model H = Σ_e [g_e (X_a X_b + Y_a Y_b) + Δ_e Z_a Z_b] − Σ_i h_i Z_i on any lattice. */
public final class Heisenberg implements QubitHamiltonian {
  private final Lattice lattice;
  private final double[] xy;
  private final double[] zz;
  private final double[] fields;

  private Heisenberg(Lattice lattice, double[] xy, double[] zz, double[] fields) {
    int bonds = lattice.edges().size();
    Checks.require(
        xy.length == bonds && zz.length == bonds,
        "%d weights g and %d weights Δ were given for a %s",
        xy.length,
        zz.length,
        lattice);
    Checks.require(
        fields.length == lattice.sites(), "%d fields were given for a %s", fields.length, lattice);
    this.lattice = lattice;
    this.xy = Checks.finite("g", xy.clone());
    this.zz = Checks.finite("Δ", zz.clone());
    this.fields = Checks.finite("h", fields.clone());
  }

  /** The isotropic antiferromagnet: g = Δ = 1, without a field. */
  public static Heisenberg of(Lattice lattice) {
    return xxz(lattice, 1, 1, 0);
  }

  /** Any weights: g and Δ in the order of the edges, and h by site. */
  public static Heisenberg of(Lattice lattice, double[] xy, double[] zz, double[] fields) {
    return new Heisenberg(lattice, xy, zz, fields);
  }

  /** H = exchange · Σ (XX + YY + anisotropy · ZZ) − field · Σ Z. */
  public static Heisenberg xxz(Lattice lattice, double exchange, double anisotropy, double field) {
    int bonds = lattice.edges().size();
    return new Heisenberg(
        lattice,
        filled(bonds, Checks.finite("the exchange", exchange)),
        filled(bonds, exchange * Checks.finite("the anisotropy", anisotropy)),
        filled(lattice.sites(), Checks.finite("the field", field)));
  }

  /** The sites and bonds. */
  public Lattice lattice() {
    return lattice;
  }

  /** g, in the order of the edges. */
  public double[] xyCouplings() {
    return xy.clone();
  }

  /** Δ, in the order of the edges. */
  public double[] zzCouplings() {
    return zz.clone();
  }

  /** h, by site. */
  public double[] fields() {
    return fields.clone();
  }

  @Override
  public Qubits space() {
    return new Qubits(lattice.sites());
  }

  @Override
  public PauliSum toPauliSum() {
    PauliSum.Builder sum = PauliSum.on(lattice.sites());
    for (int e = 0; e < xy.length; e++) {
      Lattice.Edge edge = lattice.edges().get(e);
      sum.add(xy[e], "XX", edge.a(), edge.b())
          .add(xy[e], "YY", edge.a(), edge.b())
          .add(zz[e], "ZZ", edge.a(), edge.b());
    }
    for (int i = 0; i < fields.length; i++) {
      sum.add(-fields[i], "Z", i);
    }
    return sum.build();
  }

  private static double[] filled(int count, double value) {
    double[] values = new double[count];
    Arrays.fill(values, value);
    return values;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Heisenberg that
        && lattice.equals(that.lattice)
        && Arrays.equals(xy, that.xy)
        && Arrays.equals(zz, that.zz)
        && Arrays.equals(fields, that.fields);
  }

  @Override
  public int hashCode() {
    return Objects.hash(lattice, Arrays.hashCode(xy), Arrays.hashCode(zz), Arrays.hashCode(fields));
  }

  @Override
  public String toString() {
    return (Arrays.equals(xy, zz) ? "Heisenberg" : "XXZ") + " model on a " + lattice;
  }
}
