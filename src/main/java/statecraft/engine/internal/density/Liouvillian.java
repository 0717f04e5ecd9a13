package statecraft.engine.internal.density;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import statecraft.circuit.Lindblad;
import statecraft.math.Complex;
import statecraft.math.internal.Flips;
import statecraft.math.internal.Headroom;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Reals;
import statecraft.model.PauliSum;
import statecraft.model.internal.EnergyRange;
import statecraft.model.internal.Operators;

/**
 * A Lindblad generator on Pauli coefficients. Every part of it has the form Q → w AQB for two
 * strings A and B, which moves coefficient Q to Q ^ A ^ B with a weight that depends on a few
 * digits only. The result is made tile by tile, in one vector pass for each part that reaches it.
 */
final class Liouvillian {
  private static final int LARGEST_TILE = 256;

  /** The digits that a part reads, and the string that it multiplies by. */
  private record Move(int support, int shift) {}

  /** A part's weights over a tile, or null, for each value of the digits above it that it reads. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Pass(int shift, int above, double[][] weights) {}

  /**
   * The eigenvalues lie about within centre ± spread along the real axis, and within ± frequency
   * along the imaginary one.
   */
  record Extent(double centre, double spread, double frequency) {}

  private final int size;
  private final int tile;
  private final double[] ones;
  private final Pass[] forward;
  private final Pass[] backward;
  private final Extent extent;

  Liouvillian(Lindblad lindblad, int qubits) {
    size = 1 << (2 * qubits);
    tile = Math.min(size, LARGEST_TILE);
    ones = spread(new double[] {1}, 0);
    Map<Move, double[]> tables = new LinkedHashMap<>();
    // L ρ = Gρ + ρG† + Σ CρC†, with G = −iH − ½ Σ C†C.
    PauliSum.Builder damping = PauliSum.on(qubits);
    for (PauliSum c : lindblad.collapse()) {
      damping.add(c.adjoint().times(c).times(-0.5));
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
    addDrift(tables, damping.build());
    extent = extent(tables, EnergyRange.of(Operators.of(lindblad.hamiltonian())).width());
    addDrift(tables, lindblad.hamiltonian().times(Complex.I.conjugate()));
    tables.values().removeIf(table -> Reals.maxAbs(table) == 0);
    forward = passes(tables, false);
    backward = passes(tables, true);
  }

  private static void addDrift(Map<Move, double[]> tables, PauliSum drift) {
    drift.terms().forEach((a, g) -> add(tables, g.times(2), PauliBasis.index(a), 0));
  }

  /** Adds the real part of Q → w AQB. The imaginary parts of all the terms cancel. */
  private static void add(Map<Move, double[]> tables, Complex w, int a, int b) {
    Interrupts.poll();
    int either = a | b;
    Move move = new Move(3 * ((either | (either >> 1)) & 0x55555555), a ^ b);
    int length = 1 << Integer.bitCount(move.support);
    Headroom.require(8.0 * length, 8.0 * length, "A Lindblad generator");
    double[] table = tables.computeIfAbsent(move, key -> new double[length]);
    double[] byTurns = {w.re(), -w.im(), -w.re(), w.im()};
    for (int k = 0, q = 0; k < length; k++) {
      table[k] += byTurns[(PauliBasis.quarterTurns(a, q) + PauliBasis.quarterTurns(a ^ q, b)) & 3];
      q = Contraction.next(q, move.support);
    }
  }

  /** From the parts of the dissipator, and the width of the spectrum of H. */
  private static Extent extent(Map<Move, double[]> dissipator, double width) {
    double least = 0;
    double most = 0;
    double moving = 0;
    for (Map.Entry<Move, double[]> part : dissipator.entrySet()) {
      if (part.getKey().shift == 0) {
        least += Arrays.stream(part.getValue()).min().orElseThrow();
        most += Arrays.stream(part.getValue()).max().orElseThrow();
      } else {
        moving += Reals.maxAbs(part.getValue());
      }
    }
    // No diagonal entry is positive, and no eigenvalue has a positive real part.
    double centre = (least + Math.min(0, most)) / 2;
    return new Extent(centre, -centre + moving / 2, width + moving / 2);
  }

  private Pass[] passes(Map<Move, double[]> tables, boolean transposed) {
    return tables.entrySet().stream()
        .map(part -> pass(part.getKey(), part.getValue(), transposed))
        .toArray(Pass[]::new);
  }

  /** A table is indexed by the coefficient that is read, and a pass by the one that is written. */
  private Pass pass(Move move, double[] table, boolean transposed) {
    Headroom.require(table.length, table.length, "A Lindblad generator");
    int within = move.support & (tile - 1);
    int width = 1 << Integer.bitCount(within);
    int source = transposed ? 0 : gather(move.shift, move.support);
    Map<DoubleBuffer, double[]> distinct = new HashMap<>();
    double[][] weights = new double[table.length / width][];
    for (int high = 0; high < weights.length; high++) {
      double[] row = new double[width];
      int first = high * width;
      Arrays.setAll(row, low -> table[(first + low) ^ source]);
      if (Reals.maxAbs(row) > 0) {
        weights[high] =
            distinct.computeIfAbsent(DoubleBuffer.wrap(row), key -> spread(row, within));
      }
    }
    return new Pass(move.shift, move.support - within, weights);
  }

  private double[] spread(double[] row, int within) {
    double[] weights = new double[tile];
    Arrays.setAll(weights, i -> row[gather(i, within)]);
    return weights;
  }

  /** The bits of a value that a mask picks, side by side. */
  private static int gather(int value, int mask) {
    int packed = 0;
    for (int left = mask, k = 0; left != 0; left &= left - 1, k++) {
      packed |= (value >> Integer.numberOfTrailingZeros(left) & 1) << k;
    }
    return packed;
  }

  /** The number of coefficients. */
  int size() {
    return size;
  }

  Extent extent() {
    return extent;
  }

  /** out = L · in. */
  void apply(double[] in, double[] out) {
    Arrays.fill(out, 0, size, 0);
    addTo(out, 1, 0, in, false);
  }

  /** out += factor · (L − shift) · in, or the same with Lᵀ. */
  void addTo(double[] out, double factor, double shift, double[] in, boolean transposed) {
    Interrupts.poll();
    Flips loop = Flips.fastest();
    Pass[] passes = transposed ? backward : forward;
    for (int at = 0; at < size; at += tile) {
      loop.add(out, at, -factor * shift, ones, in, 0);
      for (Pass pass : passes) {
        double[] weights = pass.weights[gather(at, pass.above)];
        if (weights != null) {
          loop.add(out, at, factor, weights, in, pass.shift);
        }
      }
    }
  }
}
