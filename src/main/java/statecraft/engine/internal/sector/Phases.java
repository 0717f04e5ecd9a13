package statecraft.engine.internal.sector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.engine.internal.Step;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.model.internal.NumberBasis;

/**
 * Rotations about Z strings in one pass. States that get the same phase at all parameters form a
 * class, so there is one sine for each class and none for each amplitude.
 */
final class Phases implements Step {
  /** A table takes no further string once it has this many classes, or angles. */
  private static final int MOST_CLASSES = 128;

  private final Table table;
  private final Angle[] angles;
  private final double[] values;
  private final double[] cos;
  private final double[] sin;
  private final double[] slopes;

  /** The term weight · Z · (angle number {@code slot}). */
  record Term(long z, int slot, double weight) {}

  /** The class of each state, and each class's multiple of the angle in each slot. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Table(char[] classes, int[] slots, double[][] weights) {}

  Phases(Table table, List<Angle> angles) {
    this.table = table;
    this.angles = IntStream.of(table.slots).mapToObj(angles::get).toArray(Angle[]::new);
    values = new double[table.slots.length];
    cos = new double[table.weights.length];
    sin = new double[cos.length];
    slopes = new double[cos.length];
  }

  /** As few tables as the limit on classes allows. */
  static List<Table> tables(NumberBasis basis, List<Term> terms) {
    List<Table> tables = new ArrayList<>();
    for (int next = 0; next < terms.size(); ) {
      Memory.require(2.0 * basis.dimension(), "A table of the sector engine");
      char[] classes = new char[basis.dimension()];
      List<Integer> slots = new ArrayList<>();
      List<Map<Integer, Double>> weights = List.of(Map.of());
      for (;
          next < terms.size()
              && slots.size() < MOST_CLASSES
              && weights.size() < Math.min(MOST_CLASSES, 4 + classes.length / 16);
          next++) {
        Term term = terms.get(next);
        if (!slots.contains(term.slot)) {
          slots.add(term.slot);
        }
        weights = refine(basis, term, classes, weights);
      }
      tables.add(
          new Table(
              classes,
              slots.stream().mapToInt(Integer::intValue).toArray(),
              weights.stream()
                  .map(w -> slots.stream().mapToDouble(w::get).toArray())
                  .toArray(double[][]::new)));
    }
    return tables;
  }

  /** Splits each class by the sign of one more term, and merges those that then agree. */
  private static List<Map<Integer, Double>> refine(
      NumberBasis basis, Term term, char[] classes, List<Map<Integer, Double>> weights) {
    Interrupts.poll();
    Map<Map<Integer, Double>, Integer> refined = new LinkedHashMap<>();
    int[] renamed = new int[2 * weights.size()];
    Arrays.fill(renamed, -1);
    for (int i = 0; i < classes.length; i++) {
      int odd = Long.bitCount(basis.state(i) & term.z) & 1;
      int key = 2 * classes[i] + odd;
      if (renamed[key] < 0) {
        Map<Integer, Double> sum = new HashMap<>(weights.get(classes[i]));
        sum.merge(term.slot, (1 - 2 * odd) * term.weight, Double::sum);
        renamed[key] = refined.computeIfAbsent(sum, k -> refined.size());
      }
      classes[i] = (char) renamed[key];
    }
    return List.copyOf(refined.keySet());
  }

  @Override
  public void apply(double[] x, ComplexArray psi) {
    for (int k = 0; k < values.length; k++) {
      values[k] = angles[k].value(x);
    }
    for (int c = 0; c < cos.length; c++) {
      double half = Reals.dot(table.weights[c], values) / 2;
      cos[c] = Math.cos(half);
      sin[c] = Math.sin(half);
    }
    multiply(table.classes, cos, sin, psi.re, psi.im);
  }

  @Override
  public void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient) {
    Arrays.fill(slopes, 0);
    divide(table.classes, psi.re, psi.im, lambda.re, lambda.im);
    for (int k = 0; k < angles.length; k++) {
      double slope = 0;
      for (int c = 0; c < slopes.length; c++) {
        slope += table.weights[c][k] * slopes[c];
      }
      angles[k].addGradient(slope, x, gradient);
    }
  }

  private static void multiply(
      char[] classes, double[] cos, double[] sin, double[] re, double[] im) {
    for (int i = 0; i < classes.length; i++) {
      double c = cos[classes[i]];
      double s = sin[classes[i]];
      double a = re[i];
      double b = im[i];
      re[i] = c * a + s * b;
      im[i] = c * b - s * a;
    }
  }

  /** Takes the phases off ψ and λ, and adds Im(λ* ψ) to the slope of each class. */
  private void divide(char[] classes, double[] re, double[] im, double[] lre, double[] lim) {
    for (int i = 0; i < classes.length; i++) {
      int k = classes[i];
      double c = cos[k];
      double s = sin[k];
      double a = re[i];
      double b = im[i];
      double la = lre[i];
      double lb = lim[i];
      slopes[k] += la * b - lb * a;
      re[i] = c * a - s * b;
      im[i] = c * b + s * a;
      lre[i] = c * la - s * lb;
      lim[i] = c * lb + s * la;
    }
  }
}
