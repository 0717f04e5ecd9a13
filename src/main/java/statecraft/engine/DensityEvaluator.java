package statecraft.engine;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.engine.internal.density.PauliBasis;
import statecraft.engine.internal.density.Program;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Memory;
import statecraft.model.PauliString;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;

/** A cost of the density matrix on some of a circuit's qubits. */
final class DensityEvaluator implements Evaluator {

  private final Program program;
  private final OnCoefficients cost;

  /** A function of the coefficients Tr Pρ. */
  private interface OnCoefficients {
    double value(double[] rho);

    /** Overwrites the coefficients with the derivatives by them. */
    void differentiate(double[] rho);
  }

  DensityEvaluator(Plan plan, int[] kept, Cost cost) {

    program = Program.compile(plan, kept);
    Qubits space = new Qubits(kept.length);
    if (cost instanceof MixedCost mixed) {
      this.cost = new General(mixed, space);
    } else if (cost instanceof FreeEnergy free) {
      this.cost = new General(new MixedFreeEnergy(free), space);
    } else if (cost instanceof Cost.Energy energy) {
      this.cost =
          energy.hamiltonian() instanceof QubitHamiltonian sum
              ? Linear.of(sum.toPauliSum().terms())
              : Linear.of(energy.hamiltonian().toMatrix(), Double.NEGATIVE_INFINITY);
    } else {
      this.cost = Linear.of(complement(((Cost.Infidelity) cost).target()), 0);
    }
  }

  static Optional<String> refusal(Cost cost) {
    return cost instanceof Cost.Energy
            || cost instanceof Cost.Infidelity
            || cost instanceof FreeEnergy
            || cost instanceof MixedCost
        ? Optional.empty()
        : Optional.of("the cost " + cost.name() + " is not a MixedCost, so it needs a pure state");
  }

  double bytes() {
    return program.bytes();
  }

  @Override
  public double value(double[] x) {

    return cost.value(program.run(x));
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {

    double[] rho = program.record(x);
    double value = cost.value(rho);
    cost.differentiate(rho);
    program.backpropagate(rho, x, gradient);
    return value;
  }

  /** 1 minus the projector on a target. */
  private static Matrix complement(Target target) {
    StateVector[] basis = target.basis().toArray(StateVector[]::new);
    int n = target.space().dimension();
    return Matrix.of(
        n,
        n,
        (i, j) -> {
          Complex entry = i == j ? Complex.ONE : Complex.ZERO;
          for (StateVector vector : basis) {
            entry = entry.minus(vector.amplitude(i).times(vector.amplitude(j).conjugate()));
          }
          return entry;
        });
  }

  /** Tr Aρ, from the non-zero Pauli weights of A. Rounding may not take it below a floor. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Linear(int[] strings, double[] weights, double floor) implements OnCoefficients {
    static Linear of(Map<PauliString, Complex> terms) {
      return new Linear(
          terms.keySet().stream().mapToInt(PauliBasis::index).toArray(),
          terms.values().stream().mapToDouble(Complex::re).toArray(),
          Double.NEGATIVE_INFINITY);
    }

    static Linear of(Matrix observable, double floor) {
      double[] weights = PauliBasis.weights(observable);
      Memory.require(24.0 * weights.length, "The Pauli weights of a cost");
      int[] strings = IntStream.range(0, weights.length).filter(p -> weights[p] != 0).toArray();
      return new Linear(
          strings, IntStream.of(strings).mapToDouble(p -> weights[p]).toArray(), floor);
    }

    @Override
    public double value(double[] rho) {
      double sum = 0;
      for (int k = 0; k < strings.length; k++) {
        sum += weights[k] * rho[strings[k]];
      }
      return Math.max(floor, sum);
    }

    @Override
    public void differentiate(double[] rho) {
      Arrays.fill(rho, 0);
      for (int k = 0; k < strings.length; k++) {
        rho[strings[k]] = weights[k];
      }
    }
  }

  private record General(MixedCost cost, Qubits space) implements OnCoefficients {
    @Override
    public double value(double[] rho) {
      return cost.value(state(rho));
    }

    @Override
    public void differentiate(double[] rho) {
      double[] weights = PauliBasis.weights(FactorCost.derivative(cost, state(rho)));
      System.arraycopy(weights, 0, rho, 0, weights.length);
    }

    private DensityMatrix state(double[] rho) {
      return new DensityMatrix(space, PauliBasis.matrix(rho, space.sites()));
    }
  }
}
