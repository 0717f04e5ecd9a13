package statecraft.engine.internal.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Complex;
import statecraft.model.internal.PackedPauli;

/**
 * Folds Cliffords that undo each other into the axes of the rotations between them, so that CNOT,
 * Rz, CNOT becomes one rotation about ZZ. The sweep runs backwards, so that it pairs the inner
 * gates of a sandwich before it meets those that prepare the start.
 */
final class Sandwiches {
  /** How many operations on a qubit are searched for a partner. */
  private static final int REACH = 48;

  /** The most one-qubit Cliffords in one sandwich. */
  private static final int LONGEST_RUN = 6;

  /** Around more rotations, a pair of entanglers is cheaper than the wide axes that replace it. */
  private static final int MOST_WIDENED = 2;

  private static final PackedPauli[] GENERATORS = {
    PackedPauli.of("X", 0), PackedPauli.of("Z", 0), PackedPauli.of("X", 1), PackedPauli.of("Z", 1)
  };

  /** Null where an operation has been folded away. */
  private final Operation[] operations;

  /** For each qubit, the operations on it that the sweep has passed, the earliest on top. */
  private final Map<Integer, Deque<Integer>> wires = new HashMap<>();

  /** The α of the global factor e^(iα) so far. */
  private double phase;

  private Sandwiches(List<Operation> operations) {
    this.operations = operations.toArray(Operation[]::new);
  }

  /** The same map, with all fixed global phases gathered at the front. */
  static List<Operation> fold(List<Operation> operations) {
    return new Sandwiches(operations).sweep();
  }

  private List<Operation> sweep() {
    for (int k = operations.length - 1; k >= 0; k--) {
      Plan.step(k);
      Operation operation = operations[k];
      int[] sites = Cliffords.sitesOf(operation);
      if (sites.length == 0 && operation instanceof Rotation r && r.angle().isConstant()) {
        addPhase(-r.angle().offset() / 2);
        operations[k] = null;
      } else if (folds(operation, sites)) {
        operations[k] = null;
      } else {
        for (int qubit : sites) {
          wire(qubit).push(k);
        }
      }
    }
    List<Operation> result = new ArrayList<>();
    if (Math.abs(phase) > Lowering.ROUNDING) {
      result.add(Lowering.phase(phase));
    }
    Arrays.stream(operations).filter(operation -> operation != null).forEach(result::add);
    return Collections.unmodifiableList(result);
  }

  private boolean folds(Operation operation, int[] sites) {
    Optional<Clifford> clifford = Cliffords.of(operation);
    return clifford.isPresent()
        && (sites.length == 1
            ? foldsOn(clifford.get(), sites[0])
            : operation instanceof Gate && foldsAcross(clifford.get(), sites));
  }

  /** Looks for the next Cliffords on a qubit that, with this one, multiply to the identity. */
  private boolean foldsOn(Clifford first, int qubit) {
    List<Clifford> run = new ArrayList<>(List.of(first));
    List<Integer> passed = new ArrayList<>();
    boolean closed = isIdentity(run);
    for (var later = wire(qubit).iterator(); !closed; ) {
      if (!later.hasNext() || passed.size() == REACH || run.size() == LONGEST_RUN) {
        return false;
      }
      passed.add(later.next());
      Operation operation = operations[passed.get(passed.size() - 1)];
      Optional<Clifford> next = onOneQubit(operation);
      if (next.isPresent()) {
        run.add(next.get());
        closed = isIdentity(run);
      } else if (!(operation instanceof Rotation)) {
        return false;
      }
    }
    List<Integer> kept = new ArrayList<>();
    int before = 1;
    for (int k : passed) {
      wire(qubit).pop();
      if (onOneQubit(operations[k]).isPresent()) {
        operations[k] = null;
        before++;
      } else {
        Rotation rotation = (Rotation) operations[k];
        PackedPauli axis = PackedPauli.of(rotation.axis());
        operations[k] = Cliffords.about(conjugate(axis, run.subList(0, before), qubit), rotation);
        kept.add(k);
      }
    }
    Collections.reverse(kept);
    kept.forEach(wire(qubit)::push);
    addPhase(
        run.stream().map(c -> c.matrix).reduce((a, b) -> b.times(a)).orElseThrow().trace().arg());
    return true;
  }

