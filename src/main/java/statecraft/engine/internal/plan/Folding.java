package statecraft.engine.internal.plan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import statecraft.circuit.Evolution;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.model.PauliSum;
import statecraft.model.internal.PackedPauli;

/**
 * Moves every Clifford back to the start, through the axes of the rotations before it. However the
 * Cliffords were spelled, the same axes and the same start result. But entanglers that nothing
 * undoes widen the axes, so this form is not always the cheaper one.
 */
final class Folding {
  /** Folding is given up once it has written this many letters for each one that it has read. */
  private static final int MOST_GROWTH = 64;

  private Folding() {}

  /** Operations that give the same state from |0…0⟩, unless nothing moves or the axes explode. */
  static Optional<List<Operation>> of(List<Operation> operations) {
    Frame frame = new Frame();
    Deque<Operation> moving = new ArrayDeque<>();
    Deque<Operation> folded = new ArrayDeque<>();
    boolean moved = false;
    long read = 0;
    for (int k = operations.size() - 1; k >= 0; k--) {
      Operation operation = operations.get(k);
      Plan.step(k);
      if (frame.absorbInverse(operation)) {
        moving.addFirst(operation);
      } else if (operation instanceof Rotation rotation) {
        moved |= !moving.isEmpty() && rotation.axis().weight() > 0;
        folded.addFirst(frame.conjugate(rotation));
      } else if (!frame.touches(operation.sites())) {
        folded.addFirst(operation);
      } else if (operation instanceof Evolution large
          && large.hamiltonian() instanceof PauliSum h) {
        moved = true;
        read += (long) h.terms().size() * large.sites().size();
        folded.addFirst(
            Evolution.of(
                large.name(), frame.conjugate(h.relabel(large.sites()::get)), large.time()));
      } else {
        prepend(Lowering.of(List.copyOf(moving)), folded);
        folded.addFirst(operation);
        moving.clear();
        frame.clear();
      }
      read += operation.sites().size();
      if (frame.letters() > MOST_GROWTH * read) {
        return Optional.empty();
      }
    }
    List<Operation> start = Lowering.of(List.copyOf(moving));
    boolean entangles = start.stream().anyMatch(gate -> gate.sites().size() > 1);
    prepend(
        entangles ? Start.of(start).flatMap(Start::asOneQubitGates).orElse(start) : start, folded);
    return moved || entangles ? Optional.of(List.copyOf(folded)) : Optional.empty();
  }

  /** Roughly the passes over a state vector that some operations take, after the opening gates. */
  static double work(List<Operation> operations) {
    return work(
        operations.stream()
            .dropWhile(
                o ->
                    o.sites().isEmpty() || (o.sites().size() == 1 && Cliffords.of(o).isPresent())));
  }

  static double work(Stream<Operation> operations) {
    return operations
        .mapToDouble(
            operation -> {
              int width = operation.sites().size();
              if (operation instanceof Rotation rotation) {
                return PackedPauli.of(rotation.axis()).isDiagonal() ? 0.1 : width == 1 ? 0.3 : 0.9;
              }
              return Cliffords.of(operation).isEmpty()
                  ? 1 << Math.min(width, 6)
                  : width == 1 ? 0.5 : 0.3;
            })
        .sum();
  }

  private static void prepend(List<Operation> operations, Deque<Operation> target) {
    for (int k = operations.size() - 1; k >= 0; k--) {
      target.addFirst(operations.get(k));
    }
  }
}
