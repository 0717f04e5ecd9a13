package statecraft.engine;

import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.engine.internal.density.PauliBasis;
import statecraft.engine.internal.density.Program;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Memory;
import statecraft.model.Qubits;

/** The density-matrix engine: a {@link Marginal} that keeps every qubit. */
final class DensityMatrixBackend implements Backend {
  @Override
  public Optional<String> refusal(Plan plan) {
    return Program.refusal(plan).or(() -> sizeRefusal(plan));
  }

  @Override
  public Optional<String> refusal(Plan plan, Cost cost) {
    return refusal(plan).or(() -> DensityEvaluator.refusal(cost));
  }

  @Override
  public boolean measures() {
    return true;
  }

  @Override
  public Simulator simulator(Plan plan) {
    Program program = Program.compile(plan, all(plan));
    return x -> new DensityMatrix(plan.space(), PauliBasis.matrix(program.run(x), plan.sites()));
  }

  @Override
  public Evaluator evaluator(Plan plan, Cost cost) {
    return new DensityEvaluator(plan, all(plan), cost);
  }

  private static Optional<String> sizeRefusal(Plan plan) {
    if (plan.sites() <= Program.MOST_QUBITS) {
      return Optional.empty();
    }
    return Optional.of(
        "a density matrix on "
            + new Qubits(plan.sites())
            + " needs "
            + Memory.format(Math.scalb(16.0, 2 * plan.sites()))
            + " of memory, past the limit of "
            + Program.MOST_QUBITS
            + " qubits; Marginal keeps only some of them");
  }

  private static int[] all(Plan plan) {
    return IntStream.range(0, plan.sites()).toArray();
  }
}
