package statecraft.circuit;

import static java.lang.Math.PI;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import statecraft.circuit.Gate.Standard;
import statecraft.model.PauliString;

/** A growing list of Rz, √X and CNOT gates, in which a fixed Rz joins the Rz beside it. */
final class NativeGates {
  private static final double NEGLIGIBLE = 1e-14;

  private final List<Operation> gates = new ArrayList<>();
  private final Room room = new Room();
  private final Map<Integer, Angle> pendingRz = new TreeMap<>();
  private final Map<List<Integer>, Gate> made = new HashMap<>();

  NativeGates rz(int qubit, double angle) {
    return rz(qubit, Angle.of(angle));
  }

  NativeGates rz(int qubit, Angle angle) {
    Angle pending = pendingRz.getOrDefault(qubit, Angle.of(0));
    if (pending.isConstant()) {
      pendingRz.put(qubit, angle.plus(pending.offset()));
    } else if (angle.isConstant()) {
      pendingRz.put(qubit, pending.plus(angle.offset()));
    } else {
      flush(qubit);
      pendingRz.put(qubit, angle);
    }
    return this;
  }

  NativeGates sx(int qubit) {
    return add(made.computeIfAbsent(List.of(qubit), key -> Standard.SX.on(qubit)));
  }

  NativeGates cnot(int control, int target) {
    return add(
        made.computeIfAbsent(List.of(control, target), key -> Standard.CNOT.on(control, target)));
  }

  /** Rx(π/2) or Rx(−π/2), in one pulse. */
  NativeGates quarterTurn(int qubit, boolean forwards) {
    return forwards ? sx(qubit) : rz(qubit, PI).sx(qubit).rz(qubit, PI);
  }

  NativeGates h(int qubit) {
    return rz(qubit, PI / 2).sx(qubit).rz(qubit, PI / 2);
  }

  NativeGates rx(int qubit, Angle angle) {
    return h(qubit).rz(qubit, angle).h(qubit);
  }

  NativeGates ry(int qubit, Angle angle) {
    return sx(qubit).rz(qubit, angle).quarterTurn(qubit, false);
  }

  NativeGates add(Operation operation) {
    operation.sites().forEach(this::flush);
    room.take(2);
    gates.add(operation);
    return this;
  }

  List<Operation> toList() {
    List.copyOf(pendingRz.keySet()).forEach(this::flush);
    return gates;
  }

  private void flush(int qubit) {
    Angle angle = pendingRz.remove(qubit);
    if (angle == null) {
      return;
    }
    double offset = Math.IEEEremainder(angle.offset(), 2 * PI);
    if (!angle.isConstant() || Math.abs(offset) > NEGLIGIBLE) {
      gates.add(
          new Rotation(
              PauliString.of("Z", qubit),
              new Angle(offset, angle.scale(), angle.first(), angle.second())));
    }
  }
}
