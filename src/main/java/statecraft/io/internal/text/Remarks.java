package statecraft.io.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Judges the keys and columns that a form did not take. One that is recognised as describing the
 * data is left out and noted. Any other could be data, and is refused by name.
 */
public final class Remarks {
  /** What would change the value if it were applied. These overrule all the other words. */
  private static final Set<String> ALTERING =
      words(
          """
          constant const offset shift identity nuclear nuc enuc repulsion core ecore frozen zero
          scale factor prefactor multiplier sign normalization normalisation endian endianness
          ordering""");

  /** What a whole file is about, or what was found with it. */
  private static final Set<String> SETTINGS =
      words(
          """
          n num number count size length bond distance separation spacing qubits sites nodes
          vertices spins modes orbitals electrons particles terms nqubits nterms layers depth degree
          charge spin multiplicity basis molecule model field coupling anisotropy temperature mass
          density probability filling disorder energy ground exact fci hf gap fidelity infidelity
          cost loss objective fun cut maxcut optimum ratio tolerance tol threshold seed run instance
          sample trial iteration iterations steps shots nit nfev njev status time timestamp date
          year version schema format python qiskit pennylane figure table example id""");

  /** The letters that papers give to a model's couplings and sizes. */
  private static final Set<String> SYMBOLS =
      words("d g h j jx jy jz hx hz k l m n p r t u v w δ μ");

  /** Greek letters, which may name a coupling or an angle. */
  public static final Set<String> GREEK =
      words("alpha beta gamma delta epsilon theta kappa lambda mu phi omega α β γ δ θ λ φ ω");

  /** Lists and dictionaries that come with a result. */
  private static final Set<String> ANNEXES =
      words(
          """
          metadata meta info settings config options attrs geometry history trace energies
          eigenvalues spectrum gradient grad jac hess bounds initial x0 counts graph lattice""");

  /** What may differ from row to row without changing what a row means. */
  private static final Set<String> ANNOTATIONS =
      words(
          """
          note notes comment comments description name label type kind color colour group error err
          std stderr uncertainty variance abs magnitude locality shots expectation gradient grad
          initial lower upper min max family parameter""");

  private static final Set<String> NUMBERING =
      words("unnamed index idx id no nr n k i row key term edge edgeid");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\d]++|(?<=\\p{Ll})(?=\\p{Lu})");

  /** A text with a word in it that is neither a number nor made of Pauli letters. */
  private static final Pattern WORDY = Pattern.compile("(?i)[\\p{L}\\uFFFD&&[^ixyzej]]");

  private static final Pattern TERM = Pattern.compile("(?i)\\d[\\s*]*+[\\[(]?[XYZ]++(?!\\p{L})");

  private Remarks() {}

  /** Accepts what is left of a dictionary if each key is a remark. */
  public static void requireKeys(TextFile file, Fields fields) {
    fields.forEachLeft(
        (name, value) -> {
          boolean remark =
              value.scalars().allMatch(Remarks::isWordy)
                  || (value.isScalar()
                      ? isSetting(name) || GREEK.contains(name.toLowerCase(Locale.ROOT))
                      : says(name, ANNEXES) || name.equals("edges"));
          leaveOut(file, value.line(), fields.describe(name), remark && !isAltering(name));
        });
  }

  /**
   * Accepts what is left of a table's rows if each column is a remark.
   *
   * @param annotations further names of columns that mean nothing to this kind of value
   * @param repeats whether two rows give the same item, as they do in two tables under one header
   */
  public static void requireColumns(
      TextFile file, List<Fields> rows, Set<String> annotations, boolean repeats) {
    Map<String, List<Literal>> columns = new LinkedHashMap<>();
    for (Fields row : rows) {
      row.forEachLeft(
          (name, cell) -> columns.computeIfAbsent(name, key -> new ArrayList<>()).add(cell));
    }
    columns.forEach(
        (name, cells) -> {
          List<String> texts = cells.stream().flatMap(Literal::scalars).toList();
          long distinct = texts.stream().distinct().count();
          boolean wordy = texts.stream().allMatch(Remarks::isWordy);
          boolean annotation = says(name, ANNOTATIONS) || says(name, annotations);
          boolean numbering = name.isEmpty() || NUMBERING.contains(split(name).get(0));
          String column = rows.get(0).describe(name);
          int line = cells.get(0).line();
          if (distinct > 1
              && !(numbering && distinct == texts.size())
              && (repeats || (isSetting(name) && !annotation && !numbering))) {
            throw file.error(
                line,
                column + " varies, so the rows may belong to several sets: keep one, or remove it");
          }
          leaveOut(
              file,
              line,
              column,
              (wordy || annotation || numbering || isSetting(name)) && !isAltering(name));
        });
  }

  /** Whether a name is that of a setting or a result, such as "bond length" or "h". */
  static boolean isSetting(String name) {
    return says(name, SETTINGS) || isSymbol(name);
  }

  static boolean isSymbol(String name) {
    return SYMBOLS.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Whether a name is that of a constant, a factor or an order of the qubits. */
  public static boolean isAltering(String name) {
    return says(name, ALTERING) || Sheet.isNamed(name, List.of("qubitorder", "bitorder"));
  }

  /** Whether a name has one of these words in it. */
  public static boolean says(String name, Set<String> words) {
    return split(name).stream().anyMatch(words::contains);
  }

  /** The words of a text, between white space. */
  public static Set<String> words(String text) {
    return Set.of(text.split("\\s+", -1));
  }

  /** The words of a name such as n_qubits or bondLength, in lower case; never none. */
  static List<String> split(String name) {
    List<String> words =
        BETWEEN_WORDS
            .splitAsStream(name)
            .filter(word -> !word.isEmpty())
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList();
    return words.isEmpty() ? List.of("no") : words;
  }

  private static boolean isWordy(String text) {
    return text.isEmpty()
        || (WORDY.matcher(text).find() && !Numerals.isNumber(text) && !TERM.matcher(text).find())
        || text.matches("\\d{4}-\\d\\d-\\d\\d.*");
  }

  private static void leaveOut(TextFile file, int line, String what, boolean remark) {
    if (!remark) {
      throw file.error(
          line, what + " could be data, but has no meaning here: remove it if it is none");
    }
    file.leaveOut(what);
  }
}
