package statecraft.engine;

import java.util.Arrays;
import statecraft.engine.internal.AmplitudeCost;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.model.Space;

/**
 * G = βE − S on 2n qubits: E is ⟨H⟩ on the lower n, and S is the Shannon entropy of the upper n
 * when they are read in the computational basis. For a {@link statecraft.circuit.GibbsAnsatz}, S is
 * the entropy of the system's state ρ, so G + ln Z = D(ρ‖σ) ≥ 0. G has the minimum of the Helmholtz
 * free energy G/β, and stays finite at β = 0.
 */
public record FreeEnergy(PauliSum hamiltonian, double beta) implements Cost {
  /** Refuses a sum that is not Hermitian, and a β that is negative or infinite. */
  public FreeEnergy {
    hamiltonian = hamiltonian.requireHermitian();
    Checks.require(
        beta >= 0 && Double.isFinite(beta),
        "βE − S needs a finite β of at least 0, but β is %s",
        beta);
  }

  @Override
  public String name() {
    return "βE − S";
  }

  @Override
  public FreeEnergy fitTo(Space space) {
    Checks.require(
        space instanceof Qubits
            && space.sites() % 2 == 0
            && space.sites() >= 2 * hamiltonian.qubits(),
        "the free energy of %s needs a system and as many ancillas, but the state is on %s",
        hamiltonian.space(),
        space);
    return new FreeEnergy(hamiltonian.withQubits(space.sites() / 2), beta);
  }

  /** G of any state of both registers, pure or mixed. */
  public double valueOf(State state) {
    int n = fitTo(state.space()).hamiltonian.qubits();
    double[] joint = state.probabilities();
    double[] p = new double[1 << n];
    for (int i = 0; i < joint.length; i++) {
      p[i >> n] += joint[i];
    }
    return beta * state.expectation(hamiltonian) + Arrays.stream(p).map(q -> q * log(q)).sum();
  }

  @Override
  @Deprecated(since = "0.2")
  public AmplitudeCost onAmplitudes() {
    int size = hamiltonian.space().dimension();
    AmplitudeCost energy =
        AmplitudeCost.of(
            new Cost.Energy(hamiltonian.times(beta).withQubits(2 * hamiltonian.qubits())));
    return (psi, lambda) -> {
      double value = energy.evaluate(psi, lambda);
      for (int start = 0; start < psi.re.length; start += size) {
        double p = 0;
        for (int i = start; i < start + size; i++) {
          p += psi.re[i] * psi.re[i] + psi.im[i] * psi.im[i];
        }
        double slope = log(p) + 1;
        for (int i = start; i < start + size; i++) {
          lambda.re[i] += slope * psi.re[i];
          lambda.im[i] += slope * psi.im[i];
        }
        value += p * log(p);
      }
      return value;
    };
  }

  private static double log(double p) {
    return p > 0 ? Math.log(p) : 0;
  }

  @Override
  public String toString() {
    return name() + " at β = " + Numbers.format(beta);
  }
}
