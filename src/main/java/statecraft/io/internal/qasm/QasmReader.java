package statecraft.io.internal.qasm;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Composite;
import statecraft.circuit.Operation;
import statecraft.io.internal.text.TextFile;
import statecraft.math.internal.Checks;
import statecraft.model.Qubits;

/** Parses the statements of OpenQASM 2 or 3 and carries each out before it reads the next. */
public final class QasmReader {
  private static final Set<String> LIBRARIES = Set.of("qelib1.inc", "stdgates.inc");
  private static final Set<String> UNSUPPORTED =
      Set.of(
          "while switch def extern return break continue end defcal defcalgrammar cal array complex duration stretch pragma #pragma @"
              .split(" "));

  private interface Statement extends Consumer<Scope> {}

  private final TextFile file;
  private final Tokens tokens;
  private final ExpressionParser formulas;
  private final GateLibrary gates = new GateLibrary();
  private final Scope global = new Scope(new Budget());
  private final Timeline timeline = new Timeline(global.budget);
  private final Declarations declarations;
  private boolean versioned;

  private QasmReader(TextFile file) {
    this.file = file;
    tokens = new Tokens(file);
    formulas = new ExpressionParser(tokens);
    declarations = new Declarations(tokens, formulas, global);
  }

  /** The circuit of a whole program. */
  public static Circuit read(TextFile file, boolean withFinalMeasurements) {
    QasmReader reader = new QasmReader(file);
    reader.readAll();
    return file.at(reader.tokens.line(), () -> reader.circuit(withFinalMeasurements));
  }

  private void readAll() {
    versioned = tokens.accept("OPENQASM");
    if (versioned) {
      if (!tokens.peek().matches("2(?:\\.0)?|3(?:\\.\\d)?")) {
        throw tokens.unexpected("the version 2.0 or 3");
      }
      formulas.version2 = tokens.next().startsWith("2");
      tokens.expect(";");
    }
    while (!tokens.peek().isEmpty()) {
      boolean kept = tokens.peek().equals("gate");
      int before = tokens.held();
      tokens.at(tokens.line(), this::global).accept(global);
      if (!kept) {
        tokens.release(before);
      }
    }
  }

  private Circuit circuit(boolean withFinalMeasurements) {
    int qubits = declarations.qubits();
    Checks.require(qubits > 0, "the program has no qubits");
    List<Operation> operations = timeline.operations(qubits, withFinalMeasurements);
    return new Circuit(new Qubits(qubits + timeline.copies()), declarations.inputs(), operations);
  }

  /** A statement, or what may stand only outside every block. */
  private Statement global() {
    if (tokens.accept("include")) {
      String name = tokens.next().replaceAll("^[\"']|[\"']$", "");
      Checks.require(
          LIBRARIES.contains(name),
          "include %s is not supported, as no file is opened: paste its gates into the program",
          quote(name));
      formulas.version2 |= !versioned && name.equals("qelib1.inc");
      tokens.expect(";");
    } else if (tokens.accept("gate")) {
      gates.parseGate(tokens, formulas);
    } else if (tokens.accept("opaque")) {
      gates.parseOpaque(tokens);
    } else if (Declarations.WORDS.contains(tokens.peek())) {
      Operand declared = declarations.parseGlobal();
      if (tokens.accept("=")) {
        return located(tokens.line(), assignment(declared));
      }
      tokens.expect(";");
    } else {
      return statement();
    }
    return QasmReader::nothing;
  }

  private Statement statement() {
    int line = tokens.line();
    tokens.descend();
    Statement statement = tokens.at(line, this::bare);
    tokens.ascend();
    return located(line, statement);
  }

  /** Gives the refusals of a statement its line. */
  private Statement located(int line, Statement statement) {
    return scope ->
        file.at(
            line,
            () -> {
              scope.budget.work(10);
              statement.accept(scope);
              return null;
            });
  }

  private Statement bare() {
    String word = tokens.peek();
    if (UNSUPPORTED.contains(word) && gates.find(word) == null) {
      throw tokens.error((word.equals("@") ? "an annotation" : quote(word)) + " is not supported");
    }
    if (Declarations.WORDS.contains(word) || word.matches("gate|opaque|include|OPENQASM")) {
      throw tokens.error(quote(word) + " cannot stand here");
    }
    if (tokens.accept("{")) {
      return block();
    }
    if (tokens.accept(";")) {
      return QasmReader::nothing;
    }
    if (!tokens.atName()) {
      throw tokens.unexpected("a statement");
    }
    tokens.next();
    Statement classical = formulas.version2 ? null : version3(word);
    if (classical != null) {
      return classical;
    }
    return switch (word) {
      case "if" -> branch();
      case "measure" -> measurement(null);
      case "reset" -> reset();
      case "barrier" -> idle();
      default ->
          tokens.peek().matches("[=\\[]") || tokens.peek().matches("[-+*/|&^]")
              ? assignmentTo(word)
              : call(word);
    };
  }

