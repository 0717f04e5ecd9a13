package statecraft.papers.prhqaoa;

import static statecraft.papers.prhqaoa.Ansatz.CONVENTIONAL;
import static statecraft.papers.prhqaoa.Ansatz.PRH;
import static statecraft.papers.prhqaoa.Problem.Kind.ISING;
import static statecraft.papers.prhqaoa.Readings.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.model.Lattice;
import statecraft.optimize.Growth;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Figure;
import statecraft.view.LatticeDiagram;
import statecraft.view.Panels;

/** Ground states of the Ising model in two dimensions. */
final class Planes {
  private static final double CRITICAL_FIELD = 3.05;
  private static final List<Double> OTHER_FIELDS = List.of(2.9, 3.2);

  /** The sites, and the edges, that the symmetries of the 3 × 3 square turn into each other. */
  private static final int[][] LIKE_SITES = {{0, 2, 6, 8}, {1, 3, 5, 7}};

  private static final int[][] LIKE_EDGES = {{0, 1, 2, 4, 6, 9, 10, 11}, {3, 5, 7, 8}};

  private Planes() {}

  static Grid grid(String lattice, Ansatz... ansatze) {
    return ISING.on(lattice, 9, ansatze).times("field", CRITICAL_FIELD);
  }

  static Study study(Grid curves, Scale scale) {
    return Curves.groundStates(curves, 8, scale.pick(1, 5));
  }

  static Experiment square() {
    return Experiment.of(
            "fig3",
            "Free weights on the 3 × 3 square",
            (scale, runner) ->
                runner.run(
                    study(grid("square", CONVENTIONAL, PRH), scale),
                    Curves.groundStates(grid("torus", CONVENTIONAL, PRH), 4, scale.pick(1, 10))))
        .figure(
            table -> {
              Rows square = Rows.of(table).where("lattice", "square");
              return Panels.of(
                  Plots.curves(square),
                  Plots.weightsOnLattice(square.where("ansatz", PRH).where("p", 5).only()),
                  Plots.improvement(square));
            })
        .claims(Planes::squareClaims)
        .verify(Curves::recompute);
  }

  static Experiment otherFields() {
    Grid grid =
        ISING
            .on("torus", 9, CONVENTIONAL)
            .plus(ISING.on("square", 9, CONVENTIONAL, PRH))
            .times("field", OTHER_FIELDS);
    return Experiment.of("fig10", "The 3 × 3 lattice at other fields", scale -> study(grid, scale))
        .figure(table -> otherFieldFigure(Rows.of(table)))
        .claims(Planes::otherFieldClaims)
        .verify(Curves::recompute);
  }

  static Experiment triangle() {
    Grid grid = ISING.on("triangle", 10, CONVENTIONAL, PRH).times("field", 2.0);
    return Experiment.of("fig11", "A triangular patch of 10 sites", scale -> study(grid, scale))
        .figure(
            table -> {
              Rows rows = Rows.of(table);
              return Panels.of(
                  Plots.curves(rows).inset(LatticeDiagram.of(Lattice.triangle(4))),
                  Plots.weightsOnLattice(rows.where("ansatz", PRH).where("p", 6).only()),
                  Plots.improvement(rows));
            })
        .claims(
            rows ->
                List.of(
                    Readings.freeWeightsWin("on the triangle", rows)
                        .in("App. B, Fig. 11")
                        .atAnyScale()
                        .because(
                            "The text does not fix the lattice: a triangle of side 4 is assumed.")))
        .verify(Curves::recompute);
  }

  static Experiment deepTorus() {
    return Experiment.of(
            "deep-torus",
            "The 3 × 3 torus, up to 12 layers",
            scale -> Study.ofRows("deep torus", grid("torus", CONVENTIONAL), Planes::growDeep))
        .figure(table -> Plots.curves(Rows.of(table)).horizontal(Readings.EXACT, "exact"))
        .claims(
            rows ->
                List.of(
                    Readings.exactBeyond(
                            "With 12 layers the 3 × 3 torus is exact", Readings.error(rows, 12))
                        .atAnyScale()
                        .because(
                            "Symmetry confines the circuit to 13 states, which 24 angles can"
                                + " cover.")))
        .verify(Curves::recompute);
  }

  /** The landscape is very flat down here, so the usual tolerance would stop too early. */
  private static List<DataRow> growDeep(Point point) {
    Problem problem = Problem.of(point);
    Growth growth = Growth.of(problem::at).searching(s -> s.tolerance(1e-14).iterations(10_000));
    return Curves.rows(problem, growth.seed(point.seed()).upTo(12));
  }

  private static List<Claim> squareClaims(Rows rows) {
    DataRow five = curve(rows, "square", PRH).where("p", 5).only();
    double spread =
        Math.max(
            spread(Readings.weights(five, "h"), LIKE_SITES),
            spread(Readings.weights(five, "J"), LIKE_EDGES));
    double torusGain =
        Arrays.stream(Readings.improvements(rows.where("lattice", "torus"))).max().orElseThrow();
    return List.of(
        Readings.freeWeightsWin("on the square", rows.where("lattice", "square"))
            .in("Sec. III C, Fig. 3")
            .atAnyScale(),
        Claim.atMost(
                "The weights at p = 5 keep the square's symmetries", Readings.SAME_WEIGHT, spread)
            .publishedAs("symmetric")
            .measuredAs("largest gap " + Readings.format(spread))
            .in("Sec. III C, Fig. 3b")
            .atAnyScale(),
        Claim.atMost("Free weights gain nothing on the torus", 1e-6, torusGain)
            .publishedAs("no gain")
            .measuredAs("R ≤ " + Readings.format(torusGain))
            .in("Sec. III D")
            .because("The text names no depth. We try 40 uneven starts at each p ≤ 4."));
  }

  private static double spread(double[] weights, int[][] classes) {
    return Arrays.stream(classes)
        .map(members -> IntStream.of(members).mapToDouble(k -> weights[k]).summaryStatistics())
        .mapToDouble(range -> range.getMax() - range.getMin())
        .max()
        .orElseThrow();
  }

  private static Figure otherFieldFigure(Rows rows) {
    List<Figure> panels = new ArrayList<>();
    for (double field : OTHER_FIELDS) {
      Rows these = rows.where("field", field);
      panels.add(Plots.curves(these.where("ansatz", CONVENTIONAL)).title("λ = " + field));
      panels.add(Plots.curves(these.where("lattice", "square")).title("λ = " + field));
    }
    return Panels.of(panels);
  }

  private static List<Claim> otherFieldClaims(Rows rows) {
    List<Claim> claims = new ArrayList<>();
    for (double field : OTHER_FIELDS) {
      Rows these = rows.where("field", field);
      claims.add(
          Readings.periodicWinsLate(
              "at λ = " + field,
              curve(these, "torus", CONVENTIONAL),
              curve(these, "square", CONVENTIONAL)));
      claims.add(Readings.freeWeightsWin("at λ = " + field, these.where("lattice", "square")));
    }
    return claims.stream().map(claim -> claim.in("App. B, Fig. 10").atAnyScale()).toList();
  }
}
