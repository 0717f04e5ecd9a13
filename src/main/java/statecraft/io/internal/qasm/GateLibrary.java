package statecraft.io.internal.qasm;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.circuit.Channel;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.io.internal.qasm.Scope.Wires;
import statecraft.io.internal.text.TextFile;
import statecraft.math.internal.Checks;
import statecraft.model.PauliString;

/**
 * The gates that a program can call: its own, and then those of stdgates.inc, of qelib1.inc and of
 * Qiskit, each with the matrix and global phase that Qiskit gives it.
 */
final class GateLibrary {
  private static final int DEEPEST = 64;

  /** In terms of the fixed gates, and of rotations about Pauli strings. */
  private static final String DERIVED =
      """
      gate id a { }
      gate u0(t) a { }
      gate delay(t) a { }
      gate U(t, f, l) a { rz(l) a; ry(t) a; rz(f) a; gphase((f + l)/2); }
      gate u(t, f, l) a { U(t, f, l) a; }
      gate u3(t, f, l) a { U(t, f, l) a; }
      gate u2(f, l) a { U(pi/2, f, l) a; }
      gate p(l) a { rz(l) a; gphase(l/2); }
      gate u1(l) a { p(l) a; }
      gate phase(l) a { p(l) a; }
      gate r(t, f) a { rz(-f) a; rx(t) a; rz(f) a; }
      gate sxdg a { inv @ sx a; }
      gate CX a, b { cx a, b; }
      gate cy a, b { ctrl @ y a, b; }
      gate ch a, b { ctrl @ h a, b; }
      gate cs a, b { ctrl @ s a, b; }
      gate csdg a, b { ctrl @ sdg a, b; }
      gate csx a, b { ctrl @ sx a, b; }
      gate crx(t) a, b { ctrl @ rx(t) a, b; }
      gate cry(t) a, b { ctrl @ ry(t) a, b; }
      gate crz(t) a, b { ctrl @ rz(t) a, b; }
      gate cp(l) a, b { ctrl(2) @ gphase(l) a, b; }
      gate cu1(l) a, b { cp(l) a, b; }
      gate cphase(l) a, b { cp(l) a, b; }
      gate cu3(t, f, l) a, b { ctrl @ U(t, f, l) a, b; }
      gate cu(t, f, l, g) a, b { p(g) a; cu3(t, f, l) a, b; }
      gate dcx a, b { cx a, b; cx b, a; }
      gate iswap a, b { rxx(-pi/2) a, b; ryy(-pi/2) a, b; }
      gate ecr a, b { rzx(pi/2) a, b; x a; }
      gate xx_plus_yy(t, f) a, b { rz(f) a; rxx(t/2) a, b; ryy(t/2) a, b; rz(-f) a; }
      gate xx_minus_yy(t, f) a, b { rz(-f) b; rxx(t/2) a, b; ryy(-t/2) a, b; rz(f) b; }
      gate ccx a, b, c { ctrl(2) @ x a, b, c; }
      gate ccz a, b, c { ctrl(2) @ z a, b, c; }
      gate cswap a, b, c { ctrl @ swap a, b, c; }
      gate c3x a, b, c, d { ctrl(3) @ x a, b, c, d; }
      gate c4x a, b, c, d, e { ctrl(4) @ x a, b, c, d, e; }
      gate c3sqrtx a, b, c, d { ctrl(3) @ sx a, b, c, d; }
      gate c3sx a, b, c, d { c3sqrtx a, b, c, d; }
      gate rccx a, b, c { cz a, c; ccx a, b, c; cs a, b; }
      gate rc3x a, b, c, d { ccz a, b, d; c3x a, b, c, d; cs a, b; ctrl @ cs c, a, b; }
      """;

  private static final Definition RESET = primitive("reset", 1, qubits -> Channel.reset(qubits[0]));
  private static final Map<String, Definition> BUILT_IN = builtIn();

  private final Map<String, Definition> own = new HashMap<>();
  private final Map<String, Definition> inherited;

  GateLibrary() {
    this(BUILT_IN);
  }

  private GateLibrary(Map<String, Definition> inherited) {
    this.inherited = inherited;
  }

  /** The gate of that name, or null. */
  Definition find(String name) {
    return own.getOrDefault(name, inherited.get(name));
  }

