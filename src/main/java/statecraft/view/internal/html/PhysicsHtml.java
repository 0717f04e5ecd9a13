package statecraft.view.internal.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.engine.DensityMatrix;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.engine.internal.fermion.FermionState;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.measure.Dmrg;
import statecraft.measure.GroundState;
import statecraft.measure.Thermal;
import statecraft.model.BosonHamiltonian;
import statecraft.model.BosonString;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Space;
import statecraft.optimize.Result;
import statecraft.view.internal.canvas.Text;

/** Operators, states and results as HTML. Nothing here expands a state that is kept compactly. */
public final class PhysicsHtml {
  private static final int MOST_TERMS = 40;
  private static final int MOST_ENTRIES = 12;
  private static final int MOST_STATES = 16;

  /** The largest space whose probabilities are computed just to be shown. */
  private static final int CHEAP = 1 << 14;

  /** A probability below this is the square of a rounding error. */
  private static final double NEGLIGIBLE = 1e-24;

  private PhysicsHtml() {}

  public static String of(Hamiltonian hamiltonian) {
    String formula = "";
    if (hamiltonian instanceof QubitHamiltonian qubits) {
      formula = formula(qubits.toPauliSum().terms(), PhysicsHtml::paulis);
    } else if (hamiltonian instanceof BosonHamiltonian bosons) {
      formula = formula(bosons.toBosonSum().terms(), PhysicsHtml::ladders);
    }
    String name = hamiltonian instanceof PauliSum ? "Pauli sum" : name(hamiltonian, "Hamiltonian");
    return Html.heading(name)
        + ("<div style=\"margin:4px 0;line-height:1.7\">" + formula + "</div>")
        + Html.note("on " + size(hamiltonian.space()));
  }

  public static String of(Matrix matrix) {
    boolean cut = Math.max(matrix.rows(), matrix.columns()) > MOST_ENTRIES;
    return entries(matrix, null)
        + (cut
            ? Html.note("the corner of a " + matrix.rows() + " × " + matrix.columns() + " matrix")
            : "");
  }

  public static String of(State state) {
    String heading = Html.heading(name(state, "state on " + state.space()));
    if (state instanceof DensityMatrix rho) {
      String purity = Html.note("purity " + Html.number(Math.pow(rho.matrix().norm(), 2)));
      boolean small = rho.matrix().rows() <= MOST_ENTRIES;
      return heading + (small ? entries(rho.matrix(), rho.space()) : basisStates(rho)) + purity;
    }
    // The probabilities of mixed free fermions would take a density matrix.
    boolean squared =
        (state instanceof Thermal || state instanceof FermionState) && !state.hasAmplitudes();
    return heading
        + (state instanceof StateVector || state.space().size() <= (squared ? CHEAP / 16 : CHEAP)
            ? basisStates(state.hasAmplitudes() ? state.toVector() : state)
            : Html.note("on " + size(state.space()) + ", too many to list"));
  }

  public static String of(GroundState ground) {
    String facts =
        Html.fact("energy", Text.number(ground.energy(), 12))
            + ground.gaps().entrySet().stream()
                .map(gap -> Html.fact(gap.getKey(), Html.number(gap.getValue())))
                .collect(Collectors.joining())
            + Html.fact("degeneracy", Integer.toString(ground.degeneracy()))
            + Html.fact("sector", ground.sector().toString());
    boolean listed = ground.degeneracy() == 1 && ground.space().size() <= MOST_STATES;
    return Html.heading("ground state on " + ground.space())
        + Html.table(facts)
        + (listed ? basisStates(ground.state()) : "");
  }

  public static String of(Dmrg ground) {
    List<String> sectors = ground.sectors();
    String others = String.join("; ", sectors.subList(1, sectors.size()));
    return Html.heading("DMRG ground state on " + ground.space())
        + Html.table(
            Html.fact("energy", Text.number(ground.energy(), 12))
                + Html.fact("bond dimension", Integer.toString(ground.bond()))
                + Html.fact("discarded weight", Text.number(ground.discardedWeight(), 2))
                + Html.fact("converged", ground.converged() ? "yes, at this bond" : "no")
                + Html.fact("sector", sectors.get(0))
                + (others.isEmpty() ? "" : Html.fact("as low at this bond", others)));
  }

  public static String of(Result result, String picture) {
    StringBuilder facts =
        new StringBuilder(
            Html.fact(
                result.objective().name(),
                Text.number(result.value(), Math.abs(result.value()) < 1e-3 ? 4 : 10)));
    result.fidelity().ifPresent(f -> facts.append(Html.fact("fidelity", Html.number(f))));
    result.bond().ifPresent(bond -> facts.append(Html.fact("bond dimension", "" + bond)));
    result
        .discardedWeight()
        .ifPresent(weight -> facts.append(Html.fact("discarded weight", Text.number(weight, 2))));
    result.warning().ifPresent(text -> facts.append(Html.fact("warning", text)));
    long evaluations = result.runs().stream().mapToLong(run -> run.evaluations()).sum();
    facts
        .append(
            Html.fact(
                "stopped", "after " + result.best().iterations() + " iterations: " + result.stop()))
        .append(
            Html.fact(
                "runs",
                result.runs().size()
                    + ", with "
                    + evaluations
                    + " evaluations and seed "
                    + result.seed()))
        .append(
            Html.fact(
                "circuit",
                result.parameters().length + " parameters on " + result.circuit().space()));
    result.objective().engine().ifPresent(e -> facts.append(Html.fact("engine", e.toString())));
    result.objective().mps().ifPresent(e -> facts.append(Html.fact("engine", e.toString())));
    facts.append(Html.fact("time", Html.duration(result.time())));
    String side = "<div style=\"display:inline-block;vertical-align:middle;margin-right:16px\">";
    return side + Html.table(facts.toString()) + "</div>" + side + picture + "</div>";
  }

