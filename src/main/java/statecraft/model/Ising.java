package statecraft.model;

import java.util.Arrays;
import java.util.Objects;
import statecraft.math.internal.Checks;

/** The transverse-field Ising model H = −Σ_e J_e Z_a Z_b − Σ_i h_i X_i on any lattice. */
public final class Ising implements QubitHamiltonian {
  private final Lattice lattice;
  private final double[] couplings;
  private final double[] fields;

  private Ising(Lattice lattice, double[] couplings, double[] fields) {
    Checks.require(
        couplings.length == lattice.edges().size(),
        "%d couplings were given for a %s",
        couplings.length,
        lattice);
    Checks.require(
        fields.length == lattice.sites(), "%d fields were given for a %s", fields.length, lattice);
    this.lattice = lattice;
    this.couplings = Checks.finite("J", couplings.clone());
    this.fields = Checks.finite("h", fields.clone());
  }

  /** Any weights: J in the order of the edges, and h by site. */
  public static Ising of(Lattice lattice, double[] couplings, double[] fields) {
    return new Ising(lattice, couplings, fields);
  }

  /** J = 1 on every bond, and the same field on every site. */
  public static Ising transverseField(Lattice lattice, double field) {
    double[] couplings = new double[lattice.edges().size()];
    double[] fields = new double[lattice.sites()];
    Arrays.fill(couplings, 1);
    Arrays.fill(fields, Checks.finite("the field", field));
    return new Ising(lattice, couplings, fields);
  }

  /** The same model with another field on one site. */
  public Ising withField(int site, double field) {
    double[] changed = fields();
    changed[Checks.index("site", site, fields.length)] = field;
    return new Ising(lattice, couplings, changed);
  }

  /** The sites and bonds. */
  public Lattice lattice() {
    return lattice;
  }

  /** J, in the order of the edges. */
  public double[] couplings() {
    return couplings.clone();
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
    for (int e = 0; e < couplings.length; e++) {
      Lattice.Edge edge = lattice.edges().get(e);
      sum.add(-couplings[e], "ZZ", edge.a(), edge.b());
    }
    for (int i = 0; i < fields.length; i++) {
      sum.add(-fields[i], "X", i);
    }
    return sum.build();
  }

  /**
   * ΠX_i = Π sign(h_i), by the Perron–Frobenius theorem. Staying there keeps the ordered phase from
   * mixing with its nearly degenerate partner, and makes the ground state at h = 0 the GHZ state.
   */
  @Override
  public Sector groundSector() {
    return Sector.spinFlip(Arrays.stream(fields).filter(h -> h < 0).count() % 2 == 0 ? 1 : -1);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Ising that
        && lattice.equals(that.lattice)
        && Arrays.equals(couplings, that.couplings)
        && Arrays.equals(fields, that.fields);
  }

  @Override
  public int hashCode() {
    return Objects.hash(lattice, Arrays.hashCode(couplings), Arrays.hashCode(fields));
  }

  @Override
  public String toString() {
    return "Ising model on a " + lattice;
  }
}
