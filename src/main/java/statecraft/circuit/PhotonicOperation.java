package statecraft.circuit;

import statecraft.model.Fock;
import statecraft.model.Space;

/** An operation on the modes of a {@link Fock} space. */
public sealed interface PhotonicOperation extends Operation
    permits Photons, BeamSplitter, PhaseShift, Kerr, PhotonLoss {
  @Override
  default boolean actsOn(Space space) {
    return space instanceof Fock;
  }
}
