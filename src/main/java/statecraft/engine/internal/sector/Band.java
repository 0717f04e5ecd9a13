package statecraft.engine.internal.sector;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.model.internal.FlipTerms;
import statecraft.model.internal.NumberBasis;

/**
 * The entries of a Hermitian matrix that flip the same bits, all real or all imaginary. Each pair
 * (i, j) has the entry in row j and column i. A hop between high qubits moves whole stretches of
 * the basis by one real entry, and those are kept as runs.
 */
final class Band {
  private static final int SHORTEST_RUN = 6;

  final boolean imaginary;
  private final int[] pairs;
  private final double[] entries;

  /** The first pair of each run, and then its length. */
  private final int[] runs;

  private final double[] runEntries;

  /** Takes a pair and its entry. */
  @FunctionalInterface
  interface Visitor {
    void accept(int i, int j, double entry);
  }

  /** Lists the real or the imaginary parts of a group of terms. */
  Band(NumberBasis basis, FlipTerms.Group group, boolean imaginary) {
    this.imaginary = imaginary;
    double[] parts = imaginary ? group.im() : group.re();
    double largest = Reals.maxAbs(parts);
    int[] all = largest == 0 ? new int[0] : Pairs.of(basis, group.flips());
    Memory.require(12.0 * all.length, "A Hamiltonian in a sector");
    double[] values = new double[all.length / 2];
    Arrays.setAll(values, k -> group.sum(parts, basis.state(all[2 * k + 1])));
    IntStream.Builder longRuns = IntStream.builder();
    DoubleStream.Builder runValues = DoubleStream.builder();
    int count = 0;
    for (int k = 0, length; k < values.length; k += length) {
      length = imaginary ? 1 : runLength(all, values, k);
      if (Math.abs(values[k]) <= 4 * Math.ulp(largest)) {
        continue;
      }
      if (length >= SHORTEST_RUN) {
        longRuns.add(all[2 * k]).add(all[2 * k + 1]).add(length);
        runValues.add(values[k]);
      } else {
        System.arraycopy(all, 2 * k, all, 2 * count, 2 * length);
        System.arraycopy(values, k, values, count, length);
        count += length;
      }
    }
    pairs = Arrays.copyOf(all, 2 * count);
    entries = Arrays.copyOf(values, count);
    runs = longRuns.build().toArray();
    runEntries = runValues.build().toArray();
  }

  private static int runLength(int[] pairs, double[] values, int first) {
    int length = 1;
    for (int k = first + 1;
        k < values.length
            && values[k] == values[first]
            && pairs[2 * k] == pairs[2 * first] + length
            && pairs[2 * k + 1] == pairs[2 * first + 1] + length;
        k++) {
      length++;
    }
    return length;
  }

  boolean isEmpty() {
    return pairs.length + runs.length == 0;
  }

  void forEach(Visitor visitor) {
    Interrupts.poll();
    for (int k = 0; k < entries.length; k++) {
      visitor.accept(pairs[2 * k], pairs[2 * k + 1], entries[k]);
    }
    for (int r = 0; r < runEntries.length; r++) {
      for (int k = 0; k < runs[3 * r + 2]; k++) {
        visitor.accept(runs[3 * r] + k, runs[3 * r + 1] + k, runEntries[r]);
      }
    }
  }

  /** out += this · in. */
  void addTo(ComplexArray in, ComplexArray out) {
    if (imaginary) {
      addAntisymmetric(1, in.re, out.im);
      addAntisymmetric(-1, in.im, out.re);
      return;
    }
    addSymmetric(pairs, entries, in.re, out.re);
    Runs.FASTEST.add(runs, runEntries, in.re, out.re);
    if (!in.isReal()) {
      addSymmetric(pairs, entries, in.im, out.im);
      Runs.FASTEST.add(runs, runEntries, in.im, out.im);
    }
  }

  private static void addSymmetric(int[] pairs, double[] entries, double[] in, double[] out) {
    for (int k = 0; k < entries.length; k++) {
      int i = pairs[2 * k];
      int j = pairs[2 * k + 1];
      double entry = entries[k];
      double a = in[i];
      double b = in[j];
      out[j] += entry * a;
      out[i] += entry * b;
    }
  }

  private void addAntisymmetric(double sign, double[] in, double[] out) {
    for (int k = 0; k < entries.length; k++) {
      int i = pairs[2 * k];
      int j = pairs[2 * k + 1];
      out[j] += sign * entries[k] * in[i];
      out[i] -= sign * entries[k] * in[j];
    }
  }
}
