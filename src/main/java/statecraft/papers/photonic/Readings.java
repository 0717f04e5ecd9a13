package statecraft.papers.photonic;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import statecraft.measure.Estimate;
import statecraft.study.Claim;
import statecraft.study.Rows;

/** What the claims of several experiments read from their rows. */
final class Readings {
  private Readings() {}

  /** A claim on the mean of independent measurements, judged with its standard error. */
  static Claim ofMean(double[] samples, DoubleFunction<Claim> rule) {
    if (samples.length == 0) {
      return rule.apply(Double.NaN);
    }
    Estimate estimate = Estimate.ofSamples(samples);
    return rule.apply(estimate.mean()).plusMinus(estimate.standardError());
  }

  /** The line through the origin that best fits the layers against the bosons. */
  static double slope(Rows rows) {
    return rows.stream().mapToDouble(row -> row.number("bosons") * row.number("layers")).sum()
        / rows.stream().mapToDouble(row -> row.number("bosons") * row.number("bosons")).sum();
  }

  /** The fidelity of every run behind these rows. */
  static double[] fidelities(Rows rows) {
    return rows.stream().flatMapToDouble(row -> Arrays.stream(row.numbers("fidelities"))).toArray();
  }

  /**
   * A claim that these runs have a higher mean fidelity than the others, by at least the margin.
   */
  static Claim higher(String statement, Rows runs, Rows others, double margin) {
    if (runs.isEmpty() || others.isEmpty()) {
      return Claim.atLeast(statement, margin, Double.NaN);
    }
    Estimate high = Estimate.ofSamples(fidelities(runs));
    Estimate low = Estimate.ofSamples(fidelities(others));
    return Claim.atLeast(statement, margin, high.mean() - low.mean())
        .plusMinus(Math.hypot(high.standardError(), low.standardError()));
  }
}
