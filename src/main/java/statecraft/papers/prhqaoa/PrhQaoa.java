package statecraft.papers.prhqaoa;

import java.util.List;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;

/**
 * QAOA with a parameterised resource Hamiltonian (PRH): the weights of the bonds and fields in the
 * circuit are optimised along with its angles, which helps where the target has no translational
 * symmetry.
 */
public final class PrhQaoa implements Paper {
  @Override
  public String id() {
    return "prh-qaoa";
  }

  @Override
  public String citation() {
    return "Zheng-Hang Sun, Yong-Yi Wang, Jian Cui and Heng Fan, “Improving the performance of"
        + " quantum approximate optimization for preparing non-trivial quantum states without"
        + " translational symmetry”";
  }

  @Override
  public List<Experiment> experiments() {
    return List.of(
        Chains.boundaries(),
        Chains.freeWeights(),
        Planes.square(),
        Ensembles.disorderedRing(),
        GhzStates.chainsAndSquares(),
        GhzStates.crosses(),
        DressedAtoms.printedCircuits(),
        Chains.heisenberg(),
        Chains.energyCost(),
        Planes.otherFields(),
        Planes.triangle(),
        Schematics.chainCircuit(),
        Schematics.crossCircuit(),
        GhzStates.largeSquare(),
        Damping.cross(),
        Chains.longRing(),
        Planes.deepTorus(),
        GhzStates.compiled(),
        DressedAtoms.placement(),
        Ensembles.spinGlass());
  }

  @Override
  public String toString() {
    return citation();
  }
}
