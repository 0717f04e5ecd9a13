package statecraft.engine;

import java.util.Optional;
import statecraft.circuit.PhotonLoss;
import statecraft.engine.internal.AmplitudeCost;
import statecraft.engine.internal.fock.FockCompiler;
import statecraft.engine.internal.fock.FockProgram;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.model.Fock;

/** Photonic circuits on the C(N + M − 1, N) amplitudes of N photons, with adjoint gradients. */
final class FockBackend implements Backend {
  @Override
  public Optional<String> refusal(Plan plan) {
    return FockCompiler.refusal(plan)
        .or(
            () ->
                plan.written().stream()
                    .filter(PhotonLoss.class::isInstance)
                    .findAny()
                    .map(loss -> "loss changes the number of photons: use LossyState.of"));
  }

  @Override
  public Simulator simulator(Plan plan) {
    FockProgram program = compile(plan);
    ComplexArray start = FockCompiler.startOf(plan);
    int dimension = plan.space().dimension();
    String what = "A further state on " + plan.space();
    return x -> {
      Memory.require(16 * plan.space().size(), what);
      ComplexArray psi = ComplexArray.zeros(dimension);
      psi.set(start);
      program.apply(x, psi);
      return new StateVector(plan.space(), psi.re, psi.im);
    };
  }

  @Override
  public Evaluator evaluator(Plan plan, Cost cost) {
    FockProgram program = compile(plan);
    ComplexArray start = FockCompiler.startOf(plan);
    ComplexArray psi = ComplexArray.zeros(plan.space().dimension());
    ComplexArray lambda = ComplexArray.zeros(psi.re.length);
    AmplitudeCost score = AmplitudeCost.of(cost);
    return new Evaluator() {
      @Override
      public double value(double[] x) {
        psi.set(start);
        program.apply(x, psi);
        return score.evaluate(psi, lambda);
      }

      @Override
      public double valueAndGradient(double[] x, double[] gradient) {
        double value = value(x);
        program.addGradient(x, psi, lambda, gradient);
        return value;
      }
    };
  }

  private static FockProgram compile(Plan plan) {
    return new FockCompiler((Fock) plan.space()).compile(plan.written());
  }
}
