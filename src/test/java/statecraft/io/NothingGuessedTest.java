package statecraft.io;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import statecraft.math.Complex;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** A value that is written in any layout reads back equal, or is refused. */
class NothingGuessedTest {
  private static final int ROUNDS = Integer.getInteger("statecraft.fuzz", 3000);

  private final Random random = new Random(19);

  @Test
  void pauliSums() {
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      PauliSum.Builder sum = PauliSum.on(3);
      List<List<String>> rows = new ArrayList<>();
      String style = pick("label", "indexed", "bracket");
      boolean coefficientFirst = random.nextBoolean();
      for (int code : distinct(64, 2 + random.nextInt(4))) {
        String label =
            "" + "IXYZ".charAt(code % 4) + "IXYZ".charAt(code / 4 % 4) + "IXYZ".charAt(code / 16);
        PauliString string = PauliString.ofLabel(label);
        String number = number();
        sum.add(Complex.of(Double.parseDouble(number)), string);
        String text =
            style.equals("label")
                ? label
                : style.equals("indexed") ? "" + string : "[" + string + "]";
        rows.add(coefficientFirst ? List.of(number, text) : List.of(text, number));
      }
      String text = layOut(rows, coefficientFirst ? "coeff label" : "label coeff", "Hamiltonian");
      read += equalOrRefused(sum.build().terms(), text, t -> PauliSums.parse(t).terms());
    }
    assertTrue(read > ROUNDS / 5, read + " were read");
  }

  @Test
  void graphs() {
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<List<String>> rows = new ArrayList<>();
      List<String> names =
          List.of(
              pick("0 1 2 3 4", "A B C D E", "q0 q1 q2 q3 q4", "Oslo Rome Bern Riga Kyiv")
                  .split(" "));
      boolean weighted = random.nextBoolean();
      List<String> expected = new ArrayList<>();
      for (int site = 1, sites = 3 + random.nextInt(3); site < sites; site++) {
        List<String> row =
            new ArrayList<>(List.of(names.get(random.nextInt(site)), names.get(site)));
        Collections.shuffle(row, random);
        String weight = weighted ? number() : "1";
        expected.add(row + " " + Double.parseDouble(weight));
        rows.add(weighted ? List.of(row.get(0), row.get(1), weight) : row);
      }
      String header =
          pick("source target", "u v", "src dst", "first second") + (weighted ? " weight" : "");
      read += equalOrRefused(expected, layOut(rows, header, "edges"), NothingGuessedTest::edges);
    }
    assertTrue(read > ROUNDS / 5, read + " were read");
  }

  @Test
  void parameterVectors() {
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<List<String>> rows = new ArrayList<>();
      String family = pick("", "", "beta", "theta_", "t");
      double[] x = new double[2 + random.nextInt(4)];
      for (int k = 0; k < x.length; k++) {
        String number = Double.toString(Double.parseDouble(number()));
        x[k] = Double.parseDouble(number);
        rows.add(family.isEmpty() ? List.of(number) : List.of(family + k, number));
      }
      String text = layOut(rows, family.isEmpty() ? "value" : "name value", "Best angles");
      read +=
          equalOrRefused(Arrays.toString(x), text, t -> Arrays.toString(ParameterVectors.parse(t)));
    }
    assertTrue(read > ROUNDS / 5, read + " were read");
  }

  @Test
  void whatCouldBeDataIsRefusedByName() {
    refused(
        PauliSums::parse,
        "distance,label,coeff\n0.5,IZ,0.2\n0.7,IZ,0.3 → \"distance\" varies",
        "molecule,label,coeff\nH2,IZ,0.2\nLiH,XX,0.3 → \"molecule\" varies",
        "label,coeff,other\nIZ,0.2,0.5\nXX,0.3,0.7 → \"other\"",
        "label,coeff,sign\nIZ,0.2,-\nXX,0.3,- → \"sign\"",
        "1,0.5,XX\n2,0.3,ZZ → number the rows",
        "2\n0.2 Z0\n0.1 X0 X1 → count",
        "ZZ\n-1 → rest of the one above",
        "ZZ\n0.5 → rest of the one above",
        "II\n0.5\nZZ\n0.2\nXX → no partner",
        "0.5 Z0 + 0.2 X0\nX1 + 0.1 Z1 → rest of the one above",
        "0.5 Z0 + 0.2\nX0 X1 → rest of the one above",
        "Nuclear repulsion: 0.71\n0.5 Z0 → Nuclear",
        "The first term is 0.5 ZZ\n0.3 XX → The first",
        "Hamiltonian: ZZ\n+ 0.3 XX → Hamiltonian",
        "{\"terms\": {\"Z\": 1}, \"nuclear_repulsion\": 0.7} → \"nuclear_repulsion\"",
        "{\"terms\": {\"Z\": 1}, \"extra_terms\": {\"X\": 1}} → \"extra_terms\"",
        "{\"terms\": {\"ZI\": 1}, \"qubit_order\": \"big\"} → \"qubit_order\"",
        "{\"terms\": {\"Z\": 1}, \"n_qubits\": 2} → 2 qubits",
        "[{\"label\": \"Z\", \"coeff\": 1, \"phase\": 2}] → \"phase\"",
        FcidumpTest.DIMER + " → Fcidump.read");
    refused(
        EdgeList::parse,
        "4 5\n0 1\n1 2\n2 3\n3 0\n0 2 → two forms",
        "0,1,2\n0,2,0.5\n1,2,-1.0 → two forms",
        "4\n0 1\n1 2\n2 0\n0 3\n3 9 → one of the 4",
        "4 3\n0 1 1\n1 2 1 → states 3",
        "800 1600\n0 1\n1 2 → states 1600",
        "parent,child\nOslo,Rome\nRome,Bern → header or an edge",
        "   source  target\n0  1  2\n1  2  0 → number the rows",
        "A(1),B\nB,C → no bracket",
        "[((0, 0), (0, 1))] → convert_node_labels",
        "first edge 0 1\n1 2\n2 0 → first edge",
        "source,target,weight,other\n0,1,1,2\n1,2,1,3 → \"other\"",
        "0 1 {'cost': 2} → \"cost\"",
        "0 1 {'weight': 2}\n1 2 {} → no weight",
        "{\"edges\": [[0, 1]], \"weights\": [2]} → \"weights\"",
        "p edge 3 2\ne 1 2 → states 2",
        "p edge 3 1\nn 1 5\ne 1 2 → n 1 5",
        "%%MatrixMarket matrix array real general\n1 1\n0 → array",
        "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1\n2 1 3 → line 3 too");
    refused(
        ParameterVectors::parse,
        "gammas = 0.1 0.2\n0.3 0.4 → \"0.2\"",
        "Optimal beta: 0.4\n0.2 → Optimal",
        "0\n0.4\n0.2 → two forms",
        "2\n0.4\n0.2 → two forms",
        "energy = -1.5\nbeta = 0.4 → \"energy\"",
        "beta,gamma,energy\n0.4,0.2,-1.5 → \"energy\"",
        "run,name,value\n1,b,0.4\n2,b,0.2 → \"run\" varies",
        "{\"betas\": [0.1], \"gammas\": [0.2]} → order",
        "{\"x\": [0.1], \"y\": [0.2]} → \"y\"",
        "{\"parameters\": [45], \"unit\": \"deg\"} → radians",
        "[[0.1, 0.2], [0.3, 0.4]] → ravel");
  }

  /** Each case is an input, an arrow, and a part of the message. */
  private static void refused(Function<String, ?> parser, String... cases) {
    assertAll(
        Stream.of(cases)
            .map(each -> each.split(" → ", 2))
            .map(
                parts ->
                    () -> {
                      Object result = Spellings.orRefusal(parser, parts[0]);
                      assertTrue(
                          result instanceof String message && message.contains(parts[1]),
                          parts[0] + " gave " + result);
                    }));
  }

  private static List<String> edges(String text) {
    EdgeList graph = EdgeList.parse(text);
    return IntStream.range(0, graph.weights().length)
        .mapToObj(
            e ->
                List.of(
                        graph.names().get(graph.lattice().edges().get(e).a()),
                        graph.names().get(graph.lattice().edges().get(e).b()))
                    + " "
                    + graph.weights()[e])
        .toList();
  }

  private static int equalOrRefused(Object expected, String text, Function<String, ?> parser) {
    Object result = Spellings.orRefusal(parser, text);
    if (result instanceof String message && message.startsWith("the text")) {
      return 0;
    }
    assertEquals(expected, result, text);
    return 1;
  }

  /** Rows with any separator, brackets, numbering and decimal mark, below any kind of heading. */
  private String layOut(List<List<String>> rows, String header, String caption) {
    String separator = pick(",", ",", ", ", " ", " ", "\t", ";", " | ", ": ", " = ", "\n");
    String[] brackets = pick("_", "_", "_", "_", "(_)", "[_]", "(_),").split("_", -1);
    boolean quoted = random.nextInt(4) == 0;
    boolean commas = separator.equals(";") && random.nextBoolean();
    String top = pick("none", "none", "header", "index", "title", "caption", "count");
    top = top.equals("index") && separator.equals("\n") ? "none" : top;
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      Stream<String> cells =
          row.stream()
              .map(cell -> commas ? cell.replace('.', ',') : cell)
              .map(cell -> quoted && cell.matches("\\[?[A-Za-z].*") ? '"' + cell + '"' : cell);
      lines.add(
          (top.equals("index") ? lines.size() + separator : "")
              + brackets[0]
              + String.join(separator, cells.toList())
              + brackets[1]);
    }
    String names = header.replace(" ", separator.replace('\n', ' ')) + "\n";
    return switch (top) {
          case "header" -> names;
          case "index" -> pick("Unnamed: 0", "index") + separator.replace('\n', ' ') + names;
          case "title" -> pick("Results of run 3\n", "A chain of 5 sites, h = 0.5\n");
          case "caption" -> caption + pick(": ", " = ", ":\n");
          case "count" -> rows.size() + "\n";
          default -> "";
        }
        + String.join("\n", lines);
  }

  private String number() {
    int whole = (1 + random.nextInt(9)) * (random.nextBoolean() ? 1 : -1);
    return whole + pick("", ".0", ".25", ".125", "e-24", ".5E+12");
  }

  private List<Integer> distinct(int bound, int count) {
    return random.ints(0, bound).distinct().limit(count).boxed().toList();
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
