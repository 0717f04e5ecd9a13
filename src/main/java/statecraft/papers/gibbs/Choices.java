package statecraft.papers.gibbs;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.measure.Estimate;
import statecraft.optimize.Objective;
import statecraft.optimize.Result;
import statecraft.study.DataRow;

/**
 * The two ways to choose a run. The columns {@code fidelity} and {@code parameters} belong to the
 * run of lowest objective. Those that end in {@code _max} belong to the run of highest fidelity,
 * which is what the paper plots, and which needs the answer.
 */
final class Choices {
  private static final int REPEATS = 50;

  /** SPSA averages its last value over that many evaluations. */
  private static final int STORED_REPEATS = 20;

  private Choices() {}

  static DataRow both(Result result) {
    double[] fidelities =
        result.runs().stream()
            .mapToDouble(run -> result.objective().fidelity(run.parameters()).orElseThrow())
            .toArray();
    int highest =
        IntStream.range(0, fidelities.length)
            .boxed()
            .max(Comparator.comparingDouble(k -> fidelities[k]))
            .orElseThrow();
    return DataRow.of(result)
        .with("runs", fidelities.length)
        .with("fidelities", fidelities)
        .with("fidelity_max", fidelities[highest])
        .with("parameters_max", result.runs().get(highest).parameters());
  }

  /** The highest of k values, with its spread over all resamplings of them as the error. */
  static Estimate best(double[] values) {
    double[] sorted = DoubleStream.of(values).sorted().toArray();
    int k = sorted.length;
    double squares = 0;
    for (int i = 0; i < k; i++) {
      double chance = Math.pow((i + 1.0) / k, k) - Math.pow((double) i / k, k);
      squares += chance * Math.pow(sorted[k - 1] - sorted[i], 2);
    }
    return new Estimate(sorted[k - 1], Math.sqrt(squares));
  }

  /** The fidelities of a stored row, recomputed. */
  static DataRow fidelities(Objective objective, DataRow row) {
    DataRow again = DataRow.of("fidelity", objective.fidelity(row.numbers("parameters")));
    return row.has("parameters_max")
        ? again.with("fidelity_max", objective.fidelity(row.numbers("parameters_max")))
        : again;
  }

  /**
   * As above, with a sampled objective from new shots. It must agree within six standard errors,
   * plus a few shots' worth for outcomes too rare to show in the spread.
   */
  static DataRow resampled(Objective objective, DataRow row) {
    Evaluator evaluator = objective.evaluator(RandomStream.of(row.seed()).derive("verify"));
    double[] x = row.numbers("parameters");
    Estimate value =
        Estimate.ofSamples(
            IntStream.range(0, REPEATS).mapToDouble(k -> evaluator.value(x)).toArray());
    double error = value.standardError() * Math.sqrt(1 + (double) REPEATS / STORED_REPEATS);
    return fidelities(objective, row)
        .with("objective", value.mean())
        .with("objective_tolerance", 6 * error + 1.0 / Setup.SHOTS);
  }

  /** How much the choice by fidelity flatters a point. */
  static DataRow withGain(DataRow row) {
    return row.with("gain", row.number("fidelity_max") - row.number("fidelity"));
  }
}
