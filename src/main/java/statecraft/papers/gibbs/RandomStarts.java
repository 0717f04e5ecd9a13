package statecraft.papers.gibbs;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.math.RandomStream;
import statecraft.optimize.Objective;
import statecraft.optimize.Search;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Runner;
import statecraft.study.Study;

/**
 * The paper's own test of its bound on Figs. 6 and 11: the highest fidelity of 100 runs from random
 * angles. That is a matter of luck, so it is repeated on several seeds. A seed ends at the first
 * run that meets the bound, as more runs could not undo that.
 */
final class RandomStarts {
  private static final String COLUMN = "fidelity_seeds";

  private RandomStarts() {}

  /** The rows of some curves, each with what every seed reached at its point. */
  static Rows addedTo(Rows curves, Grid models, double bound, Scale scale, Runner runner) {
    int runs = scale.pick(10, 100);
    Grid points = models.times(Setup.sizes(scale)).times("beta", Setup.betas(scale));
    Rows reached = runner.rows(Study.of("starts", points, point -> onSeeds(point, runs, bound)));
    return curves.map(
        row ->
            row.has("beta")
                ? row.with(
                    COLUMN, reached.where(other -> samePoint(row, other)).only().numbers(COLUMN))
                : row);
  }

  static Claim judge(Rows rows, double bound) {
    String statement = "The best of 100 starts has a high fidelity up to six qubits";
    return Claim.onSeeds(
        IntStream.range(0, Setup.SEEDS)
            .mapToObj(seed -> Claim.atLeast(statement, bound, lowest(rows, seed)))
            .toList());
  }

  private static double lowest(Rows rows, int seed) {
    return rows.stream().mapToDouble(row -> row.numbers(COLUMN)[seed]).min().orElseThrow();
  }

  private static boolean samePoint(DataRow one, DataRow other) {
    String model = one.has("delta") ? "delta" : "h";
    return Stream.of(model, "n", "beta").allMatch(name -> one.number(name) == other.number(name));
  }

  private static DataRow onSeeds(Point point, int runs, double bound) {
    Objective objective = Setup.problem(point).objective();
    double[] highest = new double[Setup.SEEDS];
    for (int seed = 0; seed < highest.length; seed++) {
      RandomStream random = point.random().derive(seed);
      for (int run = 0; run < runs && highest[seed] < bound; run++) {
        Search search = Search.restarts(1, Setup.anyAngles()).seed(random.derive(run).seed());
        double fidelity = search.tolerance(CurveSearch.ROUGH).minimize(objective).fidelityValue();
        highest[seed] = Math.max(highest[seed], fidelity);
      }
    }
    return DataRow.of(COLUMN, highest);
  }
}
