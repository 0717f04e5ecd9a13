package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Complex;
import statecraft.model.PauliString;

/**
 * Respells an opening that leaves pairs of qubits with a definite ZZ, such as singlets. Whatever
 * gates made such a state, matchgates can make it from a basis state.
 */
final class PairStarts {
  /** The most operations of one pair that are looked at. */
  private static final int MOST_OPERATIONS = 40;

  private PairStarts() {}

  /** Operations that give the same state from |0…0⟩, up to its phase. */
  static List<Operation> respelled(List<Operation> operations) {
    List<Operation> result = new ArrayList<>();
    BitSet replaced = new BitSet();
    openings(operations)
        .forEach(
            (first, places) -> {
              List<Integer> sites =
                  places.stream()
                      .flatMap(k -> operations.get(k).sites().stream())
                      .distinct()
                      .toList();
              List<Operation> own =
                  places.stream()
                      .limit(MOST_OPERATIONS)
                      .map(k -> operations.get(k).relabel(sites::indexOf, angle -> angle))
                      .toList();
              int length = own.size();
              while (!respell(Start.of(own.subList(0, length)).orElseThrow(), sites, result)) {
                length--;
              }
              places.subList(0, length).forEach(replaced::set);
            });
    IntStream.range(0, operations.size())
        .filter(k -> !replaced.get(k))
        .forEach(k -> result.add(operations.get(k)));
    return result;
  }

  /** For each qubit or pair, the places of the fixed operations that it opens with, in order. */
  private static Map<Integer, List<Integer>> openings(List<Operation> operations) {
    Map<Integer, List<Integer>> places = new TreeMap<>();
    Map<Integer, Integer> partner = new HashMap<>();
    BitSet closed = new BitSet();
    for (int k = 0; k < operations.size(); k++) {
      Plan.step(k);
      List<Integer> sites = operations.get(k).sites();
      if (sites.isEmpty()) {
        continue;
      }
      int a = sites.get(0);
      int b = sites.size() > 1 ? sites.get(1) : partner.getOrDefault(a, a);
      if (sites.size() > 2
          || !Start.isFixed(operations.get(k))
          || sites.stream().anyMatch(closed::get)
          || partner.getOrDefault(a, b) != b
          || partner.getOrDefault(b, a) != a) {
        sites.forEach(closed::set);
        continue;
      }
      List<Integer> own = places.computeIfAbsent(Math.min(a, b), first -> new ArrayList<>());
      if (a != b && partner.put(a, b) == null) {
        partner.put(b, a);
        own.addAll(places.getOrDefault(Math.max(a, b), List.of()));
        own.sort(null);
        places.remove(Math.max(a, b));
      }
      own.add(k);
    }
    return places;
  }

  /** Adds the gates for α|s, 0⟩ + β|1 − s, 1⟩, if the state has that form. */
  private static boolean respell(Start start, List<Integer> sites, List<Operation> gates) {
    for (int s = 0; s < 2; s++) {
      double stray = Math.hypot(start.amplitude(1 - s).abs(), start.amplitude(2 + s).abs());
      if (stray * stray <= Start.NEGLIGIBLE) {
        Complex alpha = start.amplitude(s);
        Complex beta = start.amplitude(3 - s);
        if (s == 1) {
          gates.add(Gate.Standard.X.on(sites.get(0)));
        }
        if (beta.abs() > Lowering.ROUNDING) {
          Angle mixing = Angle.of(2 * Math.atan2(beta.abs(), alpha.abs()));
          gates.add(new Rotation(PauliString.of("XY", sites.get(0), sites.get(1)), mixing));
          gates.add(
              new Rotation(PauliString.of("Z", sites.get(1)), Angle.of(beta.arg() - alpha.arg())));
        }
        return true;
      }
    }
    return false;
  }
}
