package statecraft.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import statecraft.circuit.Circuit;
import statecraft.engine.State;
import statecraft.math.Multinomial;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;

/**
 * ⟨H⟩ from shots. Terms that agree on every qubit they share are read in one basis, and each shot
 * scores all of them at once, so the standard error includes their covariances.
 */
public final class PauliShots {
  private final PauliSum sum;
  private final List<Basis> bases;

  /** Terms that are read together. */
  public static final class Basis {
    private final String letters;
    private final PauliSum terms;
    private transient double[] scores;

    private Basis(String letters, PauliSum terms) {
      this.letters = letters;
      this.terms = terms;
    }

    /** The axis X, Y or Z along which each qubit is read, from qubit 0 upwards. */
    public String axes() {
      return letters;
    }

    /** Its part of the Hamiltonian. */
    public PauliSum terms() {
      return terms;
    }

    /** The circuit that turns each qubit's axis into Z. */
    public Circuit rotation() {
      Circuit.Builder circuit = Circuit.on(letters.length());
      for (int q = 0; q < letters.length(); q++) {
        if (letters.charAt(q) == 'X') {
          circuit.h(q);
        } else if (letters.charAt(q) == 'Y') {
          circuit.sx(q);
        }
      }
      return circuit.build();
    }

    /** The value of its terms for each outcome. */
    public double[] scores() {
      return cachedScores().clone();
    }

    private synchronized double[] cachedScores() {
      if (scores == null) {
        Memory.require(8 * terms.space().size(), "Scoring the outcomes of " + terms.space());
        double[] values = new double[terms.space().dimension()];
        terms
            .terms()
            .forEach(
                (string, c) -> {
                  Interrupts.poll();
                  int mask = string.xMask() | string.zMask();
                  for (int i = 0; i < values.length; i++) {
                    values[i] += Integer.bitCount(i & mask) % 2 == 0 ? c.re() : -c.re();
                  }
                });
        scores = values;
      }
      return scores;
    }

    @Override
    public String toString() {
      return new StringBuilder(letters).reverse() + " (" + terms.terms().size() + " terms)";
    }
  }

  private PauliShots(PauliSum sum, List<Basis> bases) {
    this.sum = sum;
    this.bases = bases;
  }

  /**
   * Puts each term in the first basis that suits it. Terms of one letter go first, so that a spin
   * model gets its bases X…X, Y…Y and Z…Z; then come the others, longest first.
   */
  public static PauliShots of(QubitHamiltonian hamiltonian) {
    PauliSum sum = hamiltonian.toPauliSum().requireHermitian();
    List<PauliString> strings = new ArrayList<>(sum.terms().keySet());
    strings.sort(Comparator.comparingInt(PauliShots::family).thenComparingInt(s -> -s.weight()));
    List<char[]> axes = new ArrayList<>();
    List<PauliSum.Builder> groups = new ArrayList<>();
    for (PauliString string : strings) {
      Interrupts.poll();
      int[] qubits = string.qubits();
      int k = 0;
      while (k < axes.size() && !suits(axes.get(k), qubits, string.letters())) {
        k++;
      }
      if (k == axes.size()) {
        axes.add("I".repeat(sum.qubits()).toCharArray());
        groups.add(PauliSum.on(sum.qubits()));
      }
      for (int q : qubits) {
        axes.get(k)[q] = string.letter(q);
      }
      groups.get(k).add(sum.terms().get(string), string);
    }
    Basis[] bases = new Basis[Math.max(1, axes.size())];
    Arrays.setAll(
        bases,
        k ->
            axes.isEmpty()
                ? new Basis("Z".repeat(sum.qubits()), sum)
                : new Basis(new String(axes.get(k)).replace('I', 'Z'), groups.get(k).build()));
    return new PauliShots(sum, List.of(bases));
  }

  /** The bases, each of which takes one circuit on a device. */
  public List<Basis> bases() {
    return bases;
  }

  /** ⟨H⟩ with its standard error, from that many shots in each basis. */
  public Estimate estimate(State state, long shots, RandomStream random) {
    Checks.require(
        state.space().equals(sum.space()),
        "the Hamiltonian acts on %s, but the state is on %s",
        sum.space(),
        state.space());
    Multinomial multinomial = Multinomial.using(random);
    Estimate total = Estimate.exact(0);
    for (Basis basis : bases) {
      long[] counts = multinomial.draw(shots, BasisChange.probabilities(state, basis.letters));
      total = total.plus(Estimate.ofCounts(counts, basis.cachedScores()));
    }
    return total;
  }

  private static int family(PauliString string) {
    return string.letters().chars().distinct().count() == 1 ? string.letters().charAt(0) : 'Z' + 1;
  }

  private static boolean suits(char[] axes, int[] qubits, String letters) {
    for (int k = 0; k < qubits.length; k++) {
      if (axes[qubits[k]] != 'I' && axes[qubits[k]] != letters.charAt(k)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return bases.size() > 6
        ? bases.size() + " bases"
        : bases.stream().map(Basis::toString).collect(Collectors.joining(", ", "bases ", ""));
  }
}
