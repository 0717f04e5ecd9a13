package statecraft.io.internal.qasm;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import statecraft.circuit.Angle;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.circuit.internal.GateForm;
import statecraft.circuit.internal.Ladder;
import statecraft.circuit.internal.Synthesis;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/**
 * One circuit on its way to OpenQASM 3 or 2. No text of the user's reaches the program as it is. It
 * defines no gate, since PennyLane's reader reverses the qubits of a defined one.
 */
public final class QasmWriter {
  private static final int CHARACTERS_PER_CHECK = 1 << 22;
  private static final List<Matrix> RESET = Channel.reset(0).kraus();
  private static final List<Matrix> DEPHASE = Channel.phaseDamping(1, 0).kraus();

  private final Circuit circuit;
  private final boolean version3;
  private final List<String> inputs;
  private final Map<Matrix, List<Operation>> synthesized = new HashMap<>();
  private final Set<Integer> measured = new TreeSet<>();
  private final StringBuilder body = new StringBuilder();
  private int checked;

  private QasmWriter(Circuit circuit, boolean version3) {
    this.circuit = circuit;
    this.version3 = version3;
    inputs = Identifiers.of(circuit.parameters());
  }

  /** The program of a circuit. */
  public static String text(Circuit circuit, boolean version3) {
    return new QasmWriter(circuit, version3).text();
  }

  private String text() {
    GateForm.of(circuit).forEach(operation -> write("", operation));
    List<String> lines = new ArrayList<>();
    lines.add(version3 ? "OPENQASM 3.0;" : "OPENQASM 2.0;");
    lines.add(version3 ? "include \"stdgates.inc\";" : "include \"qelib1.inc\";");
    inputs.forEach(name -> lines.add("input float[64] " + name + ";"));
    lines.add(version3 ? "qubit[" + circuit.sites() + "] q;" : "qreg q[" + circuit.sites() + "];");
    if (!version3) {
      // Version 2 can only test a whole register, so each outcome gets its own.
      measured.forEach(qubit -> lines.add("creg c" + qubit + "[1];"));
    } else if (!measured.isEmpty()) {
      lines.add("bit[" + circuit.sites() + "] c;");
    }
    return String.join("\n", lines) + "\n" + body;
  }

  /** Writes an operation, with a condition that may be empty before each of its statements. */
  private void write(String condition, Operation operation) {
    Interrupts.poll();
    List<Integer> sites = operation.sites();
    if (operation instanceof Measurement measurement) {
      measure(condition, measurement);
    } else if (operation instanceof Channel channel) {
      channel(condition, channel);
    } else if (operation instanceof Gate gate) {
      gate(condition, gate);
    } else if (operation instanceof Rotation turn && sites.size() == 1) {
      String name = "r" + turn.axis().letters().toLowerCase(Locale.ROOT);
      statement(condition + name + "(" + formula(turn.angle()) + ")", sites);
    } else if (operation instanceof Rotation turn && sites.size() > 1) {
      Ladder.of(turn).forEach(part -> write(condition, part));
    } else if (version3 && condition.isEmpty()) {
      line("gphase(" + formula(operation.angles().get(0).times(-0.5)) + ")");
    }
  }

  private void gate(String condition, Gate gate) {
    List<Integer> sites = gate.sites();
    Standard standard = GateForm.standard(gate).orElse(null);
    // The include file of version 2 has neither √X nor a swap.
    if (standard == Standard.SX && !version3) {
      statement(condition + "rx(pi/2)", sites);
    } else if (standard == Standard.SWAP && !version3) {
      for (int k : new int[] {0, 1, 0}) {
        statement(condition + "cx", List.of(sites.get(k), sites.get(1 - k)));
      }
    } else if (standard != null) {
      String name = standard == Standard.CNOT ? "cx" : standard.name().toLowerCase(Locale.ROOT);
      statement(condition + name, sites);
    } else {
      synthesized
          .computeIfAbsent(
              gate.matrix(), matrix -> Synthesis.of(gate.relabel(sites::indexOf, angle -> angle)))
          .forEach(part -> write(condition, part.relabel(sites::get, angle -> angle)));
    }
  }

  private void channel(String condition, Channel channel) {
    if (channel.kraus().equals(RESET)) {
      statement(condition + "reset", channel.sites());
      return;
    }
    Checks.require(
        channel.kraus().equals(DEPHASE),
        "the channel %s has no form in OpenQASM: export the circuit before noise is added",
        channel);
    measure(condition, Measurement.of(channel.sites().get(0)));
  }

  private void measure(String condition, Measurement measurement) {
    int k = measurement.qubit();
    measured.add(k);
    line(
        condition
            + (version3
                ? "c[" + k + "] = measure q[" + k + "]"
                : "measure q[" + k + "] -> c" + k + "[0]"));
    String ifOne = version3 ? "if (c[" + k + "]) " : "if (c" + k + " == 1) ";
    measurement.ifOne().forEach(part -> write(ifOne, part));
  }

  private void statement(String call, List<Integer> qubits) {
    line(call + qubits.stream().map(k -> "q[" + k + "]").collect(joining(", ", " ", "")));
  }

  private void line(String statement) {
    body.append(statement).append(";\n");
    if (body.length() - checked > CHARACTERS_PER_CHECK) {
      checked = body.length();
      // The builder doubles as it grows, and is copied twice at the end.
      Memory.require(4.0 * checked, "A program of more than " + checked + " characters");
      Checks.require(checked < 1 << 29, "the program is longer than the limit of 512 MiB");
    }
  }

  private String formula(Angle angle) {
    if (angle.isConstant()) {
      return number(angle.offset());
    }
    return (angle.scale() == 1 ? "" : number(angle.scale()) + "*")
        + inputs.get(angle.first())
        + (angle.second() == Angle.NONE ? "" : "*" + inputs.get(angle.second()))
        + (angle.offset() == 0
            ? ""
            : (angle.offset() > 0 ? " + " : " - ") + number(Math.abs(angle.offset())));
  }

  private static String number(double value) {
    return Double.toString(value + 0.0).replace('E', 'e');
  }
}
