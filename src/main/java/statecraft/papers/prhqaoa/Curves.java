package statecraft.papers.prhqaoa;

import java.util.ArrayList;
import java.util.List;
import statecraft.circuit.Circuit;
import statecraft.math.RandomStream;
import statecraft.measure.Exact;
import statecraft.optimize.Growth;
import statecraft.optimize.Objective;
import statecraft.optimize.Result;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Study;

/**
 * The searches behind the curves of cost against depth. A task gives one curve, a row per depth.
 */
final class Curves {
  private static final List<String> WEIGHTS = List.of("h", "J", "g", "Δ");

  /** Far below the 1e-12 that counts as exact, so that the weights have settled too. */
  private static final double GHZ_GOAL = 1e-20;

  private Curves() {}

  /**
   * Ground states. Conventional circuits are grown layer by layer. PRH circuits also start from the
   * conventional optimum, and from {@code extra} copies of the best point with small noise on the
   * weights and three times as many with large noise.
   */
  static Study groundStates(Grid curves, int depth, int extra) {
    return Study.ofRows("ground states", curves, point -> groundStates(point, depth, extra));
  }

  /**
   * GHZ states, where growth misses most exact circuits. Every depth gets {@code extra} runs from
   * each of three kinds of random start.
   */
  static Study ghzStates(Grid curves, int depth, int extra) {
    return Study.ofRows("GHZ states", curves, point -> ghzStates(point, depth, extra));
  }

  /** The stored numbers of a row, from its parameters. */
  static DataRow recompute(DataRow row) {
    Problem problem = Problem.of(row);
    Objective objective = problem.at(row.integer("p"));
    if (problem.byEnergy()) {
      return withExcess(Experiment.evaluate(objective, row), Exact.groundEnergy(problem.model()));
    }
    double infidelity = objective.value(row.numbers("parameters"));
    DataRow again =
        DataRow.of("objective", infidelity).with("fidelity", Math.max(0, 1 - infidelity));
    // The usual tolerance is wider than what counts as exact, and would let any row claim to be.
    return row.number("objective") < Readings.EXACT
        ? again.with("objective_tolerance", Readings.EXACT / 10)
        : again;
  }

  /** One row for each depth, from 1. */
  static List<DataRow> rows(Problem problem, List<Result> results) {
    double ground = problem.byEnergy() ? Exact.groundEnergy(problem.model()) : 0;
    List<DataRow> rows = new ArrayList<>();
    for (Result result : results) {
      DataRow row =
          DataRow.of("p", rows.size() + 1).with(result).with("runs", result.runs().size());
      rows.add(problem.byEnergy() ? withExcess(row, ground) : row);
    }
    return rows;
  }

  private static DataRow withExcess(DataRow row, double groundEnergy) {
    return row.with("excess", row.number("objective") - groundEnergy);
  }

  private static List<DataRow> groundStates(Point point, int depth, int extra) {
    long seed = point.seedOf("target", "lattice", "n"); // Both ansätze see one sample.
    DataRow row = point.with("seed", seed);
    Problem problem = Problem.of(row.with("ansatz", Ansatz.CONVENTIONAL));
    Growth growth = Growth.of(problem::at).seed(seed);
    if (point.is("target", Problem.Kind.HEISENBERG) && point.is("lattice", "ring")) {
      growth = growth.around(4 * extra, best -> best.plusNoise(0.1));
    }
    List<Result> results = growth.upTo(depth);
    if (point.is("ansatz", Ansatz.PRH)) {
      problem = Problem.of(row);
      results =
          Growth.of(problem::at)
              .seed(seed)
              .improving(results)
              .around(extra, best -> withWeights(best, best.plusNoise(0.05)))
              .around(3 * extra, best -> withWeights(best, best.plusNoise(0.3)))
              .upTo(depth);
    }
    return rows(problem, results);
  }

  private static List<DataRow> ghzStates(Point point, int depth, int extra) {
    Problem problem = Problem.of(point);
    Start quarterTurn = Start.constant(Math.PI / 4);
    Growth growth =
        Growth.of(problem::at)
            .seed(point.seed())
            .searching(search -> search.goal(GHZ_GOAL).iterations(400));
    if (point.is("ansatz", Ansatz.PRH)) {
      Start angles = Start.constant(0.6).plusNoise(0.05);
      growth =
          growth
              .plus(extra, withWeights(angles, Curves::nearInitial))
              .plus(extra, withWeights(quarterTurn.plusNoise(0.05), Curves::nearInitial))
              .plus(extra, withWeights(angles.plusNoise(0.2), Curves::nearInitial));
    } else {
      growth =
          growth
              .plus(extra, quarterTurn.plusNoise(0.1))
              .plus(extra, quarterTurn.plusNoise(0.25))
              .plus(extra, Start.uniform(0, Math.PI / 2));
    }
    return rows(problem, growth.upTo(depth));
  }

  /** Within 20% of the initial values, so that a weight of zero stays zero. */
  private static double[] nearInitial(Circuit circuit, RandomStream random) {
    return circuit.parameters().stream()
        .mapToDouble(parameter -> parameter.initial() * random.uniform(0.8, 1.2))
        .toArray();
  }

  private static Start withWeights(Start angles, Start weights) {
    return (circuit, random) -> {
      Start start = angles;
      for (String family : circuit.families()) {
        start = WEIGHTS.contains(family) ? start.with(family, weights) : start;
      }
      return start.draw(circuit, random);
    };
  }
}
