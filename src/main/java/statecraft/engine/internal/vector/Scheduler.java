package statecraft.engine.internal.vector;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.Angle;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Preparation;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.plan.GateRotations;
import statecraft.engine.internal.plan.Plan;
import statecraft.engine.internal.plan.Turns;
import statecraft.math.internal.Interrupts;
import statecraft.model.PauliString;

/**
 * Fuses gates and rotations into few steps. Each joins the earliest batch of its kind that it can
 * reach without passing another kind of operation on its own bits.
 */
final class Scheduler {
  /** How many gates may be put off while a trip is filled. */
  private static final int LOOKAHEAD = 128;

  private enum Kind {
    DIAGONAL,
    FLIP,
    PAULI,
    PERMUTATION,
    MATRIX,
    SERIES
  }

  private final Workspace work;
  private final Layout layout;
  private final List<Batch> batches = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final Series series;
  private Trip.Builder trip;
  private int emitted;

  /** For each bit, the last batch that touches it. */
  private final int[] latest;

  private static final class Batch {
    final Kind kind;
    final Map<Integer, List<Angle>> angles = new LinkedHashMap<>();
    final List<Gate> gates = new ArrayList<>();
    final List<Evolution> evolutions = new ArrayList<>();
    List<Pass> turns;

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
    series = new Series(work, layout);
  }

  static List<Step> steps(Workspace work, Layout layout, List<Operation> operations) {
    Scheduler scheduler = new Scheduler(work, layout);
    for (Operation operation :
        Turns.gather(operations.stream().<Operation>flatMap(scheduler::fusable).toList())) {
      Plan.step(scheduler.batches.size());
      if (operation instanceof Gate gate) {
        scheduler.add(gate);
      } else if (operation instanceof Preparation preparation) {
        // Nothing has touched its qubits, so it may go first.
        scheduler.steps.add(new LoadStep(work, preparation));
      } else if (operation instanceof Evolution evolution) {
        scheduler.place(Kind.SERIES, work.psi.size - 1).evolutions.add(evolution);
      } else {
        scheduler.add(Turns.rotationsOf(operation));
      }
    }
    for (int k = 0; k < scheduler.batches.size(); k++) {
      scheduler.carryPhases(k);
      scheduler.compile(scheduler.batches.get(k));
    }
    scheduler.endTrip();
    return scheduler.steps;
  }

  /** A gate as rotations where those fuse with their neighbours, or where the layout needs them. */
  private Stream<? extends Operation> fusable(Operation operation) {
    if (!(operation instanceof Gate gate)
        || (layout.parity() == 0 && PermutationStep.takes(gate))) {
      return Stream.of(operation);
    }
    return layout.parity() != 0 || gate.sites().size() == 1
        ? GateRotations.of(gate).orElseThrow().stream()
        : GateRotations.ifDiagonal(gate);
  }

  private void add(Gate gate) {
    Kind kind = PermutationStep.takes(gate) ? Kind.PERMUTATION : Kind.MATRIX;
    place(kind, (int) Turns.mask(gate.sites())).gates.add(gate);
  }

  /** Commuting rotations that flip the same qubits. */
  private void add(List<Rotation> turn) {
    PauliString axis = turn.get(0).axis();
    if (layout.masks(axis).x() == 0
        || turn.stream().allMatch(rotation -> rotation.axis().equals(axis))) {
      turn.forEach(this::add);
    } else {
      addTurn(turn);
    }
  }

  private void addTurn(List<Rotation> turn) {
    int touched =
        turn.stream()
            .map(r -> layout.masks(r.axis()))
            .mapToInt(m -> m.x() | m.z())
            .reduce(0, (a, b) -> a | b);
    place(Kind.PAULI, touched).turns = PauliPass.of(work, layout, turn);
  }

  private void add(Rotation rotation) {
    Masks masks = layout.masks(rotation.axis());
    Angle angle = masks.sign() > 0 ? rotation.angle() : rotation.angle().times(-1);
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
      addTurn(List.of(rotation));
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

  /** Phases on both sides of a permutation are all applied after it, if that saves a pass. */
  private void carryPhases(int index) {
    List<Batch> next = batches.subList(index, Math.min(index + 3, batches.size()));
    if (next.stream()
        .map(batch -> batch.kind)
        .toList()
        .equals(List.of(Kind.DIAGONAL, Kind.PERMUTATION, Kind.DIAGONAL))) {
      Batch both = new Batch(Kind.DIAGONAL);
      new PermutationStep(work, next.get(1).gates).carry(next.get(0).angles, both::add);
      next.get(2).angles.forEach((mask, angles) -> angles.forEach(angle -> both.add(mask, angle)));
      if (DiagonalPass.of(work, both.angles).size() == 1) {
        next.get(0).angles.clear();
        next.set(2, both);
      }
    }
  }

  private void compile(Batch batch) {
    switch (batch.kind) {
      case DIAGONAL -> DiagonalPass.of(work, batch.angles).forEach(this::emit);
      case FLIP -> FlipPass.of(work, batch.angles).forEach(this::emit);
      case PAULI -> batch.turns.forEach(this::emit);
      case SERIES -> batch.evolutions.forEach(evolution -> emit(series.step(evolution)));
      case PERMUTATION -> emit(new PermutationStep(work, batch.gates));
      case MATRIX -> emitGates(batch.gates);
    }
  }

  /** Fills each trip with all the gates that can run on its tile before any of the others. */
  private void emitGates(List<Gate> gates) {
    Deque<Gate> left = new ArrayDeque<>(gates);
    while (!left.isEmpty()) {
      Interrupts.poll();
      Gate next = left.pop();
      if (!PairPass.takes(work, next)) {
        emit(new MatrixStep(work, next.matrix(), next.sites()));
        continue;
      }
      emit(new PairPass(work, next));
      Deque<Gate> passed = new ArrayDeque<>();
      for (int blocked = 0; !left.isEmpty() && passed.size() < LOOKAHEAD; ) {
        Gate gate = left.pop();
        int touched = (int) Turns.mask(gate.sites());
        if ((touched & blocked) == 0 && PairPass.takes(work, gate) && trip.holds(touched)) {
          emit(new PairPass(work, gate));
        } else {
          blocked |= touched;
          passed.push(gate);
        }
      }
      passed.forEach(left::push);
    }
  }

  private void emit(Pass pass) {
    Plan.step(emitted++);
    if (trip == null || !trip.offer(pass)) {
      endTrip();
      trip = new Trip.Builder(work);
      trip.offer(pass);
    }
  }

  private void emit(Step step) {
    Plan.step(emitted++);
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
