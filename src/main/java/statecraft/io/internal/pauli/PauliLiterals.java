package statecraft.io.internal.pauli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import statecraft.io.internal.text.Fields;
import statecraft.io.internal.text.Form;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.Literal.Entry;
import statecraft.io.internal.text.Literal.Kind;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Records;
import statecraft.io.internal.text.Remarks;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.TextFile;
import statecraft.math.Complex;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** The forms of a Pauli sum in JSON, and as Python prints one. */
final class PauliLiterals {
  private static final List<String> HOLDERS =
      List.of(
          "terms", "hamiltonian", "qubithamiltonian", "paulisum", "pauliterms", "observable", "h");
  private static final List<String> SIZE =
      List.of("nqubits", "numqubits", "numberofqubits", "qubitcount", "qubits");

  private final TextFile file;
  private final PauliTerms terms;

  private PauliLiterals(TextFile file) {
    this.file = file;
    terms = new PauliTerms(file);
  }

  static PauliSum read(TextFile file, Literal root) {
    PauliLiterals reader = new PauliLiterals(file);
    return new Form<>(reader.addAll(root), reader.terms::build).read(file);
  }

  /** Adds the terms, and returns the name of their form. */
  private String addAll(Literal root) {
    if (root.kind() == Kind.CALL) {
      return addPrinted(root);
    }
    if (root.isMap()) {
      return addDictionary(root);
    }
    List<Literal> items = root.items(file, "a list or a dictionary of terms");
    if (items.size() == 2 && isLabelList(items.get(0))) {
      addParallel(items.get(0), items.get(1));
      return "list of labels and list of coefficients";
    }
    if (items.size() == 1 && isTermList(items.get(0))) {
      return addAll(items.get(0));
    }
    if (!items.isEmpty() && items.stream().allMatch(Literal::isMap)) {
      return addRecords(items.stream());
    }
    if (items.size() == 2 && PauliTerms.isString(items.get(0).text())) {
      addTerm(root);
    } else {
      items.forEach(this::addTerm);
    }
    return "list of terms";
  }

  private String addPrinted(Literal call) {
    if (!call.text().matches("(?i)SparsePauliOp(?:\\.from(?:_sparse)?_list)?")
        || call.items().isEmpty()
        || call.items().size() > 2) {
      throw call.unexpected(file, "a SparsePauliOp or a list of terms");
    }
    Fields keywords = Fields.of(file, call);
    Optional<Literal> coefficients =
        call.items().stream().skip(1).findFirst().or(() -> keywords.find(List.of("coeffs")));
    coefficients.ifPresentOrElse(
        list -> addParallel(call.items().get(0), list), () -> addAll(call.items().get(0)));
    finish(keywords);
    return "Qiskit SparsePauliOp";
  }

  private String addDictionary(Literal root) {
    if (Records.isSplit(root)) {
      PauliTable.addRecords(file, terms, Records.ofSplit(file, root));
      return "table as JSON";
    }
    if (Records.isNumbered(root)) {
      return addRecords(root.entries().stream().map(Entry::value));
    }
    if (root.entries().stream().noneMatch(PauliLiterals::holdsTerms)) {
      for (Entry entry : root.entries()) {
        boolean constant = Sheet.isNamed(entry.key().text(), PauliTerms.CONSTANT);
        terms.add(
            entry.key().line(),
            terms.coefficient(entry.value()),
            constant ? PauliString.IDENTITY : terms.string(entry.key()));
      }
      return "dictionary of terms";
    }
    Fields fields = Fields.of(file, root);
    if (isSymmer(root)) {
      addSymmer(fields);
      return "Symmer Hamiltonian, with qubit 0 first";
    }
    Literal held =
        fields
            .find(PauliTable.STRING, value -> !value.isScalar())
            .or(() -> fields.find(HOLDERS, value -> !value.isScalar()))
            .orElseGet(() -> fields.get(List.of("data")));
    String form = "table as JSON";
    if (root.entries().stream().anyMatch(entry -> isCoefficients(entry.key(), entry.value()))) {
      List<Fields> rows = Records.ofColumns(file, "label", held, fields);
      Records.requireNoRagged(file, fields, PauliTable.REAL, rows.size(), "labels");
      PauliTable.addRecords(file, terms, rows);
    } else {
      form = addAll(held);
    }
    finish(fields);
    return form;
  }

