package statecraft.papers.prhqaoa;

import static statecraft.papers.prhqaoa.Ansatz.CONVENTIONAL;
import static statecraft.papers.prhqaoa.Ansatz.PRH;
import static statecraft.papers.prhqaoa.Problem.Kind.GHZ;
import static statecraft.papers.prhqaoa.Readings.curve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import statecraft.circuit.Spider;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Runner;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.LatticeDiagram;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** The GHZ state, by search and by the closed form. */
final class GhzStates {
  private GhzStates() {}

  static Experiment chainsAndSquares() {
    Grid lines = GHZ.on("ring", 12, CONVENTIONAL).plus(GHZ.on("chain", 12, CONVENTIONAL, PRH));
    Grid nine =
        GHZ.on("ring", 9, CONVENTIONAL)
            .plus(GHZ.on("torus", 9, CONVENTIONAL))
            .plus(GHZ.on("square", 9, CONVENTIONAL, PRH));
    return Experiment.of(
            "fig5",
            "GHZ states on 12 and 9 sites",
            (scale, runner) ->
                runner.run(
                    Curves.ghzStates(lines, 12, scale.pick(8, 50)),
                    Curves.ghzStates(nine, 6, scale.pick(20, 100))))
        .figure(table -> smallFigure(Rows.of(table)))
        .claims(GhzStates::smallClaims)
        .verify(Curves::recompute);
  }

  static Experiment crosses() {
    return Experiment.of(
            "fig6",
            "GHZ states on crosses",
            scale -> {
              Grid grid = GHZ.on("cross", 9, PRH).plus(GHZ.on("cross", 13, PRH));
              return Curves.ghzStates(scale.pick(grid, grid.plus(GHZ.on("cross", 17, PRH))), 4, 2);
            })
        .figure(
            table ->
                Panels.of(
                    Chart.of(table, "p", "objective")
                        .by("n")
                        .dodged()
                        .logY(Plots.FLOOR)
                        .xLabel("depth p")
                        .yLabel("1 − f"),
                    crossDiagram(3),
                    crossDiagram(4)))
        .claims(GhzStates::crossClaims)
        .verify(Curves::recompute);
  }

  static Experiment largeSquare() {
    return Experiment.of("fig14", "GHZ states on the 4 × 4 lattice", GhzStates::largeTable)
        .figure(table -> largeFigure(Rows.of(table)))
        .claims(GhzStates::largeClaims)
        .verify(Curves::recompute);
  }

  static Experiment compiled() {
    Grid grid =
        Stream.of(
                GHZ.on("square", 9, PRH),
                GHZ.on("triangle", 10, PRH),
                GHZ.on("ring", 12, PRH),
                GHZ.on("square", 16, PRH),
                GHZ.on("torus", 16, PRH),
                GHZ.on("chain", 12, PRH),
                GHZ.on("chain", 200, PRH))
            .reduce(Grid::plus)
            .orElseThrow();
    return Experiment.of("ghz-compiler", "GHZ circuits without a search", scale -> compile(grid))
        .figure(
            table ->
                Panels.of(
                    Rows.of(table).where("n", 10, 16).stream().map(GhzStates::armDiagram).toList()))
        .claims(
            rows ->
                List.of(
                    Readings.exactBeyond("Every compiled circuit is exact", rows.max("objective"))
                        .atAnyScale(),
                    Readings.exactBeyond(
                            "The compiled 4 × 4 torus is exact at p = 4",
                            rows.where("lattice", "torus").where("p", 4).value("objective"))
                        .atAnyScale()
                        .because("The paper tries free weights on the open square only.")))
        .verify(Curves::recompute);
  }

  /** A cross with its centre hollow, since that site has no field. */
  static LatticeDiagram crossDiagram(int armLength) {
    Lattice cross = Lattice.cross(armLength);
    return LatticeDiagram.of(cross)
        .sites("h", Ising.transverseField(cross, 1).withField(0, 0).fields())
        .title("N = " + cross.sites());
  }

  private static Study compile(Grid grid) {
    return Study.of("compiled GHZ states", grid, GhzStates::compile);
  }

  private static DataRow compile(Point point) {
    Spider spider = Spider.covering(Problem.lattice(point));
    DataRow row =
        DataRow.of("p", spider.depth())
            .with("centre", spider.centre())
            .with("seed", point.seed())
            .with("parameters", spider.parameters());
    double infidelity = Problem.objective(point.with(row)).value(spider.parameters());
    return row.with("objective", infidelity).with("fidelity", Math.max(0, 1 - infidelity));
  }

  private static Figure armDiagram(DataRow row) {
    return LatticeDiagram.of(Problem.lattice(row))
        .sites("h", Problem.values(row, "h"))
        .bonds("J", Problem.values(row, "J"))
        .title(row.text("lattice") + ", p = " + row.integer("p"));
  }

  private static Figure smallFigure(Rows rows) {
    Rows twelve = rows.where("n", 12);
    DataRow chain = curve(twelve, "chain", PRH).where("p", 6).only();
    Panels published =
        Panels.of(
            Plots.curves(twelve).title("12 sites"),
            Plots.weights(chain, "J"),
            Plots.weights(chain, "h"),
            Plots.curves(rows.where("n", 9)).title("9 sites"),
            Plots.weightsOnLattice(curve(rows, "square", PRH).where("p", 2).only()),
            crossDiagram(2));
    Chart linear = Plots.linearCurves(twelve).title("12 sites, on a linear axis").size(760, 170);
    return Panels.of(published, linear).columns(1);
  }

