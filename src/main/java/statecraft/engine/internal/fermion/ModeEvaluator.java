package statecraft.engine.internal.fermion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import statecraft.engine.Evaluator;
import statecraft.engine.internal.plan.Matchgates;
import statecraft.engine.internal.plan.Polarization;
import statecraft.math.Complex;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * A cost of a matchgate circuit, with its adjoint gradient: a constant, a term for each parity that
 * the circuit runs at, and perhaps minus the entropy.
 */
public final class ModeEvaluator implements Evaluator {
  private record Term(ModeCircuit circuit, ModeCost cost) {}

  private final List<Polarization> start;
  private final double[] lambdas;
  private final double constant;
  private final boolean lessEntropy;
  private final List<Term> terms;
  private final double[] adjoint;

  /** ∂cost/∂λ, or nothing if the start is fixed. */
  private final double[] slopes;

  private ModeEvaluator(
      List<Polarization> start,
      double[] lambdas,
      double constant,
      boolean lessEntropy,
      List<Term> terms) {
    this.start = start;
    this.lambdas = lambdas;
    this.constant = constant;
    this.lessEntropy = lessEntropy;
    this.terms = terms;
    adjoint = new double[terms.get(0).circuit.size()];
    slopes = new double[start.stream().allMatch(Polarization::isFixed) ? 0 : start.size()];
  }

  /** ⟨H⟩ or ⟨H⟩ − S, for any sum in the circuit's frame. */
  public static Evaluator energy(
      Matchgates form, JordanWigner order, PauliSum sum, boolean lessEntropy) {
    List<Term> terms = new ArrayList<>();
    for (int parity : ModeCircuit.parities(form, order)) {
      terms.add(
          new Term(
              new ModeCircuit(Plane.of(form.body(), order, parity), order.sites()),
              form.isPure() ? Wick.ofPure(sum, order, parity) : Wick.ofMixed(sum, order, parity)));
    }
    double constant = sum.terms().getOrDefault(PauliString.IDENTITY, Complex.ZERO).re();
    return of(form, order, constant, lessEntropy, terms);
  }

  /** 1 − f to the span of the ground states of some forms, each at the parity that is its key. */
  public static Evaluator infidelity(
      Matchgates form, JordanWigner order, Map<Integer, NormalForm> targets) {
    List<Term> terms = new ArrayList<>();
    targets.forEach(
        (parity, target) -> {
          List<Plane> planes = Plane.of(form.body(), order, parity);
          if (form.isPure()) {
            planes.addAll(target.planes());
          }
          terms.add(
              new Term(
                  new ModeCircuit(planes, order.sites()),
                  form.isPure()
                      ? new ModeInfidelity(target.nearestRotation(parity))
                      : new ModeOverlap(target.ground(parity))));
        });
    return of(form, order, form.isPure() ? 0 : 1, false, terms);
  }

  private static Evaluator of(
      Matchgates form, JordanWigner order, double constant, boolean lessEntropy, List<Term> terms) {
    List<Polarization> start = order.byPlace(form.start());
    double[] lambdas =
        start.stream().mapToDouble(q -> q.isFixed() ? q.at(new double[0]) : 0).toArray();
    return new ModeEvaluator(start, lambdas, constant, lessEntropy, terms);
  }

  @Override
  public double value(double[] x) {
    double value = begin(x);
    for (Term term : terms) {
      value += term.cost.of(new Covariance(term.circuit.run(x), lambdas));
    }
    return value;
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    double value = begin(x);
    Arrays.setAll(slopes, k -> lessEntropy ? logOdds(lambdas[k]) / 2 : 0);
    for (Term term : terms) {
      Arrays.fill(adjoint, 0);
      value += term.cost.of(new Covariance(term.circuit.run(x), lambdas), adjoint, slopes);
      term.circuit.rewind(adjoint, x, gradient);
    }
    for (int k = 0; k < slopes.length; k++) {
      start.get(k).addGradient(slopes[k], x, gradient);
    }
    return value;
  }

  /** Sets λ, and returns what depends on nothing else. */
  private double begin(double[] x) {
    for (int k = 0; k < slopes.length; k++) {
      lambdas[k] = start.get(k).at(x);
    }
    return lessEntropy
        ? constant - Arrays.stream(lambdas).map(Covariance::entropy).sum()
        : constant;
  }

  private static double logOdds(double lambda) {
    return Covariance.log((1 + lambda) / 2) - Covariance.log((1 - lambda) / 2);
  }
}
