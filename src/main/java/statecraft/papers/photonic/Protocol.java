package statecraft.papers.photonic;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.optimize.DepthScan;
import statecraft.optimize.Optimizer;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.study.DataRow;
import statecraft.study.Point;

/** The ways to look for the least depth with F ≥ 0.99. */
enum Protocol {
  /** The paper's: one L-BFGS run at each depth. It is repeated, and the median scan is kept. */
  ONE_START("one start"),
  /** BFGS runs from narrow and from wider starts. */
  RESTARTS("restarts"),
  /** Forty of those, then runs from edits of the best circuits. */
  EDITS("restarts and edits");

  private static final int DEEPEST = 20;
  private static final Start NARROW = Start.uniform(-0.05, 0.05);

  private final String label;

  Protocol(String label) {
    this.label = label;
  }

  /** Scans a point. Its "effort" is the number of scans, of restarts or of edits. */
  static DataRow scan(Point point) {
    int effort = point.integer("effort");
    return switch (point.choice("protocol", Protocol.class)) {
      case ONE_START -> medianScan(point, effort);
      case RESTARTS -> row(point, scan(point, restarts(effort).seed(point.seed()), 0));
      case EDITS -> row(point, scan(point, restarts(40).seed(point.seed()), effort));
    };
  }

  private static DataRow medianScan(Point point, int repeats) {
    Search search =
        Search.from(NARROW).using(Optimizer.lbfgs(10)).iterations(20_000).tolerance(1e-5);
    List<DepthScan> scans =
        IntStream.range(0, repeats)
            .mapToObj(k -> scan(point, search.seed(point.seedOf("bosons", "lambda") + k), 0))
            .toList();
    List<DepthScan> sorted =
        scans.stream().sorted(Comparator.comparingInt(scan -> scan.results().size())).toList();
    return row(point, sorted.get(repeats / 2))
        .with("fewest_layers", sorted.get(0).results().size())
        .with("most_layers", sorted.get(repeats - 1).results().size())
        .with("scan_layers", scans.stream().mapToDouble(scan -> scan.results().size()).toArray());
  }

  /** Splitters may start anywhere, but wide Kerr angles help only the smallest circuits. */
  private static Search restarts(int count) {
    int quarter = count / 4;
    return Search.restarts(count - 2 * quarter, NARROW)
        .plus(quarter, NARROW.with("θ", Start.uniform(-1.5, 1.5)))
        .plus(quarter, Start.uniform(-0.5, 0.5))
        .iterations(1000)
        .tolerance(1e-4);
  }

  private static DepthScan scan(Point point, Search search, int edits) {
    return search
        .goal(Problem.GOAL)
        .leastDepth(DEEPEST, edits, layers -> Problem.objective(point.with("layers", layers)));
  }

  private static DataRow row(Point point, DepthScan scan) {
    int layers =
        scan.depth().orElseThrow(() -> new IllegalStateException("no circuit was found: " + scan));
    return DataRow.of("layers", layers)
        .with("gates", Problem.gates(scan.last().circuit()))
        .with(Problem.row(point, scan.last()));
  }

  @Override
  public String toString() {
    return label;
  }
}
