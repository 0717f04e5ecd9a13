package statecraft.circuit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import statecraft.math.internal.Checks;
import statecraft.model.Heisenberg;
import statecraft.model.Lattice;
import statecraft.model.Lattice.Edge;
import statecraft.model.PauliString;

/**
 * The layered ansatz for Heisenberg and XXZ models, which stays in the sector ΣZ = 0.
 *
 * <p>Each edge in turn joins the first of the sets A, B, … in which it shares no site: on a chain
 * or ring A holds the even bonds and B the odd ones. The circuit starts from a singlet on every
 * bond of A. A layer takes the sets from the last to the first, and applies exp(−iθ Σ g_e (XX +
 * YY)) and exp(−iφ Σ Δ_e ZZ) on each. The parameters are (φA, θA, φB, θB, …), layer by layer, in
 * families of those names. A model's fields play no part.
 */
public final class HeisenbergAnsatz {
  private HeisenbergAnsatz() {}

  /** The conventional ansatz: g = Δ = 1. */
  public static Circuit of(Lattice lattice, int depth) {
    return of(Heisenberg.of(lattice), depth);
  }

  /** The ansatz with g and Δ fixed at a model's weights. */
  public static Circuit of(Heisenberg weights, int depth) {
    return build(weights, depth, false);
  }

  /**
   * The ansatz whose weights are parameters too, shared by all layers. After the angles come the
   * families "g" and "Δ" by edge, which start at the model's weights.
   */
  public static Circuit withFreeWeights(Heisenberg model, int depth) {
    return build(model, depth, true);
  }

  private static Circuit build(Heisenberg model, int depth, boolean free) {
    Lattice lattice = model.lattice();
    Checks.require(
        (long) Checks.atLeast("the depth", depth, 0) * lattice.edges().size() <= 1_000_000,
        "%d layers on a %s are past the limit of a million bond steps",
        depth,
        lattice);
    Room.require(3.0 * (depth + 1) * lattice.edges().size(), depth + " layers on a " + lattice);
    List<List<Integer>> sets = disjointSets(lattice);
    Circuit.Builder circuit = Circuit.on(lattice.sites());
    for (int n = 0; n < depth; n++) {
      for (int s = 0; s < sets.size(); s++) {
        circuit.parameter("φ" + letter(s));
        circuit.parameter("θ" + letter(s));
      }
    }
    List<Angle> xy = weights(circuit, "g", model.xyCouplings(), free);
    List<Angle> zz = weights(circuit, "Δ", model.zzCouplings(), free);
    for (int e : sets.get(0)) {
      Edge bond = lattice.edges().get(e);
      circuit.x(bond.a()).x(bond.b()).h(bond.a()).cnot(bond.a(), bond.b());
    }
    for (int n = 0; n < depth; n++) {
      for (int s = sets.size() - 1; s >= 0; s--) {
        int phi = 2 * (n * sets.size() + s);
        circuit
            .add(step("XY " + letter(s), lattice, sets.get(s), xy, phi + 1, "XX", "YY"))
            .add(step("ZZ " + letter(s), lattice, sets.get(s), zz, phi, "ZZ"));
      }
    }
    return circuit.build();
  }

  private static Layer step(
      String name,
      Lattice lattice,
      List<Integer> set,
      List<Angle> weights,
      int time,
      String... axes) {
    List<Rotation> rotations = new ArrayList<>();
    for (int e : set) {
      Edge bond = lattice.edges().get(e);
      Angle angle = Angle.parameter(time).times(weights.get(e)).times(2);
      for (String axis : axes) {
        rotations.add(new Rotation(PauliString.of(axis, bond.a(), bond.b()), angle));
      }
    }
    return new Layer(name, rotations);
  }

  private static List<List<Integer>> disjointSets(Lattice lattice) {
    List<List<Integer>> sets = Bonds.disjointSets(lattice);
    BitSet paired = new BitSet();
    for (int e : sets.isEmpty() ? List.<Integer>of() : sets.get(0)) {
      paired.set(lattice.edges().get(e).a());
      paired.set(lattice.edges().get(e).b());
    }
    int unpaired = paired.nextClearBit(0);
    Checks.require(
        unpaired == lattice.sites(),
        "the ansatz starts from singlets, but site %d of the %s has no partner: use an even"
            + " number of sites, and list the edges that pair them first",
        unpaired,
        lattice);
    return sets;
  }

  private static List<Angle> weights(
      Circuit.Builder circuit, String family, double[] values, boolean free) {
    List<Angle> weights = new ArrayList<>();
    for (int e = 0; e < values.length; e++) {
      weights.add(
          free ? circuit.parameter(new Parameter(family, e, values[e])) : Angle.of(values[e]));
    }
    return weights;
  }

  private static char letter(int set) {
    return (char) ('A' + set);
  }
}
