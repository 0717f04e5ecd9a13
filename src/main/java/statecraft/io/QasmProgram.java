package statecraft.io;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.circuit.Parameter;
import statecraft.circuit.Rotation;
import statecraft.circuit.internal.GateForm;
import statecraft.circuit.internal.Ladder;
import statecraft.circuit.internal.Synthesis;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.model.PauliString;

/**
 * One circuit on its way to OpenQASM 3 or 2. No text of the user's reaches the program as it is.
 */
final class QasmProgram {
  private static final Scope DEFINITION = new Scope(k -> "a" + k, k -> "theta");
  private static final List<String> GREEK =
      List.of(
          "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
          "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon",
          "phi", "chi", "psi", "omega");
  private static final List<Matrix> RESET = Channel.reset(0).kraus();
  private static final List<Matrix> DEPHASE = Channel.phaseDamping(1, 0).kraus();

  /** What qubits and parameters are called. */
  private record Scope(IntFunction<String> qubit, IntFunction<String> parameter) {}

  private final Circuit circuit;
  private final boolean version3;
  private final Map<Object, String> defined = new HashMap<>();
  private final List<String> definitions = new ArrayList<>();
  private final Set<Integer> measured = new TreeSet<>();

  QasmProgram(Circuit circuit, boolean version3) {
    this.circuit = circuit;
    this.version3 = version3;
  }

  String text() {
    List<String> inputs = identifiers(circuit.parameters());
    List<String> body =
        statements(GateForm.of(circuit), new Scope(k -> "q[" + k + "]", inputs::get));
    List<String> lines = new ArrayList<>();
    lines.add(version3 ? "OPENQASM 3.0;" : "OPENQASM 2.0;");
    lines.add(version3 ? "include \"stdgates.inc\";" : "include \"qelib1.inc\";");
    inputs.forEach(name -> lines.add("input float[64] " + name + ";"));
    lines.addAll(definitions);
    lines.add(version3 ? "qubit[" + circuit.sites() + "] q;" : "qreg q[" + circuit.sites() + "];");
    if (!version3) {
      // Version 2 can only test a whole register, so each outcome gets its own.
      measured.forEach(qubit -> lines.add("creg c" + qubit + "[1];"));
    } else if (!measured.isEmpty()) {
      lines.add("bit[" + circuit.sites() + "] c;");
    }
    lines.addAll(body);
    return String.join("\n", lines) + "\n";
  }

  private List<String> statements(List<Operation> operations, Scope scope) {
    List<String> lines = new ArrayList<>();
    for (Operation operation : operations) {
      Interrupts.poll();
      String qubits = operation.sites().stream().map(scope.qubit::apply).collect(joining(", "));
      if (operation instanceof Measurement measurement) {
        lines.addAll(measure(measurement, scope));
      } else if (operation instanceof Channel channel) {
        lines.addAll(channel(channel, scope));
      } else if (operation instanceof Gate gate) {
        lines.add(name(gate) + " " + qubits + ";");
      } else if (operation instanceof Rotation rotation && !qubits.isEmpty()) {
        lines.add(
            name(rotation.axis()) + "(" + formula(rotation.angle(), scope) + ") " + qubits + ";");
      } else if (version3) {
        lines.add("gphase(" + formula(operation.angles().get(0).times(-0.5), scope) + ");");
      }
    }
    return lines;
  }

  private List<String> channel(Channel channel, Scope scope) {
    int qubit = channel.sites().get(0);
    if (channel.kraus().equals(RESET)) {
      return List.of("reset " + scope.qubit.apply(qubit) + ";");
    }
    Checks.require(
        channel.kraus().equals(DEPHASE),
        "the channel %s has no form in OpenQASM: export the circuit before noise is added",
        channel);
    return measure(Measurement.of(qubit), scope);
  }