  /** The statement of a word that only version 3 reserves, or null. */
  private Statement version3(String word) {
    if (word.equals("const") || ExpressionParser.TYPES.contains(word)) {
      return declarations.parseConstant(word)::accept;
    }
    if (word.equals("box") || (word.equals("delay") && tokens.peek().equals("["))) {
      // Idle qubits do not decay here, so a duration changes nothing.
      if (tokens.accept("[")) {
        tokens.next();
        tokens.expect("]");
      }
      return word.equals("box") ? statement() : idle();
    }
    return switch (word) {
      case "let" -> declarations.parseAlias()::accept;
      case "for" -> loop();
      default -> null;
    };
  }

  private static void nothing(Scope unused) {}

  private Statement block() {
    List<Statement> body = new ArrayList<>();
    while (!tokens.accept("}")) {
      body.add(statement());
    }
    return scope -> {
      Scope inner = scope.inner();
      body.forEach(statement -> statement.accept(inner));
    };
  }

  private Statement branch() {
    tokens.expect("(");
    Expression test = formulas.expression();
    tokens.expect(")");
    Statement ifTrue = statement();
    Statement ifFalse = tokens.accept("else") ? statement() : QasmReader::nothing;
    return scope ->
        timeline.branch(
            test, scope, () -> ifTrue.accept(scope.inner()), () -> ifFalse.accept(scope.inner()));
  }

  private Statement loop() {
    if (tokens.accept("int") || tokens.accept("uint")) {
      formulas.width();
    }
    String name = tokens.name();
    tokens.expect("in");
    boolean range = tokens.accept("[");
    Indices indices = Indices.parse(tokens, formulas);
    Checks.require(!indices.isSingle(), "for needs a range such as [0:3], or a set");
    if (range) {
      tokens.expect("]");
    }
    Statement body = statement();
    return scope -> {
      for (int value : indices.values(scope, 0)) {
        Scope inner = scope.inner();
        inner.define(name, Polynomial.integer(value));
        body.accept(inner);
      }
    };
  }

  private Statement assignmentTo(String name) {
    Operand bits = Operand.parse(name, tokens, formulas);
    Checks.require(tokens.accept("="), "an assignment to %s is not supported", quote(name));
    return assignment(bits);
  }

  private Statement assignment(Operand bits) {
    Checks.require(
        tokens.accept("measure"),
        "an assignment to %s is not supported, unless of a measurement",
        quote(bits.name()));
    return measurement(bits);
  }

  /** What follows the word "measure". The bits are null unless they stood before it. */
  private Statement measurement(Operand assigned) {
    Operand qubits = operand();
    Operand bits = assigned == null && tokens.accept("->") ? operand() : assigned;
    tokens.expect(";");
    return scope -> {
      int[] from = qubits.wires(scope, true).numbers();
      int[] to = bits == null ? null : bits.wires(scope, false).numbers();
      if (to != null && to.length != from.length) {
        throw new IllegalArgumentException(
            "measure is given " + from.length + " qubits for " + to.length + " bits");
      }
      IntStream.range(0, from.length)
          .forEach(k -> timeline.measure(from[k], to == null ? -1 : to[k]));
    };
  }

  private Statement reset() {
    Operand qubits = operand();
    tokens.expect(";");
    return scope -> {
      for (int qubit : qubits.wires(scope, true).numbers()) {
        scope.budget.spend(timeline.isFresh(qubit) ? 1 : 4);
        if (!timeline.isFresh(qubit)) {
          timeline.add(Channel.reset(qubit));
        }
      }
    };
  }

  /** A barrier or a delay, which does nothing to the qubits that it names. */
  private Statement idle() {
    List<Operand> operands = Operand.parseAll(tokens, formulas, ";");
    operands.forEach(declarations::notice);
    return scope -> operands.forEach(operand -> operand.wires(scope, true));
  }

  private Operand operand() {
    Operand operand = Operand.parse(tokens, formulas);
    declarations.notice(operand);
    return operand;
  }

  private Statement call(String word) {
    GateCall call = GateCall.parse(word, tokens, formulas, gates::find);
    call.operands().forEach(declarations::notice);
    return scope -> call.expand(scope, (angles, parts) -> add(call, angles, parts));
  }

  /** Adds a call as one box, without the resets of qubits that nothing has acted on. */
  private void add(GateCall call, List<Polynomial> values, List<Operation> parts) {
    List<Operation> body = new ArrayList<>();
    Set<Integer> reached = new HashSet<>();
    for (Operation part : parts) {
      int reset = part instanceof Channel ? part.sites().get(0) : -1;
      if (reset < 0 || !timeline.isFresh(reset) || reached.contains(reset)) {
        body.add(part);
        reached.addAll(part.sites());
      }
    }
    List<Angle> shown = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      shown.addAll(call.gate().uses().get(k) ? values.get(k).angles() : List.of());
    }
    if (body.size() == 1) {
      timeline.add(body.get(0));
    } else if (!body.isEmpty()) {
      String prefix = String.join("", call.modifiers().stream().map(m -> m.name() + " ").toList());
      timeline.add(
          new Composite(
              prefix + call.gate().name(),
              shown.size() == values.size() ? shown : List.of(),
              body));
    }
  }
}
