package statecraft.papers.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.GibbsAnsatz;
import statecraft.circuit.ParityLayers;
import statecraft.circuit.RyLayers;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Numbers;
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
                            .map(r -> r.with("l_{A}", r.integer("ancilla_layers")))
                            .toTable(""),
                        "n",
                        "fidelity")
                    .by("l_{A}")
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
                "A product ancilla cannot give the Gibbs state for n ≥ 3",
                0.999,
                rings.max("fidelity"))
            .publishedAs("below 1"),
        Claim.atLeast(
                "The lowest four levels break E₀ + E₃ = E₁ + E₂ for n ≥ 3",
                1e-6,
                rings.min("level_defect"))
            .publishedAs("not zero"),
        Claim.atMost(
                "Nor can a product ancilla for n = 2",
                0.999,
                product.where("n", 2).value("fidelity"))
            .publishedAs("below 1")
            .because("the levels ±√2 and ±1 are sums of two independent gaps"));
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
    List<Claim> claims = new ArrayList<>();
    rows.groups("layers")
        .forEach(
            (key, group) -> {
              double first = group.where("n", group.min("n")).value("variance_phi");
              double last = group.where("n", group.max("n")).value("variance_phi");
              claims.add(
                  Claim.notComparable(
                      "The variance of ∂G/∂φ with " + key.text("layers"),
                      "no figures; logarithmic depth may be trainable",
                      Numbers.format(first, 2)
                          + " at n = 3, "
                          + Numbers.format(last, 2)
                          + " at n = "
                          + Numbers.format(group.max("n")),
                      "the appendix is qualitative, and these sizes are too few to fix a law"));
            });
    return claims;
  }
}
