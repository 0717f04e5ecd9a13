package statecraft.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import statecraft.math.internal.Checks;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Numbers;
import statecraft.model.internal.symmetry.Automorphisms;

/**
 * The Bose-Hubbard model on any lattice, with its extended terms:
 *
 * <p>H = −Σ_e J_e (a†_p a_q + a†_q a_p) + (U/2) Σ_p n_p(n_p − 1) + Σ_p ε_p n_p + Σ_pq V_pq n_p n_q.
 *
 * <p>U is positive for repulsion. The last sum runs over all ordered pairs, p = q included.
 */
public final class BoseHubbard implements BosonHamiltonian {
  /** Past this many sites, symmetries are not looked for. */
  private static final int MOST_SYMMETRIC_SITES = 256;

  private static final double BYTES_OF_PART = 1000;

  private static final double[][] NO_COUPLINGS = {};

  private final Lattice lattice;
  private final BosonSpace space;
  private final double[] hoppings;
  private final double interaction;
  private final double[] siteEnergies;
  private final double[][] couplings;
  private transient Sector groundSector;

  private BoseHubbard(
      Lattice lattice,
      BosonSpace space,
      double[] hoppings,
      double interaction,
      double[] siteEnergies,
      double[][] couplings) {
    Checks.require(space.sites() == lattice.sites(), "%s do not fit a %s", space, lattice);
    this.lattice = lattice;
    this.space = space;
    this.hoppings = hoppings;
    this.interaction = Checks.finite("U", interaction);
    this.siteEnergies = siteEnergies;
    this.couplings = couplings;
  }

  /**
   * The same J on every bond, on {@link Fock} for a fixed number or {@link Levels} for a cutoff.
   */
  public static BoseHubbard of(
      Lattice lattice, BosonSpace space, double hopping, double interaction) {
    double[] hoppings = new double[lattice.edges().size()];
    Arrays.fill(hoppings, Checks.finite("J", hopping));
    return new BoseHubbard(
        lattice, space, hoppings, interaction, new double[lattice.sites()], NO_COUPLINGS);
  }

  /** N bosons with J = 1 and U = −Λ/N. */
  public static BoseHubbard attractive(Lattice lattice, int bosons, double lambda) {
    return repulsive(lattice, bosons, -Checks.finite("Λ", lambda));
  }

  /** N bosons with J = 1 and U = +Λ/N. */
  public static BoseHubbard repulsive(Lattice lattice, int bosons, double lambda) {
    Checks.atLeast("the number of bosons", bosons, 1);
    return of(lattice, new Fock(lattice.sites(), bosons), 1, Checks.finite("Λ", lambda) / bosons);
  }

  /** The same model with J in the order of the edges. */
  public BoseHubbard withHoppings(double... byEdge) {
    double[] checked = copy("J", byEdge, hoppings.length);
    return new BoseHubbard(lattice, space, checked, interaction, siteEnergies, couplings);
  }

  /** The same model with the term +Σ ε_p n_p, in place of any chemical potential. */
  public BoseHubbard withSiteEnergies(double... bySite) {
    double[] checked = copy("ε", bySite, lattice.sites());
    return new BoseHubbard(lattice, space, hoppings, interaction, checked, couplings);
  }

  /** The same model with the term −μ Σ n_p, in place of any site energies. */
  public BoseHubbard withChemicalPotential(double mu) {
    double[] energies = new double[lattice.sites()];
    Arrays.fill(energies, -Checks.finite("μ", mu));
    return withSiteEnergies(energies);
  }

  /** The same model with the term Σ V_pq n_p n_q. */
  public BoseHubbard withDensityCouplings(double[][] v) {
    Checks.require(v.length == lattice.sites(), "V has %d rows for a %s", v.length, lattice);
    double[][] checked = new double[v.length][];
    Arrays.setAll(checked, p -> copy("V[" + p + "]", v[p], v.length));
    return new BoseHubbard(lattice, space, hoppings, interaction, siteEnergies, checked);
  }

  private double[] copy(String name, double[] values, int length) {
    Checks.require(
        values.length == length,
        "%s has %d entries, but a %s needs %d",
        name,
        values.length,
        lattice,
        length);
    return Checks.finite(name, values.clone());
  }

  /** The sites and bonds. */
  public Lattice lattice() {
    return lattice;
  }

  @Override
  public BosonSpace space() {
    return space;
  }

