package statecraft.engine.internal.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.Gate;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.model.internal.PackedPauli;

/**
 * Finds the copy of {@link Registers} in a circuit of rotations and Cliffords, however those are
 * spelled. The rotations of the upper half move before all the Cliffords, and the others after
 * them. The product T of the Cliffords is then written anew: gates on the upper half, a CNOT from
 * each of its qubits, and gates on the lower half.
 */
final class HiddenCopy {
  private static final int MOST_QUBITS = 31;

  /** T P T† for the X and the Z of each qubit, as gates are taken off the end of T. */
  private final PackedPauli[] images;

  private final Deque<Gate> gates = new ArrayDeque<>();

  private HiddenCopy(Frame inverse, int n) {
    images =
        IntStream.range(0, 4 * n)
            .mapToObj(k -> inverse.conjugate(generator(k)))
            .toArray(PackedPauli[]::new);
    IntStream.range(0, n).forEach(q -> clear(q, n));
    IntStream.range(0, n).forEach(q -> takeOff(Standard.CNOT.on(n + q, q)));
    IntStream.range(n, 2 * n).forEach(q -> clear(q, 2 * n));
  }

  /** The same map in that order, if T has that form. Each half has n qubits. */
  static Optional<List<Operation>> unfold(List<Operation> operations, int n) {
    if (n > MOST_QUBITS
        || operations.stream().filter(o -> joinsHalves(o, n)).count() < n
        || !operations.stream()
            .allMatch(o -> o instanceof Rotation || Cliffords.of(o).isPresent())) {
      return Optional.empty();
    }
    List<Operation> cliffords =
        operations.stream().filter(o -> Cliffords.of(o).isPresent()).toList();
    Frame inverse = new Frame();
    for (int k = cliffords.size() - 1; k >= 0; k--) {
      inverse.absorbInverse(cliffords.get(k));
    }
    HiddenCopy product = new HiddenCopy(inverse, n);
    if (!IntStream.range(0, 4 * n).allMatch(k -> product.images[k].equals(generator(k)))) {
      return Optional.empty();
    }
    return product.withPhaseOf(cliffords).flatMap(middle -> around(middle, operations, inverse, n));
  }

  private static boolean joinsHalves(Operation operation, int n) {
    List<Integer> sites = operation.sites();
    return sites.size() == 2
        && (sites.get(0) < n) != (sites.get(1) < n)
        && Cliffords.of(operation).isPresent();
  }

  /** Puts each rotation before or after T, unless two that do not commute would change places. */
  private static Optional<List<Operation>> around(
      List<Operation> middle, List<Operation> operations, Frame inverse, int n) {
    List<Operation> before = new ArrayList<>();
    List<Operation> after = new ArrayList<>();
    Set<PackedPauli> passed = new HashSet<>();
    Frame frame = new Frame();
    for (Operation operation : operations) {
      Plan.step(before.size() + after.size());
      if (frame.absorb(operation)) {
        continue;
      }
      Rotation atStart = frame.conjugate((Rotation) operation);
      PackedPauli axis = PackedPauli.of(atStart.axis());
      if (atStart.sites().stream().anyMatch(q -> q < n)) {
        passed.add(axis);
        after.add(inverse.conjugate(atStart));
      } else if (passed.stream().allMatch(axis::commutesWith)) {
        before.add(atStart);
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(Stream.of(before, middle, after).flatMap(List::stream).toList());
  }

  /** The new gates, and the global phase by which the old ones differ from them. */
  private Optional<List<Operation>> withPhaseOf(List<Operation> old) {
    List<Operation> loop = new ArrayList<>(old);
    gates
        .descendingIterator()
        .forEachRemaining(g -> loop.add(new Gate(g.name(), g.matrix().adjoint(), g.sites())));
    return Start.of(loop, Start.THOROUGH)
        .map(
            end ->
                Stream.<Operation>concat(
                        gates.stream(), Stream.of(Lowering.phase(end.amplitude(0).arg())))
                    .toList());
  }

  /** Brings the images of one qubit's Z and X back to it, as far as the qubits below an end go. */
  private void clear(int qubit, int end) {
    int x = 2 * qubit;
    int z = x + 1;
    for (int q = qubit; q < end; q++) {
      char letter = images[z].string().letter(q);
      if (letter == 'X' || letter == 'Y') {
        takeOff((letter == 'X' ? Standard.H : Standard.SX).on(q));
      }
      if (letter != 'I' && q > qubit) {
        if (images[z].code(qubit) == 0) {
          takeOff(Standard.CNOT.on(qubit, q));
        }
        takeOff(Standard.CNOT.on(q, qubit));
      }
    }
    for (int q = qubit; q < end; q++) {
      char letter = images[x].string().letter(q);
      if (letter == 'Y' || letter == 'Z') {
        takeOff((letter == 'Y' ? Standard.S : Standard.H).on(q));
      }
      if (letter != 'I' && q > qubit) {
        takeOff(Standard.CNOT.on(qubit, q));
      }
    }
    if (images[x].sign() < 0) {
      takeOff(Standard.Z.on(qubit));
    }
    if (images[z].sign() < 0) {
      takeOff(Standard.X.on(qubit));
    }
  }

  /** T ← G†T. */
  private void takeOff(Gate gate) {
    gates.push(gate);
    Clifford clifford = Cliffords.of(gate).orElseThrow();
    int[] sites = Cliffords.sitesOf(gate);
    for (int k = 0; k < images.length; k++) {
      images[k] = clifford.conjugate(images[k], sites);
    }
  }

  private static PackedPauli generator(int k) {
    return PackedPauli.of(k % 2 == 0 ? "X" : "Z", k / 2);
  }
}
