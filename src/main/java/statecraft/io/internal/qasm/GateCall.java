package statecraft.io.internal.qasm;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.circuit.Operation;
import statecraft.io.internal.qasm.Scope.Wires;
import statecraft.math.internal.Checks;

/** A gate with its modifiers, angles and operands, such as {@code ctrl @ rx(0.5) a, b}. */
record GateCall(
    List<Modifier> modifiers, Definition gate, List<Expression> angles, List<Operand> operands) {
  private static final int MOST_MODIFIERS = 32;

  /** Parses a call up to its semicolon, whose first word was just taken. */
  static GateCall parse(
      String first, Tokens tokens, ExpressionParser formulas, Function<String, Definition> gates) {
    List<Modifier> modifiers = new ArrayList<>();
    String name = first;
    List<Expression> angles = arguments(tokens, formulas);
    while (tokens.peek().equals("@") && Modifier.accepts(name, angles.size())) {
      modifiers.add(new Modifier(name, angles.isEmpty() ? null : angles.get(0)));
      if (modifiers.size() > MOST_MODIFIERS) {
        throw tokens.error("a gate has more than " + MOST_MODIFIERS + " modifiers, the limit");
      }
      tokens.next();
      name = tokens.name();
      angles = arguments(tokens, formulas);
    }
    Definition gate = gates.apply(name);
    Checks.require(gate != null, "the gate %s is not defined", quote(name));
    Checks.require(
        angles.size() == gate.uses().size(),
        "%s takes %d angles, but is given %d",
        quote(name),
        gate.uses().size(),
        angles.size());
    return new GateCall(modifiers, gate, angles, Operand.parseAll(tokens, formulas, ";"));
  }

  private static List<Expression> arguments(Tokens tokens, ExpressionParser formulas) {
    return tokens.accept("(") ? formulas.list(")") : List.of();
  }

  /** Hands over the angles and operations of each application: one for each qubit of a register. */
  void expand(Scope scope, BiConsumer<List<Polynomial>, List<Operation>> sink) {
    List<Polynomial> values = new ArrayList<>();
    for (int k = 0; k < angles.size(); k++) {
      values.add(gate.uses().get(k) ? angles.get(k).value(scope).asReal() : Polynomial.real(0));
    }
    List<Wires> wires = operands.stream().map(operand -> operand.wires(scope, true)).toList();
    int[] lengths =
        wires.stream()
            .filter(w -> !w.single())
            .mapToInt(w -> w.numbers().length)
            .distinct()
            .toArray();
    if (lengths.length > 1) {
      throw new IllegalArgumentException(
          quote(gate.name()) + " is given registers of the sizes " + Arrays.toString(lengths));
    }
    int repeats = lengths.length == 0 ? 1 : lengths[0];
    scope.budget.expect(repeats * gate.size());
    for (int k = 0; k < repeats; k++) {
      scope.budget.work(10L + wires.size() + angles.size());
      int[] qubits = new int[wires.size()];
      for (int i = 0; i < qubits.length; i++) {
        qubits[i] = wires.get(i).numbers()[wires.get(i).single() ? 0 : k];
      }
      if (qubits.length > 1 && IntStream.of(qubits).distinct().count() < qubits.length) {
        throw new IllegalArgumentException(quote(gate.name()) + " is given one qubit twice");
      }
      sink.accept(values, modified(0, values, qubits, scope));
    }
  }

  /** The operations under the modifiers from one on. Each takes its controls from the front. */
  private List<Operation> modified(int from, List<Polynomial> values, int[] qubits, Scope scope) {
    if (from == modifiers.size()) {
      if (qubits.length != gate.qubits()) {
        throw new IllegalArgumentException(
            quote(gate.name())
                + " acts on "
                + gate.qubits()
                + " qubits, but is given "
                + qubits.length);
      }
      return gate.body().expand(values, qubits, scope);
    }
    Modifier modifier = modifiers.get(from);
    int count = modifier.controls(scope);
    Checks.require(count <= qubits.length, "%s is given too few qubits", quote(gate.name()));
    int[] rest = Arrays.copyOfRange(qubits, count, qubits.length);
    return modifier.apply(
        modified(from + 1, values, rest, scope), Arrays.copyOf(qubits, count), scope);
  }
}
