package statecraft.measure;

import java.util.Arrays;
import statecraft.engine.DensityMatrix;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.model.Encoding;
import statecraft.model.Levels;
import statecraft.model.Qubits;
import statecraft.model.Space;

/**
 * Moves states between the levels and the qubits of an encoding, with W = M ⊗ … ⊗ M. A state that
 * is already on the levels counts as wholly feasible, so the same analysis serves either space.
 */
public record CodeSpace(Encoding encoding) {
  /** Less feasible weight than this is rounding, and holds no state. */
  private static final double LEAST_WEIGHT = 1e-24;

  /** Tr W†ρW: the probability that every site is found feasible. */
  public double feasibleWeight(State state) {
    return onLevels(state) ? 1 : Math.min(1, Math.pow(project(state).norm(), 2));
  }

  /** 1 − {@link #feasibleWeight}. */
  public double leakage(State state) {
    return 1 - feasibleWeight(state);
  }

  /** W†ρW, renormalised: the state on the levels once infeasible outcomes are discarded. */
  public State decode(State state) {
    if (onLevels(state)) {
      return state;
    }
    Matrix factor = project(state);
    Checks.require(
        Math.pow(factor.norm(), 2) > LEAST_WEIGHT,
        "the state lies wholly outside the %s",
        encoding);
    return state(new Levels(sites(state), encoding.levels()), factor);
  }

  /** W|ψ⟩: a state of the levels on the qubits, to serve as a target there. */
  public StateVector embed(StateVector state) {
    int sites = encoding.requireFit(state.space()).sites();
    Qubits register = new Qubits(sites * encoding.qubits());
    Memory.require(160.0 * register.dimension(), "Embedding a state in " + register);
    return state(register, onEverySite(encoding.isometry(), sites, factor(state))).toVector();
  }

  /** ⟨n_l⟩ on each site of the decoded state. */
  public double[] occupations(State state) {
    State decoded = decode(state);
    double[] probabilities = decoded.probabilities();
    double[] means = new double[decoded.space().sites()];
    for (int i = 0; i < probabilities.length; i++) {
      for (int site = 0, rest = i; site < means.length; site++, rest /= encoding.levels()) {
        means[site] += probabilities[i] * (rest % encoding.levels());
      }
    }
    return means;
  }

  private boolean onLevels(State state) {
    if (state.space() instanceof Qubits) {
      return false;
    }
    encoding.requireFit(state.space());
    return true;
  }

  private int sites(State state) {
    Checks.require(
        state.space().sites() % encoding.qubits() == 0,
        "%s are not whole sites of the %s",
        state.space(),
        encoding);
    return state.space().sites() / encoding.qubits();
  }

  private Matrix project(State state) {
    return onEverySite(encoding.isometry().adjoint(), sites(state), factor(state));
  }

  /** The transpose of A in ρ = AA†: one row for a pure state. */
  private static Matrix factor(State state) {
    if (!state.hasAmplitudes()) {
      return state.toDensityMatrix().factor().transpose();
    }
    StateVector vector = state.toVector();
    Memory.require(32 * state.space().size(), "Decoding a state on " + state.space());
    return Matrix.ofRowMajor(1, state.space().dimension(), vector.re(), vector.im());
  }

  /** Each round maps the lowest site and moves it to the top, so L rounds restore the order. */
  private static Matrix onEverySite(Matrix map, int sites, Matrix rows) {
    Matrix result = rows;
    for (int site = 0; site < sites; site++) {
      Matrix before = result;
      int rest = before.columns() / map.columns();
      Matrix mapped =
          map.times(
              Matrix.of(
                  map.columns(),
                  before.rows() * rest,
                  (k, j) -> before.get(j / rest, j % rest * map.columns() + k)));
      result =
          Matrix.of(
              before.rows(),
              map.rows() * rest,
              (c, i) -> mapped.get(i / rest, c * rest + i % rest));
    }
    return result;
  }

  private static State state(Space space, Matrix rows) {
    if (rows.rows() > 1) {
      return DensityMatrix.ofFactor(space, rows.transpose());
    }
    double[] re = new double[rows.columns()];
    double[] im = new double[rows.columns()];
    Arrays.setAll(re, i -> rows.re(0, i));
    Arrays.setAll(im, i -> rows.im(0, i));
    return StateVector.normalized(space, re, im);
  }

  @Override
  public String toString() {
    return "feasible space of the " + encoding;
  }
}
