package statecraft.engine.internal.vector;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.internal.Interrupts;

/**
 * Fuses gates and rotations into few steps. Each joins the earliest batch of its kind that it can
 * reach without passing another kind of operation on its own bits.
 */
final class Scheduler {
  private enum Kind {
    DIAGONAL,
    FLIP,
    PAULI,
    PERMUTATION,
    MATRIX
  }

  private final Workspace work;
  private final Layout layout;
  private final List<Batch> batches = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private Trip.Builder trip;

  /** For each bit, the last batch that touches it. */
  private final int[] latest;

  private static final class Batch {
    final Kind kind;
    final Map<Integer, List<Angle>> angles = new LinkedHashMap<>();
    final List<Gate> gates = new ArrayList<>();
    Pass rotation;

    Batch(Kind kind) {
      this.kind = kind;
    }

    void add(int mask, Angle angle) {
      angles.computeIfAbsent(mask, key -> new ArrayList<>()).add(angle);
    }
  }

  private Scheduler(Workspace work, Layout layout) {
    this.work = work;
    this.layout = layout;
    latest = new int[work.bits];
  }

  static List<Step> steps(Workspace work, Layout layout, List<? extends Operation> operations) {
    Scheduler scheduler = new Scheduler(work, layout);
    for (Operation operation : operations) {
      Interrupts.poll();
      if (operation instanceof Gate gate) {
        scheduler.add(gate);
      } else {
        scheduler.add((Rotation) operation);
      }
    }
    scheduler.batches.forEach(scheduler::compile);
    scheduler.endTrip();
    return scheduler.steps;
  }

  private void add(Gate gate) {
    int touched = gate.sites().stream().mapToInt(q -> 1 << q).sum();
    if (PermutationStep.takes(gate)) {
      place(Kind.PERMUTATION, touched).gates.add(gate);
    } else if (GateRotations.takes(gate)) {
      GateRotations.of(gate).forEach(this::add);
    } else {
      place(Kind.MATRIX, touched).gates.add(gate);
    }
  }

  private void add(Rotation rotation) {
    if (rotation.angle().isConstant() && rotation.angle().offset() == 0) {
      return;
    }
    Masks masks = layout.masks(rotation.axis());
    Angle angle = rotation.angle().times(masks.sign());
    int x = masks.x();
    boolean oneFlip =
        Integer.bitCount(x) == 1 && FlipPass.reaches(work, Integer.numberOfTrailingZeros(x));
    if (x == 0) {
      place(Kind.DIAGONAL, masks.z()).add(masks.z(), angle);
    } else if (oneFlip && masks.z() == 0) {
      place(Kind.FLIP, x).add(x, angle);
    } else if (oneFlip && masks.z() == x) {
      // Ry(θ) = Rz(π/2) Rx(θ) Rz(−π/2), and the outer two fuse with their neighbours.
      place(Kind.DIAGONAL, x).add(x, Angle.of(-Math.PI / 2));
      place(Kind.FLIP, x).add(x, angle);
      place(Kind.DIAGONAL, x).add(x, Angle.of(Math.PI / 2));
    } else {
      place(Kind.PAULI, x | masks.z()).rotation = new PauliPass(work, masks, rotation.angle());
    }
  }

  private Batch place(Kind kind, int touched) {
    int index =
        kind == Kind.PAULI
            ? batches.size()
            : bitsOf(touched).map(bit -> latest[bit]).max().orElse(0);
    while (index < batches.size() && batches.get(index).kind != kind) {
      index++;
    }
    if (index == batches.size()) {
      batches.add(new Batch(kind));
    }
    int chosen = index;
    bitsOf(touched).forEach(bit -> latest[bit] = chosen);
    return batches.get(chosen);
  }

  private IntStream bitsOf(int mask) {
    return IntStream.range(0, work.bits).filter(bit -> ((mask >> bit) & 1) == 1);
  }

  private void compile(Batch batch) {
    switch (batch.kind) {
      case DIAGONAL -> DiagonalPass.of(work, batch.angles).forEach(this::emit);
      case FLIP -> FlipPass.of(work, batch.angles).forEach(this::emit);
      case PAULI -> emit(batch.rotation);
      case PERMUTATION -> emit(new PermutationStep(work, batch.gates));
      case MATRIX ->
          batch.gates.forEach(gate -> emit(new MatrixStep(work, gate.matrix(), gate.sites())));
    }
  }

  private void emit(Pass pass) {
    if (trip == null || !trip.offer(pass)) {
      endTrip();
      trip = new Trip.Builder(work);
      trip.offer(pass);
    }
  }

  private void emit(Step step) {
    endTrip();
    steps.add(step);
  }

  private void endTrip() {
    if (trip != null) {
      steps.add(trip.build());
      trip = null;
    }
  }
}
