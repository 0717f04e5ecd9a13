package statecraft.measure.internal.dmrg;

import java.util.ArrayList;
import java.util.List;
import statecraft.math.internal.dense.Block;
import statecraft.math.internal.dense.Hermitian;

/**
 * Lowers the energy of a pair's amplitudes in a growing subspace. Each new direction is the
 * residual over the diagonal of H − E, so strong fields and interactions do not slow it down. Real
 * and imaginary parts count as separate coordinates.
 */
final class Davidson {
  static final int MOST_VECTORS = 12;

  private static final int KEPT_VECTORS = 3;

  /** A residual below this share of |E| + 1 changes no digit that is kept. */
  private static final double ROUNDING = 1e-12;

  private final Pair pair;
  private final Wave diagonal;
  private final List<Wave> vectors = new ArrayList<>();
  private final List<Wave> images = new ArrayList<>();
  private final double[][] projected = new double[MOST_VECTORS][MOST_VECTORS];
  private final double startEnergy;
  private double energy;
  private Hermitian small;
  private Block weights;

  /** Starts from normalised amplitudes. */
  Davidson(Pair pair, Wave start) {
    this.pair = pair;
    diagonal = pair.diagonal();
    append(start, pair.times(start));
    startEnergy = energy;
  }

  double startEnergy() {
    return startEnergy;
  }

  double energy() {
    return energy;
  }

  Wave wave() {
    return combine(vectors, weights, 0);
  }

  /** Goes on until the residual has shrunk by a factor, or for at most so many products with H. */
  Davidson lower(double factor, int products) {
    offerLowestBasisState();
    double goal = 0;
    for (int step = 0; step < products; step++) {
      Wave residual = combine(images, weights, 0);
      for (int k = 0; k < vectors.size(); k++) {
        residual.add(-energy * weights.get(k, 0).re(), vectors.get(k));
      }
      double size = Math.sqrt(residual.dot(residual));
      goal = step == 0 ? Math.max(factor * size, ROUNDING * (Math.abs(energy) + 1)) : goal;
      if (size <= goal || !extend(precondition(residual, size))) {
        break;
      }
    }
    return this;
  }

  /** No residual leads from one eigenvector to a lower one, as where H is diagonal. */
  private void offerLowestBasisState() {
    double lowest = energy;
    int block = Basis.NONE;
    int index = 0;
    for (int k = 0; k < diagonal.blocks().length; k++) {
      Block entries = diagonal.blocks()[k];
      for (int i = 0; i < entries.rows; i++) {
        for (int at = i * entries.stride; at < i * entries.stride + entries.columns; at++) {
          if (entries.re[at] < lowest) {
            lowest = entries.re[at];
            block = k;
            index = at;
          }
        }
      }
    }
    if (block != Basis.NONE) {
      Wave state = diagonal.zeros();
      state.blocks()[block].re[index] = 1;
      extend(state);
    }
  }

  private Wave precondition(Wave residual, double size) {
    for (int k = 0; k < residual.blocks().length; k++) {
      double[] entries = diagonal.blocks()[k].re;
      divide(residual.blocks()[k].re, entries, energy, size);
      divide(residual.blocks()[k].im, entries, energy, size);
    }
    return residual;
  }

  private static void divide(double[] x, double[] entries, double energy, double floor) {
    for (int i = 0; i < x.length; i++) {
      x[i] /= Math.abs(entries[i] - energy) + floor;
    }
  }

  /** Adds the part of a direction that is new, and says whether there was one. */
  private boolean extend(Wave direction) {
    if (vectors.size() == MOST_VECTORS) {
      restart();
    }
    double whole = direction.dot(direction);
    double left = whole;
    for (double before = Double.POSITIVE_INFINITY; left < before / 16; ) {
      vectors.forEach(vector -> direction.add(-vector.dot(direction), vector));
      before = left;
      left = direction.dot(direction);
      if (left <= 1e-20 * whole) {
        return false;
      }
    }
    direction.scale(1 / Math.sqrt(left));
    append(direction, pair.times(direction));
    return true;
  }

  /** Keeps a few levels and not just one, or a level close above would have to be found again. */
  private void restart() {
    Block lowest = small.vectors(KEPT_VECTORS);
    List<Wave> kept = new ArrayList<>();
    for (int k = 0; k < KEPT_VECTORS; k++) {
      kept.add(combine(vectors, lowest, k));
      kept.add(combine(images, lowest, k));
    }
    vectors.clear();
    images.clear();
    for (int k = 0; k < KEPT_VECTORS; k++) {
      append(kept.get(2 * k), kept.get(2 * k + 1));
    }
  }

  /** The small matrix is taken relative to the first energy, to keep the digits of small gains. */
  private void append(Wave vector, Wave image) {
    vectors.add(vector);
    images.add(image);
    int n = vectors.size();
    for (int k = 0; k < n; k++) {
      projected[k][n - 1] = vectors.get(k).dot(image);
      projected[n - 1][k] = projected[k][n - 1];
    }
    Block negated = new Block(n, n, true);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        negated.re[i * negated.stride + j] = (i == j ? projected[0][0] : 0) - projected[i][j];
      }
    }
    small = Hermitian.of(negated);
    energy = projected[0][0] - small.values()[0];
    weights = small.vectors(1);
  }

  private Wave combine(List<Wave> waves, Block mixtures, int column) {
    Wave sum = diagonal.zeros();
    for (int k = 0; k < waves.size(); k++) {
      sum.add(mixtures.get(k, column).re(), waves.get(k));
    }
    return sum;
  }
}
