package statecraft.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.engine.Cost;
import statecraft.engine.State;
import statecraft.math.Multinomial;
import statecraft.math.RandomStream;
import statecraft.math.internal.Headroom;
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
  /** Up to this size, the scores of all outcomes are kept for the next estimate. */
  private static final double MOST_REMEMBERED_BYTES = 1 << 24;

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
      Memory.require(8 * terms.space().size(), "Scoring the outcomes of " + terms.space());
      return scores(terms.space().dimension(), i -> i);
    }

    private synchronized double[] cachedScores() {
      if (scores == null) {
        scores = scores();
      }
      return scores;
    }

    /** Scores only the outcomes that occurred. */
    private Estimate score(long[] counts) {
      Memory.require(24.0 * Arrays.stream(counts).filter(c -> c > 0).count(), "Scoring the shots");
      int[] seen = IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray();
      return Estimate.ofCounts(
          Arrays.stream(seen).mapToLong(i -> counts[i]).toArray(),
          scores(seen.length, k -> seen[k]));
    }

    private double[] scores(int count, IntUnaryOperator outcome) {
      double[] values = new double[count];
      terms
          .terms()
          .forEach(
              (string, c) -> {
                Interrupts.poll();
                int mask = string.xMask() | string.zMask();
                for (int k = 0; k < count; k++) {
                  values[k] +=
                      Integer.bitCount(outcome.applyAsInt(k) & mask) % 2 == 0 ? c.re() : -c.re();
                }
              });
      return values;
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
    Groups groups = new Groups();
    for (int k = 0; k < strings.size(); k++) {
      Interrupts.poll();
      if (k % 1024 == 1023) {
        Headroom.require(0, 0, "sorting " + strings.size() + " terms into bases");
      }
      groups.add(strings.get(k));
    }
    int count = groups.toList().size();
    Memory.require(
        count * (sum.qubits() + 700.0) + 160.0 * strings.size(),
        count + " bases of " + sum.space());
    List<Basis> bases = groups.toList().stream().map(group -> basis(sum, group)).toList();
    return new PauliShots(sum, bases.isEmpty() ? List.of(basis(sum, List.of())) : bases);
  }

  private static Basis basis(PauliSum sum, List<PauliString> strings) {
    char[] axes = "Z".repeat(sum.qubits()).toCharArray();
    PauliSum.Builder terms = PauliSum.on(sum.qubits());
    for (PauliString string : strings) {
      Arrays.stream(string.qubits()).forEach(q -> axes[q] = string.letter(q));
      terms.add(sum.terms().get(string), string);
    }
    return new Basis(new String(axes), terms.build());
  }

  /** The bases, each of which takes one circuit on a device. */
  public List<Basis> bases() {
    return bases;
  }

  /**
   * ⟨H⟩ with its standard error, from that many shots in each basis. The state may have further
   * qubits, which are not read.
   */
  public Estimate estimate(State state, long shots, RandomStream random) {
    new Cost.Energy(sum).fitTo(state.space());
    Memory.require(
        16 * state.space().size(),
        "drawing shots (unlike an expectation value) from " + state.space());
    boolean remembering = 8 * sum.space().size() * bases.size() <= MOST_REMEMBERED_BYTES;
    Multinomial multinomial = Multinomial.using(random);
    Estimate total = Estimate.exact(0);
    for (Basis basis : bases) {
      long[] counts = multinomial.draw(shots, outcomes(state, basis));
      total =
          total.plus(
              remembering ? Estimate.ofCounts(counts, basis.cachedScores()) : basis.score(counts));
    }
    return total;
  }

  private double[] outcomes(State state, Basis basis) {
    int unread = state.space().sites() - sum.qubits();
    double[] all = BasisChange.probabilities(state, basis.letters + "Z".repeat(unread));
    if (unread == 0) {
      return all;
    }
    double[] read = new double[sum.space().dimension()];
    for (int i = 0; i < all.length; i++) {
      read[i % read.length] += all[i];
    }
    return read;
  }

  private static int family(PauliString string) {
    return string.letters().chars().distinct().count() == 1 ? string.letters().charAt(0) : 'Z' + 1;
  }

  @Override
  public String toString() {
    return bases.size() > 6
        ? bases.size() + " bases"
        : bases.stream().map(Basis::toString).collect(Collectors.joining(", ", "bases ", ""));
  }
}
