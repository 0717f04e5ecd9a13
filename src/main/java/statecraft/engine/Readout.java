package statecraft.engine;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.engine.internal.AmplitudeCost;
import statecraft.engine.internal.BasisStates;
import statecraft.engine.internal.Outcomes;
import statecraft.math.internal.ComplexArray;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Space;

/**
 * Measurements at the end of a circuit, which only erase the coherences between their outcomes. An
 * engine runs the circuit up to them, and the readout goes into the cost or wraps the state.
 */
record Readout(BitSet measured) {
  /** Up to this size the density matrix is cheap, and the most useful thing to show. */
  private static final int MOST_QUBITS_WRITTEN_OUT = 10;

  /** The state after the readout. */
  State after(State before) {
    if (measured.isEmpty()) {
      return before;
    }
    State state = new MeasuredState(before, this);
    return before.space().sites() <= MOST_QUBITS_WRITTEN_OUT ? state.toDensityMatrix() : state;
  }

  /** The cost that gives before the readout what another gives after it, if one is known. */
  Optional<Cost> before(Cost cost) {
    if (measured.isEmpty() || cost instanceof Outcomes) {
      return Optional.of(cost);
    } else if (cost instanceof Cost.Energy energy
        && energy.hamiltonian() instanceof QubitHamiltonian h) {
      return Optional.of(new Cost.Energy(surviving(h.toPauliSum())));
    } else if (cost instanceof FreeEnergy free) {
      return Optional.of(new FreeEnergy(surviving(free.hamiltonian()), free.beta()));
    } else if (cost instanceof Cost.Infidelity infidelity) {
      return Optional.of(new Infidelity(infidelity.target(), this));
    }
    return Optional.empty();
  }

  /** The terms that flip no measured qubit. The others have the mean zero. */
  PauliSum surviving(PauliSum sum) {
    PauliSum.Builder kept = PauliSum.on(sum.qubits());
    sum.terms()
        .forEach(
            (string, c) -> {
              if (IntStream.of(string.qubits())
                  .noneMatch(q -> measured.get(q) && string.letter(q) != 'Z')) {
                kept.add(c, string);
              }
            });
    return kept.build();
  }

  /** The measured bits of a basis index. */
  int mask() {
    return measured.stream().map(qubit -> 1 << qubit).sum();
  }

  /** 1 − Σ |⟨t|P|ψ⟩|², over the target's vectors t and the projectors P on the outcomes. */
  private record Infidelity(Target target, Readout readout) implements Cost {
    @Override
    public String name() {
      return "infidelity";
    }

    @Override
    public Cost fitTo(Space space) {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation")
    public AmplitudeCost onAmplitudes() {
      List<StateVector> basis = target.basis();
      if (basis instanceof BasisStates) {
        return AmplitudeCost.of(new Cost.Infidelity(target));
      }
      int mask = readout.mask();
      return (psi, lambda) -> {
        lambda.set(psi);
        for (StateVector vector : basis) {
          int outcome = 0;
          do {
            subtract(vector.amplitudes(), psi, outcome, (psi.re.length - 1) & ~mask, lambda);
            outcome = (outcome - mask) & mask;
          } while (outcome != 0);
        }
        return Math.max(0, psi.dotRe(lambda));
      };
    }

    /** λ −= P|t⟩⟨t|P|ψ⟩ for one outcome. */
    private static void subtract(
        ComplexArray t, ComplexArray psi, int outcome, int free, ComplexArray lambda) {
      double re = 0;
      double im = 0;
      int count = 1 << Integer.bitCount(free);
      for (int k = 0, rest = 0; k < count; k++, rest = (rest - free) & free) {
        int s = outcome | rest;
        re += t.re[s] * psi.re[s] + t.im[s] * psi.im[s];
        im += t.re[s] * psi.im[s] - t.im[s] * psi.re[s];
      }
      for (int k = 0, rest = 0; k < count; k++, rest = (rest - free) & free) {
        int s = outcome | rest;
        lambda.re[s] -= re * t.re[s] - im * t.im[s];
        lambda.im[s] -= re * t.im[s] + im * t.re[s];
      }
    }
  }
}
