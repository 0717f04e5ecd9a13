package statecraft.engine;

import java.util.Arrays;
import java.util.function.Function;
import statecraft.circuit.Circuit;
import statecraft.engine.internal.Rough;
import statecraft.math.Complex;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;

/**
 * Validates at the boundary, so that backends need not, and hands them a cleared gradient.
 *
 * @param constant what is added to the compiled value
 */
record CheckedEvaluator(Circuit circuit, Evaluator compiled, double constant) implements Rough {
  /**
   * Compiles a cost without a constant that exceeds all other terms, and would drown the gradient.
   */
  static Evaluator of(Circuit circuit, Cost cost, Function<Cost, Evaluator> compiler) {
    if (cost instanceof Cost.Energy energy && energy.hamiltonian() instanceof QubitHamiltonian h) {
      PauliSum sum = h.toPauliSum();
      double constant = constantOf(sum);
      return new CheckedEvaluator(
          circuit,
          compiler.apply(constant == 0 ? cost : new Cost.Energy(sum.plus(-constant))),
          constant);
    }
    if (cost instanceof FreeEnergy free) {
      double constant = constantOf(free.hamiltonian());
      Cost rest = new FreeEnergy(free.hamiltonian().plus(-constant), free.beta());
      return new CheckedEvaluator(circuit, compiler.apply(rest), free.beta() * constant);
    }
    return new CheckedEvaluator(circuit, compiler.apply(cost), 0);
  }

  /** A smaller constant may be what makes a penalty vanish, which is exact only while it stays. */
  private static double constantOf(PauliSum sum) {
    double constant = sum.terms().getOrDefault(PauliString.IDENTITY, Complex.ZERO).re();
    double all = sum.terms().values().stream().mapToDouble(Complex::abs).sum();
    return 2 * Math.abs(constant) > all ? constant : 0;
  }

  @Override
  public double value(double[] x) {
    circuit.requireValues(x);
    return constant + compiled.value(x);
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    circuit.requireValues(x);
    if (gradient.length != x.length) {
      throw new IllegalArgumentException(
          "the gradient has room for "
              + gradient.length
              + " entries, but there are "
              + x.length
              + " parameters");
    }
    Arrays.fill(gradient, 0);
    return constant + compiled.valueAndGradient(x, gradient);
  }

  @Override
  public double jump() {
    return Rough.jumpOf(compiled);
  }

  @Override
  public String toString() {
    return "evaluator of a " + circuit;
  }
}
