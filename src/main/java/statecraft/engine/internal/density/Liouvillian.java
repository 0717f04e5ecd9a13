package statecraft.engine.internal.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import statecraft.circuit.Lindblad;
import statecraft.math.Complex;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.model.PauliSum;

/**
 * A Lindblad generator on Pauli coefficients. Every part of it has the form Q → w AQB for two
 * strings A and B, which moves coefficient Q to Q ^ A ^ B with a weight that depends on a few
 * digits only.
 */
final class Liouvillian {
  /** The largest ‖L‖t of one Taylor series, whose terms then stay below 500 times its sum. */
  private static final double REACH = 8;

  private static final double NEGLIGIBLE = 1e-16;
  private static final double MOST_SERIES = 1e6;

  /** The digits that a part reads, and the string that it multiplies by. */
  private record Move(int support, int shift) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Part(Move move, int[] strings, double[] weights) {}

  private final int size;
  private final List<Part> parts = new ArrayList<>();
  private final double normBound;

  Liouvillian(Lindblad lindblad, int qubits) {
    size = 1 << (2 * qubits);
    Map<Move, double[]> tables = new LinkedHashMap<>();
    // L ρ = Gρ + ρG† + Σ CρC†, with G = −iH − ½ Σ C†C.
    PauliSum.Builder drift =
        PauliSum.on(qubits).add(lindblad.hamiltonian().times(Complex.I.conjugate()));
    for (PauliSum c : lindblad.collapse()) {
      drift.add(c.adjoint().times(c).times(-0.5));
      c.terms()
          .forEach(
              (a, left) ->
                  c.terms()
                      .forEach(
                          (b, right) ->
                              add(
                                  tables,
                                  left.times(right.conjugate()),
                                  PauliBasis.index(a),
                                  PauliBasis.index(b))));
    }
    drift.build().terms().forEach((a, g) -> add(tables, g.times(2), PauliBasis.index(a), 0));
    tables.forEach((move, table) -> parts.add(withoutZeros(move, table)));
    parts.removeIf(part -> part.strings.length == 0);
    normBound = parts.stream().mapToDouble(part -> Reals.maxAbs(part.weights)).sum();
  }

  /** Adds the real part of Q → w AQB. The imaginary parts of all the terms cancel. */
  private static void add(Map<Move, double[]> tables, Complex w, int a, int b) {
    Interrupts.poll();
    int either = a | b;
    Move move = new Move(3 * ((either | (either >> 1)) & 0x55555555), a ^ b);
    int length = 1 << Integer.bitCount(move.support);
    Memory.require(20.0 * length, "A term of a Lindblad generator");
    double[] table = tables.computeIfAbsent(move, key -> new double[length]);
    double[] byTurns = {w.re(), -w.im(), -w.re(), w.im()};
    for (int k = 0, q = 0; k < length; k++) {
      table[k] += byTurns[(PauliBasis.quarterTurns(a, q) + PauliBasis.quarterTurns(a ^ q, b)) & 3];
      q = Contraction.next(q, move.support);
    }
  }

  private static Part withoutZeros(Move move, double[] table) {
    double[] weights = Arrays.stream(table).filter(weight -> weight != 0).toArray();
    int[] strings = new int[weights.length];
    for (int k = 0, q = 0, count = 0; k < table.length; k++) {
      if (table[k] != 0) {
        strings[count++] = q;
      }
      q = Contraction.next(q, move.support);
    }
    return new Part(move, strings, weights);
  }

  /** v → exp(tL) v or its transpose, by Taylor series that are summed down to rounding. */
  void evolve(double[] v, double time, boolean transposed, Scratch scratch) {
    double series = Math.ceil(normBound * time / REACH);
    if (!(series <= MOST_SERIES)) {
      throw new IllegalArgumentException(
          "the Lindblad evolution is too long to integrate: its rates times its duration come to "
              + normBound * time
              + ", past the limit of "
              + REACH * MOST_SERIES);
    }
    for (int s = 0; s < series; s++) {
      double[] term = v;
      double first = addAndMeasure(v, 0, v);
      double last = first;
      for (int order = 1; last > NEGLIGIBLE * first; order++) {
        double[] next = scratch.get(order % 2);
        apply(term, next, time / series / order, transposed);
        last = addAndMeasure(v, 1, next);
        term = next;
      }
    }
  }

  /** out = factor · L · in, or the same with Lᵀ. */
  void apply(double[] in, double[] out, double factor, boolean transposed) {
    Interrupts.poll();
    Arrays.fill(out, 0, size, 0);
    for (Part part : parts) {
      int shift = part.move.shift;
      add(part, factor, in, transposed ? shift : 0, out, transposed ? 0 : shift);
    }
  }

  private void add(Part part, double factor, double[] in, int from, double[] out, int to) {
    int[] strings = part.strings;
    double[] weights = part.weights;
    int rest = (size - 1) & ~part.move.support;
    // The low digits are walked inside the loop over strings, which keeps its lines in the cache.
    int inner = rest & 0x3FF;
    int outer = rest & ~inner;
    int base = 0;
    do {
      for (int k = 0; k < strings.length; k++) {
        int string = base + strings[k];
        addRun(factor * weights[k], inner, in, string ^ from, out, string ^ to);
      }
      base = Contraction.next(base, outer);
    } while (base != 0);
  }

  private static void addRun(double weight, int mask, double[] in, int from, double[] out, int to) {
    int offset = 0;
    do {
      out[to + offset] += weight * in[from + offset];
      offset = Contraction.next(offset, mask);
    } while (offset != 0);
  }

  /** sum += factor · term; returns ‖term‖. */
  private double addAndMeasure(double[] sum, double factor, double[] term) {
    double square = 0;
    for (int p = 0; p < size; p++) {
      square += term[p] * term[p];
      sum[p] += factor * term[p];
    }
    return Math.sqrt(square);
  }
}