  /** A value's own words, unless it has none but those of {@link Object}. */
  public static String name(Object value, String otherwise) {
    String text = value.toString();
    return text.startsWith(value.getClass().getName() + "@") ? otherwise : Text.shorten(text, 400);
  }

  private static String size(Space space) {
    double size = space.size();
    return space
        + (Double.isFinite(size)
            ? " (" + Text.number(size, size < 1e9 ? 9 : 3) + " basis states)"
            : "");
  }

  private static <T> String formula(Map<T, Complex> sum, Function<T, String> product) {
    List<String> terms = new ArrayList<>();
    for (Map.Entry<T, Complex> term : sum.entrySet()) {
      if (terms.size() == MOST_TERMS) {
        terms.add("+ … (" + sum.size() + " terms)");
        break;
      }
      Complex c = term.getValue();
      boolean negative = c.re() == 0 ? c.im() < 0 : c.im() == 0 && c.re() < 0;
      String sign = negative ? "− " : terms.isEmpty() ? "" : "+ ";
      String size = Html.complex(negative ? c.times(-1) : c, 0);
      String factors = product.apply(term.getKey());
      String coefficient = size.contains(" ") ? "(" + size + ") " : size + " ";
      String text = sign + (size.equals("1") && !factors.isEmpty() ? "" : coefficient) + factors;
      // Lines break between terms only.
      terms.add(text.replace(' ', '\u00a0'));
    }
    return terms.isEmpty() ? "0" : String.join(" ", terms);
  }

  private static String paulis(PauliString string) {
    return IntStream.of(string.qubits())
        .mapToObj(qubit -> power(String.valueOf(string.letter(qubit)), qubit, 1))
        .collect(Collectors.joining());
  }

  private static String ladders(BosonString string) {
    return Stream.concat(
            string.factors().stream().map(f -> power("a†", f.site(), f.creations())),
            string.factors().stream().map(f -> power("a", f.site(), f.annihilations())))
        .collect(Collectors.joining());
  }

  private static String power(String symbol, int site, int exponent) {
    return exponent == 0
        ? ""
        : symbol + "<sub>" + site + "</sub>" + (exponent == 1 ? "" : "<sup>" + exponent + "</sup>");
  }

  /** The top left entries, with the labels of a space if there is one. */
  private static String entries(Matrix matrix, Space space) {
    int columns = Math.min(matrix.columns(), MOST_ENTRIES);
    double scale = matrix.norm();
    StringBuilder html = new StringBuilder();
    if (space != null) {
      html.append(
          Html.header(
              IntStream.rangeClosed(0, columns)
                  .mapToObj(j -> j == 0 ? "" : ket(space, j - 1))
                  .toArray(String[]::new)));
    }
    for (int i = 0; i < Math.min(matrix.rows(), MOST_ENTRIES); i++) {
      html.append(
          space == null ? "<tr>" : "<tr><th>" + Text.escape("⟨" + space.label(i) + "|") + "</th>");
      for (int j = 0; j < columns; j++) {
        String entry = Html.complex(matrix.get(i, j), Double.isFinite(scale) ? scale : 0);
        html.append(entry.equals("0") ? "<td style=\"opacity:0.5\">0</td>" : Html.cell(entry));
      }
      html.append("</tr>");
    }
    return Html.table(html.toString());
  }

  private static String basisStates(State state) {
    double[] p = state.probabilities();
    long occupied = Arrays.stream(p).filter(value -> value > NEGLIGIBLE).count();
    int[] shown =
        Ranking.largest(p, (int) Math.min(occupied, occupied <= MOST_STATES ? MOST_STATES : 8));
    double largest = IntStream.of(shown).mapToDouble(i -> p[i]).max().orElse(1);
    StringBuilder rows =
        new StringBuilder(
            state instanceof StateVector
                ? Html.header("state", "amplitude", "probability", "")
                : Html.header("state", "probability", ""));
    for (int i : shown) {
      rows.append("<tr>").append(Html.cell(ket(state.space(), i)));
      if (state instanceof StateVector vector) {
        rows.append(Html.cell(Html.complex(vector.amplitude(i), 1)));
      }
      rows.append(Html.cell(Text.number(p[i], 4)))
          .append(Html.left("td", Html.bar(120 * p[i] / largest, Html.BLUE)))
          .append("</tr>");
    }
    double share = IntStream.of(shown).mapToDouble(i -> p[i]).sum();
    String rest =
        "the "
            + shown.length
            + " likeliest of "
            + occupied
            + " occupied basis states, with probability "
            + Text.number(share, 4);
    return Html.table(rows.toString()) + (shown.length < occupied ? Html.note(rest) : "");
  }

  private static String ket(Space space, int index) {
    return "|" + space.label(index) + "⟩";
  }
}
