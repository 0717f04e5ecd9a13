package statecraft.model.internal.symmetry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import statecraft.math.Complex;

/**
 * A group of moves with the eigenvalue of each on a sector: a one-dimensional character. An
 * eigenvalue is kept as a fraction of a turn.
 */
public final class Phases {
  /** The most moves in a group. The work for each entry of a block grows with their number. */
  public static final int MOST_MOVES = 1024;

  /** Distinct fractions with denominators up to that number differ by far more than this. */
  private static final double SAME_TURN = 1e-9;

  private final List<Move> generators;
  private final Map<Move, Double> turns;
  private final boolean consistent;

  private Phases(List<Move> generators, Map<Move, Double> turns, boolean consistent) {
    this.generators = generators;
    this.turns = turns;
    this.consistent = consistent;
  }

  /** The group of the identity alone. */
  public static Phases none(int qubits) {
    return new Phases(List.of(), Map.of(Move.flipping(qubits, 0), 0.0), true);
  }

  /** The group that one more move generates with these, unless it is too large. */
  public Optional<Phases> with(Move move, double turn) {
    if (turns.containsKey(move)) {
      return Optional.of(new Phases(generators, turns, consistent && has(move, turn)));
    }
    List<Move> steps = new ArrayList<>(generators);
    steps.add(move);
    Map<Move, Double> grown = new LinkedHashMap<>(turns);
    grown.put(move, turn);
    List<Move> reached = new ArrayList<>(grown.keySet());
    boolean agree = consistent;
    for (int k = 0; k < reached.size(); k++) {
      for (Move step : steps) {
        Move product = step.after(reached.get(k));
        double sum = (grown.get(step) + grown.get(reached.get(k))) % 1;
        Double known = grown.putIfAbsent(product, sum);
        if (known == null) {
          reached.add(product);
        } else {
          agree &= same(known, sum);
        }
      }
      if (reached.size() > MOST_MOVES) {
        return Optional.empty();
      }
    }
    return Optional.of(new Phases(steps, grown, agree));
  }

  /** Whether the eigenvalues respect every relation among the moves. If not, no state has them. */
  public boolean isConsistent() {
    return consistent;
  }

  /** The moves, from the identity on. */
  List<Move> moves() {
    return List.copyOf(turns.keySet());
  }

  List<Move> generators() {
    return generators;
  }

  int order() {
    return turns.size();
  }

  boolean contains(Move move) {
    return turns.containsKey(move);
  }

  double turn(Move move) {
    return turns.get(move);
  }

  /** Whether the move is one of these, and has that eigenvalue. */
  boolean has(Move move, double turn) {
    Double known = turns.get(move);
    return known != null && same(known, turn);
  }

  /** The eigenvalue, with +1 and −1 exact. */
  Complex eigenvalue(Move move) {
    double turn = turn(move);
    return same(2 * turn, 0)
        ? Complex.of(same(turn, 0) ? 1 : -1)
        : Complex.phase(2 * Math.PI * turn);
  }

  boolean isReal() {
    return generators.stream().allMatch(move -> same(2 * turn(move), 0));
  }

  private static boolean same(double a, double b) {
    return Math.abs(a - b - Math.rint(a - b)) < SAME_TURN;
  }
}
