package statecraft.engine;

import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Memory;
import statecraft.model.Hamiltonian;
import statecraft.model.Space;

/**
 * A state that is kept as the circuit which makes it. Means come from light cones. Anything else
 * needs the whole register, and is refused if that does not fit.
 */
final class ConeState implements State {
  private final transient Plan plan;
  private final double[] x;

  ConeState(Plan plan, double[] x) {
    this.plan = plan;
    this.x = x;
  }

  @Override
  public Space space() {
    return plan.space();
  }

  @Override
  public double expectation(Hamiltonian observable) {
    Cost cost = new Cost.Energy(observable).fitTo(space());
    Backend cones = new LightConeBackend();
    return Backend.pauliSum(cost).isEmpty() || (fits() && !cones.suits(plan, cost))
        ? inFull().expectation(observable)
        : Memory.advising(
                () -> cones.evaluator(plan, cost),
                () -> Alternatives.forState(plan, Engine.LIGHT_CONE))
            .value(x);
  }

  @Override
  public double[] probabilities() {
    return inFull().probabilities();
  }

  @Override
  public StateVector toVector() {
    return inFull().toVector();
  }

  @Override
  public boolean hasAmplitudes() {
    return plan.firstNonUnitary().isEmpty();
  }

  @Override
  public DensityMatrix toDensityMatrix() {
    return inFull().toDensityMatrix();
  }

  private boolean fits() {
    return LightConeBackend.fitsInFull(plan);
  }

  private State inFull() {
    return Memory.advising(
        () ->
            (hasAmplitudes()
                    ? Engine.withAmplitudes(plan)
                    : new DensityMatrixBackend().simulator(plan))
                .run(x),
        () ->
            "Light cones give this state's expectation values, and Marginal.of(circuit, qubits) the"
                + " state of a few qubits. "
                + Alternatives.forState(plan, Engine.LIGHT_CONE));
  }

  @Override
  public String toString() {
    return "state on " + space() + ", known by its light cones";
  }
}
