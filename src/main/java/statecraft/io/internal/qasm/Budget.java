package statecraft.io.internal.qasm;

import java.util.List;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/** Bounds the size of a program after expansion, and the work that it takes to get there. */
final class Budget {
  static final int MOST_GATES = 1_000_000;

  /** Loops and definitions can take time without making a gate. */
  private static final long MOST_STEPS = 100_000_000;

  private static final double BYTES_OF_GATE = 250;
  private static final int GATES_PER_CHECK = 1 << 16;

  private double gates;
  private double checked;
  private long steps;

  /** Refuses if so many more gates would not fit. */
  void expect(double more) {
    Checks.require(
        gates + more <= MOST_GATES,
        "the program expands to more than %d gates, which is the limit",
        MOST_GATES);
    if (gates + more > checked) {
      Memory.require(BYTES_OF_GATE * (more + 2 * GATES_PER_CHECK), "The expanded program");
      checked = gates + more + GATES_PER_CHECK;
    }
  }

  void spend(double more) {
    expect(more);
    gates += more;
  }

  /** Counts new operations. A matrix counts as one gate for each 16 of its entries. */
  void spend(List<Operation> operations) {
    for (Operation operation : operations) {
      spend(
          operation instanceof Gate gate
              ? Math.max(1, Math.pow(gate.matrix().rows() / 4.0, 2))
              : 1);
    }
  }

  void work(long more) {
    Interrupts.poll();
    steps += more;
    Checks.require(
        steps <= MOST_STEPS,
        "expanding the program takes more than %d steps, which is the limit",
        MOST_STEPS);
  }
}
