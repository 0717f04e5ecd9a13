package statecraft.engine.internal.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Preparation;
import statecraft.circuit.Rotation;
import statecraft.math.Matrix;
import statecraft.math.internal.Components;
import statecraft.math.internal.Interrupts;
import statecraft.model.PauliSum;
import statecraft.model.internal.NumberBasis;
import statecraft.model.internal.PackedPauli;

/**
 * A circuit whose opening gates put a definite number of ones into each of some groups of qubits,
 * and whose other operations keep those numbers. One group means that ΣZ is conserved; two are the
 * electrons of each spin; a qubit that nothing flips is a group by itself.
 */
public final class Conservation {
  /** A leak this far below the largest coefficient is rounding. */
  private static final double CANCELLED = 1e-13;

  private final int qubits;
  private final List<Operation> body;
  private final Start start;
  private final long[] groups;
  private final int[] counts;

  /** The term weight · P of a generator, times the product of two parameters or of fewer. */
  private record Term(long x, long z, int first, int second, double weight) {}

  private Conservation(int qubits, List<Operation> body, Start start, long[] groups, int[] counts) {
    this.qubits = qubits;
    this.body = body;
    this.start = start;
    this.groups = groups;
    this.counts = counts;
  }

  /** For lowered unitary operations. */
  static Optional<Conservation> of(List<Operation> operations, int qubits) {
    if (qubits > NumberBasis.MOST_QUBITS) {
      return Optional.empty();
    }
    long all = (1L << qubits) - 1;
    List<Operation> turns =
        Turns.gather(
            SmallEvolutions.asBlocks(operations).stream()
                .flatMap(GateRotations::ifDiagonal)
                .toList());
    Deque<Operation> opening = new ArrayDeque<>();
    Deque<Operation> body = new ArrayDeque<>();
    long opened = 0;
    for (int k = turns.size() - 1; k >= 0; k--) {
      Plan.step(k);
      Operation operation = turns.get(k);
      long sites = Turns.mask(operation.sites());
      if ((sites & opened) == 0 && keeps(operation, all)) {
        body.addFirst(operation);
      } else if (operation.angles().stream().allMatch(Angle::isConstant)) {
        opening.addFirst(operation);
        opened |= sites;
      } else {
        return Optional.empty();
      }
    }
    List<Operation> rest = List.copyOf(body);
    // An opening that is the whole of a fixed circuit is not worth running just to find out.
    boolean varies = rest.stream().anyMatch(o -> !o.angles().stream().allMatch(Angle::isConstant));
    return Start.of(Lowering.open(List.copyOf(opening)), varies ? Start.THOROUGH : Start.BRIEF)
        .flatMap(
            start ->
                partitions(rest, start, qubits).stream()
                    .flatMap(groups -> within(groups, qubits, rest, start).stream())
                    .min(Comparator.comparingDouble(Conservation::size)));
  }

  /**
   * What follows the opening, with its {@link Turns} gathered and its small evolutions as blocks.
   */
  public List<Operation> body() {
    return body;
  }

  /** The state that the opening makes. */
  public Start start() {
    return start;
  }

  /** The number of basis states that have those numbers. */
  public double size() {
    return NumberBasis.size(qubits, groups, counts);
  }

  /** Lists them. */
  public NumberBasis basis() {
    return new NumberBasis(qubits, groups, counts);
  }

  /** The groups that hops join, the two usual orders of spins, and all the qubits that move. */
  private static List<long[]> partitions(List<Operation> body, Start start, int qubits) {
    Components joined = new Components(qubits);
    long moving = 0;
    List<Long> flips = new ArrayList<>();
    body.forEach(operation -> flipsOf(operation).forEach(flips::add));
    start.factors().stream()
        .filter(f -> f.qubits().size() > 1)
        .forEach(f -> flips.add(Turns.mask(f.qubits())));
    for (long x : flips) {
      moving |= x;
      if (Long.bitCount(x) == 2) {
        joined.join(Long.numberOfTrailingZeros(x), 63 - Long.numberOfLeadingZeros(x));
      }
    }
    List<long[]> partitions = new ArrayList<>();
    partitions.add(
        joined.toList().stream()
            .mapToLong(group -> IntStream.of(group).mapToLong(q -> 1L << q).sum())
            .toArray());
    long still = ((1L << qubits) - 1) & ~moving;
    for (long part : new long[] {(1L << (qubits / 2)) - 1, 0x5555555555555555L, 0}) {
      partitions.add(
          LongStream.concat(
                  LongStream.of(moving & part, moving & ~part),
                  IntStream.range(0, qubits).mapToLong(q -> still & 1L << q))
              .filter(group -> group != 0)
              .toArray());
    }
    return partitions;
  }

