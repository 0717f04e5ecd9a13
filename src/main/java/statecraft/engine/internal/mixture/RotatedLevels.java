package statecraft.engine.internal.mixture;

import java.util.List;
import statecraft.circuit.Operation;
import statecraft.engine.internal.plan.Lowering;
import statecraft.model.PauliSum;

/** The energies d_i = ⟨i|U†HU|i⟩ of all rotated basis states. It belongs to one thread. */
public interface RotatedLevels {
  /** Compiles primitive operations and a Hermitian sum, in whichever picture takes fewer steps. */
  static RotatedLevels of(List<Operation> written, int qubits, PauliSum sum) {
    List<Operation> operations =
        Lowering.of(written).stream().filter(o -> !o.sites().isEmpty()).toList();
    RowProgram.requireFit(operations, qubits);
    double columnWork = operations.size() * Math.max(32, Math.scalb(1.0, 2 * qubits - 5));
    return StringLevels.within(columnWork, operations, qubits, sum)
        .orElseGet(() -> new ColumnLevels(RowProgram.of(operations, qubits), sum));
  }

  /** The number of levels. */
  int dimension();

  /** Overwrites the levels. */
  void evaluate(double[] x, double[] levels);

  /** Overwrites the levels, and adds the gradient of scale · Σ p_i d_i at fixed p. */
  void evaluate(double[] x, double[] levels, double scale, double[] p, double[] gradient);
}