  /** The terms on single sites, then the bonds in the order of the edges, then the couplings. */
  @Override
  public BosonSum toBosonSum() {
    double parts = 2.0 * lattice.sites() + hoppings.length + Math.pow(couplings.length, 2);
    Memory.require(BYTES_OF_PART * parts, "The sum of the terms on a " + lattice);
    List<BosonSum> terms = new ArrayList<>();
    for (int p = 0; p < lattice.sites(); p++) {
      BosonSum n = BosonSum.number(p);
      terms.add(n.times(siteEnergies[p]));
      terms.add(n.times(n.plus(-1)).times(interaction / 2));
    }
    for (int e = 0; e < hoppings.length; e++) {
      Lattice.Edge edge = lattice.edges().get(e);
      terms.add(BosonSum.hop(edge.a(), edge.b()).times(-hoppings[e]));
    }
    for (int p = 0; p < couplings.length; p++) {
      for (int q = 0; q < couplings.length; q++) {
        terms.add(BosonSum.number(p).times(BosonSum.number(q)).times(couplings[p][q]));
      }
    }
    return BosonSum.sum(terms);
  }

  @Override
  @Deprecated(since = "0.2")
  public LinearOperator operator(Sector.Basis basis) {
    return basis.sector().equals(groundSector())
        ? new BosonOperator(toBosonSum(), space).within(basis)
        : BosonHamiltonian.super.operator(basis);
  }

  /**
   * The states that share every symmetry of the weighted lattice. On a connected lattice with
   * positive J the ground state is one of them, by the Perron–Frobenius theorem. Staying there
   * keeps a cat state from mixing with its nearly degenerate partners, however small the gap.
   */
  @Override
  public synchronized Sector groundSector() {
    if (groundSector == null) {
      groundSector = lattice.sites() > MOST_SYMMETRIC_SITES ? Sector.all() : symmetricSector();
    }
    return groundSector;
  }

  private Sector symmetricSector() {
    int sites = lattice.sites();
    double[][] oneBody = new double[sites][sites];
    double[][] twoBody = new double[sites][sites];
    for (int p = 0; p < sites; p++) {
      oneBody[p][p] = siteEnergies[p];
      for (int q = 0; q < couplings.length; q++) {
        twoBody[p][q] = couplings[p][q] + couplings[q][p];
      }
    }
    for (int e = 0; e < hoppings.length; e++) {
      Lattice.Edge edge = lattice.edges().get(e);
      oneBody[edge.a()][edge.b()] = hoppings[e];
      oneBody[edge.b()][edge.a()] = hoppings[e];
    }
    int[] signs = new int[sites];
    if (!assignSigns(oneBody, signs, 0, 1) || Arrays.stream(signs).anyMatch(s -> s == 0)) {
      return Sector.all();
    }
    Sector sector = Sector.all();
    for (int[] image : Automorphisms.of(List.of(oneBody, twoBody))) {
      // A symmetry that reverses the signs multiplies a state of N bosons by (−1)^N.
      boolean reverses = signs[image[0]] != signs[0];
      if (!reverses || space instanceof Fock) {
        int eigenvalue = reverses && space.capacity() % 2 == 1 ? -1 : 1;
        sector = sector.and(Sector.sitePermutation(eigenvalue, image));
      }
    }
    return sector.equals(Sector.all()) ? sector : sector.named("symmetric under the lattice");
  }

  /** Looks for a → ±a on each site that makes every J positive, and says whether there is one. */
  private static boolean assignSigns(double[][] hopping, int[] signs, int site, int sign) {
    if (signs[site] != 0) {
      return signs[site] == sign;
    }
    signs[site] = sign;
    for (int q = 0; q < signs.length; q++) {
      double j = hopping[site][q];
      if (q != site && j != 0 && !assignSigns(hopping, signs, q, j > 0 ? sign : -sign)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BoseHubbard that
        && lattice.equals(that.lattice)
        && space.equals(that.space)
        && toBosonSum().equals(that.toBosonSum());
  }

  @Override
  public int hashCode() {
    return Objects.hash(lattice, space, toBosonSum());
  }

  @Override
  public String toString() {
    return "Bose-Hubbard model with U = "
        + Numbers.format(interaction)
        + " on a "
        + lattice
        + (space instanceof Fock ? ", N = " : ", n ≤ ")
        + space.capacity();
  }
}
