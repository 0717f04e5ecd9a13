package statecraft.papers.prhqaoa;

import java.util.List;
import java.util.stream.Stream;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;
import statecraft.view.Palette;

/**
 * QAOA with a parameterised resource Hamiltonian (PRH): the weights of the bonds and fields in the
 * circuit are optimised along with its angles, which helps where the target has no translational
 * symmetry.
 */
public final class PrhQaoa implements Paper {
  /** The colours of the series in this paper's figures. */
  public static final Palette COLOURS =
      Palette.of("ring", "chain", "torus", "square", "triangle")
          .and("D = 1", "D = 0.1", "D = 0.01", "optimised", "target")
          .and("conventional", "PRH");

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
    return Stream.of(
            Chains.boundaries(),
            Chains.freeWeights(),
            Planes.square(),
            RandomRings.experiment(),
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
            SpinGlass.experiment())
        .map(experiment -> experiment.colours(COLOURS))
        .toList();
  }

  @Override
  public String toString() {
    return citation();
  }
}
