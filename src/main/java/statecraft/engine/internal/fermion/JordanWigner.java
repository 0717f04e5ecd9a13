package statecraft.engine.internal.fermion;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.internal.PackedPauli;

/** An order of the sites along a chain or ring, which turns Pauli strings into Majorana modes. */
public final class JordanWigner {
  /** The most sites: the matrices take O(N²) of memory, and a target O(N³) of time. */
  public static final int MOST_SITES = 2000;

  private static final int NOBODY = -1;

  private final int[] siteAt;

  /** sign · i^k · m_{modes[0]} ⋯ m_{modes[2k − 1]}, with the modes ascending, perhaps times ΠX. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  record Monomial(int sign, int[] modes, boolean timesParity) {
    /** The sign on the states of a parity. */
    int signAt(int parity) {
      return timesParity ? parity * sign : sign;
    }
  }

  private JordanWigner(int[] siteAt) {
    this.siteAt = siteAt;
  }

  /** The order in which each bond joins neighbours, if the bonds form open chains or one ring. */
  public static Optional<JordanWigner> along(int sites, Collection<PauliString> fieldsAndBonds) {
    int[] neighbours = new int[2 * sites];
    Arrays.fill(neighbours, NOBODY);
    for (PauliString string : fieldsAndBonds) {
      int[] path = path(string);
      for (int k = 1; k < path.length; k++) {
        if (!(link(neighbours, path[k - 1], path[k]) && link(neighbours, path[k], path[k - 1]))) {
          return Optional.empty();
        }
      }
    }
    int[] ends = IntStream.range(0, sites).filter(s -> neighbours[2 * s + 1] == NOBODY).toArray();
    int[] order = new int[sites];
    boolean[] placed = new boolean[sites];
    int count = 0;
    for (int start : ends.length == 0 ? new int[] {0} : ends) {
      for (int site = start; site != NOBODY && !placed[site]; ) {
        order[count++] = site;
        placed[site] = true;
        int first = neighbours[2 * site];
        site = first != NOBODY && !placed[first] ? first : neighbours[2 * site + 1];
      }
    }
    return count == sites ? Optional.of(new JordanWigner(order)) : Optional.empty();
  }

  /**
   * A bond's sites from one end to the other. Its X letters are taken to ascend, or wrap around.
   */
  private static int[] path(PauliString string) {
    int[] qubits = string.qubits();
    int[] ends = IntStream.of(qubits).filter(q -> string.letter(q) != 'X').toArray();
    if (ends.length != 2) {
      return new int[0];
    }
    boolean wraps = ends[0] != qubits[0] || ends[1] != qubits[qubits.length - 1];
    int from = ends[wraps ? 1 : 0];
    IntStream between =
        IntStream.concat(
                IntStream.of(qubits).filter(q -> q > from),
                IntStream.of(qubits).filter(q -> q < from))
            .filter(q -> string.letter(q) == 'X');
    return Stream.of(IntStream.of(from), between, IntStream.of(ends[wraps ? 0 : 1]))
        .flatMapToInt(part -> part)
        .toArray();
  }

  private static boolean link(int[] neighbours, int site, int other) {
    for (int slot = 2 * site; slot < 2 * site + 2; slot++) {
      if (neighbours[slot] == NOBODY || neighbours[slot] == other) {
        neighbours[slot] = other;
        return true;
      }
    }
    return false;
  }

  /** −Σ ZZ between neighbours, whose ground state with ΠX = +1 is the GHZ state. */
  public PauliSum ferromagnet() {
    PauliSum.Builder sum = PauliSum.on(sites());
    for (int place = 1; place < sites(); place++) {
      sum.add(-1, "ZZ", siteAt[place - 1], siteAt[place]);
    }
    return sum.build();
  }

  int sites() {
    return siteAt.length;
  }

  int siteAt(int place) {
    return siteAt[place];
  }

  /** What is listed by site, listed by place. */
  <T> List<T> byPlace(List<T> bySite) {
    return IntStream.of(siteAt).mapToObj(bySite::get).toList();
  }

  /** Whether one of these fields and bonds goes round from the last place to the first. */
  boolean isClosedBy(Collection<PauliString> strings) {
    return strings.stream()
        .filter(s -> s.letter(siteAt[0]) != 'I' && s.letter(siteAt[sites() - 1]) != 'I')
        .anyMatch(string -> monomial(string).orElseThrow().timesParity);
  }

  /**
   * The shortest product of modes that equals a string on the states of one parity, or nothing if
   * the string leaves those states. A field or a bond between neighbours has two modes.
   */
  Optional<Monomial> monomial(PauliString string) {
    return monomial(string, false)
        .map(
            direct -> {
              Monomial around = monomial(string, true).orElseThrow();
              return direct.modes.length <= Math.max(2, around.modes.length) ? direct : around;
            });
  }

  /** Picks the modes from the last place down, as each one puts an X on every earlier place. */
  Optional<Monomial> monomial(PauliString string, boolean timesParity) {
    int[] modes = new int[2 * sites()];
    int first = modes.length;
    int quarterTurns = 0;
    boolean underX = timesParity;
    for (int place = sites() - 1; place >= 0; place--) {
      char letter = string.letter(siteAt[place]);
      boolean end = letter == 'Y' || letter == 'Z';
      boolean takesY = end ? (letter == 'Y') != underX : letter == (underX ? 'I' : 'X');
      boolean takesZ = end != takesY;
      if (takesY) {
        modes[--first] = 2 * place + 1;
      }
      if (takesZ) {
        modes[--first] = 2 * place;
      }
      // On this site the modes put Z, then Y, and then the X of those further along.
      int y = takesY ? 1 : 0;
      int z = takesZ ? 1 : 0;
      quarterTurns +=
          PackedPauli.productTurns(0, z, y, y)
              + PackedPauli.productTurns(y, y ^ z, underX ? 1 : 0, 0);
      underX ^= end;
    }
    int sign = (quarterTurns + (modes.length - first) / 2) % 4 == 0 ? 1 : -1;
    return underX == timesParity
        ? Optional.of(
            new Monomial(sign, Arrays.copyOfRange(modes, first, modes.length), timesParity))
        : Optional.empty();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof JordanWigner that && Arrays.equals(siteAt, that.siteAt);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(siteAt);
  }
}
