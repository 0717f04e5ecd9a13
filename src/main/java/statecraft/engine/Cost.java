package statecraft.engine;

import java.util.List;
import statecraft.engine.internal.AmplitudeCost;
import statecraft.engine.internal.BasisStates;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.LinearOperator;
import statecraft.model.FermionSum;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Space;
import statecraft.model.internal.Operators;

/**
 * A real function of a circuit's final state, which engines evaluate and differentiate. For one of
 * your own, implement {@link MixedCost}, or give a function to {@code Objective.ofAmplitudes}.
 */
public interface Cost {
  /** What to call it in results. */
  String name();

  /** This cost for states of a space; throws if it does not apply to them. */
  Cost fitTo(Space space);

  /**
   * Its form on the amplitudes of a pure state, for the engines.
   *
   * @deprecated Its type is internal. Write a cost as a {@link MixedCost}, or with {@code
   *     Objective.ofAmplitudes} or {@code Objective.ofProbabilities}.
   */
  @Deprecated(since = "0.2")
  AmplitudeCost onAmplitudes();

  /** ⟨H⟩. A bare Pauli or fermion sum is padded with identities to fit a larger register. */
  record Energy(Hamiltonian hamiltonian) implements Cost {
    /** Refuses a Pauli sum that is not Hermitian. */
    public Energy {
      if (hamiltonian instanceof QubitHamiltonian qubits) {
        qubits.toPauliSum().requireHermitian();
      }
    }

    @Override
    public String name() {
      return "energy";
    }

    @Override
    public Energy fitTo(Space space) {
      if (hamiltonian instanceof FermionSum fermions) {
        return new Energy(fermions.toPauliSum()).fitTo(space);
      }
      if (hamiltonian instanceof PauliSum sum
          && space instanceof Qubits
          && sum.qubits() < space.sites()) {
        return new Energy(sum.withQubits(space.sites()));
      }
      Checks.require(
          hamiltonian.space().equals(space),
          "the Hamiltonian acts on %s, but the state is on %s",
          hamiltonian.space(),
          space);
      return this;
    }

    @Override
    @Deprecated(since = "0.2")
    public AmplitudeCost onAmplitudes() {
      LinearOperator operator = Operators.of(hamiltonian);
      return (psi, lambda) -> {
        operator.apply(psi, lambda);
        return psi.dotRe(lambda);
      };
    }
  }

  /**
   * 1 − f, where f is the weight of the state within the target. It is computed as ‖ψ − Pψ‖² with P
   * the target's projector, which stays accurate down to about 1e-30.
   */
  record Infidelity(Target target) implements Cost {
    @Override
    public String name() {
      return "infidelity";
    }

    @Override
    public Infidelity fitTo(Space space) {
      Checks.require(
          target.space().equals(space),
          "the target is on %s, but the state is on %s",
          target.space(),
          space);
      return this;
    }

    @Override
    @Deprecated(since = "0.2")
    public AmplitudeCost onAmplitudes() {
      List<StateVector> vectors = target.basis();
      if (vectors instanceof BasisStates states) {
        return (psi, lambda) -> {
          lambda.set(psi);
          states.projectOut(lambda);
          return lambda.dotRe(lambda);
        };
      }
      ComplexArray[] basis =
          vectors.stream().map(StateVector::amplitudes).toArray(ComplexArray[]::new);
      return (psi, lambda) -> {
        lambda.set(psi);
        for (ComplexArray vector : basis) {
          lambda.projectOut(vector);
        }
        return lambda.dotRe(lambda);
      };
    }
  }
}