  private static Optional<Conservation> within(
      long[] groups, int qubits, List<Operation> body, Start start) {
    int[] counts = new int[groups.length];
    for (Start.Factor factor : start.factors()) {
      long[] states = factor.support().mapToLong(factor::state).toArray();
      for (int g = 0; g < groups.length; g++) {
        long group = groups[g];
        int count = Long.bitCount(states[0] & group);
        if (LongStream.of(states).anyMatch(state -> Long.bitCount(state & group) != count)) {
          return Optional.empty();
        }
        counts[g] += count;
      }
    }
    for (Operation operation : body) {
      Interrupts.poll();
      long flipped = flipsOf(operation).reduce(0, (a, b) -> a | b);
      for (long group : groups) {
        // Every operation of the body keeps the total, so a group that holds all of it is safe.
        if ((flipped & group) != 0 && (flipped & ~group) != 0 && !keeps(operation, group)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Conservation(qubits, body, start, groups, counts));
  }

  private static LongStream flipsOf(Operation operation) {
    return operation instanceof Gate
        ? LongStream.of(Turns.mask(operation.sites()))
        : termsOf(operation).stream().mapToLong(Term::x);
  }

  /** Whether an operation commutes with the number of ones in a group, at all parameters. */
  private static boolean keeps(Operation operation, long group) {
    if (operation instanceof Preparation) {
      return false;
    } else if (operation instanceof Gate gate) {
      int counted =
          IntStream.range(0, gate.sites().size())
              .map(k -> (int) (group >> gate.sites().get(k) & 1) << k)
              .sum();
      Matrix u = gate.matrix();
      return IntStream.range(0, u.rows())
          .allMatch(
              i ->
                  IntStream.range(0, u.rows())
                      .allMatch(
                          j ->
                              Integer.bitCount(i & counted) == Integer.bitCount(j & counted)
                                  || u.get(i, j).abs() <= Lowering.ROUNDING));
    }
    // [Z_q, P] = 2 Z_q P for each qubit q that P flips, and these must cancel.
    Map<Term, double[]> commutator = new HashMap<>();
    List<Term> terms = termsOf(operation);
    double largest = 0;
    for (Term term : terms) {
      largest = Math.max(largest, term.x == 0 ? 0 : Math.abs(term.weight));
      for (long left = term.x & group; left != 0; left &= left - 1) {
        long bit = Long.lowestOneBit(left);
        double[] sums =
            commutator.computeIfAbsent(
                new Term(term.x, term.z ^ bit, term.first, term.second, 0), key -> new double[2]);
        sums[0] += (2 - PackedPauli.productTurns(0, bit, term.x, term.z)) * term.weight;
        sums[1] += Math.abs(term.weight);
      }
    }
    double floor = operation instanceof Evolution ? CANCELLED * largest : 0;
    return commutator.entrySet().stream()
        .allMatch(
            entry -> {
              boolean angle = entry.getKey().first == Angle.NONE;
              double leak = Math.abs(entry.getValue()[0]);
              return leak
                  <= (angle ? Lowering.ROUNDING : 0)
                      + floor
                      + Lowering.ROUNDING * entry.getValue()[1];
            });
  }

  private static List<Term> termsOf(Operation operation) {
    List<Term> terms = new ArrayList<>();
    if (operation instanceof Evolution evolution) {
      ((PauliSum) evolution.hamiltonian())
          .terms()
          .forEach(
              (string, c) -> {
                PackedPauli p = PackedPauli.of(string.relabel(evolution.sites()::get));
                terms.add(new Term(p.x(), p.z(), 0, Angle.NONE, c.re()));
              });
    }
    for (Rotation rotation : Turns.rotationsOf(operation)) {
      PackedPauli p = PackedPauli.of(rotation.axis());
      for (Angle part : Turns.sum(List.of(rotation.angle()), new double[] {1})) {
        terms.add(
            new Term(p.x(), p.z(), part.first(), part.second(), part.scale() + part.offset()));
      }
    }
    return terms;
  }
}
