package statecraft.engine.internal.fock;

import statecraft.circuit.Angle;
import statecraft.math.internal.ComplexArray;

/** exp[θ(a†_q a_p − a†_p a_q)], as a {@link Ladder} rotation within each group of states. */
final class SplitterStep extends Step {
  private final Ladder[] ladders;
  private final int[] indices;

  /**
   * Takes the basis states in groups that differ in n_p and n_q only: the groups of each ladder in
   * turn, and n_q ascending within a group.
   */
  SplitterStep(Angle angle, int photons, Ladder[] ladders, int[] indices) {
    super(angle, photons, false);
    this.ladders = ladders;
    this.indices = indices;
  }

  @Override
  void apply(ComplexArray psi, double direction) {
    int at = 0;
    for (Ladder ladder : ladders) {
      for (int group = 0; group < ladder.groups; group++) {
        ladder.rotate(psi, indices, at, cos, sin, direction);
        at += ladder.photons + 1;
      }
    }
  }

  @Override
  double slope(ComplexArray lambda, ComplexArray psi) {
    double sum = 0;
    int at = 0;
    for (Ladder ladder : ladders) {
      for (int group = 0; group < ladder.groups; group++) {
        sum += ladder.generator(lambda, psi, indices, at);
        at += ladder.photons + 1;
      }
    }
    return 2 * sum;
  }
}
