package statecraft.io.internal.arrow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.engine.DensityMatrix;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.io.internal.Cells.Kind;
import statecraft.io.internal.arrow.ArrowFile.Series;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Lists;
import statecraft.math.internal.Memory;
import statecraft.model.BosonHamiltonian;
import statecraft.model.BosonSpace;
import statecraft.model.BosonString;
import statecraft.model.BosonString.Factor;
import statecraft.model.BosonSum;
import statecraft.model.Fock;
import statecraft.model.Hamiltonian;
import statecraft.model.Levels;
import statecraft.model.MatrixHamiltonian;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Space;

/** States and Hamiltonians as tidy rows: what each coefficient belongs to, and its re and im. */
public final class ArrowLayouts {
  static final String STATE_VECTOR = "state vector";
  private static final String DENSITY_MATRIX = "density matrix";
  static final String PAULI_SUM = "Pauli sum";
  private static final String BOSON_SUM = "boson sum";
  private static final String MATRIX = "Hamiltonian matrix";

  private ArrowLayouts() {}

  public static ArrowFile of(State state) {
    StateVector vector;
    try {
      vector = state.toVector();
    } catch (IllegalArgumentException mixed) {
      return entries(DENSITY_MATRIX, state.space(), state.toDensityMatrix().matrix());
    }
    int size = vector.space().dimension();
    return file(
        STATE_VECTOR,
        vector.space(),
        Lists.lazy(size, vector::amplitude),
        new Series("index", Kind.INT, Lists.lazy(size, i -> i)),
        new Series("label", Kind.TEXT, Lists.lazy(size, vector.space()::label)));
  }

  public static ArrowFile of(Hamiltonian hamiltonian) {
    if (hamiltonian instanceof QubitHamiltonian onQubits) {
      PauliSum sum = onQubits.toPauliSum();
      Memory.require((sum.qubits() + 64.0) * sum.terms().size(), "Writing a label for each term");
      List<String> labels =
          sum.terms().keySet().stream().map(s -> s.toLabel(sum.qubits())).toList();
      return file(
          PAULI_SUM,
          sum.space(),
          List.copyOf(sum.terms().values()),
          new Series("label", Kind.TEXT, labels));
    }
    if (hamiltonian instanceof BosonHamiltonian onBosons) {
      Map<BosonString, Complex> terms = onBosons.toBosonSum().terms();
      return file(
          BOSON_SUM,
          hamiltonian.space(),
          List.copyOf(terms.values()),
          new Series("term", Kind.TEXT, terms.keySet().stream().map(ArrowLayouts::term).toList()));
    }
    return entries(MATRIX, hamiltonian.space(), hamiltonian.toMatrix());
  }

  /** Whether a file says what it holds, as one that has been through pandas does not. */
  public static boolean isLabelled(Map<String, String> metadata) {
    return metadata.containsKey("content");
  }

  /** The state in a file, on a given space or else on the one that the file tells. */
  public static State toState(ArrowFile file, Optional<Space> given) {
    String content = content(file, "state", DENSITY_MATRIX, STATE_VECTOR);
    boolean labelled = isLabelled(file.metadata());
    Space space = labelled || given.isEmpty() ? space(file, content) : given.get();
    Checks.require(given.orElse(space).equals(space), "it holds a state on %s", space);
    if (content.equals(DENSITY_MATRIX)) {
      return DensityMatrix.of(space, matrix(file, space.dimension()));
    }
    Memory.require(32 * space.size(), "A state on " + space);
    List<Number> index = file.values("index", Number.class);
    ComplexArray amplitudes =
        scatter(file, space.dimension(), i -> place("index", index.get(i), space.dimension()));
    return StateVector.of(space, amplitudes.re, amplitudes.im);
  }

  public static Hamiltonian toHamiltonian(ArrowFile file) {
    String content = content(file, "Hamiltonian", MATRIX, PAULI_SUM, BOSON_SUM);
    Space space = space(file, content);
    if (content.equals(MATRIX)) {
      return new MatrixHamiltonian(space, matrix(file, space.dimension()));
    }
    if (content.equals(PAULI_SUM)) {
      return toPauliSum(file);
    }
    Checks.require(space instanceof BosonSpace, "bosons cannot live on %s", space);
    List<String> terms = file.values("term", String.class);
    List<Complex> coefficients = coefficients(file);
    return BosonSum.sum(
            Lists.lazy(terms.size(), i -> BosonSum.of(coefficients.get(i), term(terms.get(i)))))
        .on((BosonSpace) space);
  }

  public static PauliSum toPauliSum(ArrowFile file) {
    int qubits = space(file, content(file, PAULI_SUM, PAULI_SUM)).sites();
    PauliSum.Builder sum = PauliSum.on(qubits);
    List<String> labels = file.values("label", String.class);
    List<Complex> coefficients = coefficients(file);
    for (int i = 0; i < labels.size(); i++) {
      String label = labels.get(i);
      Checks.require(
          label.length() == qubits, "the label %s is not one of %d qubits", label, qubits);
      sum.add(coefficients.get(i), PauliString.ofLabel(label));
    }
    return sum.build();
  }

  private static ArrowFile entries(String content, Space space, Matrix matrix) {
    int n = matrix.rows();
    return file(
        content,
        space,
        Lists.lazy(n * n, k -> matrix.get(k / n, k % n)),
        new Series("row", Kind.INT, Lists.lazy(n * n, k -> k / n)),
        new Series("column", Kind.INT, Lists.lazy(n * n, k -> k % n)));
  }

