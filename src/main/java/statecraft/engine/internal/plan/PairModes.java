package statecraft.engine.internal.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import statecraft.circuit.Angle;
import statecraft.circuit.Rotation;
import statecraft.math.Complex;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.internal.PackedPauli;

/** A small matchgate as rotations, from the way that it turns the Majorana modes of its qubits. */
public final class PairModes {
  private PairModes() {}

  /** Rotations about fields and bonds whose product is U up to a phase, if there are any. */
  static Optional<List<Rotation>> rotations(PauliSum u, int... qubits) {
    int count = 2 * qubits.length;
    List<PackedPauli> modes = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      String letters = "X".repeat(k / 2) + (k % 2 == 0 ? "Z" : "Y");
      modes.add(PackedPauli.of(letters, Arrays.copyOf(qubits, k / 2 + 1)));
    }
    double[][] turn = new double[count][count];
    for (int i = 0; i < count; i++) {
      PauliSum mode = PauliSum.on(1).add(Complex.ONE, modes.get(i).string()).build();
      Map<PauliString, Complex> image = new HashMap<>(u.adjoint().times(mode).times(u).terms());
      for (int j = 0; j < count; j++) {
        Complex entry = image.remove(modes.get(j).string());
        turn[i][j] = entry == null ? 0 : entry.re();
      }
      if (image.values().stream().anyMatch(c -> c.abs() > Lowering.ROUNDING)) {
        return Optional.empty();
      }
    }
    // Plane rotations reduce the matrix to the identity, so their inverses make it up.
    Deque<Rotation> rotations = new ArrayDeque<>();
    for (int j = 0; j < count - 1; j++) {
      for (int i = count - 1; i > j; i--) {
        double angle = Math.atan2(turn[i][j], turn[i - 1][j]);
        turn(turn[i - 1], turn[i], angle);
        PackedPauli axis = modes.get(i - 1).times(modes.get(i)).turned(1);
        rotations.addFirst(new Rotation(axis.string(), Angle.of(-axis.sign() * angle)));
      }
    }
    return turn[count - 1][count - 1] > 0 ? Optional.of(List.copyOf(rotations)) : Optional.empty();
  }

  /** (u, v) ← (cu + sv, cv − su). */
  public static void turn(double[] u, double[] v, double angle) {
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    for (int j = 0; j < u.length; j++) {
      double kept = u[j];
      u[j] = c * kept + s * v[j];
      v[j] = c * v[j] - s * kept;
    }
  }
}
