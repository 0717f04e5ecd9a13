package statecraft.engine.internal.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import statecraft.circuit.Angle;

/** The cosines and sines of half of some angles, each of which is a sum of a circuit's angles. */
final class HalfAngles {
  final double[] cos;
  final double[] sin;

  private final Angle[] terms;
  private final int[] slots;
  private final double[] totals;

  /** Angle k is the sum of the k-th list. */
  HalfAngles(List<List<Angle>> sums) {
    cos = new double[sums.size()];
    sin = new double[sums.size()];
    totals = new double[sums.size()];
    List<Integer> owners = new ArrayList<>();
    for (int slot = 0; slot < sums.size(); slot++) {
      owners.addAll(Collections.nCopies(sums.get(slot).size(), slot));
    }
    terms = sums.stream().flatMap(List::stream).toArray(Angle[]::new);
    slots = owners.stream().mapToInt(Integer::intValue).toArray();
  }

  void evaluate(double[] x) {
    Arrays.fill(totals, 0);
    for (int t = 0; t < terms.length; t++) {
      totals[slots[t]] += terms[t].value(x);
    }
    for (int k = 0; k < totals.length; k++) {
      boolean repeats = k > 0 && totals[k] == totals[k - 1];
      cos[k] = repeats ? cos[k - 1] : Math.cos(totals[k] / 2);
      sin[k] = repeats ? sin[k - 1] : Math.sin(totals[k] / 2);
    }
  }

  /** Passes the derivative by each whole angle on to the parameters. */
  void addGradient(double[] slopes, double[] x, double[] gradient) {
    for (int t = 0; t < terms.length; t++) {
      terms[t].addGradient(slopes[slots[t]], x, gradient);
    }
  }
}
