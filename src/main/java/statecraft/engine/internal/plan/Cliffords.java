package statecraft.engine.internal.plan;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.internal.PackedPauli;

/** Recognises the Cliffords among operations, and remembers the kinds that it has met lately. */
final class Cliffords {
  private record Turn(String letters, int quarters) {}

  private static final int MOST_REMEMBERED = 256;
  private static final Map<Matrix, Optional<Clifford>> GATES = new ConcurrentHashMap<>();
  private static final Map<Turn, Optional<Clifford>> TURNS = new ConcurrentHashMap<>();

  private Cliffords() {}

  /** A Clifford gate on one or two qubits, or a rotation of as many by a multiple of π/2. */
  static Optional<Clifford> of(Operation operation) {
    if (operation instanceof Gate gate && gate.sites().size() <= 2) {
      if (GATES.size() > MOST_REMEMBERED) {
        GATES.clear();
      }
      return GATES.computeIfAbsent(gate.matrix(), Clifford::of);
    }
    if (operation instanceof Rotation rotation && rotation.angle().isConstant()) {
      double angle = rotation.angle().offset();
      double quarters = Math.rint(angle / (Math.PI / 2));
      int weight = rotation.axis().weight();
      if (weight >= 1
          && weight <= 2
          && Math.abs(quarters) <= 16
          && Math.abs(angle - quarters * Math.PI / 2) <= Lowering.ROUNDING) {
        return TURNS.computeIfAbsent(
            new Turn(rotation.axis().letters(), (int) quarters), Cliffords::ofTurn);
      }
    }
    return Optional.empty();
  }

  static int[] sitesOf(Operation operation) {
    return operation instanceof Rotation rotation
        ? rotation.axis().qubits()
        : operation.sites().stream().mapToInt(Integer::intValue).toArray();
  }

  /** The rotation about another axis, whose sign goes into the angle. */
  static Rotation about(PackedPauli axis, Rotation rotation) {
    Angle angle = rotation.angle();
    return new Rotation(axis.string(), axis.sign() > 0 ? angle : angle.times(-1));
  }

  private static Optional<Clifford> ofTurn(Turn turn) {
    int weight = turn.letters.length();
    PackedPauli axis = PackedPauli.of(turn.letters, IntStream.range(0, weight).toArray());
    double half = turn.quarters * Math.PI / 4;
    return Clifford.of(
        Matrix.identity(1 << weight)
            .times(Math.cos(half))
            .plus(Clifford.pauli(axis, 1 << weight).times(new Complex(0, -Math.sin(half)))));
  }
}
