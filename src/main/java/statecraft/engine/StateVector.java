package statecraft.engine;

import java.util.Arrays;
import java.util.List;
import statecraft.engine.internal.AmplitudeCost;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.model.Hamiltonian;
import statecraft.model.Space;

/** A pure state as one amplitude for each basis state of its space, global phase included. */
public final class StateVector implements State, Target {
  private static final double NORM_TOLERANCE = 1e-8;

  private final Space space;
  private final ComplexArray amplitudes;

  /** Takes the arrays over, unchecked: for engines. */
  StateVector(Space space, double[] re, double[] im) {
    this.space = space;
    amplitudes = new ComplexArray(re, im);
  }

  /** The state with these amplitudes, which must have norm 1. */
  public static StateVector of(Space space, double[] re, double[] im) {
    StateVector state = copyOf(space, re, im);
    double norm = state.amplitudes.norm();
    Checks.require(
        Math.abs(norm - 1) <= NORM_TOLERANCE,
        "the amplitudes have norm %s, not 1: StateVector.normalized rescales them",
        norm);
    return state;
  }

  /** The state in the direction of these amplitudes. */
  public static StateVector normalized(Space space, double[] re, double[] im) {
    StateVector state = copyOf(space, re, im);
    double norm = state.amplitudes.norm();
    Checks.require(
        norm > 0 && Double.isFinite(norm), "amplitudes of norm %s cannot be normalised", norm);
    state.amplitudes.scale(1 / norm);
    return state;
  }

  /** The state in the direction of these real amplitudes. */
  public static StateVector normalized(Space space, double... re) {
    requireArray(re.length);
    return normalized(space, re, new double[re.length]);
  }

  /** The basis state with that index. */
  public static StateVector basisState(Space space, int index) {
    Memory.require(16 * space.size(), "A state on " + space);
    double[] re = new double[space.dimension()];
    re[Checks.index("basis state", index, re.length)] = 1;
    return new StateVector(space, re, new double[re.length]);
  }

  private static StateVector copyOf(Space space, double[] re, double[] im) {
    Checks.require(
        re.length == space.dimension() && im.length == re.length,
        "a state on %s has %d amplitudes, but %d real and %d imaginary parts were given",
        space,
        space.dimension(),
        re.length,
        im.length);
    return new StateVector(space, Checks.finite("re", copy(re)), Checks.finite("im", copy(im)));
  }

  private static double[] copy(double[] values) {
    requireArray(values.length);
    return values.clone();
  }

  private static void requireArray(int length) {
    Memory.require(8.0 * length, "An array over all basis states");
  }

  @Override
  public Space space() {
    return space;
  }

  /** ⟨index|ψ⟩. */
  public Complex amplitude(int index) {
    Checks.index("basis state", index, amplitudes.re.length);
    return new Complex(amplitudes.re[index], amplitudes.im[index]);
  }

  /** The real parts of the amplitudes. */
  public double[] re() {
    return copy(amplitudes.re);
  }

  /** The imaginary parts of the amplitudes. */
  public double[] im() {
    return copy(amplitudes.im);
  }

  /** ⟨this|other⟩. */
  public Complex overlap(StateVector other) {
    Checks.require(
        space.equals(other.space),
        "a state on %s has no overlap with one on %s",
        space,
        other.space);
    return new Complex(amplitudes.dotRe(other.amplitudes), amplitudes.dotIm(other.amplitudes));
  }

  @Override
  public double expectation(Hamiltonian observable) {
    Memory.require(16 * space.size(), "An expectation value on " + space);
    return AmplitudeCost.of(new Cost.Energy(observable).fitTo(space))
        .evaluate(amplitudes, ComplexArray.zeros(amplitudes.re.length));
  }

  @Override
  public double[] probabilities() {
    requireArray(amplitudes.re.length);
    double[] p = new double[amplitudes.re.length];
    Arrays.setAll(
        p, i -> amplitudes.re[i] * amplitudes.re[i] + amplitudes.im[i] * amplitudes.im[i]);
    return p;
  }

  @Override
  public StateVector toVector() {
    return this;
  }

  @Override
  public DensityMatrix toDensityMatrix() {
    int n = amplitudes.re.length;
    return new DensityMatrix(
        space, Matrix.of(n, n, (i, j) -> amplitude(i).times(amplitude(j).conjugate())));
  }

  @Override
  public List<StateVector> basis() {
    return List.of(this);
  }

  /** The amplitudes themselves, which engines only read. */
  ComplexArray amplitudes() {
    return amplitudes;
  }

  @Override
  public String toString() {
    return "state vector on " + space;
  }
}
