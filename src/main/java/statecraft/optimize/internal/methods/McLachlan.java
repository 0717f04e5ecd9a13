package statecraft.optimize.internal.methods;

import java.util.Arrays;
import statecraft.circuit.Circuit;
import statecraft.engine.Cost;
import statecraft.engine.Simulator;
import statecraft.engine.StateVector;
import statecraft.engine.internal.SplitCost;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.measure.FubiniStudy;
import statecraft.model.Hamiltonian;
import statecraft.model.QubitHamiltonian;
import statecraft.model.internal.Operators;
import statecraft.optimize.Objective;
import statecraft.optimize.internal.landscape.Geometry;
import statecraft.optimize.internal.landscape.Scales;

/**
 * The velocity of the parameters that brings a circuit's state closest to moving as v = −i(H − E)ψ,
 * or in imaginary time as v = −(H − E)ψ. It solves g ẋ = b with the metric g and b_j = Re⟨v|∂_j ψ⟩.
 */
public final class McLachlan {
  /** Added to the metric, so that velocities stay bounded and smooth where it is singular. */
  private static final double DAMPING = 1e-8;

  /** The most radians that a parameter may move in a step. */
  private static final double STRIDE = 0.3;

  private final Circuit circuit;
  private final boolean real;
  private final Simulator simulator;
  private final LinearOperator operator;
  private final double offset;
  private final double[] scales;

  /**
   * The flow at one point.
   *
   * @param missed the length of the part of v that the circuit does not follow
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
  public record Motion(
      double[] velocity, double energy, double missed, double longestStep, Geometry geometry) {}

  public McLachlan(Circuit circuit, Hamiltonian hamiltonian, boolean real) {
    this.circuit = circuit;
    this.real = real;
    Hamiltonian own = hamiltonian instanceof QubitHamiltonian q ? q.toPauliSum() : hamiltonian;
    SplitCost split = SplitCost.of(new Cost.Energy(own).fitTo(circuit.space()));
    Memory.require(160 * circuit.space().size(), "An evolution on " + circuit.space());
    operator = Operators.of(((Cost.Energy) split.rest()).hamiltonian());
    offset = split.constant();
    simulator = Simulator.of(circuit);
    scales = Scales.of(circuit);
  }

  public Motion at(double[] x) {
    Geometry geometry = new Geometry(Geometry.scaled(FubiniStudy.metric(circuit, x), scales));
    StateVector state = simulator.run(x).toVector();
    ComplexArray psi = new ComplexArray(state.re(), state.im());
    ComplexArray spread = ComplexArray.zeros(psi.re.length);
    operator.apply(psi, spread);
    double energy = spread.projectOut(psi);
    spread.projectOut(psi);
    double speed = spread.norm();
    double[] b = new double[x.length];
    if (speed > 0) {
      // The fidelity to (ψ + v/|v|)/√2 has the gradient b/|v|.
      psi.add(real ? 0 : -1 / speed, real ? -1 / speed : 0, spread);
      StateVector ahead = StateVector.normalized(circuit.space(), psi.re, psi.im);
      double[] slopes = Objective.of(circuit, new Cost.Infidelity(ahead)).gradient(x);
      Arrays.setAll(b, i -> -slopes[i] * scales[i]);
    }
    double[] pace = geometry.apply(b, value -> 1 / (value + DAMPING));
    double missed =
        1 - 2 * Reals.dot(pace, b) + Reals.dot(pace, geometry.apply(pace, value -> value));
    double[] velocity = new double[x.length];
    Arrays.setAll(velocity, i -> speed * pace[i] * scales[i]);
    return new Motion(
        velocity,
        energy + offset,
        speed * Math.sqrt(Math.max(0, missed)),
        STRIDE / (speed * Reals.maxAbs(pace)),
        geometry);
  }

  /** The angle by which a small change of the parameters turns the state at a point. */
  public double length(double[] change, Motion point) {
    double[] y = new double[change.length];
    Arrays.setAll(y, i -> change[i] / scales[i]);
    return Reals.norm(point.geometry.apply(y, value -> Math.sqrt(value + DAMPING)));
  }
}
