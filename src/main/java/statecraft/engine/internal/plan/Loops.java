package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;

/**
 * Folds short stretches whose Cliffords multiply to a phase although no two of them are inverses,
 * such as a CNOT that is undone by H, CZ, H. The running product then takes a value a second time.
 */
final class Loops {
  private static final int LONGEST = 64;

  private Loops() {}

  /** The same map with such stretches folded, where that is less work, if there are any. */
  static Optional<List<Operation>> fold(List<Operation> operations) {
    List<Operation> reversed = new ArrayList<>();
    Frame frame = new Frame();
    // For each value of the product, how many operations had been passed when it was last left.
    Map<Long, Integer> left = new HashMap<>();
    boolean any = false;
    for (int k = operations.size() - 1; k >= 0; k--) {
      Operation operation = operations.get(k);
      Plan.step(k);
      long before = frame.fingerprint();
      reversed.add(operation);
      boolean restart = !(operation instanceof Rotation);
      if (frame.absorbInverse(operation)) {
        left.put(before, reversed.size() - 1);
        int from = left.getOrDefault(frame.fingerprint(), reversed.size());
        restart = from < reversed.size();
        if (restart
            && reversed.size() - from <= LONGEST
            && replace(reversed.subList(from, reversed.size()))) {
          any = true;
          restart = false;
          left.values().removeIf(position -> position >= from);
        }
      }
      if (restart || left.size() > 4 * LONGEST) {
        left = new HashMap<>();
        frame = new Frame();
      }
    }
    Collections.reverse(reversed);
    return any ? Optional.of(reversed) : Optional.empty();
  }

  /** Overwrites a reversed stretch with its folded form, if there is a cheaper one. */
  private static boolean replace(List<Operation> reversed) {
    Frame frame = new Frame();
    List<Operation> gates = new ArrayList<>();
    List<Operation> folded = new ArrayList<>();
    for (int k = reversed.size() - 1; k >= 0; k--) {
      if (frame.absorb(reversed.get(k))) {
        gates.add(reversed.get(k));
      } else {
        folded.add(frame.conjugate((Rotation) reversed.get(k)));
      }
    }
    if (!frame.isIdentity() || Folding.work(folded.stream()) > Folding.work(reversed.stream())) {
      return false;
    }
    Optional<Start> product = Start.of(gates);
    if (product.isPresent()) {
      folded.add(Lowering.phase(product.get().amplitude(0).arg()));
      Collections.reverse(folded);
      reversed.clear();
      reversed.addAll(folded);
    }
    return product.isPresent();
  }
}