  private static List<Claim> smallClaims(Rows rows) {
    Rows twelve = rows.where("n", 12);
    Rows nine = rows.where("n", 9);
    DataRow square = curve(nine, "square", PRH).where("p", 2).only();
    long bonds = zeros(Readings.weights(square, "J"));
    long centre = zeros(Readings.weights(square, "h")[4]);
    Rows ring = nine.where("lattice", "ring");
    Stream<Claim> lines =
        Stream.of(
            Readings.exactAt("GHZ on the ring of 12", 6, twelve.where("lattice", "ring")),
            Readings.exactAt("GHZ on the chain of 12", 12, curve(twelve, "chain", CONVENTIONAL)),
            Readings.exactAt(
                "With free weights, GHZ on the chain of 12", 6, curve(twelve, "chain", PRH)));
    Stream<Claim> planes =
        Stream.of(
            Claim.atMost(
                    "GHZ on the ring of 9 is almost exact at p = 4, and exact at p = 5",
                    1e-10,
                    Math.max(Readings.error(ring, 4), Readings.error(ring, 5)))
                .publishedAs("1e-11 and 1e-15")
                .measuredAs(
                    Readings.format(Readings.error(ring, 4))
                        + " and "
                        + Readings.format(Readings.error(ring, 5)))
                .because("Our searches run on to a tighter goal, and p = 4 then proves exact too."),
            Readings.exactAt("GHZ on the 3 × 3 torus", 4, nine.where("lattice", "torus")),
            Readings.neverExact(
                "GHZ on the open square is not exact at p = 5 or 6",
                curve(nine, "square", CONVENTIONAL).where("p", 5, 6)),
            Readings.exactAt(
                "With free weights, GHZ on the open square", 2, curve(nine, "square", PRH)),
            Claim.holds(
                "The square's optimum is a cross",
                "4 couplings and the central field vanish",
                bonds
                    + " couplings vanish, and the central field "
                    + (centre == 1 ? "too" : "does not"),
                "4 couplings and the central field are below 1% of their means",
                bonds == 4 && centre == 1));
    return Stream.concat(
            lines.map(claim -> claim.in("Sec. V A, Fig. 5a")),
            planes.map(claim -> claim.in("Sec. V B, Fig. 5d-e")))
        .map(Claim::atAnyScale)
        .toList();
  }

  private static long zeros(double... weights) {
    return Arrays.stream(weights).filter(weight -> Math.abs(weight) < 0.01).count();
  }

  private static List<Claim> crossClaims(Rows rows) {
    Rows exactAtTwo = rows.where("p", 2).where(row -> Readings.error(row) < Readings.EXACT);
    return List.of(
        Readings.exactAt("GHZ on the cross of 13", 3, rows.where("n", 13))
            .in("Sec. V B, Fig. 6a")
            .atAnyScale(),
        Readings.exactAt("GHZ on the cross of 17", 4, rows.where("n", 17)).in("Sec. V B, Fig. 6a"),
        Claim.near("Depth m gives 5 + 4m qubits, here for m = 2", 13, exactAtTwo.max("n"), 0)
            .in("Sec. V B")
            .atAnyScale()
            .because(
                "A slip in the formula: depth m gives 4m + 1 qubits, as in the paper's own three cases."));
  }

  private static Table largeTable(Scale scale, Runner runner) {
    Grid searched = GHZ.on("square", 16, PRH, CONVENTIONAL).plus(GHZ.on("torus", 16, CONVENTIONAL));
    return runner
        .rows(Curves.ghzStates(searched, scale.pick(2, 6), scale.pick(1, 3)))
        .map(row -> row.with("method", "search"))
        .plus(
            runner
                .rows(compile(GHZ.on("square", 16, PRH)))
                .map(row -> row.with("method", "compiler")))
        .toTable("fig14");
  }

  private static Figure largeFigure(Rows rows) {
    Rows compiled = rows.where("method", "compiler");
    return Plots.linearCurves(rows.where("method", "search"))
        .plus(
            Chart.of("square, compiled", compiled.column("p"), compiled.column("objective"))
                .points())
        .inset(LatticeDiagram.of(Lattice.torus(4, 4)));
  }

  private static List<Claim> largeClaims(Rows rows) {
    Rows searched = rows.where("method", "search");
    Rows deep = searched.where("p", 5, 6);
    double ratio =
        Readings.depths(deep)
            .mapToDouble(
                p ->
                    Readings.error(deep.where("ansatz", PRH), p)
                        / deep.where("ansatz", CONVENTIONAL).where("p", p).min("objective"))
            .max()
            .orElse(Double.NaN);
    return List.of(
        Readings.neverExact(
                "No 4 × 4 circuit is exact up to p = 4", searched.where("p", 1, 2, 3, 4))
            .in("App. D, Fig. 14"),
        Claim.atMost("Beyond p = 4, free weights beat both conventional 4 × 4 circuits", 1, ratio)
            .publishedAs("PRH is best")
            .measuredAs("at most " + Readings.format(ratio) + " of their error")
            .in("App. D, Fig. 14"),
        Readings.exactBeyond(
                "The compiled 4 × 4 square is exact at p = 5",
                rows.where("method", "compiler").where("p", 5).value("objective"))
            .atAnyScale());
  }
}
