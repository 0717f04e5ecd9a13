package statecraft.optimize.internal.methods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import statecraft.circuit.Circuit;
import statecraft.math.RandomStream;
import statecraft.optimize.Run;
import statecraft.optimize.Start;
import statecraft.optimize.internal.landscape.Scales;

/**
 * Starts that keep most of a good layered circuit and change one part of it. A new layer takes its
 * angles from one of the search's own starts.
 *
 * @param shallower the runs of the circuit with one layer less, if there is one
 * @param offset the constant part of the objective
 */
public record LayerEdits(List<Start> starts, List<Run> shallower, double offset) {
  private static final int PARENTS_OF_INSERTIONS = 10;
  private static final int PARENTS_OF_REVISIONS = 3;

  /** Runs whose values differ by less than this share are taken to have found the same minimum. */
  private static final double SAME_MINIMUM = 1e-3;

  /** One of the best shallower circuits, with a new layer at any place. */
  public Start inserting() {
    List<Run> parents = best(shallower, PARENTS_OF_INSERTIONS);
    return (circuit, random) ->
        parents.isEmpty() || layerSize(circuit) <= 0
            ? pick(starts, random).draw(circuit, random)
            : insert(pick(parents, random).parameters(), circuit, random);
  }

  /** One of the best of these runs, with one angle redrawn, or a layer traded for a new one. */
  public Start revising(List<Run> runs) {
    List<Run> parents = best(runs, PARENTS_OF_REVISIONS);
    return (circuit, random) -> {
      double[] x = pick(parents, random).parameters();
      int size = layerSize(circuit);
      if (size <= 0) {
        return pick(starts, random).draw(circuit, random);
      }
      if (random.nextInt(3) == 0) {
        int index = random.nextInt(x.length);
        x[index] = Scales.of(circuit)[index] * random.uniform(-Math.PI / 2, Math.PI / 2);
        return x;
      }
      double[] shorter = new double[x.length - size];
      int at = boundary(shorter.length, size, random);
      System.arraycopy(x, 0, shorter, 0, at);
      System.arraycopy(x, at + size, shorter, at, shorter.length - at);
      return insert(shorter, circuit, random);
    };
  }

  private double[] insert(double[] shorter, Circuit circuit, RandomStream random) {
    double[] x = pick(starts, random).draw(circuit, random);
    int size = layerSize(circuit);
    int at = boundary(shorter.length, size, random);
    System.arraycopy(shorter, 0, x, 0, at);
    System.arraycopy(shorter, at, x, at + size, shorter.length - at);
    return x;
  }

  private int layerSize(Circuit circuit) {
    return circuit.parameterCount()
        - (shallower.isEmpty() ? 0 : shallower.get(0).parameters().length);
  }

  /** A place between two layers, counted from the end since the first layer may be special. */
  private static int boundary(int length, int size, RandomStream random) {
    return length - size * random.nextInt(length / size + 1);
  }

  private List<Run> best(List<Run> runs, int count) {
    List<Run> sorted = runs.stream().sorted(Comparator.comparingDouble(Run::value)).toList();
    List<Run> distinct = new ArrayList<>();
    for (int k = 0; k < sorted.size() && distinct.size() < count; k++) {
      double value = sorted.get(k).value();
      if (k == 0
          || value - distinct.get(distinct.size() - 1).value()
              > SAME_MINIMUM * Math.abs(value - offset)) {
        distinct.add(sorted.get(k));
      }
    }
    return distinct;
  }

  private static <T> T pick(List<T> options, RandomStream random) {
    return options.get(random.nextInt(options.size()));
  }
}
