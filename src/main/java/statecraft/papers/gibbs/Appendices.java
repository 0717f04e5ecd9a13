package statecraft.papers.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.GibbsAnsatz;
import statecraft.circuit.ParityLayers;
import statecraft.circuit.RyLayers;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.measure.Estimate;
import statecraft.measure.Exact;
import statecraft.optimize.GibbsProblem;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Appendices B and C: whether the ancillas need entanglement, and how the gradients shrink. */
final class Appendices {
  private static final String SHALLOW = "1 layer";
  private static final String LOGARITHMIC = "⌈log₂ n⌉ layers";
  private static final String LINEAR = "n − 1 layers";

  private Appendices() {}

  static Experiment productAncilla() {
    return Experiment.of("appB", "Ancillas with and without entanglement", Appendices::ancillas)
        .figure(
            table ->
                Chart.of(
                        Rows.of(table)
                            .map(r -> r.with("ancilla layers", r.integer("ancilla_layers")))
                            .toTable(""),
                        "n",
                        "fidelity")
                    .by("ancilla layers")
                    .dodged()
                    .colours(Gibbs.COLOURS)
                    .title("Ising ring, h = 0.5, β = 1"))
        .claims(Appendices::judgeAncillas)
        .verify(row -> CurveSearch.verify(row).with("level_defect", levelDefect(row)));
  }

  static Experiment gradientVariance() {
    return Experiment.of(
            "appC", "The variance of the gradient at random angles", Appendices::variances)
        .figure(Appendices::drawVariances)
        .claims(Appendices::judgeVariances);
  }

  private static Study ancillas(Scale scale) {
    CurveSearch search = scale.pick(new CurveSearch(20, 1, 20, 1), new CurveSearch(100, 8, 200, 1));
    return Study.ofRows(
        "product-ancilla",
        Grid.of("h", Setup.FIELD).times("ancilla_layers", 0, 1).times(Setup.sizes(scale)),
        point ->
            List.of(
                search
                    .run(point, List.of(1.0), false)
                    .get(0)
                    .with("level_defect", levelDefect(point))));
  }

  /** |E₀ + E₃ − E₁ − E₂|, which the paper's argument needs to be zero for a product state. */
  private static double levelDefect(DataRow row) {
    double[] levels = Exact.spectrum(Setup.hamiltonian(row)).values();
    return Math.abs(levels[0] + levels[3] - levels[1] - levels[2]);
  }

  private static List<Claim> judgeAncillas(Rows rows) {
    Rows product = rows.where("ancilla_layers", 0);
    Rows rings = product.where(row -> row.integer("n") >= 3);
    return List.of(
        Claim.atMost(
                "Without CNOTs the ancillas cannot give the Gibbs state: the highest fidelity for rings of 3 to 6",
                0.999,
                rings.max("fidelity"))
            .in("App. B")
            .publishedAs("below 1"),
        Claim.atLeast(
                "E₀ + E₃ = E₁ + E₂ is not true in general: the least defect for rings of 3 to 6",
                1e-6,
                rings.min("level_defect"))
            .in("App. B, Eq. 31")
            .publishedAs("not zero"),
        Claim.atLeast(
                "A pair of sites is the exception, and needs no CNOT: its fidelity",
                1 - 1e-9,
                product.where("n", 2).value("fidelity"))
            .ours()
            .atAnyScale()
            .because("Its levels ±√2 and ±1 are sums of two independent gaps."));
  }

  private static Study variances(Scale scale) {
    return Study.of(
        "gradient-variance",
        Grid.of("h", Setup.FIELD)
            .times("beta", 1.0)
            .times("samples", scale.pick(200, 1000))
            .times("layers", SHALLOW, LOGARITHMIC, LINEAR)
            .times(Grid.range("n", 3, scale.pick(7, 10))),
        Appendices::variance);
  }

  private static DataRow variance(Point point) {
    int n = point.integer("n");
    int layers =
        switch (point.text("layers")) {
          case SHALLOW -> 1;
          case LOGARITHMIC -> Integer.SIZE - Integer.numberOfLeadingZeros(n - 1);
          default -> n - 1;
        };
    GibbsAnsatz ansatz = new GibbsAnsatz(RyLayers.brick(n, layers), ParityLayers.ring(n, layers));
    Circuit circuit = ansatz.circuit();
    Evaluator evaluator =
        GibbsProblem.of(Setup.hamiltonian(point), point.number("beta"), ansatz)
            .objective()
            .evaluator();
    RandomStream random = point.random();
    double[][] gradients = new double[point.integer("samples")][circuit.parameterCount()];
    for (double[] gradient : gradients) {
      evaluator.valueAndGradient(Setup.anyAngles().draw(circuit, random), gradient);
    }
    return DataRow.of("variance_theta", meanVariance(gradients, circuit.indicesOf("θ")))
        .with("variance_phi", meanVariance(gradients, circuit.indicesOf("φ")));
  }

  private static double meanVariance(double[][] gradients, int[] indices) {
    return IntStream.of(indices)
        .mapToObj(
            k -> Estimate.ofSamples(Arrays.stream(gradients).mapToDouble(g -> g[k]).toArray()))
        .mapToDouble(slope -> gradients.length * Math.pow(slope.standardError(), 2))
        .average()
        .orElseThrow();
  }

  private static Figure drawVariances(Table table) {
    return Panels.of(
        Chart.of(table, "n", "variance_theta")
            .by("layers")
            .logY()
            .yLabel("Var ∂G/∂θ")
            .title("Ancilla angles"),
        Chart.of(table, "n", "variance_phi")
            .by("layers")
            .logY()
            .yLabel("Var ∂G/∂φ")
            .title("System angles"));
  }

  private static List<Claim> judgeVariances(Rows rows) {
    // The relative standard error of a ratio of two variances, if the slopes are normal.
    double scatter = Math.sqrt(4 / (rows.min("samples") - 1));
    double shallow = fall(rows.where("layers", SHALLOW));
    double deep = fall(rows.where("layers", LINEAR));
    String factor = ": the factor by which it falls from 3 to 10 sites";
    return List.of(
        Claim.atMost("With one layer, the variance of ∂G/∂φ levels off" + factor, 3, shallow)
            .plusMinus(scatter * shallow)
            .ours(),
        Claim.atLeast("With n − 1 layers, it halves with every site" + factor, 1 << 7, deep)
            .plusMinus(scatter * deep)
            .ours()
            .because("The paper's appendix is qualitative, and gives no figures."));
  }

  private static double fall(Rows rows) {
    return rows.where("n", 3).value("variance_phi") / rows.where("n", 10).value("variance_phi");
  }
}