  /** Accounts for what stands beside the terms. */
  private void finish(Fields fields) {
    fields
        .find(PauliTerms.CONSTANT)
        .ifPresent(c -> terms.add(c.line(), terms.coefficient(c), PauliString.IDENTITY));
    fields.find(SIZE, Literal::isScalar).ifPresent(terms::declare);
    fields
        .find(List.of("parameters", "params"), Literal::isMap)
        .ifPresent(model -> file.leaveOut("the model's parameters"));
    Remarks.requireKeys(file, fields);
  }

  private static boolean holdsTerms(Entry entry) {
    String key = entry.key().text();
    return !entry.value().isScalar()
        && (Sheet.isNamed(key, PauliTable.STRING)
            || Sheet.isNamed(key, HOLDERS)
            || key.equalsIgnoreCase("data"));
  }

  private static boolean isCoefficients(Literal key, Literal value) {
    return Sheet.isNamed(key.text(), PauliTable.REAL) && !value.isScalar();
  }

  /** Symmer keeps a molecule's Hartree-Fock bits beside its terms, and counts from the left. */
  private static boolean isSymmer(Literal root) {
    return root.entries().stream()
        .filter(entry -> entry.key().text().equals("data"))
        .flatMap(entry -> entry.value().entries().stream())
        .anyMatch(entry -> entry.key().text().equals("hf_array"));
  }

  private void addSymmer(Fields fields) {
    for (Entry entry :
        fields.get(HOLDERS).as(Kind.MAP, file, "labels with coefficients").entries()) {
      int line = entry.key().line();
      String label = new StringBuilder(entry.key().text(file, "a label")).reverse().toString();
      terms.add(line, terms.coefficient(entry.value()), terms.string(line, label));
    }
    fields.get(List.of("data"));
    file.leaveOut("the key \"data\"");
    finish(fields);
  }

  private String addRecords(Stream<Literal> records) {
    PauliTable.addRecords(file, terms, records.map(term -> Fields.of(file, term)).toList());
    return "table as JSON";
  }

  private static boolean isLabelList(Literal list) {
    return !list.items().isEmpty()
        && list.items().stream().allMatch(item -> PauliTerms.isString(item.text()));
  }

  private static boolean isTermList(Literal list) {
    return !list.items().isEmpty() && list.items().stream().noneMatch(Literal::isScalar);
  }

  private void addParallel(Literal labels, Literal coefficients) {
    List<Literal> strings = labels.items(file, "a list of labels");
    List<Literal> values = coefficients.items(file, "a list of coefficients");
    if (strings.size() != values.size()) {
      throw file.error(
          coefficients.line(),
          "there are " + strings.size() + " labels, but " + values.size() + " coefficients");
    }
    for (int k = 0; k < strings.size(); k++) {
      Literal label = strings.get(k);
      terms.add(label.line(), terms.coefficient(values.get(k)), terms.string(label));
    }
  }

  private void addTerm(Literal term) {
    List<Literal> parts = term.isList() ? term.items() : List.of();
    if (parts.size() == 2) {
      int label = Numerals.isNumber(parts.get(0).text()) ? 1 : 0;
      terms.add(
          term.line(), terms.coefficient(parts.get(1 - label)), terms.string(parts.get(label)));
    } else if (parts.size() == 3 && parts.get(1).isList()) {
      // Qiskit's sparse form: letters, their qubits, coefficient.
      terms.add(
          term.line(), terms.coefficient(parts.get(2)), terms.string(parts.get(0), parts.get(1)));
    } else if (parts.size() == 3) {
      terms.requireNoQubit(
          term.line(), parts.get(0).text(), parts.get(1).text(), parts.get(2).text());
      terms.add(
          term.line(),
          new Complex(terms.real(parts.get(1)), terms.real(parts.get(2))),
          terms.string(parts.get(0)));
    } else {
      throw term.unexpected(file, "a label and a coefficient, such as [\"XZ\", 0.5]");
    }
  }
}
