package statecraft.engine;

import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.engine.internal.fock.FockCompiler;
import statecraft.engine.internal.fock.LossyRegister;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import statecraft.model.BosonHamiltonian;
import statecraft.model.BosonSum;
import statecraft.model.Fock;

/**
 * What leaves a photonic circuit with losses: an exact mixture of 0 to N photons.
 *
 * <pre>{@code
 * var out = LossyState.of(PhotonLoss.afterKerrGates(circuit, 0.99), x);
 * }</pre>
 */
public final class LossyState {
  private final Fock space;
  private final List<Matrix> blocks;

  private LossyState(Fock space, List<Matrix> blocks) {
    this.space = space;
    this.blocks = blocks;
  }

  /** Runs a circuit at the parameters x, on one density matrix for each photon number. */
  public static LossyState of(Circuit circuit, double... x) {
    Plan plan = Plan.of(circuit);
    String refusal = FockCompiler.refusal(plan).orElse("");
    Checks.require(refusal.isEmpty(), "photon loss does not apply: %s", refusal);
    circuit.requireValues(x);
    Fock space = (Fock) circuit.space();
    LossyRegister register = new LossyRegister(space, FockCompiler.startOf(plan));
    plan.written().forEach(operation -> register.apply(operation, x));
    return new LossyState(
        space, IntStream.rangeClosed(0, space.photons()).mapToObj(register::block).toList());
  }

  /** The probability that 0, 1, …, N photons are left. */
  public double[] weights() {
    return blocks.stream().mapToDouble(block -> Math.max(0, block.trace().re())).toArray();
  }

  /** The share of shots that keep every photon. */
  public double survival() {
    return weights()[space.photons()];
  }

  /** ⟨H⟩ over all shots, with the same couplings whatever the number of photons. */
  public double expectation(BosonHamiltonian observable) {
    new Cost.Energy(observable).fitTo(space);
    BosonSum sum = observable.toBosonSum();
    return IntStream.range(0, blocks.size())
        .mapToDouble(
            n -> {
              Fock sector = new Fock(space.modes(), n);
              return new DensityMatrix(sector, blocks.get(n)).expectation(sum.on(sector));
            })
        .sum();
  }

  /** The fidelity to a target of N photons over all shots; one that lost a photon scores 0. */
  public double fidelity(Target target) {
    new Cost.Infidelity(target).fitTo(space);
    if (survival() == 0) {
      return 0;
    }
    StateVector kept = postSelected();
    return survival()
        * target.basis().stream().mapToDouble(v -> Math.pow(v.overlap(kept).abs(), 2)).sum();
  }

  /** The state of the shots that end with that many photons. */
  public DensityMatrix given(int photons) {
    double weight = weights()[Checks.index("the photon number", photons, blocks.size())];
    Checks.require(weight >= Double.MIN_NORMAL, "no shot ends with %d photons", photons);
    return new DensityMatrix(
        new Fock(space.modes(), photons), blocks.get(photons).times(1 / weight));
  }

  /**
   * The state of the shots that keep every photon, which is pure, up to a global phase. If all
   * modes lose alike, it is the state of the lossless circuit.
   */
  public StateVector postSelected() {
    Matrix rho = given(space.photons()).matrix();
    int column =
        IntStream.range(0, rho.rows())
            .reduce(0, (best, j) -> rho.re(j, j) > rho.re(best, best) ? j : best);
    return StateVector.normalized(
        space,
        IntStream.range(0, rho.rows()).mapToDouble(i -> rho.re(i, column)).toArray(),
        IntStream.range(0, rho.rows()).mapToDouble(i -> rho.im(i, column)).toArray());
  }

  @Override
  public String toString() {
    return space + " after loss: all are left with probability " + Numbers.format(survival());
  }
}
