package statecraft.engine.internal.vector;

import static statecraft.engine.internal.vector.Register.PAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.model.PauliSum;

/**
 * A Hermitian Pauli sum applied to a register, one cache block of the result at a time. The
 * diagonal is stored, and the other terms are grouped by the bits that they flip. Terms that leave
 * a halved layout's sector are dropped.
 */
final class PauliAction implements LinearOperator {
  static final int TILE = 1024;

  private final Workspace work;
  private final double[] diagonal;
  private final Group[] groups;
  private final IntConsumer sweep = this::sweepPart;
  private ComplexArray source;
  private ComplexArray target;

  /** A bound on the norm of all but the diagonal. */
  private final double spread;

  /** For each pattern that has a weight, each lane's factor and then its negative. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Group(
      int x, int z, int bits, boolean imaginary, int[] patterns, double[] factors) {}

  PauliAction(Workspace work, Layout layout, PauliSum hamiltonian) {
    this.work = work;
    Memory.require(
        8.0 * work.psi.size + 400.0 * hamiltonian.terms().size(), "A Hamiltonian's diagonal");
    diagonal = new double[PAD + work.psi.size];
    List<Masks> strings = new ArrayList<>();
    hamiltonian
        .terms()
        .forEach(
            (string, c) -> {
              if (layout.keeps(string)) {
                Masks masks = layout.masks(string);
                if (masks.x() == 0) {
                  diagonal[PAD + masks.z()] += c.re() * masks.sign();
                } else {
                  strings.add(new Masks(masks.x(), masks.z(), c.re() * masks.sign()));
                }
              }
            });
    Reals.walshTransform(diagonal, PAD, 1);
    groups =
        Patterns.of(strings, work.kernels.lanes).stream()
            .map(p -> compile(p, strings))
            .toArray(Group[]::new);
    spread = Arrays.stream(groups).mapToDouble(group -> Reals.maxAbs(group.factors)).sum();
  }

  /** A weight is taken at the index that is written, whose source has the opposite flipped bits. */
  private Group compile(Patterns group, List<Masks> strings) {
    int lanes = work.kernels.lanes;
    IntStream.Builder live = IntStream.builder();
    DoubleStream.Builder factors = DoubleStream.builder();
    for (int pattern : group.all()) {
      double[] weights = new double[lanes];
      for (int lane = 0; lane < lanes; lane++) {
        double[] terms = group.signs(strings, (pattern | lane) ^ group.x());
        double sum = Arrays.stream(terms).sum();
        weights[lane] = Math.abs(sum) <= 4 * Math.ulp(Reals.maxAbs(terms)) ? 0 : sum;
      }
      if (Reals.maxAbs(weights) > 0) {
        live.add(pattern);
        Arrays.stream(weights).forEach(factors);
        Arrays.stream(weights).forEach(weight -> factors.add(-weight));
      }
    }
    return new Group(
        group.x(),
        group.z(),
        group.bits(),
        group.imaginary(),
        live.build().toArray(),
        factors.build().toArray());
  }

  /** No eigenvalue lies below this. */
  double lowest() {
    return Arrays.stream(diagonal, PAD, diagonal.length).min().orElseThrow() - spread;
  }

  /** No eigenvalue lies above this. */
  double highest() {
    return Arrays.stream(diagonal, PAD, diagonal.length).max().orElseThrow() + spread;
  }

  /** The vectors are padded as a register's arrays are. */
  @Override
  public int dimension() {
    return diagonal.length;
  }

  @Override
  public boolean isReal() {
    return false;
  }

  @Override
  public void apply(ComplexArray in, ComplexArray out) {
    source = in;
    target = out;
    work.sweep(sweep);
  }

  private void sweepPart(int part) {
    int tile = Math.min(TILE, work.partSize);
    for (int start = part * work.partSize; start < (part + 1) * work.partSize; start += tile) {
      apply(source.re, source.im, target.re, target.im, start, tile);
    }
  }

  /** Writes one tile of the result. */
  void apply(double[] inRe, double[] inIm, double[] outRe, double[] outIm, int start, int tile) {
    Interrupts.poll();
    multiply(diagonal, inRe, outRe, PAD + start, PAD + start + tile);
    multiply(diagonal, inIm, outIm, PAD + start, PAD + start + tile);
    for (Group g : groups) {
      int skip = g.bits & (tile - 1);
      int count = tile >> Integer.bitCount(skip);
      double[] a = g.imaginary ? outIm : outRe;
      double[] b = g.imaginary ? outRe : outIm;
      for (int p = 0; p < g.patterns.length; p++) {
        if (((start ^ g.patterns[p]) & g.bits & -tile) == 0) {
          int at = 2 * work.kernels.lanes * p;
          work.kernels.addPauli(
              a,
              b,
              inRe,
              inIm,
              start | g.patterns[p],
              count,
              skip,
              g.x,
              g.z,
              g.factors,
              at,
              g.imaginary ? -1 : 1);
        }
      }
    }
  }

  private static void multiply(double[] a, double[] b, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = a[i] * b[i];
    }
  }
}
