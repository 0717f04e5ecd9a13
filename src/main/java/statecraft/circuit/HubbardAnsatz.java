package statecraft.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.model.FermiHubbard;
import statecraft.model.FermionSum;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;

/**
 * The Hamiltonian ansatz of a Fermi-Hubbard model, which keeps both numbers of electrons.
 *
 * <p>It starts from the ground state at u = 0, {@link Slater#ofOneBodyPart}. Each edge in turn
 * joins the first of the sets A, B, … in which it shares no site. A layer applies exp(−iφ Σ n↑n↓),
 * and then exp(+iθ Σ (a†a + h.c.)) for each set. The parameters are (φ, θA, θB, …), layer by layer,
 * in families of those names. They start as Trotter steps that switch u on.
 */
public final class HubbardAnsatz {
  private static final double STEP = 0.4;

  private HubbardAnsatz() {}

  /** The ansatz of that many layers. */
  public static Circuit of(FermiHubbard model, int depth) {
    Lattice lattice = model.lattice();
    Checks.atLeast("the depth", depth, 0);
    Room.require(
        4.0 * depth * (lattice.sites() + lattice.edges().size()),
        depth + " layers on a " + lattice);
    Circuit.Builder circuit = Slater.ofOneBodyPart(model).toBuilder();
    PauliSum repulsion =
        FermionSum.sum(
                IntStream.range(0, lattice.sites()).mapToObj(model::doubleOccupancy).toList())
            .toPauliSum();
    List<PauliSum> hops = new ArrayList<>();
    for (List<Integer> set : Bonds.disjointSets(lattice)) {
      List<FermionSum> bonds = set.stream().map(e -> model.hop(lattice.edges().get(e))).toList();
      hops.add(FermionSum.sum(bonds).times(-1).toPauliSum());
    }
    double largest = Math.max(Math.abs(model.hopping()), Math.abs(model.repulsion()) / 4);
    double step = largest == 0 ? 0 : STEP / largest;
    for (int n = 0; n < depth; n++) {
      double share = (n + 0.5) / depth;
      circuit.evolve("U", repulsion, circuit.parameter("φ", step * model.repulsion() * share));
      for (int s = 0; s < hops.size(); s++) {
        char set = (char) ('A' + s);
        circuit.evolve(
            "hop " + set, hops.get(s), circuit.parameter("θ" + set, step * model.hopping()));
      }
    }
    return circuit.build();
  }
}
