package statecraft.circuit;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import statecraft.circuit.Gate.Standard;

/**
 * What a circuit costs in native gates. Depths schedule every gate as soon as possible, and a
 * classically controlled gate counts as if it always ran.
 *
 * @param depth the depth in CNOT and √X gates; Rz is a change of frame and takes no time
 * @param cnotDepth the depth in CNOT gates alone
 */
public record GateCount(int cnot, int sx, int rz, int depth, int cnotDepth) {
  /** Counts the gates of {@link Native#lower}. A circuit that is native counts as it stands. */
  public static GateCount of(Circuit circuit) {
    List<Operation> lowered = Native.lower(circuit).operations();
    Predicate<Operation> cnot = named(Standard.CNOT);
    Predicate<Operation> sx = named(Standard.SX);
    return new GateCount(
        count(lowered, cnot),
        count(lowered, sx),
        count(lowered, Rotation.class::isInstance),
        depth(lowered, cnot.or(sx), new int[circuit.sites()]),
        depth(lowered, cnot, new int[circuit.sites()]));
  }

  private static Predicate<Operation> named(Standard standard) {
    return operation -> operation instanceof Gate gate && gate.is(standard);
  }

  private static int count(List<Operation> operations, Predicate<Operation> counts) {
    return (int)
        operations.stream()
            .flatMap(op -> op instanceof Measurement m ? m.ifOne().stream() : Stream.of(op))
            .filter(counts)
            .count();
  }

  private static int depth(List<Operation> operations, Predicate<Operation> counts, int[] busy) {
    int depth = 0;
    for (Operation operation : operations) {
      if (operation instanceof Measurement measurement) {
        measurement.sites().forEach(q -> busy[q] = Math.max(busy[q], busy[measurement.qubit()]));
        depth = Math.max(depth, depth(measurement.ifOne(), counts, busy));
      } else if (counts.test(operation)) {
        int end = 1 + operation.sites().stream().mapToInt(q -> busy[q]).max().orElseThrow();
        operation.sites().forEach(q -> busy[q] = end);
        depth = Math.max(depth, end);
      }
    }
    return depth;
  }

  @Override
  public String toString() {
    return cnot
        + " CNOT, "
        + sx
        + " SX, "
        + rz
        + " Rz; depth "
        + depth
        + ", CNOT depth "
        + cnotDepth;
  }
}
