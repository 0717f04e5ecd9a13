package statecraft.papers.beyond;

import java.util.Arrays;
import statecraft.circuit.GibbsAnsatz;
import statecraft.circuit.ParityLayers;
import statecraft.circuit.RyLayers;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;

/**
 * The open Ising chain H = −Σ X_j X_{j+1} − h Σ Z_j, and a circuit that prepares its Gibbs state
 * exactly, from the gates of Consiglio et al., arXiv:2303.11276.
 *
 * <p>With the Majorana modes a_j = Z⋯Z X_j and b_j = Z⋯Z Y_j it is H = i Σ K_jk a_j b_k, where K
 * has h on its diagonal and −1 below it. The gate Rp(u, v) on (j, j + 1) turns the two a by v, and
 * the two b by −u. A wall of such gates can thus apply the rotations A and B in K = A diag(ε) Bᵀ,
 * to qubits that each hold the Gibbs state of −ε_k Z.
 */
public final class OpenChain {
  private final int sites;
  private final double field;

  private OpenChain(int sites, double field) {
    this.sites = sites;
    this.field = field;
  }

  /** The chain of 2 to 1000 sites in the field h. */
  public static OpenChain of(int sites, double field) {
    if (sites < 2 || sites > 1000 || !Double.isFinite(field)) {
      throw new IllegalArgumentException(
          "the chain needs 2 to 1000 sites and a finite field, not " + sites + " and " + field);
    }
    return new OpenChain(sites, field);
  }

  /** The Hamiltonian H of the chain. */
  public PauliSum hamiltonian() {
    PauliSum.Builder sum = PauliSum.on(sites);
    Lattice.chain(sites).edges().forEach(bond -> sum.add(-1, "XX", bond.a(), bond.b()));
    for (int site = 0; site < sites; site++) {
      sum.add(-field, "Z", site);
    }
    return sum.build();
  }

  /** One Ry on each ancilla, and ⌈n/2⌉ layers of Rp on the system. */
  public GibbsAnsatz ansatz() {
    return new GibbsAnsatz(RyLayers.chain(sites, 0), ParityLayers.open(sites, layers()));
  }

  /** The parameters of the {@link #ansatz} that give e^(−βH)/Z. Only the first n depend on β. */
  public double[] angles(double beta) {
    if (!(beta >= 0 && Double.isFinite(beta))) {
      throw new IllegalArgumentException("β must be finite and at least 0, but is " + beta);
    }
    Matrix k = Matrix.real(sites, sites, (i, j) -> i == j ? field : i == j + 1 ? -1 : 0);
    Matrix left = Spectrum.of(k.times(k.transpose())).vectors();
    // Kᵀ takes each column of A to ε times that of B. The first ε may vanish, but Kᵀ is also K in a
    // mirror, so that column is A's upside down.
    Matrix images = k.transpose().times(left);
    Matrix squares = images.transpose().times(images);
    Matrix right =
        Matrix.real(
            sites,
            sites,
            (i, j) ->
                j == 0 ? left.re(sites - 1 - i, 0) : images.re(i, j) / Math.sqrt(squares.re(j, j)));
    GivensWall a = new GivensWall(left);
    GivensWall b = new GivensWall(right);
    double[] x = new double[sites + 2 * layers() * (sites - 1)];
    Matrix modes = a.rotation().transpose().times(k).times(b.rotation());
    Arrays.setAll(x, q -> q < sites ? 2 * Math.atan(Math.exp(-beta * modes.re(q, q))) : 0);
    int at = sites;
    for (int t = 0; t < sites; t++) {
      for (int bond = t % 2; bond < sites - 1; bond += 2) {
        x[at++] = -b.angle(t, bond);
        x[at++] = a.angle(t, bond);
      }
    }
    return x;
  }

  int layers() {
    return (sites + 1) / 2;
  }

  @Override
  public String toString() {
    return "open Ising chain of " + sites + " sites at h = " + field;
  }
}
