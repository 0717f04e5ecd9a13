package statecraft.io.internal.qasm;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.io.internal.qasm.Scope.Wires;
import statecraft.math.internal.Checks;

/**
 * A register, a part of one, or one wire, as a statement names it.
 *
 * @param indices null for the whole
 */
record Operand(String name, Indices indices) {
  static Operand parse(Tokens tokens, ExpressionParser formulas) {
    return parse(
        tokens.peek().matches("\\$\\d+") ? tokens.next() : tokens.name(), tokens, formulas);
  }

  /** The operand whose name was just taken. */
  static Operand parse(String name, Tokens tokens, ExpressionParser formulas) {
    if (!tokens.accept("[")) {
      return new Operand(name, null);
    }
    Operand part = new Operand(name, Indices.parse(tokens, formulas));
    tokens.expect("]");
    return part;
  }

  /** Operands between commas, up to and including a closing sign. */
  static List<Operand> parseAll(Tokens tokens, ExpressionParser formulas, String closing) {
    List<Operand> operands = new ArrayList<>();
    while (!tokens.peek().equals(closing) && (operands.isEmpty() || tokens.accept(","))) {
      operands.add(parse(tokens, formulas));
    }
    tokens.expect(closing);
    return operands;
  }

  Wires wires(Scope scope) {
    if (!(scope.find(name) instanceof Wires all)) {
      throw new IllegalArgumentException("there is no register " + quote(name));
    }
    if (indices == null) {
      return all;
    }
    Checks.require(!all.single(), "%s is no register, so it takes no index", quote(name));
    int[] chosen =
        IntStream.of(indices.values(scope, all.numbers().length))
            .map(k -> number(name, all, k))
            .toArray();
    return new Wires(chosen, all.quantum(), indices.isSingle());
  }

  /** The wires, which must be qubits or must be classical bits. */
  Wires wires(Scope scope, boolean quantum) {
    Wires wires = wires(scope);
    if (wires.quantum() != quantum) {
      throw new IllegalArgumentException(
          "expected " + (quantum ? "qubits" : "classical bits") + ", but found " + quote(name));
    }
    return wires;
  }

  /** One wire of a register. */
  static Wires one(String name, Wires all, Polynomial index) {
    int k = index.index("an index");
    int[] wire = {number(name, all, k < 0 ? k + all.numbers().length : k)};
    return new Wires(wire, all.quantum(), true);
  }

  private static int number(String name, Wires all, int k) {
    if (k < 0 || k >= all.numbers().length) {
      throw new IllegalArgumentException(
          "the index " + k + " is out of range: " + quote(name) + " has " + all.numbers().length);
    }
    return all.numbers()[k];
  }
}
