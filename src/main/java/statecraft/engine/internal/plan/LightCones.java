package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Channel;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Matrix;
import statecraft.math.internal.Interrupts;
import statecraft.model.PauliString;
import statecraft.model.internal.PackedPauli;

/**
 * Finds light cones, each in a time that does not depend on the rest of the circuit. An observable
 * is carried backwards as a group of Pauli strings in whose span it lies. An operation that
 * commutes with the group is left out, a Clifford maps the group to another, and any other enlarges
 * it by its {@link Footprint}. Threads may share an instance.
 */
public final class LightCones {
  /** A search gives up on a cone of more qubits. */
  public static final int MOST_QUBITS = Long.SIZE;

  private static final Matrix SWAP = Gate.Standard.SWAP.on(0, 1).matrix();

  private final List<Operation> operations;
  private final int[][] sites;

  /** For each qubit, the indices of the operations on it, ascending. */
  private final int[][] wires;

  private final Kind[] kinds;
  private final Map<Operation, Kind> known = new HashMap<>();

  @SuppressWarnings("ArrayRecordComponent")
  private record Kind(int number, Footprint footprint, int[] roles, int[] letters) {}

  LightCones(List<Operation> lowered, int qubits) {
    operations = lowered.stream().flatMap(Pieces::of).toList();
    sites = new int[operations.size()][];
    kinds = new Kind[sites.length];
    int[] counts = new int[qubits];
    for (int k = 0; k < sites.length; k++) {
      Plan.step(k);
      sites[k] = Cliffords.sitesOf(operations.get(k));
      Arrays.stream(sites[k]).forEach(qubit -> counts[qubit]++);
    }
    wires = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int k = sites.length - 1; k >= 0; k--) {
      for (int qubit : sites[k]) {
        wires[qubit][--counts[qubit]] = k;
      }
    }
  }

  /** The cone of a string's mean before the readout, unless it is past the limit. */
  public Optional<LightCone> of(PauliString string) {
    Walk walk = new Walk();
    if (!walk.admit(string.qubits(), sites.length)) {
      return Optional.empty();
    }
    PackedPauli local = PackedPauli.of(string.letters(), walk.places(string.qubits()));
    walk.group.add(local.x(), local.z());
    return walk.finish();
  }

  /** The cone of the state of some qubits before the readout, unless it is past the limit. */
  public Optional<LightCone> of(int[] qubits) {
    Walk walk = new Walk();
    if (!walk.admit(qubits, sites.length)) {
      return Optional.empty();
    }
    for (int place = 0; place < qubits.length; place++) {
      walk.group.add(1L << place, 0);
      walk.group.add(0, 1L << place);
    }
    return walk.finish();
  }

  private synchronized Kind kind(int index) {
    if (kinds[index] == null) {
      Operation operation = operations.get(index);
      List<Integer> own = operation.sites();
      boolean fixed = Cliffords.of(operation).isPresent();
      kinds[index] =
          known.computeIfAbsent(
              operation.relabel(own::indexOf, angle -> fixed ? angle : Angle.parameter(0)),
              this::newKind);
    }
    return kinds[index];
  }

  private Kind newKind(Operation local) {
    Footprint footprint = new Footprint(local);
    int count = local.sites().size();
    int[] letters = IntStream.range(0, count).map(footprint::letter).toArray();
    if (local instanceof Rotation) {
      return new Kind(-1, footprint, letters, letters);
    }
    int[] roles =
        count == 2 && isSymmetric(local) ? new int[2] : IntStream.range(0, count).toArray();
    return new Kind(known.size(), footprint, roles, letters);
  }

  private static boolean isSymmetric(Operation pair) {
    List<Matrix> kraus =
        pair instanceof Gate gate
            ? List.of(gate.matrix())
            : pair instanceof Channel channel ? channel.kraus() : List.of();
    List<Matrix> left = new ArrayList<>(kraus);
    for (Matrix k : kraus) {
      Matrix swapped = SWAP.times(k).times(SWAP);
      left.stream().filter(m -> m.distance(swapped) == 0).findFirst().ifPresent(left::remove);
    }
    return !kraus.isEmpty() && left.isEmpty();
  }

  /** One search, in which bit k of a string is the k-th qubit that joined the cone. */
  private final class Walk {
    private final int[] qubits = new int[MOST_QUBITS];
    private final List<LightCone.Member> members = new ArrayList<>();

    /** For each qubit, how many of the operations on it are still to be met. */
    private final int[] left = new int[MOST_QUBITS];

    private int size;
    private PauliGroup group = new PauliGroup();

    Optional<LightCone> finish() {
      for (int index = next(); index >= 0; index = next()) {
        Interrupts.poll();
        if (sites[index].length > MOST_QUBITS) {
          return Optional.empty();
        }
        Kind kind = kind(index);
        if (isChangedBy(kind.footprint, places(sites[index]))) {
          if (!admit(sites[index], index)) {
            return Optional.empty();
          }
          int[] places = places(sites[index]);
          pass(kind.footprint, places);
          members.add(
              new LightCone.Member(
                  operations.get(index), kind.number, places, kind.roles, kind.letters));
        }
      }
      Collections.reverse(members);
      return Optional.of(new LightCone(Arrays.stream(qubits, 0, size).boxed().toList(), members));
    }

    /** Takes the latest operation on the cone's qubits that has not been met, or returns −1. */
    private int next() {
      int latest = -1;
      for (int place = 0; place < size; place++) {
        latest = Math.max(latest, waiting(place));
      }
      for (int place = 0; latest >= 0 && place < size; place++) {
        left[place] -= waiting(place) == latest ? 1 : 0;
      }
      return latest;
    }

    private int waiting(int place) {
      return left[place] == 0 ? -1 : wires[qubits[place]][left[place] - 1];
    }

    /** Adds qubits, with their operations before an index. Returns whether there was room. */
    boolean admit(int[] joining, int index) {
      for (int qubit : joining) {
        if (place(qubit) < 0) {
          if (size == MOST_QUBITS) {
            return false;
          }
          int found = Arrays.binarySearch(wires[qubit], index);
          left[size] = found >= 0 ? found : -found - 1;
          qubits[size++] = qubit;
        }
      }
      return true;
    }

    /** The bit of each qubit, or −1 outside the cone. */
    int[] places(int[] some) {
      int[] places = new int[some.length];
      Arrays.setAll(places, k -> place(some[k]));
      return places;
    }

    private int place(int qubit) {
      int place = size - 1;
      while (place >= 0 && qubits[place] != qubit) {
        place--;
      }
      return place;
    }

    private boolean isChangedBy(Footprint footprint, int[] places) {
      PauliGroup strings = footprint.strings;
      for (int g = 0; g < strings.size(); g++) {
        if (!group.commutesWith(spread(strings.x(g), places), spread(strings.z(g), places))) {
          return true;
        }
      }
      return false;
    }

    private void pass(Footprint footprint, int[] places) {
      if (footprint.clifford.isPresent()) {
        PauliGroup before = group;
        group = new PauliGroup();
        long others = ~spread(-1, places);
        for (int g = 0; g < before.size(); g++) {
          long x = before.x(g);
          long z = before.z(g);
          PackedPauli image = footprint.clifford.get().image(x, z, places);
          group.add(
              (x & others) | spread(image.x(), places), (z & others) | spread(image.z(), places));
        }
      } else {
        PauliGroup factors = footprint.factors;
        for (int g = 0; g < factors.size(); g++) {
          group.add(spread(factors.x(g), places), spread(factors.z(g), places));
        }
      }
    }
  }

  /** Moves bit k to {@code places[k]}, and drops those that have no place. */
  private static long spread(long bits, int[] places) {
    long moved = 0;
    for (int k = 0; k < places.length; k++) {
      moved |= places[k] < 0 ? 0 : (bits >>> k & 1) << places[k];
    }
    return moved;
  }
}
