package statecraft.engine.internal.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.internal.Interrupts;
import statecraft.model.PauliSum;
import statecraft.model.internal.PackedPauli;

/** A product C of any number of Cliffords, kept as the images C†PC of each qubit's X and Z. */
public final class Frame {

  /** The images of X and of Z, for the qubits that C does not leave alone. */
  private final Map<Integer, PackedPauli[]> images = new HashMap<>();

  /** The letters written so far, which measures the work. */
  private long letters;

  private long fingerprint;

  /** If an operation G is a Clifford, sets C ← GC and returns true. */
  public boolean absorb(Operation operation) {
    return absorb(operation, UnaryOperator.identity());
  }

  /** As {@link #absorb}, with C ← G†C. */
  boolean absorbInverse(Operation operation) {
    return absorb(operation, Clifford::inverse);
  }

  /** The rotation C†RC. */
  public Rotation conjugate(Rotation rotation) {
    return images.isEmpty()
        ? rotation
        : Cliffords.about(conjugate(PackedPauli.of(rotation.axis())), rotation);
  }

  /** The sum C†HC. */
  public PauliSum conjugate(PauliSum sum) {
    if (images.isEmpty()) {
      return sum;
    }
    PauliSum.Builder image = PauliSum.on(sum.qubits());
    sum.terms()
        .forEach(
            (string, c) -> {
              PackedPauli term = conjugate(PackedPauli.of(string));
              image.add(c.times(term.sign()), term.string());
            });
    return image.build();
  }

  /** Whether C acts on any of these qubits. */
  boolean touches(List<Integer> qubits) {
    return qubits.stream().anyMatch(images::containsKey);
  }

  /** Whether C is a global phase. */
  boolean isIdentity() {
    return images.isEmpty();
  }

  long letters() {
    return letters;
  }

  /** A number that is equal for equal products, and hardly ever otherwise. */
  long fingerprint() {
    return fingerprint;
  }

  void clear() {
    images.clear();
    fingerprint = 0;
  }

  private boolean absorb(Operation operation, UnaryOperator<Clifford> form) {
    Optional<Clifford> gate = Cliffords.of(operation).map(form);
    if (gate.isEmpty()) {
      return false;
    }
    int[] sites = Cliffords.sitesOf(operation);
    PackedPauli[][] rows = new PackedPauli[sites.length][];
    for (int k = 0; k < sites.length; k++) {
      rows[k] = generators(sites[k]);
      for (int g = 0; g < 2; g++) {
        rows[k][g] = conjugate(gate.get().conjugate(rows[k][g], sites));
      }
    }
    for (int k = 0; k < sites.length; k++) {
      fingerprint ^= hash(sites[k], row(sites[k])) ^ hash(sites[k], rows[k]);
      if (Arrays.equals(rows[k], generators(sites[k]))) {
        images.remove(sites[k]);
      } else {
        images.put(sites[k], rows[k]);
      }
    }
    return true;
  }

  PackedPauli conjugate(PackedPauli string) {
    Interrupts.poll();
    PackedPauli image = PackedPauli.IDENTITY.turned(string.turns());
    for (int qubit : string.qubits()) {
      PackedPauli[] row = row(qubit);
      int code = string.code(qubit);
      image = (code & 1) == 0 ? image : image.times(row[0]);
      image = (code & 2) == 0 ? image : image.times(row[1]);
      image = image.turned(PackedPauli.actionTurns(code & 1, code >> 1, 0));
    }
    letters += image.weight();
    return image;
  }

  private PackedPauli[] row(int qubit) {
    return images.containsKey(qubit) ? images.get(qubit) : generators(qubit);
  }

  private static long hash(int qubit, PackedPauli[] row) {
    long bits =
        (((long) row[0].hashCode() << 32) + row[1].hashCode() + qubit) * 0x9e3779b97f4a7c15L;
    return (bits ^ (bits >>> 29)) * (2L * qubit + 0xbf58476d1ce4e5b9L);
  }

  private static PackedPauli[] generators(int qubit) {
    return new PackedPauli[] {PackedPauli.of("X", qubit), PackedPauli.of("Z", qubit)};
  }
}
