package statecraft.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import statecraft.engine.Engine;
import statecraft.engine.Evaluator;
import statecraft.engine.internal.Rough;
import statecraft.math.RandomStream;
import statecraft.math.internal.Reals;
import statecraft.optimize.internal.landscape.Units;

/** constant + Σ w_k f_k(x), in which each objective runs on its own engine. */
record WeightedSum(double constant, List<Term> terms) {
  record Term(double weight, Objective objective) {}

  static WeightedSum of(Objective objective) {
    return new WeightedSum(0, List.of(new Term(1, objective)));
  }

  WeightedSum plus(WeightedSum other) {
    List<Term> all = new ArrayList<>(terms);
    all.addAll(other.terms);
    return new WeightedSum(constant + other.constant, List.copyOf(all));
  }

  WeightedSum times(double factor) {
    return new WeightedSum(
        factor * constant,
        terms.stream().map(term -> new Term(factor * term.weight, term.objective)).toList());
  }

  WeightedSum map(UnaryOperator<Objective> change) {
    return new WeightedSum(
        constant,
        terms.stream().map(term -> new Term(term.weight, change.apply(term.objective))).toList());
  }

  /** The engine of every term, if they have the same. */
  Optional<Engine> engine() {
    List<Optional<Engine>> engines =
        terms.stream().map(term -> term.objective.engine()).distinct().toList();
    return engines.size() == 1 ? engines.get(0) : Optional.empty();
  }

  Units units() {
    double offset = constant;
    double magnitude = 0;
    for (Term term : terms) {
      offset += term.weight * term.objective.units().offset();
      magnitude += Math.abs(term.weight) * term.objective.units().magnitude();
    }
    return new Units(offset, magnitude, false);
  }

  /** The sum less its offset. The terms draw their shots independently. */
  Evaluator varying(RandomStream shots) {
    Evaluator[] parts = new Evaluator[terms.size()];
    Arrays.setAll(parts, k -> terms.get(k).objective.compile(shots.derive(k)).varying());
    double[] slopes =
        new double[terms.isEmpty() ? 0 : terms.get(0).objective.circuit().parameterCount()];
    return new Rough() {
      @Override
      public double value(double[] x) {
        double sum = 0;
        for (int k = 0; k < parts.length; k++) {
          sum += terms.get(k).weight * parts[k].value(x);
        }
        return sum;
      }

      @Override
      public double jump() {
        return IntStream.range(0, parts.length)
            .mapToDouble(k -> Math.abs(terms.get(k).weight) * Rough.jumpOf(parts[k]))
            .sum();
      }

      @Override
      public double valueAndGradient(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        double sum = 0;
        for (int k = 0; k < parts.length; k++) {
          sum += terms.get(k).weight * parts[k].valueAndGradient(x, slopes);
          Reals.addScaled(gradient, terms.get(k).weight, slopes);
        }
        return sum;
      }
    };
  }
}
