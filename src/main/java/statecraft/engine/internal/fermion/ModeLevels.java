package statecraft.engine.internal.fermion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import statecraft.engine.internal.fermion.Quadratic.Level;
import statecraft.math.internal.Interrupts;

/** The levels of a {@link NormalForm} at one parity. Filling fermion k costs 2|s_k|. */
final class ModeLevels {
  /** Some filled modes: their cost, the dearest of them, and whether their number is even. */
  private record Filled(double cost, int last, boolean even) {}

  private ModeLevels() {}

  /** The lowest level. Those within the tolerance count as one. */
  static Level lowest(NormalForm form, int parity, double tolerance) {
    double[] s = form.values();
    int n = s.length;
    s[0] *= parity; // Negative if the parity has to be put right by filling the cheapest mode.
    double energy = -Arrays.stream(s).sum();
    // The level ends where exciting the first mode together with mode k starts to cost energy.
    int first =
        IntStream.range(1, n).filter(k -> 2 * (s[0] + s[k]) > tolerance).findFirst().orElse(n);
    double gap = first < n ? 2 * (s[0] + s[first]) : Double.POSITIVE_INFINITY;
    double pair = n > 2 ? 2 * (s[1] + s[2]) : Double.POSITIVE_INFINITY;
    // Either any even number of those modes may be filled, or one fermion has the choice of them.
    return pair <= tolerance
        ? new Level(energy, gap, Math.scalb(1.0, first - 1))
        : new Level(energy, Math.min(gap, pair), first);
  }

  /** Goes through the sets of modes by cost: each leads on to two that differ in the next mode. */
  static DoubleStream energies(NormalForm form, int parity, int count) {
    double[] s = form.values();
    boolean evenNumber = s[0] * parity > 0;
    s[0] = Math.abs(s[0]);
    double empty = -Arrays.stream(s).sum();
    DoubleStream.Builder energies = DoubleStream.builder();
    PriorityQueue<Filled> queue = new PriorityQueue<>(Comparator.comparingDouble(Filled::cost));
    queue.add(new Filled(0, -1, true));
    for (int listed = 0; listed < count && !queue.isEmpty(); ) {
      Interrupts.poll();
      Filled set = queue.remove();
      if (set.even == evenNumber) {
        energies.add(empty + set.cost);
        listed++;
      }
      int next = set.last + 1;
      if (next < s.length) {
        queue.add(new Filled(set.cost + 2 * s[next], next, !set.even));
        if (next > 0) {
          queue.add(new Filled(set.cost + 2 * (s[next] - s[set.last]), next, set.even));
        }
      }
    }
    return energies.build();
  }
}
