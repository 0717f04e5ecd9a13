package statecraft.engine.internal.vector;

import static statecraft.engine.internal.vector.Register.PAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import statecraft.math.Matrix;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;

/**
 * Any fixed unitary on a few bits, as out[s] = Σ_d M[s, s ⊕ d] in[s ⊕ d]. Terms that vanish are
 * dropped, so a sparse or real matrix costs less. The first bit is the lowest of the matrix's
 * index.
 */
final class MatrixStep implements Step {
  /** Amplitudes that are computed aside before they are copied back. */
  private static final int TILE = 1024;

  private final Workspace work;

  private final int[] bits;

  /** The matrix's bits above the lanes, and every index made of them. */
  private final int skip;

  private final int[] corners;
  private final int tile;
  private final Term[] terms;
  private final Term[] adjointTerms;
  private final IntConsumer sweep = this::sweepPart;
  private Register target;
  private Term[] current;

  /** What one corner takes from the index x away: a real or imaginary factor for each lane. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Term(int corner, int x, double[] factors, boolean imaginary) {}

  /** Compiles the matrix, and its adjoint too if the workspace has a λ. */
  MatrixStep(Workspace work, Matrix matrix, List<Integer> sites) {
    this.work = work;

    bits = sites.stream().mapToInt(Integer::intValue).toArray();
    skip = spread(matrix.rows() - 1) & -work.kernels.lanes;
    corners = IntStream.range(0, matrix.rows()).map(row -> spread(row) & skip).distinct().toArray();
    tile =
        Math.min(
            work.partSize / corners.length, Math.max(work.kernels.lanes, TILE / corners.length));
    Memory.require(
        4.0 * matrix.rows() * corners.length * (8 * work.kernels.lanes + 48),
        "A gate on " + bits.length + " qubits");
    terms = termsOf(matrix);
    adjointTerms = work.lambda == null ? null : termsOf(matrix.adjoint());
    work.reserveTiles(tile * corners.length);
  }

  @Override
  public void forward(double[] x) {
    run(work.psi, terms);
  }

  @Override
  public void backward(double[] x, double[] gradient) {
    run(work.psi, adjointTerms);
    run(work.lambda, adjointTerms);
  }

  private Term[] termsOf(Matrix m) {
    List<Term> list = new ArrayList<>();
    for (int corner = 0; corner < corners.length; corner++) {
      for (int d = 0; d < m.rows(); d++) {
        double[] re = new double[work.kernels.lanes];
        double[] im = new double[work.kernels.lanes];
        for (int lane = 0; lane < re.length; lane++) {
          int row = collect(corners[corner] | lane);
          re[lane] = m.re(row, row ^ d);
          im[lane] = m.im(row, row ^ d);
        }
        if (Reals.maxAbs(re) != 0) {
          list.add(new Term(corner, corners[corner] ^ spread(d), re, false));
        }
        if (Reals.maxAbs(im) != 0) {
          list.add(new Term(corner, corners[corner] ^ spread(d), im, true));
        }
      }
    }
    return list.toArray(Term[]::new);
  }

  private void run(Register register, Term[] chosen) {
    target = register;
    current = chosen;
    work.sweep(sweep);
  }

  private void sweepPart(int part) {
    Kernels kernels = work.kernels;
    Register aside = work.tile(part);
    int groups = work.partSize / corners.length;
    for (int k = part * groups; k < (part + 1) * groups; k += tile) {
      int start = Bits.skipping(k, skip);
      Arrays.fill(aside.re, PAD, PAD + tile * corners.length, 0);
      Arrays.fill(aside.im, PAD, PAD + tile * corners.length, 0);
      for (Term term : current) {
        int at = term.corner * tile;
        kernels.gather(
            term.imaginary ? aside.im : aside.re,
            at,
            target.re,
            start,
            tile,
            skip,
            term.x,
            term.factors,
            1);
        kernels.gather(
            term.imaginary ? aside.re : aside.im,
            at,
            target.im,
            start,
            tile,
            skip,
            term.x,
            term.factors,
            term.imaginary ? -1 : 1);
      }
      for (int corner = 0; corner < corners.length; corner++) {
        kernels.scatter(aside.re, corner * tile, target.re, start, tile, skip, corners[corner]);
        kernels.scatter(aside.im, corner * tile, target.im, start, tile, skip, corners[corner]);
      }
    }
  }

  /** The register index with the bits of a matrix index. */
  private int spread(int row) {
    int index = 0;
    for (int k = 0; k < bits.length; k++) {
      index |= ((row >> k) & 1) << bits[k];
    }
    return index;
  }

  /** The matrix index within a register index. */
  private int collect(int index) {
    int row = 0;
    for (int k = 0; k < bits.length; k++) {
      row |= ((index >> bits[k]) & 1) << k;
    }
    return row;
  }
}
