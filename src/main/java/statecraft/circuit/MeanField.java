package statecraft.circuit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.internal.Interrupts;
import statecraft.model.FermionHamiltonian;
import statecraft.model.FermionString;

/** What a Hamiltonian does to the determinant |Φ⟩ in which its lowest modes are filled. */
final class MeanField {
  /** A coupling this far below the largest is the rounding of one that symmetry forbids. */
  private static final double ROUNDING = 1e-10;

  private final BitSet filled = new BitSet();

  /** The diagonal of the Fock operator. */
  private final double[] energies;

  /** ⟨Φ'|H|Φ⟩ by the modes in which Φ' differs from Φ. */
  private final Map<BitSet, Double> couplings = new HashMap<>();

  /** A basis, over the field of two elements, of the sets of modes that H flips. */
  private final List<BitSet> flips = new ArrayList<>();

  MeanField(FermionHamiltonian hamiltonian) {
    IntStream.of(hamiltonian.electrons().lowestModes()).forEach(filled::set);
    energies = new double[hamiltonian.electrons().modes()];
    Map<FermionString, Complex> terms = hamiltonian.toFermionSum().terms();
    double largest =
        terms.keySet().stream()
            .filter(string -> !string.isDiagonal())
            .mapToDouble(string -> terms.get(string).abs())
            .max()
            .orElse(0);
    terms.forEach(
        (string, c) -> {
          Interrupts.poll();
          if (string.isDiagonal()) {
            addToEnergies(string.creations(), c.re());
          } else if (c.abs() > ROUNDING * largest) {
            couplings.merge(flipped(string), c.re() * sign(string), Double::sum);
            BitSet rest = reduced(flipped(string));
            if (!rest.isEmpty()) {
              flips.add(rest);
            }
          }
        });
  }

  /** Whether an excitation keeps every parity of the occupations that H keeps. */
  boolean allows(Excitation excitation) {
    return reduced(flipped(excitation.from(), excitation.to())).isEmpty();
  }

  /**
   * Twice the first-order amplitude −⟨Φ|T†H|Φ⟩/Δ, with Δ from the orbital energies. It is taken as
   * the mixing angle of two levels, which stays finite where Δ vanishes.
   */
  double angle(Excitation excitation) {
    var raising = excitation.raising().terms().entrySet().iterator().next();
    double coupling =
        couplings.getOrDefault(flipped(raising.getKey()), 0.0)
            * sign(raising.getKey())
            * raising.getValue().re();
    if (coupling == 0) {
      return 0;
    }
    double gap =
        IntStream.of(excitation.to()).mapToDouble(mode -> energies[mode]).sum()
            - IntStream.of(excitation.from()).mapToDouble(mode -> energies[mode]).sum();
    return Math.atan2(-2 * coupling, Math.abs(gap));
  }

  /** A product of number operators counts for each of its modes whose partners are all filled. */
  private void addToEnergies(int[] modes, double coefficient) {
    int sign = modes.length / 2 % 2 == 0 ? 1 : -1;
    for (int mode : modes) {
      if (IntStream.of(modes).allMatch(other -> other == mode || filled.get(other))) {
        energies[mode] += sign * coefficient;
      }
    }
  }

  /** The factor in S|Φ⟩ = ±|Φ'⟩, or 0. */
  private int sign(FermionString string) {
    BitSet state = (BitSet) filled.clone();
    int[] emptied = string.annihilations();
    int[] created = string.creations();
    int passed = 0;
    for (int k = created.length + emptied.length - 1; k >= 0; k--) {
      boolean creates = k < created.length;
      int mode = creates ? created[k] : emptied[k - created.length];
      if (state.get(mode) == creates) {
        return 0;
      }
      passed += state.get(0, mode).cardinality();
      state.flip(mode);
    }
    return passed % 2 == 0 ? 1 : -1;
  }

  private BitSet reduced(BitSet modes) {
    for (BitSet flip : flips) {
      if (modes.get(flip.nextSetBit(0))) {
        modes.xor(flip);
      }
    }
    return modes;
  }

  private static BitSet flipped(FermionString string) {
    return flipped(string.annihilations(), string.creations());
  }

  private static BitSet flipped(int[] from, int[] to) {
    BitSet modes = new BitSet();
    IntStream.concat(IntStream.of(from), IntStream.of(to)).forEach(modes::flip);
    return modes;
  }
}
