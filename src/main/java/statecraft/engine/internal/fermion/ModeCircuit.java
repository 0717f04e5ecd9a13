package statecraft.engine.internal.fermion;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import statecraft.circuit.Angle;
import statecraft.engine.internal.plan.Matchgates;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/**
 * Rotations about fields and bonds, compiled to plane rotations of two rows of O. Each touches only
 * the columns within its light cone, and equal angles share one sine and cosine. It holds O, so it
 * belongs to one thread.
 */
public final class ModeCircuit {
  /** A step is the offsets of its two rows, their length, and the index of its angle. */
  private static final int STEP = 4;

  private static final int POLL_MASK = (1 << 14) - 1;

  private final Rows rows = Rows.fastest();
  private final int count;
  private final int width;
  private final int[] steps;
  private final Angle[] angles;
  private final double[] cosines;
  private final double[] sines;
  private final double[] slopes;
  private final double[] modes;

  ModeCircuit(List<Plane> planes, int sites) {
    count = 2 * sites;
    width = Rows.padded(count);
    Memory.require(48.0 * count * width, "A circuit of " + sites + " free fermions");
    modes = new double[count * width];
    steps = new int[STEP * planes.size()];
    int[] from = new int[count];
    int[] to = new int[count];
    Arrays.setAll(from, row -> row / Rows.BLOCK * Rows.BLOCK);
    Arrays.setAll(to, row -> from[row] + Rows.BLOCK);
    Map<Angle, Integer> distinct = new LinkedHashMap<>();
    int at = 0;
    for (Plane plane : planes) {
      int u = plane.u();
      int v = plane.v();
      from[u] = from[v] = Math.min(from[u], from[v]);
      to[u] = to[v] = Math.max(to[u], to[v]);
      steps[at++] = u * width + from[u];
      steps[at++] = v * width + from[u];
      steps[at++] = to[u] - from[u];
      steps[at++] = distinct.computeIfAbsent(plane.angle(), angle -> distinct.size());
    }
    angles = distinct.keySet().toArray(Angle[]::new);
    cosines = new double[angles.length];
    sines = new double[angles.length];
    slopes = new double[angles.length];
  }

  /** The parities that a circuit has to be run at: a pure start's, both, or 0 if they agree. */
  public static List<Integer> parities(Matchgates form, JordanWigner order) {
    if (form.isPure()) {
      return List.of(
          form.start().stream()
              .mapToInt(q -> (int) q.at(new double[0]))
              .reduce(1, (a, b) -> a * b));
    }
    return order.isClosedBy(form.strings()) ? List.of(1, -1) : List.of(0);
  }

  /** The number of entries of O, padding included. */
  int size() {
    return modes.length;
  }

  /** O at the parameters x, in a buffer that the next call overwrites. */
  double[] run(double[] x) {
    for (int a = 0; a < angles.length; a++) {
      double theta = angles[a].value(x);
      cosines[a] = Math.cos(theta);
      sines[a] = Math.sin(theta);
    }
    Arrays.fill(modes, 0);
    for (int row = 0; row < count; row++) {
      modes[row * width + row] = 1;
    }
    for (int at = 0; at < steps.length; at += STEP) {
      poll(at);
      int a = steps[at + 3];
      rows.rotate(modes, steps[at], steps[at + 1], steps[at + 2], cosines[a], sines[a]);
    }
    return modes;
  }

  /** After {@link #run}, turns ∂cost/∂O into a gradient, which it adds. Uses up O and ∂cost/∂O. */
  void rewind(double[] adjoint, double[] x, double[] gradient) {
    Arrays.fill(slopes, 0);
    for (int at = steps.length - STEP; at >= 0; at -= STEP) {
      poll(at);
      int a = steps[at + 3];
      slopes[a] +=
          rows.rewind(
              modes, adjoint, steps[at], steps[at + 1], steps[at + 2], cosines[a], sines[a]);
    }
    for (int a = 0; a < angles.length; a++) {
      angles[a].addGradient(slopes[a], x, gradient);
    }
  }

  private static void poll(int at) {
    if ((at & POLL_MASK) == 0) {
      Interrupts.poll();
    }
  }
}
