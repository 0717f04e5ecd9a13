package statecraft.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.circuit.ReadoutError;
import statecraft.engine.DensityMatrix;
import statecraft.engine.State;
import statecraft.math.Matrix;
import statecraft.math.Multinomial;
import statecraft.math.RandomStream;
import statecraft.math.Spectrum;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.model.Qubits;
import statecraft.model.internal.PackedPauli;

/**
 * State tomography from the 3^n settings in which each qubit is read along X, Y or Z. Linear
 * inversion gives a matrix of trace 1, and the result is the state nearest to it (Smolin, Gambetta
 * and Smith, Phys. Rev. Lett. 108, 070502). A setting is a label whose last letter is qubit 0.
 */
public final class Tomography {
  /** The most qubits. */
  public static final int MOST_QUBITS = 8;

  private Tomography() {}

  /** The labels of all settings. */
  public static List<String> settings(int qubits) {
    Checks.require(
        qubits >= 1 && qubits <= MOST_QUBITS,
        "tomography takes 1 to %d qubits, not %d",
        MOST_QUBITS,
        qubits);
    List<String> labels = List.of("");
    for (int q = 0; q < qubits; q++) {
      labels = labels.stream().flatMap(l -> List.of(l + "X", l + "Y", l + "Z").stream()).toList();
    }
    return labels;
  }

  /** What tomography of a state returns, with that many shots in each setting. */
  public static DensityMatrix of(State state, long shots, RandomStream random) {
    settings(state.space().sites());
    return of(state, shots, ReadoutError.uniform(state.space().sites(), 0, 0), random);
  }

  /** The state as tomography finds it, with readout error in the shots, which is then mitigated. */
  public static DensityMatrix of(
      State state, long shots, ReadoutError readout, RandomStream random) {
    Checks.require(
        state.space() instanceof Qubits, "tomography needs qubits, not %s", state.space());
    Checks.require(
        readout.bits() == state.space().sites(),
        "the readout error is for %d bits, but the state is on %s",
        readout.bits(),
        state.space());
    Multinomial multinomial = Multinomial.using(random);
    return fromCounts(
        readout,
        label -> {
          String letters = new StringBuilder(label).reverse().toString();
          return multinomial.draw(shots, readout.apply(BasisChange.probabilities(state, letters)));
        });
  }

  /** The state behind counts of your own, given for each setting by outcome. */
  public static DensityMatrix fromCounts(ReadoutError readout, Function<String, long[]> counts) {
    int n = readout.bits();
    List<String> settings = settings(n);
    int size = 1 << n;
    double[] re = new double[size * size];
    double[] im = new double[re.length];
    double[] means = new double[re.length];
    for (String label : settings) {
      Interrupts.poll();
      double[] p = readout.invert(Mitigation.frequencies(counts.apply(label)));
      int x = mask(label, 'Z');
      int z = mask(label, 'X');
      for (int support = 0; support < size; support++) {
        // The settings that agree on the support all estimate this string, and are averaged.
        means[(x & support) * size + (z & support)] +=
            parity(p, support) / Math.pow(3, n - Integer.bitCount(support));
      }
    }
    for (int string = 0; string < means.length; string++) {
      int x = string / size;
      int z = string % size;
      for (int s = 0; s < size; s++) {
        int turns = PackedPauli.actionTurns(x, z, s);
        double[] part = turns % 2 == 0 ? re : im;
        part[(s ^ x) * size + s] += (turns % 4 < 2 ? 1 : -1) * means[string] / size;
      }
    }
    Spectrum spectrum = Spectrum.of(Matrix.ofRowMajor(size, size, re, im));
    double[] roots =
        Arrays.stream(Mitigation.nearestDistribution(spectrum.values())).map(Math::sqrt).toArray();
    return DensityMatrix.ofFactor(new Qubits(n), spectrum.vectors().times(Matrix.diagonal(roots)));
  }

  private static double parity(double[] p, int support) {
    double mean = 0;
    for (int i = 0; i < p.length; i++) {
      mean += Integer.bitCount(i & support) % 2 == 0 ? p[i] : -p[i];
    }
    return mean;
  }

  private static int mask(String label, char without) {
    return IntStream.range(0, label.length())
        .map(q -> label.charAt(label.length() - 1 - q) == without ? 0 : 1 << q)
        .sum();
  }
}