  /** Parses what follows the word "gate". A body can call only the gates that came before it. */
  void parseGate(Tokens tokens, ExpressionParser formulas) {
    String name = tokens.name();
    List<String> angles = tokens.accept("(") ? names(tokens, ")") : List.of();
    List<String> qubits = names(tokens, "{");
    Map<String, Integer> places = new HashMap<>();
    qubits.forEach(qubit -> places.put(qubit, places.size()));
    List<GateCall> calls = new ArrayList<>();
    formulas.used.clear();
    while (!tokens.accept("}")) {
      int line = tokens.line();
      String word = tokens.name();
      if (word.equals("barrier")) {
        Operand.parseAll(tokens, formulas, ";");
        continue;
      }
      GateCall call =
          tokens.at(line, () -> GateCall.parse(word, tokens, formulas, this::findInBody));
      for (Operand operand : call.operands()) {
        if (!places.containsKey(operand.name())) {
          throw tokens.error(
              line, quote(operand.name()) + " is no qubit of the gate " + quote(name));
        }
      }
      calls.add(call);
    }
    int depth =
        1
            + calls.stream()
                .mapToInt(call -> call.gate().depth() + call.modifiers().size())
                .max()
                .orElse(0);
    Checks.require(
        depth <= DEEPEST, "definitions are nested more than %d deep, which is the limit", DEEPEST);
    define(
        new Definition(
            name,
            angles.stream().map(formulas.used::contains).toList(),
            qubits.size(),
            Math.max(1, calls.stream().mapToDouble(call -> call.gate().size()).sum()),
            depth,
            (values, wires, outer) -> {
              Scope scope = outer.forGate();
              IntStream.range(0, angles.size())
                  .forEach(k -> scope.define(angles.get(k), values.get(k)));
              for (int k = 0; k < wires.length; k++) {
                scope.define(qubits.get(k), new Wires(new int[] {wires[k]}, true, true));
              }
              List<Operation> body = new ArrayList<>();
              calls.forEach(call -> call.expand(scope, (unused, parts) -> body.addAll(parts)));
              return body;
            }));
  }

  /** Parses what follows the word "opaque". Such a gate can be called only if it is built in. */
  void parseOpaque(Tokens tokens) {
    String name = tokens.name();
    List<String> angles = tokens.accept("(") ? names(tokens, ")") : List.of();
    int qubits = names(tokens, ";").size();
    if (!inherited.containsKey(name)) {
      Definition.Body unknown =
          (values, wires, scope) -> {
            throw new IllegalArgumentException("the opaque gate " + quote(name) + " has no matrix");
          };
      define(new Definition(name, angles.stream().map(a -> false).toList(), qubits, 1, 0, unknown));
    }
  }

  /** Qiskit's exporter puts a reset into the gate that initialises a state. */
  private Definition findInBody(String name) {
    return name.equals("reset") ? RESET : find(name);
  }

  private void define(Definition gate) {
    Checks.require(
        own.put(gate.name(), gate) == null, "the gate %s is defined twice", quote(gate.name()));
  }

  private static List<String> names(Tokens tokens, String closing) {
    List<String> names = new ArrayList<>();
    while (!tokens.peek().equals(closing) && (names.isEmpty() || tokens.accept(","))) {
      names.add(tokens.name());
    }
    tokens.expect(closing);
    return names;
  }

  private static Map<String, Definition> builtIn() {
    GateLibrary library = new GateLibrary(Map.of());
    for (Standard gate : Standard.values()) {
      String name = gate == Standard.CNOT ? "cx" : gate.name().toLowerCase(Locale.ROOT);
      library.define(primitive(name, gate.compareTo(Standard.CNOT) < 0 ? 1 : 2, gate::on));
    }
    for (String letters : List.of("x", "y", "z", "xx", "yy", "zz", "zx")) {
      library.define(rotation("r" + letters, letters, 1));
    }
    library.define(rotation("gphase", "", -2));
    Tokens tokens = new Tokens(TextFile.ofProgram(DERIVED));
    ExpressionParser formulas = new ExpressionParser(tokens);
    while (tokens.accept("gate")) {
      library.parseGate(tokens, formulas);
    }
    return Map.copyOf(library.own);
  }

  private static Definition primitive(String name, int qubits, Function<int[], Operation> on) {
    Definition.Body body =
        (angles, wires, scope) -> {
          scope.budget.spend(1);
          return List.of(on.apply(wires));
        };
    return new Definition(name, List.of(), qubits, 1, 0, body);
  }

  private static Definition rotation(String name, String letters, double scale) {
    Definition.Body body =
        (angles, wires, scope) -> {
          PauliString axis = PauliString.of(letters, wires);
          List<Operation> turns =
              angles.get(0).angles().stream()
                  .filter(angle -> !angle.isConstant() || angle.offset() != 0)
                  .<Operation>map(angle -> new Rotation(axis, angle.times(scale)))
                  .toList();
          scope.budget.spend(turns.size());
          return turns;
        };
    return new Definition(name, List.of(true), letters.length(), 1, 0, body);
  }
}