  /** Looks whether the next gate on both qubits is the inverse of this one. */
  private boolean foldsAcross(Clifford first, int[] sites) {
    TreeSet<Integer> between = new TreeSet<>();
    int partner = nextGate(sites[0], between);
    if (partner < 0
        || nextGate(sites[1], between) != partner
        || Cliffords.of(operations[partner]).isEmpty()) {
      return false;
    }
    Gate second = (Gate) operations[partner];
    Clifford undo = Cliffords.of(second).orElseThrow();
    int[] theirs = Cliffords.sitesOf(second);
    for (PackedPauli generator : GENERATORS) {
      PackedPauli string = PackedPauli.of(generator.x(), generator.z(), sites);
      if (!first.conjugate(undo.conjugate(string, theirs), sites).equals(string)) {
        return false;
      }
    }
    Map<Integer, Rotation> turned = new HashMap<>();
    int widened = 0;
    for (int k : between) {
      Rotation rotation = (Rotation) operations[k];
      PackedPauli axis = first.conjugate(PackedPauli.of(rotation.axis()), sites);
      widened += axis.weight() > rotation.axis().weight() && !axis.isDiagonal() ? 1 : 0;
      turned.put(k, Cliffords.about(axis, rotation));
    }
    if (widened > MOST_WIDENED) {
      return false;
    }
    turned.forEach((k, rotation) -> operations[k] = rotation);
    operations[partner] = null;
    for (int qubit : sites) {
      Deque<Integer> wire = wire(qubit);
      while (!wire.isEmpty() && wire.peek() <= partner) {
        wire.pop();
      }
      between.descendingSet().stream()
          .filter(k -> turned.get(k).axis().letter(qubit) != 'I')
          .forEach(wire::push);
    }
    // The product is a phase, so its first entry will do, once both are in one order of the sites.
    Complex corner = Complex.ZERO;
    for (int j = 0; j < 4; j++) {
      int there = theirs[0] == sites[0] ? j : (j >> 1) | (j & 1) << 1;
      corner = corner.plus(undo.matrix.get(0, there).times(first.matrix.get(j, 0)));
    }
    addPhase(corner.arg());
    return true;
  }

  /** The next operation on a qubit that is no rotation, or −1. Collects those before it. */
  private int nextGate(int qubit, Set<Integer> between) {
    int steps = 0;
    for (int k : wire(qubit)) {
      if (!(operations[k] instanceof Rotation)) {
        return k;
      } else if (steps++ == REACH) {
        break;
      }
      between.add(k);
    }
    return -1;
  }

  private Optional<Clifford> onOneQubit(Operation operation) {
    return Cliffords.of(operation).filter(clifford -> clifford.matrix.rows() == 2);
  }

  private static boolean isIdentity(List<Clifford> run) {
    return conjugate(GENERATORS[0], run, 0).equals(GENERATORS[0])
        && conjugate(GENERATORS[1], run, 0).equals(GENERATORS[1]);
  }

  /** W†PW, for the product W of some gates in time order. */
  private static PackedPauli conjugate(PackedPauli string, List<Clifford> run, int qubit) {
    PackedPauli image = string;
    for (int k = run.size() - 1; k >= 0; k--) {
      image = run.get(k).conjugate(image, qubit);
    }
    return image;
  }

  private void addPhase(double alpha) {
    phase += alpha;
    if (Math.abs(phase) > Math.PI) {
      phase = Complex.phase(phase).arg();
    }
  }

  private Deque<Integer> wire(int qubit) {
    return wires.computeIfAbsent(qubit, key -> new ArrayDeque<>());
  }
}
