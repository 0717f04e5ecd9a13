package statecraft.engine;

import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.engine.internal.density.Program;
import statecraft.math.internal.Memory;
import statecraft.model.Qubits;

/** The density-matrix engine: a {@link Marginal} that keeps every qubit. */
final class DensityMatrixBackend implements Backend {
  @Override
  public Optional<String> refusal(Circuit circuit) {
    return Program.refusal(circuit).or(() -> sizeRefusal(circuit));
  }

  @Override
  public Optional<String> refusal(Circuit circuit, Cost cost) {
    return refusal(circuit).or(() -> DensityEvaluator.refusal(cost));
  }

  @Override
  public Simulator simulator(Circuit circuit) {
    return Marginal.of(circuit, all(circuit))::state;
  }

  @Override
  public Evaluator evaluator(Circuit circuit, Cost cost) {
    return new DensityEvaluator(circuit, all(circuit), cost);
  }

  private static Optional<String> sizeRefusal(Circuit circuit) {
    if (circuit.sites() <= Program.MOST_QUBITS) {
      return Optional.empty();
    }
    return Optional.of(
        "a density matrix on "
            + new Qubits(circuit.sites())
            + " needs "
            + Memory.format(Math.scalb(16.0, 2 * circuit.sites()))
            + " of memory, past the limit of "
            + Program.MOST_QUBITS
            + " qubits; Marginal keeps only some of them");
  }

  private static int[] all(Circuit circuit) {
    return IntStream.range(0, circuit.sites()).toArray();
  }
}
