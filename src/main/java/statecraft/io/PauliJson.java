package statecraft.io;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import statecraft.io.internal.text.Json;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.TextFile;
import statecraft.math.Complex;
import statecraft.model.Lattice;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** Labels and coefficients as JSON, or as Python prints a SparsePauliOp or its list. */
final class PauliJson {
  private static final String[] LABELS = {"paulis", "labels", "terms", "data"};
  private static final String[] COEFFICIENTS = {"coeffs", "coefficients"};
  private static final String[] IMAGINARY = {"imag", "im", "imaginary"};
  private static final String DECIMAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+";
  private static final Pattern PYTHON_NAMES =
      Pattern.compile(
          "(?i)SparsePauliOp(?:\\.from_list)?|coeffs ?=|np\\.(?:complex128|str_|array)");

  /** A string, which is kept, or else a complex literal or a round bracket. */
  private static final Pattern PYTHON_SYNTAX =
      Pattern.compile(
          "\"[^\"\\n]*+\"|'[^'\\n]*+'|(?<![\\d.])(-?"
              + DECIMAL
              + "(?: *+[-+]"
              + DECIMAL
              + ")?+[jJ])|[()]");

  private final TextFile file;
  private final PauliTerms terms;

  PauliJson(TextFile file, PauliTerms terms) {
    this.file = file;
    this.terms = terms;
  }

  PauliSum read(String text) {
    String json =
        PYTHON_SYNTAX
            .matcher(PYTHON_NAMES.matcher(text).replaceAll(""))
            .replaceAll(
                match ->
                    switch (match.group()) {
                      case "(" -> "[";
                      case ")" -> "]";
                      default -> match.group(1) == null ? "$0" : "\"$1\"";
                    });
    addAll(Json.parse(file, json));
    return terms.build();
  }

  private void addAll(Json root) {
    List<Json> items = root.items();
    Optional<Json> labels = root.find(LABELS);
    if (labels.isPresent()) {
      root.find(PauliTerms.CONSTANT_KEYS)
          .ifPresent(value -> terms.add(value.line(), coefficient(value), PauliString.IDENTITY));
      root.find(COEFFICIENTS)
          .ifPresentOrElse(list -> addParallel(labels.get(), list), () -> addAll(labels.get()));
    } else if (items.size() == 2 && isLabelList(items.get(0))) {
      addParallel(items.get(0), items.get(1));
    } else if (items.size() == 1
        && items.get(0).items().stream().allMatch(i -> i.text().isEmpty())
        && !items.get(0).items().isEmpty()) {
      addAll(items.get(0));
    } else {
      items.forEach(this::addTerm);
      root.fields().forEach((label, value) -> add(value.line(), label, coefficient(value)));
    }
  }

  private static boolean isLabelList(Json list) {
    return !list.items().isEmpty()
        && list.items().stream().allMatch(item -> PauliTerms.isString(item.text()));
  }

  private void addParallel(Json labels, Json coefficients) {
    if (labels.items().size() != coefficients.items().size()) {
      throw file.error(
          coefficients.line(),
          "there are "
              + labels.items().size()
              + " labels, but "
              + coefficients.items().size()
              + " coefficients");
    }
    for (int k = 0; k < labels.items().size(); k++) {
      Json label = labels.items().get(k);
      add(label.line(), label.text(), coefficient(coefficients.items().get(k)));
    }
  }

  private void addTerm(Json term) {
    List<Json> parts = term.items();
    if (!term.fields().isEmpty()) {
      addObject(term);
    } else if (parts.size() == 2) {
      int label = Numerals.isNumber(parts.get(0).text()) ? 1 : 0;
      add(term.line(), parts.get(label).text(), coefficient(parts.get(1 - label)));
    } else if (parts.size() == 3 && parts.get(1).text().isEmpty()) {
      // Qiskit's sparse form: letters, their qubits, coefficient.
      terms.add(term.line(), coefficient(parts.get(2)), sparse(parts.get(0), parts.get(1)));
    } else if (parts.size() == 3) {
      terms.requireNoQubit(
          term.line(), parts.get(0).text(), parts.get(1).text(), parts.get(2).text());
      add(term.line(), parts.get(0).text(), new Complex(real(parts.get(1)), real(parts.get(2))));
    } else {
      throw file.error(term.line(), "expected a label and a coefficient, such as [\"XZ\", 0.5]");
    }
  }

  private void addObject(Json term) {
    Json label = term.get(file, "label", "pauli", "string");
    Json value =
        term.find("real", "re")
            .orElseGet(() -> term.get(file, "coeff", "coefficient", "weight", "value"));
    terms.add(
        label.line(),
        term.find(IMAGINARY)
            .map(im -> new Complex(real(value), real(im)))
            .orElseGet(() -> coefficient(value)),
        term.find(PauliTerms.QUBIT_KEYS)
            .filter(qubits -> PauliTerms.isLabel(label.text()) || label.text().isEmpty())
            .map(qubits -> sparse(label, qubits))
            .orElseGet(() -> terms.string(label.line(), label.text())));
  }

  /** Letters on a list of qubits, or on a single one. */
  private PauliString sparse(Json letters, Json qubits) {
    List<Integer> sites =
        (qubits.text().isEmpty() ? qubits.items() : List.of(qubits))
            .stream()
                .map(q -> terms.numerals.index(q.line(), q.text(), "qubit", Lattice.LIMIT))
                .toList();
    return terms.string(letters.line(), letters.text(), sites);
  }

  private void add(int line, String label, Complex coefficient) {
    terms.add(line, coefficient, terms.string(line, label));
  }

  private Complex coefficient(Json value) {
    if (!value.fields().isEmpty()) {
      return new Complex(
          real(value.get(file, "real", "re")),
          value.fields().size() == 1 ? 0 : real(value.get(file, IMAGINARY)));
    }
    return switch (value.items().size()) {
      case 1 -> coefficient(value.items().get(0));
      case 2 -> new Complex(real(value.items().get(0)), real(value.items().get(1)));
      default -> terms.numerals.complex(value.line(), value.text());
    };
  }

  private double real(Json value) {
    return terms.numerals.real(value.line(), value.text());
  }
}