  private static Matrix matrix(ArrowFile file, int n) {
    Memory.requireMatrix(n, n);
    List<Number> rows = file.values("row", Number.class);
    List<Number> columns = file.values("column", Number.class);
    ComplexArray entries =
        scatter(
            file,
            n * n,
            i -> n * place("row", rows.get(i), n) + place("column", columns.get(i), n));
    return Matrix.ofRowMajor(n, n, entries.re, entries.im);
  }

  /** Rows may come in any order, and zeros may be left out. */
  private static ComplexArray scatter(ArrowFile file, int size, IntFunction<Integer> placeOfRow) {
    List<Complex> coefficients = coefficients(file);
    ComplexArray array = ComplexArray.zeros(size);
    BitSet filled = new BitSet(size);
    for (int i = 0; i < coefficients.size(); i++) {
      int place = placeOfRow.apply(i);
      if (filled.get(place)) {
        throw new IllegalArgumentException("row " + i + " repeats an earlier entry");
      }
      filled.set(place);
      array.re[place] = coefficients.get(i).re();
      array.im[place] = coefficients.get(i).im();
    }
    return array;
  }

  private static int place(String name, Number value, int size) {
    if (value.doubleValue() != value.intValue()) {
      throw new IllegalArgumentException(name + " " + value + " is no index");
    }
    return Checks.index(name, value.intValue(), size);
  }

  private static List<Complex> coefficients(ArrowFile file) {
    if (file.has("coeff") && !file.has("re") && !file.has("im")) {
      List<Number> real = file.values("coeff", Number.class);
      return Lists.lazy(real.size(), i -> Complex.of(real.get(i).doubleValue()));
    }
    List<Number> re = file.values("re", Number.class);
    List<Number> im = file.values("im", Number.class);
    return Lists.lazy(
        re.size(), i -> new Complex(re.get(i).doubleValue(), im.get(i).doubleValue()));
  }

  /** As OpenFermion writes a product: "0^ 1" is a₀† a₁. */
  private static String term(BosonString string) {
    return string.factors().stream()
        .flatMap(
            factor ->
                IntStream.range(0, factor.creations() + factor.annihilations())
                    .mapToObj(k -> factor.site() + (k < factor.creations() ? "^" : "")))
        .collect(Collectors.joining(" "));
  }

  private static BosonString term(String text) {
    Map<Integer, Factor> factors = new TreeMap<>();
    for (String word : text.isBlank() ? new String[0] : text.strip().split(" +", -1)) {
      Checks.require(word.matches("\\d{1,9}\\^?"), "the term \"%s\" is not like \"0^ 1\"", text);
      boolean creates = word.endsWith("^");
      int site = Integer.parseInt(word.replace("^", ""));
      factors.merge(
          site,
          new Factor(site, creates ? 1 : 0, creates ? 0 : 1),
          (left, right) -> {
            Checks.require(
                !creates || left.annihilations() == 0,
                "the term \"%s\" is not normal ordered",
                text);
            return new Factor(
                site,
                left.creations() + right.creations(),
                left.annihilations() + right.annihilations());
          });
    }
    return new BosonString(List.copyOf(factors.values()));
  }

  private static ArrowFile file(String content, Space space, List<Complex> values, Series... keys) {
    List<Series> columns = new ArrayList<>(List.of(keys));
    columns.add(new Series("re", Kind.DOUBLE, Lists.lazy(values.size(), i -> values.get(i).re())));
    columns.add(new Series("im", Kind.DOUBLE, Lists.lazy(values.size(), i -> values.get(i).im())));
    Map<String, String> metadata = new TreeMap<>();
    metadata.put("content", content);
    metadata.put("sites", Integer.toString(space.sites()));
    if (space instanceof Fock fock) {
      metadata.putAll(Map.of("space", "fock", "photons", Integer.toString(fock.photons())));
    } else if (space instanceof Levels levels) {
      metadata.putAll(Map.of("space", "levels", "levels", Integer.toString(levels.levels())));
    } else {
      Checks.require(space instanceof Qubits, "%s has no stored form", space);
      metadata.put("space", "qubits");
    }
    return new ArrowFile(columns, metadata);
  }

  private static String content(ArrowFile file, String wanted, String... accepted) {
    String content =
        isLabelled(file.metadata())
            ? file.metadata().get("content")
            : Unlabelled.content(
                file, accepted[0].equals(DENSITY_MATRIX) ? DENSITY_MATRIX : MATRIX);
    Checks.require(
        Stream.of(accepted).anyMatch(content::equals), "it holds a %s, not a %s", content, wanted);
    return content;
  }

  private static Space space(ArrowFile file, String content) {
    if (!isLabelled(file.metadata())) {
      return Unlabelled.space(file, content);
    }
    String space = file.metadata().getOrDefault("space", "missing");
    return switch (space) {
      case "qubits" -> new Qubits(count(file, "sites"));
      case "fock" -> new Fock(count(file, "sites"), count(file, "photons"));
      case "levels" -> new Levels(count(file, "sites"), count(file, "levels"));
      default ->
          throw new IllegalArgumentException(
              "its space is " + space + ", not qubits, fock or levels");
    };
  }

  private static int count(ArrowFile file, String key) {
    String text = file.metadata().getOrDefault(key, "");
    Checks.require(text.matches("\\d{1,9}"), "its metadata gives no number of %s", key);
    return Integer.parseInt(text);
  }
}
