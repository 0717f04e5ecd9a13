package statecraft.papers.beyond;

import java.util.ArrayList;
import java.util.List;
import statecraft.circuit.Qaoa;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.optimize.Growth;
import statecraft.optimize.Objective;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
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

/**
 * Whether free weights lower the energy of QAOA on open Ising squares near the critical field. The
 * search ties the weights that a symmetry of the square exchanges. Rows store them untied.
 */
final class OpenSquares {
  private static final double FIELD = 3.05;
  private static final int DEPTH = 2;
  private static final double TOLERANCE = 1e-7;

  /** Up to this side, one more run has every weight free, and starts off the symmetric point. */
  private static final int UNTIED = 6;

  private OpenSquares() {}

  static Experiment experiment() {
    return Experiment.of(
            "open-squares",
            "Free weights on open squares of up to 10 × 10",
            scale -> {
              int restarts = scale.pick(0, 3);
              return Study.ofRows(
                  "open-squares",
                  Grid.of("side", scale.pick(List.of(3, 4), List.of(3, 4, 5, 6, 8, 10))),
                  point -> run(point, restarts));
            })
        .figure(OpenSquares::draw)
        .claims(OpenSquares::judge)
        .verify(
            row ->
                compare(
                    model(row.integer("side")),
                    row.integer("p"),
                    row.numbers("conventional_parameters"),
                    row.numbers("parameters")));
  }

  private static Ising model(int side) {
    return Ising.transverseField(Lattice.square(side, side), FIELD);
  }

  private static List<DataRow> run(Point point, int restarts) {
    int side = point.integer("side");
    Ising model = model(side);
    List<Result> conventional =
        Growth.of(p -> Objective.energy(Qaoa.of(model.lattice(), p), model))
            .plus(2 * restarts, Start.uniform(0, Math.PI / 2))
            .searching(search -> search.tolerance(TOLERANCE))
            .seed(point.seed())
            .upTo(DEPTH);
    List<DataRow> rows = new ArrayList<>();
    for (int p = 1; p <= DEPTH; p++) {
      Result plain = conventional.get(p - 1);
      Objective free = Objective.energy(Qaoa.withFreeWeights(model.lattice(), p), model);
      SquareWeights tied = new SquareWeights(side, free.circuit());
      Start start = Start.from(plain);
      Search search = Search.from(start).tolerance(TOLERANCE).seed(point.seed());
      Result best =
          (restarts == 0 ? search : search.plus(1, start.plusNoise(0.05)))
              .minimize(Objective.energy(tied.circuit(), model));
      double[] x = tied.untie(best.parameters());
      DataRow row =
          DataRow.of("p", p)
              .with(compare(model, p, plain.parameters(), x))
              .with("stop", best.stop().name())
              .with("conventional_parameters", plain.parameters())
              .with("parameters", x);
      if (restarts > 0 && side <= UNTIED) {
        Search beside = Search.from(Start.at(x).plusNoise(0.05)).tolerance(TOLERANCE);
        row = row.with("untied_energy", beside.seed(point.seed()).minimize(free).value());
      }
      rows.add(row);
    }
    return rows;
  }

  private static DataRow compare(Ising model, int depth, double[] angles, double[] x) {
    Lattice square = model.lattice();
    double plain = Objective.energy(Qaoa.of(square, depth), model).value(angles);
    double free = Objective.energy(Qaoa.withFreeWeights(square, depth), model).value(x);
    return DataRow.of("conventional_energy", plain)
        .with("objective", free)
        .with("gain", plain - free)
        .with("gain_per_site", (plain - free) / square.sites());
  }

  private static Figure draw(Table table) {
    return Panels.of(
        Chart.of(table, "side", "gain")
            .by("p")
            .xLabel("side L")
            .yLabel("E conventional − E free")
            .title("The gain of the whole square"),
        Chart.of(table, "side", "gain_per_site")
            .by("p")
            .xLabel("side L")
            .yLabel("gain / L²")
            .title("The gain per site"));
  }

  private static List<Claim> judge(Rows rows) {
    int largest = (int) rows.max("side");
    return List.of(
        Claim.atLeast(
                "Free weights lower the energy of every square up to the side " + largest,
                1e-6,
                rows.min("gain"))
            .ours()
            .atAnyScale()
            .because("The number is the least gain, at p = 1 or 2, in units of the coupling."),
        Claim.atMost(
                "The gain that was found is below a thousandth of the coupling per site",
                1e-3,
                rows.max("gain_per_site"))
            .ours()
            .because(
                "The energy per site is near −3.2. The weights were tied by the square's"
                    + " symmetries, and at p = 1 untied weights gain more on even sides."));
  }
}
