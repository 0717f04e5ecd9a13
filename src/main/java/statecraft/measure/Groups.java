package statecraft.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import statecraft.model.PauliString;

/**
 * Sorts Pauli strings into groups that agree on every qubit that they share. A string joins the
 * first group that suits it among the latest 8192, so the time is linear in the number of strings.
 */
final class Groups {
  private static final int OPEN_WORDS = 128;

  /** For a letter on a qubit, a bit for each open group that has another letter there. */
  private final Map<Integer, Clashes> clashes = new HashMap<>();

  private final List<List<PauliString>> groups = new ArrayList<>();

  /** A ring of bits, in which word w of all groups lies at w mod {@link #OPEN_WORDS}. */
  private static final class Clashes {
    long[] words = new long[1];
    int latest;

    long word(int w) {
      int at = w % OPEN_WORDS;
      return w > latest || at >= words.length ? 0 : words[at];
    }

    void set(int group) {
      int w = group / Long.SIZE;
      if (w >= words.length && words.length < OPEN_WORDS) {
        words = Arrays.copyOf(words, Math.min(OPEN_WORDS, 2 * w));
      }
      for (int stale = Math.max(latest + 1, w - OPEN_WORDS + 1); stale <= w; stale++) {
        words[stale % OPEN_WORDS] = 0;
      }
      latest = Math.max(latest, w);
      words[w % OPEN_WORDS] |= 1L << group;
    }
  }

  void add(PauliString string) {
    int[] qubits = string.qubits();
    String letters = string.letters();
    List<Clashes> against = new ArrayList<>();
    for (int k = 0; k < qubits.length; k++) {
      Clashes known = clashes.get(key(qubits[k], letters.charAt(k)));
      if (known != null) {
        against.add(known);
      }
    }
    int group = firstFree(against);
    if (group == groups.size()) {
      groups.add(new ArrayList<>());
    }
    groups.get(group).add(string);
    for (int k = 0; k < qubits.length; k++) {
      for (char other = 'X'; other <= 'Z'; other++) {
        if (other != letters.charAt(k)) {
          clashes.computeIfAbsent(key(qubits[k], other), key -> new Clashes()).set(group);
        }
      }
    }
  }

  List<List<PauliString>> toList() {
    return groups;
  }

  private int firstFree(List<Clashes> against) {
    int last = groups.size() / Long.SIZE;
    for (int w = Math.max(0, last - OPEN_WORDS + 1); ; w++) {
      long taken = 0;
      for (int k = 0; k < against.size() && taken != -1; k++) {
        taken |= against.get(k).word(w);
      }
      if (taken != -1) {
        return w * Long.SIZE + Long.numberOfTrailingZeros(~taken);
      }
    }
  }

  private static int key(int qubit, char letter) {
    return 3 * qubit + (letter - 'X');
  }
}
