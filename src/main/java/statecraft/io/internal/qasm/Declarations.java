package statecraft.io.internal.qasm;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import statecraft.circuit.Parameter;
import statecraft.io.internal.qasm.Scope.Wires;
import statecraft.math.internal.Checks;
import statecraft.model.Lattice;

/** Parses declarations, and numbers qubits, bits and inputs in the order in which they come. */
final class Declarations {
  /** The words that start a declaration of registers or inputs. */
  static final Set<String> WORDS = Set.of("qreg", "creg", "qubit", "bit", "input", "output");

  private final Tokens tokens;
  private final ExpressionParser formulas;
  private final Scope global;
  private final Set<Parameter> inputs = new LinkedHashSet<>();
  private int qubits;
  private int bits;
  private int physical;

  Declarations(Tokens tokens, ExpressionParser formulas, Scope global) {
    this.tokens = tokens;
    this.formulas = formulas;
    this.global = global;
  }

  int qubits() {
    return Math.max(qubits, physical);
  }

  List<Parameter> inputs() {
    return List.copyOf(inputs);
  }

  /** Parses a declaration up to its semicolon or equals sign, and returns what it has named. */
  Operand parseGlobal() {
    boolean input = tokens.accept("input");
    if (!input) {
      tokens.accept("output");
    }
    String type = tokens.name();
    Checks.require(
        type.matches(input ? "float|angle" : "qreg|creg|qubit|bit"),
        "%s of the type %s is not supported",
        input ? "an input" : "an output",
        quote(type));
    Expression before = formulas.width();
    String name = tokens.name();
    Expression width = type.endsWith("reg") ? formulas.width() : before;
    global.define(name, input ? input(name) : register(type.startsWith("q"), width));
    return new Operand(name, null);
  }

  private Polynomial input(String name) {
    Parameter parameter = Identifiers.parameter(name);
    for (int number = 1; !inputs.add(parameter); number++) {
      parameter = new Parameter(name, number, parameter.initial());
    }
    return Polynomial.input(inputs.size() - 1);
  }

  private Wires register(boolean quantum, Expression width) {
    int size = width == null ? 1 : width.value(global).index("a size");
    int first = quantum ? qubits : bits;
    requireFew(Checks.atLeast("a size", size, 0) + (long) first);
    qubits += quantum ? size : 0;
    bits += quantum ? 0 : size;
    requireOneKind();
    return new Wires(IntStream.range(first, first + size).toArray(), quantum, width == null);
  }

  /** Declares a physical qubit, such as $3, at its first use. */
  void notice(Operand operand) {
    String name = operand.name();
    if (name.startsWith("$") && global.find(name) == null) {
      double number = Double.parseDouble(name.substring(1));
      requireFew((long) Math.min(number + 1, Integer.MAX_VALUE));
      physical = Math.max(physical, (int) number + 1);
      requireOneKind();
      global.define(name, new Wires(new int[] {(int) number}, true, true));
    }
  }

  /** Parses {@code const float x = 0.5;} after its first word. Nothing can change such a value. */
  Consumer<Scope> parseConstant(String word) {
    String type = word.equals("const") ? tokens.name() : word;
    Checks.require(
        ExpressionParser.TYPES.contains(type), "the type %s is not supported", quote(type));
    Expression width = formulas.width();
    String name = tokens.name();
    Checks.require(
        tokens.accept("="),
        "the variable %s has no value: only constants are supported",
        quote(name));
    Expression value = formulas.expression();
    tokens.expect(";");
    return scope -> {
      Polynomial constant = Arithmetic.cast(type, width, value.value(scope), scope);
      scope.budget.spend(constant.terms().size());
      scope.define(name, constant);
    };
  }

  /** Parses {@code let a = q[0:1] ++ r;} or {@code let a = {q[0], r};} after its first word. */
  Consumer<Scope> parseAlias() {
    String name = tokens.name();
    tokens.expect("=");
    List<Operand> parts = new ArrayList<>();
    boolean listed = tokens.accept("{");
    do {
      parts.add(Operand.parse(tokens, formulas));
    } while (tokens.accept(listed ? "," : "++"));
    if (listed) {
      tokens.expect("}");
    }
    tokens.expect(";");
    parts.forEach(this::notice);
    return scope -> {
      Wires first = parts.get(0).wires(scope);
      IntStream.Builder numbers = IntStream.builder();
      for (Operand part : parts) {
        int[] more = part.wires(scope, first.quantum()).numbers();
        scope.budget.spend(more.length / 16.0);
        IntStream.of(more).forEach(numbers);
      }
      boolean single = !listed && parts.size() == 1 && first.single();
      scope.define(name, new Wires(numbers.build().toArray(), first.quantum(), single));
    };
  }

  private void requireOneKind() {
    Checks.require(
        qubits == 0 || physical == 0, "physical qubits such as $0 and declared ones are mixed");
  }

  private static void requireFew(long wires) {
    Checks.require(
        wires <= Lattice.LIMIT, "there are more than %d qubits or bits, the limit", Lattice.LIMIT);
  }
}
