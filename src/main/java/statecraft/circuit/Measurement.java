package statecraft.circuit;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import statecraft.math.internal.Checks;

/**
 * Measures Z on a qubit in mid-circuit, and applies some operations to other qubits if the outcome
 * is 1. The state that results is the average over both outcomes. The qubit keeps its outcome, so
 * measuring it again later controls further operations by the same bit.
 *
 * @param ifOne gates, rotations and channels, in time order
 */
public record Measurement(int qubit, List<Operation> ifOne) implements Operation {
  /** Writes out layers and composites, and refuses what an outcome cannot control. */
  public Measurement {
    ifOne = ifOne.stream().flatMap(operation -> operation.expand().stream()).toList();
    for (Operation operation : ifOne) {
      Checks.require(
          operation instanceof Gate
              || operation instanceof Rotation
              || (operation instanceof Channel && operation.sites().size() < Channel.MOST_QUBITS),
          "an outcome controls gates, rotations and channels on up to %d qubits, but not %s",
          Channel.MOST_QUBITS - 1,
          operation);
      Checks.require(
          !operation.sites().contains(qubit),
          "%s acts on the measured qubit %d: Channel.reset returns a qubit to |0⟩",
          operation,
          qubit);
    }
  }

  /** A measurement, and the operations that the outcome 1 triggers. */
  public static Measurement of(int qubit, Operation... ifOne) {
    return new Measurement(qubit, List.of(ifOne));
  }

  @Override
  public String name() {
    return "measure";
  }

  /** The measured qubit, then those that it controls. */
  @Override
  public List<Integer> sites() {
    return Stream.concat(Stream.of(qubit), ifOne.stream().flatMap(part -> part.sites().stream()))
        .distinct()
        .toList();
  }

  @Override
  public List<Angle> angles() {
    return ifOne.stream().flatMap(part -> part.angles().stream()).toList();
  }

  @Override
  public Measurement relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    return new Measurement(
        newSite.applyAsInt(qubit),
        ifOne.stream().map(part -> part.relabel(newSite, newAngle)).toList());
  }

  @Override
  public String toString() {
    return "measure " + qubit + (ifOne.isEmpty() ? "" : ", and if 1: " + ifOne);
  }
}
