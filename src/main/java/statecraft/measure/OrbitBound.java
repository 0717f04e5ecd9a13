package statecraft.measure;

import java.util.Arrays;
import java.util.List;
import statecraft.engine.State;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import statecraft.math.internal.SingularValues;
import statecraft.model.Hamiltonian;

/**
 * How close unitaries can bring a mixed state to a target. A unitary keeps the eigenvalues p of the
 * start, so with those of the target, q, sorted alike, F ≤ (Σ √(p_i q_i))² and the relative entropy
 * is at least Σ p_i ln(p_i/q_i).
 *
 * @param fidelity the most that can be reached
 * @param relativeEntropy the least that can be reached, in nats
 * @param sectors the dimensions of the subspaces within which the eigenvalues were sorted
 */
public record OrbitBound(double fidelity, double relativeEntropy, List<Integer> sectors) {
  private static final double STRAY = 1e-7;
  private static final double EMPTY = 1e-15;

  /** Copies the list. */
  public OrbitBound {
    sectors = List.copyOf(sectors);
  }

  /** The bound for any unitary at all. */
  public static OrbitBound of(State start, State target) {
    return within(List.of(Matrix.identity(start.space().dimension())), start, target);
  }

  /**
   * The tighter bound for circuits that only evolve under the given Hamiltonians, at any depth. No
   * weight passes between the smallest subspaces that all of them leave invariant, so the
   * eigenvalues are sorted within each. Neither state may have coherences between those subspaces,
   * which holds for thermal states of the Hamiltonians.
   */
  public static OrbitBound of(State start, State target, Hamiltonian... generators) {
    Checks.require(generators.length > 0, "name at least one Hamiltonian");
    for (Hamiltonian generator : generators) {
      Checks.require(
          generator.space().equals(start.space()),
          "a Hamiltonian on %s cannot evolve a state on %s",
          generator.space(),
          start.space());
    }
    List<Matrix> matrices = Arrays.stream(generators).map(Hamiltonian::toMatrix).toList();
    return within(InvariantSubspaces.of(matrices), start, target);
  }

  private static OrbitBound within(List<Matrix> bases, State start, State target) {
    Checks.require(
        start.space().equals(target.space()),
        "a state on %s cannot be compared with one on %s",
        start.space(),
        target.space());
    double overlap = 0;
    double entropy = 0;
    for (Matrix basis : bases) {
      double[] p = populations("start", start, basis);
      double[] q = populations("target", target, basis);
      for (int i = 0; i < p.length; i++) {
        overlap += Math.sqrt(p[i] * q[i]);
        entropy += p[i] > EMPTY ? p[i] * Math.log(p[i] / q[i]) : 0;
      }
    }
    return new OrbitBound(
        Math.min(1, overlap * overlap),
        Math.max(0, entropy),
        bases.stream().map(Matrix::columns).sorted().toList());
  }

  /** Ascending, from the singular values of a factor, which keeps the small ones accurate. */
  private static double[] populations(String role, State state, Matrix basis) {
    Matrix image = state.toDensityMatrix().matrix().times(basis);
    Checks.require(
        basis.times(basis.adjoint().times(image)).distance(image) <= STRAY,
        "the %s has coherences between invariant subspaces, so only the bound for any unitary holds",
        role);
    double[] roots = SingularValues.of(basis.adjoint().times(state.toDensityMatrix().factor()));
    return Arrays.stream(Arrays.copyOf(roots, basis.columns())).map(s -> s * s).sorted().toArray();
  }

  @Override
  public String toString() {
    return "fidelity ≤ "
        + Numbers.format(fidelity)
        + ", relative entropy ≥ "
        + Numbers.format(relativeEntropy)
        + ", in sectors of "
        + sectors;
  }
}
