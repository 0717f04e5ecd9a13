package statecraft.engine.internal.cone;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.engine.internal.plan.LightCone;
import statecraft.engine.internal.plan.LightCone.Member;

/**
 * Puts the qubits and operations of a cone in an order that depends on its structure, and not on
 * the numbers of its sites or on the order in which commuting gates were written.
 *
 * <p>Each operation gets the earliest layer that it can reach. Qubits are then told apart by colour
 * refinement: each takes on the colours of its operations and their other qubits, until no class
 * splits. One qubit of a class that remains is singled out, by its angles if they differ, and so
 * on. On a few very regular graphs two equal cones may end up in different orders. That costs a
 * second evaluation, and nothing else.
 */
final class Numbering {
  private final List<Member> members;
  private final int[] layers;

  /** The new number of each of the cone's qubits. */
  final int[] numbers;

  /** Takes the letters of the observable, which is on the first qubits. */
  Numbering(LightCone cone, String letters) {
    members = cone.members();
    int size = cone.qubits().size();
    layers = layers(size);
    long[] byShape = new long[size];
    Arrays.setAll(byShape, q -> q < letters.length() ? letters.charAt(q) : 0);
    long[] byAngles = byShape.clone();
    long[] shapes = new long[layers.length];
    long[] angles = new long[layers.length];
    Arrays.setAll(shapes, m -> mix(layers[m], members.get(m).kind()));
    Arrays.setAll(angles, m -> mix(shapes[m], members.get(m).operation().angles().hashCode()));
    for (int round = 1; refine(byShape, shapes) < size && round <= size; round++) {
      refine(byAngles, angles);
      int chosen = tied(byShape, byAngles);
      byShape[chosen] = mix(byShape[chosen], round);
      byAngles[chosen] = mix(byAngles[chosen], round);
    }
    numbers = new int[size];
    for (int q = 0; q < size; q++) {
      for (int r = 0; r < size; r++) {
        numbers[q] += byShape[r] < byShape[q] || (byShape[r] == byShape[q] && r < q) ? 1 : 0;
      }
    }
  }

  /** The operations, layer by layer. */
  List<Member> ordered() {
    int[][] codes = members.stream().map(this::code).toArray(int[][]::new);
    return IntStream.range(0, layers.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(m -> layers[m])
                .thenComparing(m -> codes[m], Arrays::compare))
        .map(members::get)
        .toList();
  }

  /** An operation but for its angles: its kind, its size, and the role of each of its qubits. */
  int[] code(Member member) {
    int[] code = new int[2 + member.places().length];
    code[0] = member.kind();
    code[1] = member.places().length;
    for (int k = 0; k < code[1]; k++) {
      code[2 + k] = member.roles()[k] * Long.SIZE + numbers[member.places()[k]];
    }
    Arrays.sort(code, 2, code.length);
    return code;
  }

  /** Neighbours on a qubit that have the same letter there may share a layer. */
  private int[] layers(int size) {
    int[] letter = new int[size];
    int[] beforeRun = new int[size];
    int[] last = new int[size];
    int[] found = new int[members.size()];
    for (int m = 0; m < found.length; m++) {
      Member member = members.get(m);
      for (int k = 0; k < member.places().length; k++) {
        int q = member.places()[k];
        if (member.letters()[k] == 0 || member.letters()[k] != letter[q]) {
          letter[q] = member.letters()[k];
          beforeRun[q] = last[q];
        }
        found[m] = Math.max(found[m], beforeRun[q] + 1);
      }
      for (int q : member.places()) {
        last[q] = Math.max(last[q], found[m]);
      }
    }
    return found;
  }

  /** Splits the classes as far as it can, and returns their number. */
  private int refine(long[] colours, long[] ofMembers) {
    for (int classes = count(colours); ; ) {
      long[] gathered = new long[colours.length];
      for (int m = 0; m < ofMembers.length; m++) {
        int[] places = members.get(m).places();
        int[] roles = members.get(m).roles();
        long whole = ofMembers[m];
        for (int k = 0; k < places.length; k++) {
          whole += mix(colours[places[k]], roles[k]);
        }
        for (int k = 0; k < places.length; k++) {
          gathered[places[k]] += mix(whole, roles[k]);
        }
      }
      Arrays.setAll(colours, q -> mix(colours[q], gathered[q]));
      int before = classes;
      classes = count(colours);
      if (classes <= before) {
        return classes;
      }
    }
  }

  /** Of the qubits that share their colour, the least by that and then by a second one. */
  private static int tied(long[] colours, long[] second) {
    int least = -1;
    for (int q = 0; q < colours.length; q++) {
      for (int r = 0; r < colours.length; r++) {
        if (r != q
            && colours[r] == colours[q]
            && (least < 0
                || colours[q] < colours[least]
                || (colours[q] == colours[least] && second[q] < second[least]))) {
          least = q;
        }
      }
    }
    return least;
  }

  private static int count(long[] colours) {
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (int k = 1; k < sorted.length; k++) {
      count += sorted[k] == sorted[k - 1] ? 0 : 1;
    }
    return count;
  }

  private static long mix(long a, long b) {
    long hash = (a + 1) * 0x9e3779b97f4a7c15L;
    hash = (hash ^ hash >>> 32) + b;
    hash *= 0xbf58476d1ce4e5b9L;
    return hash ^ hash >>> 29;
  }
}
