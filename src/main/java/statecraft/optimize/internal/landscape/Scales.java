package statecraft.optimize.internal.landscape;

import java.lang.ref.WeakReference;
import statecraft.circuit.Circuit;
import statecraft.circuit.internal.ParameterScales;

/**
 * The natural size of each parameter of a circuit. Finding them takes a pass over its gates, and
 * every start of a search asks anew, so each thread remembers those of its last circuit.
 */
public final class Scales {
  private static final ThreadLocal<Scales> LAST = new ThreadLocal<>();

  private final WeakReference<Circuit> circuit;
  private final double[] sizes;

  private Scales(Circuit circuit) {
    this.circuit = new WeakReference<>(circuit);
    sizes = ParameterScales.of(circuit.operations(), circuit.initialValues());
  }

  /** The array is shared, and must not be changed. */
  public static double[] of(Circuit circuit) {
    Scales last = LAST.get();
    if (last == null || !last.circuit.refersTo(circuit)) {
      last = new Scales(circuit);
      LAST.set(last);
    }
    return last.sizes;
  }
}
