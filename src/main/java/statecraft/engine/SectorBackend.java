package statecraft.engine;

import java.util.Optional;
import statecraft.engine.internal.AmplitudeCost;
import statecraft.engine.internal.plan.Conservation;
import statecraft.engine.internal.plan.Plan;
import statecraft.engine.internal.sector.SectorOperator;
import statecraft.engine.internal.sector.SectorProgram;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.model.PauliSum;
import statecraft.model.internal.NumberBasis;

/** Runs circuits that conserve particle numbers, on the basis states that have the start's. */
final class SectorBackend implements Backend {
  /** Below this size a whole register is as fast. */
  private static final int FEWEST_QUBITS = 6;

  /** Up to this size, a state is handed out with all its amplitudes. */
  private static final int MOST_QUBITS_WRITTEN_OUT = 20;

  /** The bytes for each amplitude with which the state-vector engine gives a gradient. */
  private static final double VECTOR_BYTES = 40;

  @Override
  public Optional<String> refusal(Plan plan) {
    return plan.conservation().isPresent()
        ? Optional.empty()
        : Optional.of(
            "the circuit does not start with a definite ΣZ on at most "
                + NumberBasis.MOST_QUBITS
                + " qubits and then conserve it");
  }

  @Override
  public boolean suits(Plan plan) {
    return suits(plan, 0);
  }

  @Override
  public boolean suits(Plan plan, Cost cost) {
    return suits(plan, costBytes(plan, cost));
  }

  /** Its tables grow with the number of distinct terms, and may outgrow a whole register. */
  private static boolean suits(Plan plan, double costBytes) {
    double bytes = SectorProgram.bytes(plan.conservation().orElseThrow()) + costBytes;
    return plan.sites() >= FEWEST_QUBITS
        && bytes
            <= Math.max(VECTOR_BYTES * plan.space().size(), Runtime.getRuntime().maxMemory() / 4.0);
  }

  @Override
  public Simulator simulator(Plan plan) {
    Conservation sector = plan.conservation().orElseThrow();
    Memory.require(SectorProgram.bytes(sector), "A sector of " + plan.space());
    SectorProgram program = new SectorProgram(sector, sector.body());
    return x -> {
      ComplexArray psi = program.steps().run(x);
      if (plan.sites() <= MOST_QUBITS_WRITTEN_OUT) {
        return new SectorState(plan.space(), program.basis(), psi).toVector();
      }
      Memory.require(16 * sector.size(), "A further state in a sector of " + plan.space());
      return new SectorState(
          plan.space(), program.basis(), new ComplexArray(psi.re.clone(), psi.im.clone()));
    };
  }

  @Override
  public Evaluator evaluator(Plan plan, Cost cost) {
    Conservation sector = plan.conservation().orElseThrow();
    Memory.require(
        SectorProgram.bytes(sector) + costBytes(plan, cost),
        "The " + cost.name() + " and its gradient in a sector of " + plan.space());
    SectorProgram program = new SectorProgram(sector, Backend.seenBy(cost, sector.body()));
    NumberBasis basis = program.basis();
    Optional<PauliSum> sum = Backend.pauliSum(cost);
    if (sum.isPresent()) {
      SectorOperator hamiltonian = new SectorOperator(basis, sum.get());
      return program
          .steps()
          .evaluator(
              (psi, lambda) -> {
                hamiltonian.apply(psi, lambda);
                return psi.dotRe(lambda);
              });
    }
    AmplitudeCost general = AmplitudeCost.of(cost);
    ComplexArray wholePsi = ComplexArray.zeros(plan.space().dimension());
    ComplexArray wholeLambda = ComplexArray.zeros(plan.space().dimension());
    return program
        .steps()
        .evaluator(
            (psi, lambda) -> {
              SectorState.scatter(basis, psi, wholePsi);
              double value = general.evaluate(wholePsi, wholeLambda);
              for (int i = 0; i < basis.dimension(); i++) {
                lambda.re[i] = wholeLambda.re[(int) basis.state(i)];
                lambda.im[i] = wholeLambda.im[(int) basis.state(i)];
              }
              return value;
            });
  }

  /** Any cost but the mean of a Pauli sum is taken on the whole register. */
  private static double costBytes(Plan plan, Cost cost) {
    return Backend.pauliSum(cost)
        .map(sum -> SectorOperator.bytes(plan.conservation().orElseThrow().size(), sum))
        .orElse(32 * plan.space().size());
  }
}
