package statecraft.model;

import java.util.Objects;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;

/** The Fermi-Hubbard model H = −t Σ_e Σ_σ (a†_aσ a_bσ + a†_bσ a_aσ) + u Σ_i n_i↑ n_i↓. */
public final class FermiHubbard implements FermionHamiltonian {
  private final Lattice lattice;
  private final double t;
  private final double u;
  private final Electrons electrons;

  private FermiHubbard(Lattice lattice, double t, double u, Electrons electrons) {
    this.lattice = lattice;
    this.t = Checks.finite("t", t);
    this.u = Checks.finite("u", u);
    this.electrons = electrons;
  }

  /** The model on any lattice, with these numbers of up and down electrons. */
  public static FermiHubbard of(Lattice lattice, double t, double u, int up, int down) {
    return new FermiHubbard(lattice, t, u, new Electrons(lattice.sites(), up, down));
  }

  /** The sites and bonds. */
  public Lattice lattice() {
    return lattice;
  }

  /** The hopping t between neighbours. */
  public double hopping() {
    return t;
  }

  /** The repulsion u of two electrons on one site. */
  public double repulsion() {
    return u;
  }

  @Override
  public Electrons electrons() {
    return electrons;
  }

  /** Σ_σ (a†_aσ a_bσ + a†_bσ a_aσ) for one bond. */
  public FermionSum hop(Lattice.Edge bond) {
    return FermionSum.hop(electrons.upMode(bond.a()), electrons.upMode(bond.b()))
        .plus(FermionSum.hop(electrons.downMode(bond.a()), electrons.downMode(bond.b())));
  }

  /** n↑ n↓ on one site. */
  public FermionSum doubleOccupancy(int site) {
    return FermionSum.number(electrons.upMode(site))
        .times(FermionSum.number(electrons.downMode(site)));
  }

  @Override
  public FermionSum toFermionSum() {
    FermionSum hops = FermionSum.sum(() -> lattice.edges().stream().map(this::hop).iterator());
    FermionSum pairs =
        FermionSum.sum(
            () -> IntStream.range(0, lattice.sites()).mapToObj(this::doubleOccupancy).iterator());
    return hops.times(-t).plus(pairs.times(u));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FermiHubbard that
        && lattice.equals(that.lattice)
        && Double.compare(t, that.t) == 0
        && Double.compare(u, that.u) == 0
        && electrons.equals(that.electrons);
  }

  @Override
  public int hashCode() {
    return Objects.hash(lattice, t, u, electrons);
  }

  @Override
  public String toString() {
    return "Fermi-Hubbard model on a "
        + lattice
        + ", with "
        + electrons.up()
        + " up and "
        + electrons.down()
        + " down electrons";
  }
}