  private List<String> measure(Measurement measurement, Scope scope) {
    int k = measurement.qubit();
    measured.add(k);
    String qubit = scope.qubit.apply(k);
    List<String> lines = new ArrayList<>();
    lines.add(
        version3
            ? "c[" + k + "] = measure " + qubit + ";"
            : "measure " + qubit + " -> c" + k + "[0];");
    List<Operation> controlled =
        measurement.ifOne().stream().filter(part -> !part.sites().isEmpty()).toList();
    for (String statement : statements(controlled, scope)) {
      lines.add((version3 ? "if (c[" + k + "]) " : "if (c" + k + " == 1) ") + statement);
    }
    return lines;
  }

  private String name(PauliString axis) {
    String letters = axis.letters().toLowerCase(Locale.ROOT);
    if (axis.weight() == 1) {
      return "r" + letters;
    }
    PauliString local = PauliString.of(letters, IntStream.range(0, axis.weight()).toArray());
    return define(
        letters,
        "r_" + letters,
        "(theta)",
        axis.weight(),
        () -> Ladder.of(new Rotation(local, Angle.parameter(0))));
  }

  private String name(Gate gate) {
    int size = gate.sites().size();
    Standard standard = GateForm.standard(gate).orElse(null);
    if (standard == null) {
      Gate local = new Gate(gate.name(), gate.matrix(), IntStream.range(0, size).boxed().toList());
      return define(
          gate.matrix(), "unitary" + (defined.size() + 1), "", size, () -> Synthesis.of(local));
    }
    if (standard == Standard.CNOT) {
      return "cx";
    }
    // The include file of version 2 has neither √X nor a swap.
    if (standard == Standard.SX && !version3) {
      return "rx(pi/2)";
    }
    if (standard == Standard.SWAP && !version3) {
      return define(
          standard,
          "exchange",
          "",
          2,
          () -> List.of(Standard.CNOT.on(0, 1), Standard.CNOT.on(1, 0), Standard.CNOT.on(0, 1)));
    }
    return standard.name().toLowerCase(Locale.ROOT);
  }

  /** The name of a gate that the program defines, which it does at the first use. */
  private String define(
      Object key, String name, String arguments, int qubits, Supplier<List<Operation>> body) {
    if (defined.putIfAbsent(key, name) == null) {
      List<String> lines = statements(body.get(), DEFINITION);
      definitions.add(
          "gate "
              + name
              + arguments
              + " "
              + IntStream.range(0, qubits).mapToObj(DEFINITION.qubit).collect(joining(", "))
              + " {");
      lines.forEach(line -> definitions.add("  " + line));
      definitions.add("}");
    }
    return defined.get(key);
  }

  private static String formula(Angle angle, Scope scope) {
    if (angle.isConstant()) {
      return number(angle.offset());
    }
    return (angle.scale() == 1 ? "" : number(angle.scale()) + "*")
        + scope.parameter.apply(angle.first())
        + (angle.second() == Angle.NONE ? "" : "*" + scope.parameter.apply(angle.second()))
        + (angle.offset() == 0
            ? ""
            : (angle.offset() > 0 ? " + " : " - ") + number(Math.abs(angle.offset())));
  }

  private static String number(double value) {
    return Double.toString(value + 0.0).replace('E', 'e');
  }

  /** Distinct ASCII names. Each ends in an underscore and a number, as no keyword or gate does. */
  private static List<String> identifiers(List<Parameter> parameters) {
    Set<String> names = new LinkedHashSet<>();
    for (Parameter parameter : parameters) {
      String family =
          parameter.family().codePoints().mapToObj(QasmProgram::spell).collect(joining());
      String name =
          (Character.isLetter(family.charAt(0)) ? "" : "p")
              + family
              + "_"
              + Math.abs((long) parameter.number());
      while (!names.add(name)) {
        name += "_" + names.size();
      }
    }
    return List.copyOf(names);
  }

  private static String spell(int character) {
    if (character < 128 && Character.isLetterOrDigit(character)) {
      return Character.toString(character);
    }
    int greek = Character.toLowerCase(character) - 'α';
    return greek >= 0 && greek < GREEK.size() ? GREEK.get(greek) : "_";
  }
}
