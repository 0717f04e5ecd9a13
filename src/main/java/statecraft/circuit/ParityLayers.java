package statecraft.circuit;

import java.util.List;
import statecraft.model.Lattice;
import statecraft.model.Lattice.Edge;
import statecraft.model.PauliString;

/**
 * Brick walls of the real gate Rp(u, v) = exp(−iv Y_a X_b / 2) exp(−iu X_a Y_b / 2), which
 * conserves ΠZ. It turns |00⟩ towards |11⟩ by (u + v)/2, and a = 1 towards b = 1 by (u − v)/2. The
 * angles are the family "φ", with u before v.
 */
public final class ParityLayers {
  private ParityLayers() {}

  /** The gate for fixed angles. */
  public static Composite rp(double u, double v, int a, int b) {
    return rp(Angle.of(u), Angle.of(v), a, b);
  }

  /** The gate for a fixed v. */
  public static Composite rp(Angle u, double v, int a, int b) {
    return rp(u, Angle.of(v), a, b);
  }

  /** The gate for a fixed u. */
  public static Composite rp(double u, Angle v, int a, int b) {
    return rp(Angle.of(u), v, a, b);
  }

  /** What a brick wall places on one bond. */
  @FunctionalInterface
  public interface Brick {
    /** Appends the gates of the bond (a, b), with any parameters that they need. */
    void addTo(Circuit.Builder circuit, int a, int b);
  }

  /** One gate. */
  public static Composite rp(Angle u, Angle v, int a, int b) {
    return new Composite(
        "Rp",
        List.of(u, v),
        List.of(
            new Rotation(PauliString.of("XY", a, b), u),
            new Rotation(PauliString.of("YX", a, b), v)));
  }

  /** Rp with two new parameters, as a brick. */
  public static void addRp(Circuit.Builder circuit, int a, int b) {
    circuit.add(rp(circuit.parameter("φ"), circuit.parameter("φ"), a, b));
  }

  /** Rp on the even and then the odd bonds of a ring, in each layer. */
  public static Circuit ring(int qubits, int layers) {
    return of(Lattice.ring(qubits), layers, ParityLayers::addRp);
  }

  /** As {@link #ring}, without the bond (n − 1, 0). */
  public static Circuit open(int qubits, int layers) {
    return of(Lattice.chain(qubits), layers, ParityLayers::addRp);
  }

  /** Any brick on any lattice: a layer takes the edges of even index, then those of odd index. */
  public static Circuit of(Lattice lattice, int layers, Brick brick) {
    List<Edge> pairs = RyLayers.brickWall(lattice);
    RyLayers.requireSize(pairs.size(), layers);
    Circuit.Builder circuit = Circuit.on(lattice.sites());
    for (int layer = 0; layer < layers; layer++) {
      pairs.forEach(pair -> brick.addTo(circuit, pair.a(), pair.b()));
    }
    return circuit.build();
  }
}
