package statecraft.engine.internal.vector;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import statecraft.circuit.Angle;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.plan.Turns;

/**
 * Commuting rotations that flip the same qubits, such as XX and YY, in one pass that skips the
 * amplitudes on which they cancel. A real string pairs each Re a with one Im b. An imaginary one
 * pairs numbers within each array, so only one index of each pair is visited.
 */
final class PauliPass implements Pass {
  private final Workspace work;
  private final Patterns group;
  private final int lanes;

  /** The patterns on which something turns. */
  private final int[] patterns;

  /** For each of those and each lane, which angle it turns by, and with which sign. */
  private final int[] slots;

  private final double[] signs;
  private final HalfAngles angles;
  private final double[] table;
  private final PartSums sums;
  private final double[] slopes;

  /** The passes for such rotations. */
  static List<Pass> of(Workspace work, Layout layout, List<Rotation> turn) {
    List<Masks> strings = turn.stream().map(rotation -> layout.masks(rotation.axis())).toList();
    return Patterns.of(strings, work.kernels.lanes).stream()
        .<Pass>map(group -> new PauliPass(work, group, strings, turn))
        .toList();
  }

  private PauliPass(Workspace work, Patterns group, List<Masks> strings, List<Rotation> turn) {
    this.work = work;
    this.group = group;
    lanes = work.kernels.lanes;
    List<Angle> own = group.members().stream().map(k -> turn.get(k).angle()).toList();
    Map<List<Angle>, Integer> distinct = new LinkedHashMap<>();
    int[] live = group.all();
    slots = new int[live.length * lanes];
    signs = new double[slots.length];
    int count = 0;
    for (int pattern : group.all()) {
      boolean turns = false;
      for (int lane = 0; lane < lanes; lane++) {
        List<Angle> sum = Turns.sum(own, group.signs(strings, pattern | lane));
        int sign = sum.isEmpty() ? 0 : Turns.orientation(sum);
        slots[count * lanes + lane] =
            distinct.computeIfAbsent(sign < 0 ? Turns.negated(sum) : sum, key -> distinct.size());
        signs[count * lanes + lane] = group.imaginary() ? -sign : sign;
        turns |= sign != 0;
      }
      live[count] = pattern;
      count += turns ? 1 : 0;
    }
    patterns = Arrays.copyOf(live, count);
    angles = new HalfAngles(List.copyOf(distinct.keySet()));
    table = new double[3 * lanes * count];
    sums = new PartSums(work, work.lambda == null ? 0 : count);
    slopes = new double[distinct.size()];
  }

  @Override
  public int flips() {
    return group.x();
  }

  @Override
  public boolean flipsAtOnce() {
    return true;
  }

  @Override
  public void prepare(double[] x) {
    angles.evaluate(x);
    for (int p = 0; p < patterns.length; p++) {
      for (int lane = 0; lane < lanes; lane++) {
        int k = p * lanes + lane;
        int at = 3 * p * lanes + lane;
        table[at] = angles.cos[slots[k]];
        table[at + lanes] = signs[k] * angles.sin[slots[k]];
        table[at + 2 * lanes] = -table[at + lanes];
      }
    }
  }

  @Override
  public void apply(int base, int free) {
    visit(base, free, null);
  }

  @Override
  public void prepareUndo() {
    sums.clear();
  }

  @Override
  public void undo(int part, int base, int free) {
    visit(base, free, sums.of(part));
  }

  @Override
  public void addGradient(double[] x, double[] gradient) {
    Arrays.fill(slopes, 0);
    for (int k = 0; k < patterns.length * lanes; k++) {
      slopes[slots[k]] += signs[k] * sums.takeLane(k / lanes, k % lanes);
    }
    angles.addGradient(slopes, x, gradient);
  }

  /** Turns a tile forwards, or, if there are totals to add the slopes to, back. */
  private void visit(int base, int free, double[] totals) {
    // A bit that tells the two indices of a pair apart, outside the tile if there is one.
    int outside = group.x() & ~free;
    int pivot = group.imaginary() ? Integer.highestOneBit(outside == 0 ? group.x() : outside) : 0;
    int skip = work.outside(free) | pivot | group.bits();
    int count = Bits.span(free & ~skip);
    Register psi = work.psi;
    Register lambda = work.lambda;
    for (int p = 0; p < patterns.length; p++) {
      int start = base | patterns[p];
      if ((start & pivot) != 0 || ((base ^ patterns[p]) & group.bits() & ~free) != 0) {
        continue;
      }
      int at = 3 * p * lanes;
      for (int half = 0; half < (group.imaginary() ? 2 : 1); half++) {
        boolean firstIm = half == 1;
        boolean secondIm = firstIm || !group.imaginary();
        double[] u = firstIm ? psi.im : psi.re;
        double[] v = secondIm ? psi.im : psi.re;
        if (totals == null) {
          work.kernels.turn(u, v, start, count, skip, group.x(), group.z(), table, at);
        } else {
          double[] lu = firstIm ? lambda.im : lambda.re;
          double[] lv = secondIm ? lambda.im : lambda.re;
          work.kernels.unturn(
              u, v, lu, lv, start, count, skip, group.x(), group.z(), table, at, totals);
        }
      }
    }
  }
}
