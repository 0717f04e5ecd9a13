package statecraft.engine.internal.vector;

import static statecraft.engine.internal.vector.Register.PAD;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import statecraft.math.internal.Reals;
import statecraft.model.PauliSum;

/**
 * Sets λ = Hψ and returns ⟨ψ|λ⟩, one cache block of λ at a time. The diagonal of H is stored. Terms
 * that leave a halved layout's sector add nothing to the energy or its gradient, and are dropped.
 */
public final class PauliEnergy implements DoubleSupplier {
  private static final int TILE = 1024;

  private final Workspace work;
  private final double[] diagonal;
  private final Term[] terms;
  private final PartSums energy;
  private final IntConsumer sweep = this::sweepPart;

  /** c · P, where the signs within a vector are already in the factors. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Term(int x, int z, double[] factors, boolean imaginary) {}

  /** Compiles a Hermitian sum. */
  public PauliEnergy(Workspace work, Layout layout, PauliSum hamiltonian) {
    this.work = work;
    diagonal = new double[PAD + work.psi.size];
    energy = new PartSums(work, 1);
    List<Term> list = new ArrayList<>();
    hamiltonian
        .terms()
        .forEach(
            (string, coefficient) -> {
              if (layout.keeps(string)) {
                Masks masks = layout.masks(string);
                double weight = coefficient.re() * masks.sign();
                if (masks.x() == 0) {
                  diagonal[PAD + masks.z()] += weight;
                } else {
                  double[] factors =
                      IntStream.range(0, work.kernels.lanes)
                          .mapToDouble(lane -> weight * Bits.sign((lane ^ masks.x()) & masks.z()))
                          .toArray();
                  list.add(
                      new Term(
                          masks.x(), masks.z() & -work.kernels.lanes, factors, masks.imaginary()));
                }
              }
            });
    Reals.walshTransform(diagonal, PAD, 1);
    terms = list.toArray(Term[]::new);
  }

  @Override
  public double getAsDouble() {
    energy.clear();
    work.sweep(sweep);
    return energy.take(0);
  }

  private void sweepPart(int part) {
    Register psi = work.psi;
    Register lambda = work.lambda;
    int tile = Math.min(TILE, work.partSize);

    for (int start = part * work.partSize; start < (part + 1) * work.partSize; start += tile) {
      multiply(diagonal, psi.re, lambda.re, PAD + start, PAD + start + tile);
      multiply(diagonal, psi.im, lambda.im, PAD + start, PAD + start + tile);
      for (Term term : terms) {
        add(term, term.imaginary ? lambda.im : lambda.re, psi.re, start, tile, 1);
        add(
            term,
            term.imaginary ? lambda.re : lambda.im,
            psi.im,
            start,
            tile,
            term.imaginary ? -1 : 1);
      }
      work.kernels.dot(psi.re, lambda.re, start, tile, energy.of(part));
      work.kernels.dot(psi.im, lambda.im, start, tile, energy.of(part));
    }
  }

  private void add(Term term, double[] out, double[] in, int start, int count, double weight) {
    work.kernels.addPauli(out, in, start, count, term.x, term.z, term.factors, weight);
  }

  private static void multiply(double[] a, double[] b, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = a[i] * b[i];
    }
  }
}
