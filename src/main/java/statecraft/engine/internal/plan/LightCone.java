package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import statecraft.circuit.Operation;

/** The part of a circuit that can reach some qubits. */
public final class LightCone {
  private LightCone() {}

  /** Every operation keeps the trace, so the others leave the state of those qubits as it is. */
  public static List<Operation> of(List<Operation> operations, Collection<Integer> qubits) {
    Set<Integer> needed = new HashSet<>(qubits);
    List<Operation> cone = new ArrayList<>();
    for (int k = operations.size() - 1; k >= 0; k--) {
      List<Integer> sites = operations.get(k).sites();
      if (sites.stream().anyMatch(needed::contains)) {
        needed.addAll(sites);
        cone.add(operations.get(k));
      }
    }
    Collections.reverse(cone);
    return cone;
  }
}
