package statecraft.engine;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.Circuit;
import statecraft.engine.internal.cone.ConeEvaluator;
import statecraft.engine.internal.cone.Cones;
import statecraft.engine.internal.density.Program;
import statecraft.engine.internal.plan.Conservation;
import statecraft.engine.internal.plan.LightCones;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Checks;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * Takes the mean of each term of a Pauli sum from its light cone: on amplitudes if the cone is
 * unitary, and otherwise on a density matrix that holds each qubit only while it is needed.
 */
final class LightConeBackend implements Backend {
  /** The most qubits of a state vector. */
  private static final int MOST_PURE = 30;

  /** Up to these sizes a whole register is quick, and cones are not even looked for. */
  private static final int SMALL_PURE = 17;

  private static final int SMALL_MIXED = 10;

  /** How much less work the cones must be, to make up for compiling each. */
  private static final double GAIN = 2;

  @Override
  public Optional<String> refusal(Plan plan) {
    return Program.refusal(plan);
  }

  @Override
  public Optional<String> refusal(Plan plan, Cost cost) {
    return Backend.pauliSum(cost).isPresent()
        ? refusal(plan)
        : Optional.of("it gives the means of Pauli sums, and the " + cost.name() + " is none");
  }

  /** A state in full can do more, so this one stands in only where that cannot be had. */
  @Override
  public boolean suits(Plan plan) {
    return !fitsInFull(plan) && isShallow(plan);
  }

  @Override
  public boolean suits(Plan plan, Cost cost) {
    boolean pure = isPure(plan);
    if (plan.sites() <= (pure ? SMALL_PURE : SMALL_MIXED)) {
      return false;
    }
    PauliSum sum = Backend.pauliSum(cost).orElseThrow();
    int most = Math.min(limit(plan), plan.sites() - 1);
    double size = pure ? amplitudes(plan) : Math.pow(4, plan.sites());
    if (size > 1 << MOST_PURE) {
      return areWithin(most, plan, sum.terms().keySet().stream());
    }
    Cones cones = new Cones(plan, sum, most, shape -> true);
    double passes = plan.operations().size() + sum.terms().size();
    return cones.excess().isEmpty() && GAIN * cones.work(pure ? 2 : 4) < passes * size;
  }

  @Override
  public Simulator simulator(Plan plan) {
    return x -> new ConeState(plan, x.clone());
  }

  @Override
  public Evaluator evaluator(Plan plan, Cost cost) {
    Cones cones = cones(plan, Backend.pauliSum(cost).orElseThrow());
    Checks.require(
        cones.excess().isEmpty(), "%s, too many to keep in memory", cones.excess().orElse(""));
    return new ConeEvaluator(cones, LightConeBackend::compile);
  }

  /** The cones of a Pauli sum, up to the first that is too large to run. */
  static Cones cones(Plan plan, PauliSum sum) {
    return new Cones(
        plan,
        sum,
        limit(plan),
        shape -> shape.qubits() <= SMALL_MIXED || shape.fits(LightConeBackend::compile));
  }

  /** Whether Z on each qubit has a cone that is within the limit, and not the whole circuit. */
  static boolean isShallow(Plan plan) {
    return areWithin(
        Math.min(MOST_PURE, plan.sites() - 1),
        plan,
        IntStream.range(0, plan.sites()).mapToObj(qubit -> PauliString.of("Z", qubit)));
  }

  private static boolean areWithin(int qubits, Plan plan, Stream<PauliString> terms) {
    return terms
        .map(plan.lightCones()::of)
        .allMatch(cone -> cone.isPresent() && cone.get().qubits().size() <= qubits);
  }

  /** Whether the heap could hold the state of the whole circuit. */
  static boolean fitsInFull(Plan plan) {
    double heap = (double) Runtime.getRuntime().maxMemory();
    return isPure(plan)
        ? amplitudes(plan) <= Math.min(1 << MOST_PURE, heap / 24)
        : plan.sites() <= Program.MOST_QUBITS && 48 * Math.pow(4, plan.sites()) <= heap;
  }

  private static ConeEvaluator.Program compile(Circuit cone, PauliString observable) {
    Plan plan = Plan.ofPart(cone);
    if (isPure(plan) && plan.readout().isEmpty() && cone.sites() <= MOST_PURE) {
      Cost cost = mean(observable.letters(), observable.qubits()).fitTo(cone.space());
      return new ConeEvaluator.Program(Engine.withAmplitudes(plan, cost), 64 * cone.space().size());
    }
    int[] own = IntStream.range(0, observable.weight()).toArray();
    DensityEvaluator density =
        new DensityEvaluator(plan, observable.qubits(), mean(observable.letters(), own));
    return new ConeEvaluator.Program(density, density.bytes());
  }

  private static Cost mean(String letters, int[] qubits) {
    return new Cost.Energy(PauliSum.of(1, letters, qubits));
  }

  private static boolean isPure(Plan plan) {
    return plan.firstNonUnitary().isEmpty();
  }

  /** A noisy cone may be wider, as its qubits are not all held at once. */
  private static int limit(Plan plan) {
    return isPure(plan) ? MOST_PURE : LightCones.MOST_QUBITS;
  }

  /** Those of the whole register, or of the sector that the circuit keeps to. */
  private static double amplitudes(Plan plan) {
    return plan.conservation().map(Conservation::size).orElse(plan.space().size());
  }
}
