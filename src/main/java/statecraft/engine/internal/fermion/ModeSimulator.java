package statecraft.engine.internal.fermion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import statecraft.engine.internal.plan.Matchgates;
import statecraft.math.internal.Memory;

/** Gives the states of a matchgate circuit. It holds buffers, so it belongs to one thread. */
public final class ModeSimulator {
  private final Matchgates form;
  private final JordanWigner order;
  private final Map<Integer, ModeCircuit> circuits = new LinkedHashMap<>();

  /** Compiles a circuit along an order that fits it. */
  public ModeSimulator(Matchgates form, JordanWigner order) {
    this.form = form;
    this.order = order;
    for (int parity : ModeCircuit.parities(form, order)) {
      circuits.put(parity, new ModeCircuit(Plane.of(form.body(), order, parity), order.sites()));
    }
  }

  /** The state at parameters that nobody will change. */
  public Gaussian run(double[] x) {
    Matchgates gates = form;
    return new Gaussian(
        form.axes(),
        form.strings(),
        order,
        parts(x),
        other -> new ModeSimulator(gates, other).parts(x));
  }

  private List<Part> parts(double[] x) {
    double[] lambdas = order.byPlace(form.start()).stream().mapToDouble(q -> q.at(x)).toArray();
    List<Part> parts = new ArrayList<>();
    circuits.forEach(
        (parity, circuit) -> {
          Memory.require(8.0 * circuit.size(), "A further state of free fermions");
          parts.add(new Part(1, parity, new Covariance(circuit.run(x).clone(), lambdas)));
        });
    parts.removeIf(part -> part.trace() == 0);
    return parts;
  }
}
