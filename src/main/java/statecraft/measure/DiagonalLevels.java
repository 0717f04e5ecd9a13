package statecraft.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import statecraft.engine.StateVector;
import statecraft.engine.internal.BasisStates;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.model.Qubits;
import statecraft.model.internal.FlipTerms;

/**
 * The levels of a sum of Z strings, which are its entries. They are made a tile at a time by the
 * Walsh transform of its coefficients, so nothing large is stored.
 */
final class DiagonalLevels {
  private static final int MOST_QUBITS = 32;
  private static final int TILE_BITS = 11;

  private final FlipTerms terms;
  private final Qubits space;
  private final double constant;
  private final double tolerance;

  private double lowest = Double.POSITIVE_INFINITY;
  private double next = Double.POSITIVE_INFINITY;
  private long degeneracy;

  @FunctionalInterface
  private interface Visitor {
    void visit(long state, double height);
  }

  private record Entry(long state, double height) {}

  DiagonalLevels(FlipTerms terms) {
    Checks.require(
        terms.qubits() <= MOST_QUBITS,
        "a diagonal Hamiltonian on %d qubits is past the limit of %d, as every basis state is tried",
        terms.qubits(),
        MOST_QUBITS);
    this.terms = terms;
    space = new Qubits(terms.qubits());
    constant = terms.constant();
    tolerance = 2 * terms.rounding();
  }

  GroundState.Level ground() {
    forEach(
        (state, height) -> {
          if (height < next) {
            file(height);
          }
        });
    return new GroundState.Level(
        constant + lowest, next - lowest, (double) degeneracy, this::groundStates);
  }

  private void file(double height) {
    if (height < lowest - tolerance) {
      next = lowest;
      degeneracy = 0;
    }
    lowest = Math.min(lowest, height);
    if (height <= lowest + tolerance) {
      degeneracy++;
    } else {
      next = height;
    }
  }

  private List<StateVector> groundStates() {
    space.dimension();
    Memory.require(12.0 * degeneracy, "A list of " + degeneracy + " ground states");
    IntStream.Builder states = IntStream.builder();
    forEach(
        (state, height) -> {
          if (height <= lowest + tolerance) {
            states.add((int) state);
          }
        });
    return new BasisStates(space, states.build().toArray());
  }

  LowestLevels.Found lowest(int count) {
    Memory.require(100.0 * count, "A list of " + count + " levels");
    Comparator<Entry> order =
        Comparator.comparingDouble(Entry::height).thenComparingLong(Entry::state);
    PriorityQueue<Entry> kept = new PriorityQueue<>(order.reversed());
    forEach(
        (state, height) -> {
          if (kept.size() < count || height < kept.element().height) {
            kept.add(new Entry(state, height));
            if (kept.size() > count) {
              kept.remove();
            }
          }
        });
    List<Entry> entries = kept.stream().sorted(order).toList();
    return new LowestLevels.Found(
        entries.stream().mapToDouble(entry -> constant + entry.height).toArray(),
        k -> StateVector.basisState(space, (int) entries.get(k).state));
  }

  /** Visits each basis state with its energy less the constant. */
  private void forEach(Visitor visitor) {
    FlipTerms.Group diagonal = terms.diagonal();
    double[] tile = new double[1 << Math.min(TILE_BITS, terms.qubits())];
    for (long at = 0; at < 1L << terms.qubits(); at += tile.length) {
      Interrupts.poll();
      Arrays.fill(tile, 0);
      for (int t = 0; t < diagonal.signs().length; t++) {
        long signs = diagonal.signs()[t];
        tile[(int) signs & (tile.length - 1)] +=
            signs == 0 ? 0 : FlipTerms.signed(diagonal.re()[t], at & signs);
      }
      Reals.walshTransform(tile, 1);
      for (int i = 0; i < tile.length; i++) {
        visitor.visit(at + i, tile[i]);
      }
    }
  }
}
